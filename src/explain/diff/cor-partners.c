#include "cor-partners.h"

/* Blank nodes below @first_made are the graph's own, whose labels mean nothing. */
static void
pair_by_spelling (CorPartners *self, CorTerm first, CorTerm first_made)
{
  const CorDictionary *before = cor_closure_get_dictionary (self->closures[COR_BEFORE]);
  const CorDictionary *after = cor_closure_get_dictionary (self->closures[COR_AFTER]);

  /* A datatype always has a lower number than its literals. */
  for (CorTerm term = first; term < cor_dictionary_get_size (before); term++)
    {
      CorTermParts parts = cor_dictionary_get_parts (before, term);
      CorTerm partner;

      parts.datatype = self->of[COR_BEFORE][parts.datatype];
      if (parts.kind == COR_TERM_BLANK ? term < first_made
                                       : parts.kind == COR_TERM_LITERAL && !parts.datatype)
        continue;

      partner = cor_dictionary_lookup (after, &parts);
      if (partner != COR_TERM_NONE && self->of[COR_AFTER][partner] == COR_TERM_NONE)
        cor_partners_add (self, term, partner);
    }
}

void
cor_partners_init (CorPartners *self,
                   const CorClosure *before,
                   const CorClosure *after,
                   GCancellable *cancellable)
{
  const CorGraph *graph = cor_closure_get_graph (before);
  CorTerm first_made = cor_dictionary_get_size (cor_graph_get_dictionary (graph));

  *self = (CorPartners){ { before, after } };
  for (int side = COR_BEFORE; side <= COR_AFTER; side++)
    self->of[side] = g_new0 (
        CorTerm, cor_dictionary_get_size (cor_closure_get_dictionary (self->closures[side])));

  if (graph == cor_closure_get_graph (after))
    {
      for (CorTerm term = 1; term < first_made; term++)
        cor_partners_add (self, term, term);
      pair_by_spelling (self, first_made, first_made);
      return;
    }

  pair_by_spelling (self, 1, first_made);
  cor_partners_add_equal_groups (self, cancellable);
  cor_partners_add_similar_nodes (self, cancellable);
}

void
cor_partners_clear (CorPartners *self)
{
  g_free (self->of[COR_BEFORE]);
  g_free (self->of[COR_AFTER]);
}
