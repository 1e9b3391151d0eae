#include "cor-derivations.h"

void
cor_derivations_init (CorDerivations *self)
{
  self->nodes = g_array_new (FALSE, FALSE, sizeof (CorNode));
  self->ways = g_array_new (FALSE, FALSE, sizeof (CorWay));
  self->uses = g_array_new (FALSE, FALSE, sizeof (CorUse));
  self->first_twins = g_hash_table_new (NULL, NULL);
}

void
cor_derivations_clear (CorDerivations *self)
{
  g_array_unref (self->nodes);
  g_array_unref (self->ways);
  g_array_unref (self->uses);
  g_hash_table_unref (self->first_twins);
}

guint32
cor_derivations_get_first_twin (const CorDerivations *self, CorTripleId id)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->first_twins, GUINT_TO_POINTER (id))) - 1;
}

guint32
cor_derivations_find (const CorDerivations *self, CorClaim claim)
{
  guint32 node = cor_derivations_get_first_twin (self, claim.id);

  while (node != COR_NO_INDEX && cor_node_at (self, node)->claim.barred != claim.barred)
    node = cor_node_at (self, node)->next_twin;
  return node;
}

guint32
cor_derivations_add_node (CorDerivations *self, CorClaim claim)
{
  guint32 found = cor_derivations_find (self, claim);
  CorNode node = { .claim = claim, .first_use = COR_NO_INDEX };

  if (found != COR_NO_INDEX)
    return found;

  node.next_twin = cor_derivations_get_first_twin (self, claim.id);
  g_array_append_val (self->nodes, node);
  g_hash_table_insert (self->first_twins, GUINT_TO_POINTER (claim.id),
                       GUINT_TO_POINTER (self->nodes->len));
  return self->nodes->len - 1;
}

void
cor_derivations_add_way (CorDerivations *self,
                         guint32 conclusion,
                         const CorRule *rule,
                         const CorClaim *premises,
                         guint n_premises)
{
  CorWay way = { rule, conclusion, self->uses->len, n_premises };

  if (cor_node_at (self, conclusion)->n_ways++ == 0)
    cor_node_at (self, conclusion)->first_way = self->ways->len;

  for (guint i = 0; i < n_premises; i++)
    {
      CorUse use = { cor_derivations_add_node (self, premises[i]), self->ways->len };

      use.next_use = cor_node_at (self, use.node)->first_use;
      cor_node_at (self, use.node)->first_use = self->uses->len;
      g_array_append_val (self->uses, use);
    }
  g_array_append_val (self->ways, way);
}

void
cor_derivations_add_root (CorDerivations *self, CorTripleId id, const CorInstance *clash)
{
  g_autofree CorClaim *premises = NULL;

  cor_derivations_add_node (self, (CorClaim){ id });
  if (clash == NULL)
    return;

  premises = g_new0 (CorClaim, clash->n_premises);
  for (guint i = 0; i < clash->n_premises; i++)
    premises[i].id = clash->premises[i];
  cor_derivations_add_way (self, COR_ROOT_NODE, clash->rule, premises, clash->n_premises);
}
