#pragma once

#include "cor-document.h"
#include "cor-highlight.h"
#include "cor-outline.h"
#include "cor-report.h"

G_BEGIN_DECLS

/* The answer to "why does this follow?" for one topic at a time. The proof comes first, and the
 * rest as it is found. A triple is explained anew whenever the document changes. Main thread only.
 *
 *   "proof-changed"    the outline and its highlight
 *   "reasons-changed"  the justifications, or the reports
 *   "failed" (GError)
 */
#define COR_TYPE_EXPLANATION (cor_explanation_get_type ())
G_DECLARE_FINAL_TYPE (CorExplanation, cor_explanation, COR, EXPLANATION, GObject)

typedef enum
{
  COR_OUTCOME_UNKNOWN, /* no topic, or no answer yet */
  COR_OUTCOME_ASSERTED,
  COR_OUTCOME_FOLLOWS,
  COR_OUTCOME_CLASH,
  COR_OUTCOME_LOST, /* the proof is the one that it had */
  COR_OUTCOME_DOES_NOT_FOLLOW,
} CorOutcome;

typedef enum
{
  COR_SEARCH_NONE,
  COR_SEARCH_RUNNING,
  COR_SEARCH_COMPLETE,
  COR_SEARCH_CUT_OFF, /* at the limit, or by the user */
} CorSearchState;

CorExplanation *cor_explanation_new (CorDocument *document);

/* @topic may be NULL. */
void cor_explanation_set_topic (CorExplanation *self, CorTopic *topic);

/* The topic as it was looked up, with its closure and goal. NULL unless there is a proof. */
const CorTopic *cor_explanation_get_resolved (CorExplanation *self);

CorOutcome cor_explanation_get_outcome (CorExplanation *self);

/* These may be NULL. */
CorOutline *cor_explanation_get_outline (CorExplanation *self);
CorHighlight *cor_explanation_get_highlight (CorExplanation *self);

/* The ways to remove the topic; what depends on an asserted triple; or why it does not follow. */
CorReport *cor_explanation_get_advice (CorExplanation *self);

/* Justifications, smallest first. */
CorSearchState cor_explanation_get_search_state (CorExplanation *self);
guint cor_explanation_get_n_justifications (CorExplanation *self);

/* Which one the outline proves, from 1; 0 for the smallest proof where that is none of them. */
guint cor_explanation_get_justification (CorExplanation *self);
void cor_explanation_show_justification (CorExplanation *self, guint number);

/* Whether the asserted triple @id is known to be in every one of several justifications. */
gboolean cor_explanation_is_shared (CorExplanation *self, CorTripleId id);

G_END_DECLS
