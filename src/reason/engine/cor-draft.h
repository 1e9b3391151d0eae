#pragma once

#include "cor-engine-private.h"

G_BEGIN_DECLS

/* A partly matched rule on its way to becoming triggers. */
typedef struct
{
  CorEngine *engine;
  const CorRule *rule;
  CorPartial partial;

  guint n_variables;
  guint cell;
  const CorMap *cells;
} CorDraft;

/* Makes triggers that conclude what the rule does once all of @atoms match, and applies them to the
 * triples that are taken up. */
void cor_draft_install_final (const CorDraft *self, const CorTriple *atoms, guint n_atoms);

/* Makes a trigger that takes the rule a stage further for each match of @atom. */
void cor_draft_install_stage (const CorDraft *self, CorTriple atom, CorTriggerFlags flags);

/* Makes a trigger that takes the rule on for each term that occurs, bound to @variable. */
void cor_draft_install_for_terms (const CorDraft *self, CorTerm variable);

/* Puts the premises that are neither schema nor about members in @atoms, and counts them. */
guint cor_rule_collect_data_premises (const CorRule *rule, CorTriple *atoms);

G_END_DECLS
