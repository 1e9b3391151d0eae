#pragma once

#include "cor-closure.h"
#include "cor-diff.h"
#include "cor-names.h"

G_BEGIN_DECLS

/* What a window shows at one moment. It is immutable, and any thread may read it. */
typedef struct
{
  CorClosure *closure;
  CorNames *names;
  gboolean is_provisional; /* it holds the asserted triples only, as reasoning has not finished */
  gboolean uses_owl;       /* more would follow under OWL 2 RL */

  /* Without a what-if, @baseline is @closure and @what_if is NULL. */
  CorClosure *baseline;
  CorDiff *what_if;
  GStrv switched_off; /* the triples that the what-if really changed, spelt as in N-Triples */
  GStrv assumed;
} CorSnapshot;

/* How to reason. Terms and triples are spelt as in N-Triples, so that they outlast a reload. */
typedef struct
{
  CorRegime regime;
  CorDatatypes datatypes;
  CorNameStyle name_style;
  GStrv excluded_graphs; /* "" is the default graph */
  GStrv switched_off;
  GStrv assumed;
} CorRecipe;

CorRecipe cor_recipe_copy (const CorRecipe *self);
void cor_recipe_clear (CorRecipe *self);

/* Reasons over @graph. What @previous, which may be NULL, has worked out already is used again. */
CorSnapshot *cor_snapshot_new (CorGraph *graph,
                               const CorRecipe *recipe,
                               const CorSnapshot *previous,
                               CorProgress *progress,
                               GCancellable *cancellable,
                               GError **error);

/* The asserted triples alone. */
CorSnapshot *cor_snapshot_new_provisional (CorGraph *graph,
                                           CorNameStyle name_style,
                                           GError **error);

CorSnapshot *cor_snapshot_ref (CorSnapshot *self);
void cor_snapshot_unref (CorSnapshot *self);

CorGraph *cor_snapshot_get_graph (const CorSnapshot *self);
CorStore *cor_snapshot_get_store (const CorSnapshot *self);

/* Knows the terms of both closures. */
CorDictionary *cor_snapshot_get_dictionary (const CorSnapshot *self);

/* Names in the snapshot's style for the terms of @closure, which may be of another graph. */
CorNames *cor_snapshot_dup_names_for (const CorSnapshot *self, const CorClosure *closure);

/* The term that @text spells, as on the command line. One that the graph lacks is an error. */
CorTerm cor_snapshot_parse_term (const CorSnapshot *self, const char *text, GError **error);

/* Spelt as in N-Triples, which is how actions take them. */
char *cor_snapshot_spell_term (const CorSnapshot *self, CorTerm term);
char *cor_snapshot_spell_triple (const CorSnapshot *self, CorTriple triple);

static inline void
cor_set_snapshot (CorSnapshot **place, CorSnapshot *snapshot)
{
  CorSnapshot *old = *place;

  *place = snapshot != NULL ? cor_snapshot_ref (snapshot) : NULL;
  g_clear_pointer (&old, cor_snapshot_unref);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorSnapshot, cor_snapshot_unref)

G_END_DECLS
