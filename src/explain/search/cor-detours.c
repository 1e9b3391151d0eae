/* Reiter's tree of hitting sets, breadth first. A node is a set of triples to avoid, and has a
 * child for each triple of a justification that does avoid them. */

#include "cor-detours.h"

#include "cor-id-set.h"

#define NODE_UNITS 100

typedef struct
{
  CorCone *cone;
  CorEffort *effort;
  const GPtrArray *known;
  GArray *suspects; /* the triples of those */
  GPtrArray *nodes;
  GHashTable *seen;     /* the nodes, as GBytes */
  GPtrArray *dead_ends; /* the nodes without which no proof was found */
  gboolean is_certain;  /* that there is no proof without any of those */
} Search;

static gboolean
is_past_dead_end (Search *self, const GArray *avoided)
{
  cor_effort_spend (self->effort, self->dead_ends->len);
  for (guint i = 0; i < self->dead_ends->len; i++)
    if (cor_id_set_includes (avoided, self->dead_ends->pdata[i]))
      return TRUE;
  return FALSE;
}

static const GArray *
find_known_detour (Search *self, const GArray *avoided)
{
  cor_effort_spend (self->effort, self->known->len);
  for (guint i = 0; i < self->known->len; i++)
    if (!cor_id_set_meets (self->known->pdata[i], avoided))
      return self->known->pdata[i];
  return NULL;
}

static GArray *
dup_new_detour (Search *self, GArray *avoided)
{
  g_autoptr (GArray) support = NULL;

  self->is_certain &= cor_cone_find_support (self->cone, self->suspects, avoided, &support);
  if (support == NULL)
    g_ptr_array_add (self->dead_ends, avoided);
  return support != NULL && cor_cone_shrink (self->cone, support) ? g_steal_pointer (&support)
                                                                  : NULL;
}

static void
add_children (Search *self, const GArray *avoided, const GArray *detour)
{
  if (!cor_id_set_includes (self->suspects, detour))
    cor_id_set_tidy (g_array_append_vals (self->suspects, detour->data, detour->len));

  for (guint i = 0; i < detour->len && cor_effort_spend (self->effort, NODE_UNITS); i++)
    {
      g_autoptr (GArray) child = cor_id_set_copy_with (avoided, cor_id_at (detour, i));

      if (!is_past_dead_end (self, child) &&
          g_hash_table_add (self->seen,
                            g_bytes_new (child->data, child->len * sizeof (CorTripleId))))
        g_ptr_array_add (self->nodes, g_steal_pointer (&child));
    }
}

gboolean
cor_search_detours (CorCone *cone,
                    CorEffort *effort,
                    const GPtrArray *known,
                    CorDetourFunc func,
                    gpointer data)
{
  g_autoptr (GPtrArray) nodes = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GHashTable) seen =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autoptr (GPtrArray) dead_ends = g_ptr_array_new ();
  g_autoptr (GArray) suspects = cor_id_set_new ();
  Search self = { cone, effort, known, suspects, nodes, seen, dead_ends, TRUE };

  g_ptr_array_add (nodes, cor_id_set_new ());
  for (guint i = 0; i < nodes->len && !effort->is_over; i++)
    if (!is_past_dead_end (&self, nodes->pdata[i]))
      {
        const GArray *detour = find_known_detour (&self, nodes->pdata[i]);

        if (detour == NULL)
          {
            GArray *found = dup_new_detour (&self, nodes->pdata[i]);

            if (found != NULL && !func (found, data))
              return FALSE;
            detour = found;
          }
        if (detour != NULL)
          add_children (&self, nodes->pdata[i], detour);
      }
  return self.is_certain && !effort->is_over;
}
