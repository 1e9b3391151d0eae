#include "cor-diff.h"

#include "cor-partners.h"

#define MAX_CLASHES 1000
#define CANCEL_INTERVAL 65536

struct _CorDiff
{
  CorClosure *closures[2];
  CorPartners partners;

  /* What only that side has. */
  GArray *triples[2];
  GPtrArray *clashes[2];
};

/* Whether @triple, in the terms of @closure or with some unknown, holds there. */
static gboolean
holds (const CorClosure *closure, CorTriple triple)
{
  const CorStore *store = cor_closure_get_store (closure);

  if (!triple.subject || !triple.predicate || !triple.object)
    return FALSE;

  /* The second test is for a triple that is folded into that of equal terms. */
  return cor_store_contains (store, triple) ||
         cor_store_contains (store,
                             COR_TRIPLE (cor_closure_get_representative (closure, triple.subject),
                                         cor_closure_get_representative (closure, triple.predicate),
                                         cor_closure_get_representative (closure, triple.object)));
}

static CorTriple
follow (const CorDiff *self, int side, CorTripleId id)
{
  return cor_partners_follow (&self->partners, side,
                              cor_store_get (cor_closure_get_store (self->closures[side]), id));
}

static GArray *
list_own_triples (const CorDiff *self, int side, GCancellable *cancellable)
{
  const CorClosure *closure = self->closures[side];
  const CorStore *others = cor_closure_get_store (self->closures[!side]);
  guint32 n_triples = cor_store_get_size (cor_closure_get_store (closure));
  guint32 n_others = cor_store_get_size (others);
  GArray *own = g_array_new (FALSE, FALSE, sizeof (CorTripleId));
  CorTripleId shift = 0;

  for (CorTripleId id = 0; id < n_triples; id++)
    {
      CorTriple triple;
      CorTripleId found;

      if (id % CANCEL_INTERVAL == 0 && g_cancellable_is_cancelled (cancellable))
        break;
      if (cor_closure_is_trivial (closure, id))
        continue;

      /* Both closures are mostly in one order, which spares most look-ups in the hash table. */
      triple = follow (self, side, id);
      if (id + shift < n_others && cor_triple_equal (cor_store_get (others, id + shift), triple))
        continue;

      found = cor_store_find (others, triple);
      if (found != COR_TRIPLE_ID_NONE)
        shift = found - id;
      else if (!holds (self->closures[!side], triple))
        g_array_append_val (own, id);
    }
  return own;
}

static gboolean
is_clash_on_both_sides (const CorDiff *self, int side, const CorInstance *clash)
{
  const CorClosure *other = self->closures[!side];

  for (guint i = 0; i < clash->n_premises; i++)
    if (!holds (other, follow (self, side, clash->premises[i])))
      return FALSE;
  return !cor_closure_is_consistent (other) &&
         cor_regime_find_rule (cor_closure_get_regime (other), clash->rule->id) != NULL;
}

static GPtrArray *
list_own_clashes (const CorDiff *self, int side)
{
  GPtrArray *clashes = cor_closure_list_clashes (self->closures[side], MAX_CLASHES, NULL);

  for (guint i = clashes->len; i-- > 0;)
    if (is_clash_on_both_sides (self, side, clashes->pdata[i]))
      g_ptr_array_remove_index (clashes, i);
  return clashes;
}

CorDiff *
cor_diff_new (CorClosure *before, CorClosure *after, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorDiff) self = g_atomic_rc_box_new0 (CorDiff);

  self->closures[COR_BEFORE] = cor_closure_ref (before);
  self->closures[COR_AFTER] = cor_closure_ref (after);
  cor_partners_init (&self->partners, before, after, cancellable);
  for (int side = COR_BEFORE; side <= COR_AFTER; side++)
    {
      self->triples[side] = list_own_triples (self, side, cancellable);
      self->clashes[side] = list_own_clashes (self, side);
    }
  return g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL : g_steal_pointer (&self);
}

CorDiff *
cor_diff_ref (CorDiff *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_diff (gpointer data)
{
  CorDiff *self = data;

  cor_partners_clear (&self->partners);
  for (int side = COR_BEFORE; side <= COR_AFTER; side++)
    {
      g_array_unref (self->triples[side]);
      g_ptr_array_unref (self->clashes[side]);
      cor_closure_unref (self->closures[side]);
    }
}

void
cor_diff_unref (CorDiff *self)
{
  g_atomic_rc_box_release_full (self, clear_diff);
}

CorClosure *
cor_diff_get_before (const CorDiff *self)
{
  return self->closures[COR_BEFORE];
}

CorClosure *
cor_diff_get_after (const CorDiff *self)
{
  return self->closures[COR_AFTER];
}

const GArray *
cor_diff_get_lost (const CorDiff *self)
{
  return self->triples[COR_BEFORE];
}

const GArray *
cor_diff_get_gained (const CorDiff *self)
{
  return self->triples[COR_AFTER];
}

const GPtrArray *
cor_diff_get_lost_clashes (const CorDiff *self)
{
  return self->clashes[COR_BEFORE];
}

const GPtrArray *
cor_diff_get_gained_clashes (const CorDiff *self)
{
  return self->clashes[COR_AFTER];
}

CorTerm
cor_diff_follow_term (const CorDiff *self, CorTerm term)
{
  guint32 n_terms =
      cor_dictionary_get_size (cor_closure_get_dictionary (self->closures[COR_BEFORE]));

  return term < n_terms ? self->partners.of[COR_BEFORE][term] : COR_TERM_NONE;
}

CorTripleId
cor_diff_follow_triple (const CorDiff *self, CorTripleId id)
{
  return cor_store_find (cor_closure_get_store (self->closures[COR_AFTER]),
                         follow (self, COR_BEFORE, id));
}

gboolean
cor_diff_is_gone (const CorDiff *self, const CorProofStep *step)
{
  return step->instance == NULL &&
         !holds (self->closures[COR_AFTER],
                 COR_TRIPLE (cor_diff_follow_term (self, step->triple.subject),
                             cor_diff_follow_term (self, step->triple.predicate),
                             cor_diff_follow_term (self, step->triple.object)));
}
