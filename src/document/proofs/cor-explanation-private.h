#pragma once

#include "cor-explanation.h"
#include "cor-reasons.h"

G_BEGIN_DECLS

struct _CorExplanation
{
  GObject parent_instance;

  CorDocument *document;
  CorTopic *topic;

  CorJob *proving;
  CorTopic *resolved;
  CorOutcome outcome;
  CorOutline *outline;
  CorHighlight *highlight;
  GArray *leaves; /* the asserted CorTripleIds that the outline rests on, in rising order */

  CorJob *searching;
  CorSearchState search_state;
  GPtrArray *justifications;
  GArray *shared;
  CorReport *advice;
};

/* cor-explanation-reasons.c: all that comes after the proof. */
CorJob *cor_explanation_new_search_job (CorExplanation *self);
void cor_explanation_start_search (CorExplanation *self);
void cor_explanation_clear_search (CorExplanation *self);

/* For workers. The overlay in which to look for the triple that @text spells, or the snapshot's own
 * closure if that has it. */
CorClosure *cor_look_up_triple (const CorSnapshot *snapshot,
                                const char *text,
                                CorTriple *triple,
                                GCancellable *cancellable,
                                GError **error);

G_END_DECLS
