#include "cor-branches.h"

#include <math.h>

/* Of a large hierarchy, so many roots without children are drawn. */
#define MAX_LOOSE 3

/* What each level down, and each larger sibling, takes from a branch's claim to be drawn. */
#define DEPTH_DISCOUNT 1.7
#define SIBLING_DISCOUNT 0.1

/* In characters: the width of a usual canvas, of a name before it wraps, and of what surrounds it.
 */
#define CANVAS_WIDTH 160
#define LINE_WIDTH 28
#define COLUMN_GAP 14

typedef struct
{
  CorTerm node;
  CorTerm parent;
  guint depth;
  double claim;
  gboolean is_put_off;
} Candidate;

static void
nominate (CorHierarchy *hierarchy,
          GArray *candidates,
          const CorGroup *group,
          guint depth,
          guint limit)
{
  g_autoptr (GArray) members = g_array_copy (group->members);

  cor_hierarchy_sort (hierarchy, members);
  for (guint i = 0; i < MIN (members->len, limit); i++)
    {
      CorTerm node = g_array_index (members, CorMember, i).node;
      guint weight = cor_hierarchy_get_weight (hierarchy, node);
      Candidate candidate = { node, group->key.term, depth,
                              sqrt (weight) / pow (DEPTH_DISCOUNT, depth) /
                                  (1 + i * SIBLING_DISCOUNT) };

      /* A small tree of its own says less than one more branch of a large one. */
      if (depth == 0)
        candidate.claim *= MIN (weight * 25 / cor_hierarchy_get_total_weight (hierarchy), 1);
      if (weight > 0)
        g_array_append_val (candidates, candidate);
    }
}

static Candidate
elect (GArray *candidates)
{
  guint best = 0;
  Candidate winner;

  for (guint i = 1; i < candidates->len; i++)
    if (g_array_index (candidates, Candidate, i).claim >
        g_array_index (candidates, Candidate, best).claim)
      best = i;
  winner = g_array_index (candidates, Candidate, best);
  g_array_remove_index (candidates, best);
  return winner;
}

/* Makes room for @candidate in the column of its depth, unless the columns would be too wide. */
static gboolean
widen_column (GArray *columns, CorLens *lens, const Candidate *candidate)
{
  g_autofree char *name = cor_names_dup_name (lens->request.names, candidate->node);
  guint length = g_utf8_strlen (name, -1);
  guint width = COLUMN_GAP + (length > LINE_WIDTH ? MIN (length * 3 / 5, LINE_WIDTH) : length);
  guint total = 0;
  guint *column;

  g_array_set_size (columns, MAX (columns->len, candidate->depth + 1));
  column = &g_array_index (columns, guint, candidate->depth);
  for (guint i = 0; i < columns->len; i++)
    total += g_array_index (columns, guint, i);
  if (width > *column && total - *column + width > CANVAS_WIDTH)
    return FALSE;
  *column = MAX (*column, width);
  return TRUE;
}

void
cor_sketch_branches (CorSketch *sketch, CorHierarchy *hierarchy, guint budget)
{
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  g_autoptr (GArray) columns = g_array_new (FALSE, TRUE, sizeof (guint));
  GPtrArray *top = cor_hierarchy_get_top (hierarchy);
  guint n_loose = 0;

  sketch->hierarchy = cor_hierarchy_get_predicate (hierarchy);
  sketch->n_total = cor_hierarchy_get_size (hierarchy);
  cor_sketch_add_opening (sketch, COR_TERM_NONE, top);
  nominate (hierarchy, candidates, top->pdata[0], 0, budget);
  while (candidates->len > 0 && sketch->picks->len < budget)
    {
      Candidate next = elect (candidates);
      CorGroup *children;

      /* A picture ends when it is too wide, so what would only make it taller goes first. */
      if (!next.is_put_off && !widen_column (columns, sketch->lens, &next))
        {
          next.is_put_off = TRUE;
          next.claim /= 1000;
          g_array_append_val (candidates, next);
          continue;
        }

      children =
          cor_groups_get (sketch->groups, (CorGroupKey){ next.node, sketch->hierarchy, TRUE });
      if ((next.depth == 0 && children->members->len == 0 && sketch->n_total > COR_BUDGET_WHOLE &&
           ++n_loose > MAX_LOOSE) ||
          !cor_sketch_add (sketch, next.node, next.parent, COR_PICK_BRANCH))
        continue;
      nominate (hierarchy, candidates, children, next.depth + 1, budget);
    }
}
