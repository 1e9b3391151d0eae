#pragma once

#include "cor-entailment.h"
#include "cor-reporter.h"

G_BEGIN_DECLS

/* The kinds of report. Each is a CorReportFunc. */

/* The IRI, labels, comments and triples of the term that the brief's text spells. */
CorReport *cor_report_details (const CorBrief *brief, GError **error);

/* The files, their named graphs and their prefixes. */
CorReport *cor_report_files (const CorBrief *brief, GError **error);

/* Clashes (COR_TONE_BAD, and the highlight), warnings, and what lies outside OWL 2 RL. */
CorReport *cor_report_problems (const CorBrief *brief, GError **error);

/* The last of those, as a section. */
void cor_report_add_outsiders (CorReport *report, const CorSnapshot *snapshot);

/* What the last reload changed, and what the what-if changes. */
CorReport *cor_report_changes (const CorBrief *brief, GError **error);
CorReport *cor_report_what_if (const CorBrief *brief, GError **error);

/* "12 inferences gained, 3 lost" */
char *cor_changes_describe (const CorDiff *changes);

/* Whether the question in the brief's text follows. Its number is the match to show, from 0. */
CorReport *cor_report_answer (const CorBrief *brief, GError **error);

/* A question is Turtle, in which the snapshot's prefixes apply, or the file: URI of any RDF file.
 */
CorEntailment *cor_ask_question (const CorSnapshot *snapshot,
                                 const char *question,
                                 guint max_matches,
                                 GCancellable *cancellable,
                                 GError **error);

/* How the open files relate to the file whose path is the brief's text. */
CorReport *cor_report_comparison (const CorBrief *brief, GError **error);

/* The triples about blank nodes that the graph could lose. */
CorReport *cor_report_leanness (const CorBrief *brief, GError **error);

G_END_DECLS
