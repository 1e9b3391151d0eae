#pragma once

#include "cor-write-job.h"

G_BEGIN_DECLS

/* A job's statements as a person would lay them out: by graph, subject and predicate, with each
 * blank node that is used once written in place. Nesting is shallow, so writers may recurse. */
typedef struct _CorWritePlan CorWritePlan;

/* Consecutive statements. */
typedef struct
{
  const CorQuad *first;
  const CorQuad *end;
} CorSpan;

typedef enum
{
  COR_FORM_NAMED,     /* written as its IRI, label or value */
  COR_FORM_ANONYMOUS, /* a blank subject that nothing refers to */
  COR_FORM_NESTED,    /* a blank node that is described where it is used */
  COR_FORM_LIST,      /* likewise, and a cell of a well-formed list */
} CorForm;

/* Reads all statements of @job. */
CorWritePlan *cor_write_plan_new (CorWriteJob *job, gboolean lists_hold_literals);
void cor_write_plan_free (CorWritePlan *self);

CorSpan cor_write_plan_get_all (const CorWritePlan *self);
CorForm cor_write_plan_get_form (const CorWritePlan *self, CorTerm term);

/* Every term in use once, datatypes included. */
const CorTerm *cor_write_plan_get_terms (const CorWritePlan *self, guint *n_terms);

/* Those of @candidates that shorten a term in use. */
CorPrefixes *cor_write_plan_choose_prefixes (const CorWritePlan *self,
                                             const CorPrefixes *candidates);

/* The statements about a node that is nested or a list. */
CorSpan cor_write_plan_describe (const CorWritePlan *self, CorTerm node);

/* Steps *@cell along a list, and returns its item, or COR_TERM_NONE at the end. */
CorTerm cor_write_plan_next_item (const CorWritePlan *self, CorTerm *cell);

/* Each moves the first graph, top-level subject or predicate of @rest to @part, if there is one. */
gboolean cor_span_take_graph (CorSpan *rest, CorSpan *part);
gboolean cor_write_plan_take_subject (const CorWritePlan *self, CorSpan *rest, CorSpan *part);
gboolean cor_span_take_predicate (CorSpan *rest, CorSpan *part);

/* Starts a line that is indented by @n_spaces. */
void cor_start_line (GString *out, guint n_spaces);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorWritePlan, cor_write_plan_free)

G_END_DECLS
