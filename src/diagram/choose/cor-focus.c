#include "cor-focus.h"

/* More than this around one node is a crowd, even where it fits. */
#define MAX_NODES_PER_DEPTH 26

/* Fewer than this would be little but stubs. */
#define MIN_NODES 12

#define MIN_FOCUS_ROOM 8
#define MIN_ROOM 3

static void
add_parents (CorSketch *sketch, CorTerm node, CorTerm predicate, guint limit)
{
  CorGroup *group = cor_groups_get (sketch->groups, (CorGroupKey){ node, predicate, FALSE });

  cor_groups_sort (sketch->groups, group);
  for (guint i = 0; i < group->members->len && sketch->picks->len < limit; i++)
    {
      const CorMember *parent = cor_group_get_member (group, i);

      if (parent->rank <= COR_RANK_DIRECT &&
          cor_lens_get_look (sketch->lens, parent->node) != COR_LOOK_FOLDED)
        cor_sketch_add (sketch, parent->node, COR_TERM_NONE, COR_PICK_NEIGHBOUR);
    }
}

/* The nearest first. The types of a concept's ancestors are those of the concept. */
static void
add_ancestors (CorSketch *sketch, guint limit)
{
  add_parents (sketch, sketch->focus, COR_RDF_TYPE, limit);
  for (guint i = 0; i < sketch->picks->len && sketch->picks->len < limit; i++)
    {
      CorTerm node = cor_sketch_get (sketch, i)->node;

      if (i > 0 && node < COR_VOCABULARY_END)
        continue;
      add_parents (sketch, node, COR_RDFS_SUBCLASS_OF, limit);
      add_parents (sketch, node, COR_RDFS_SUBPROPERTY_OF, limit);
      add_parents (sketch, node, COR_SKOS_BROADER, limit);
    }
}

static guint
get_room (const CorSketch *sketch, guint budget)
{
  guint used = sketch->picks->len;

  for (guint i = 0; i < sketch->openings->len; i++)
    {
      const CorOpening *opening = &g_array_index (sketch->openings, CorOpening, i);

      for (guint j = 0; j < opening->n_listed; j++)
        used += cor_sketch_count_hidden (sketch, opening->groups->pdata[j]) > 0;
    }
  return budget > used ? budget - used : 0;
}

void
cor_sketch_focus (CorSketch *sketch, guint budget)
{
  const CorView *view = sketch->lens->request.view;
  guint depth = MIN (view->depth, COR_BUDGET_WHOLE);
  guint first;

  budget = CLAMP (budget, MIN_NODES, MAX_NODES_PER_DEPTH);
  sketch->focus = cor_lens_get_node (sketch->lens, view->focus);
  cor_sketch_add (sketch, sketch->focus, COR_TERM_NONE, COR_PICK_NEIGHBOUR);
  add_ancestors (
      sketch,
      budget * (cor_lens_get_look (sketch->lens, sketch->focus) == COR_LOOK_CLASS ? 6 : 4) / 10);
  first = sketch->picks->len;
  cor_sketch_open (sketch, sketch->focus, depth > 0 ? MAX (budget - first, MIN_FOCUS_ROOM) : 0);

  for (guint level = 2; level <= depth; level++)
    {
      guint end = sketch->picks->len;

      for (guint i = first; i < end; i++)
        {
          CorTerm node = cor_sketch_get (sketch, i)->node;
          guint room = get_room (sketch, budget * level);

          if (room >= MIN_ROOM && cor_lens_get_look (sketch->lens, node) != COR_LOOK_LITERAL)
            cor_sketch_open (sketch, node, MAX (room / (end - i), MIN_ROOM));
        }
      first = end;
    }
}
