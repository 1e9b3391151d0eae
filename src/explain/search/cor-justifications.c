/* Each node of the goal's cone collects labels: minimal sets of asserted triples from which it
 * follows, smallest first. Those of the goal are its justifications. As there may be exponentially
 * many, a node keeps only so many labels, and the search starts again with more room until no
 * label was turned away or enough justifications are known. Where the cone is too large for that,
 * detours fill the list. */

#include "cor-justifications.h"

#include "cor-cone.h"
#include "cor-detours.h"
#include "cor-heap.h"
#include "cor-id-set.h"

#define CONE_BUDGET 75000000u
#define LABEL_BUDGET 40000000u
#define DETOUR_BUDGET 150000000u
#define LABEL_UNITS 24
#define ROOM_FACTOR 4
#define MAX_QUEUED_IDS 50000000u

typedef struct
{
  GArray *set;
  guint64 signature; /* a bit for each member, which settles most tests of inclusion */
  guint32 node;
} Label;

typedef struct
{
  const CorReasonsOptions *options;
  CorEffort effort;
  CorCone *cone;
  const CorDerivations *graph;
  GPtrArray *sorted; /* the justifications */
  GArray *found;     /* the same as Label */

  /* One round. */
  guint room;
  gboolean has_overflowed;
  GArray **labels; /* of Label, for each node */
  GArray *offers;  /* of Label */
  CorHeap queue;   /* of offers, by size */
  gsize n_queued_ids;
} Search;

static void
clear_label (gpointer data)
{
  g_clear_pointer (&((Label *) data)->set, g_array_unref);
}

static GArray *
new_labels (void)
{
  GArray *labels = g_array_new (FALSE, FALSE, sizeof (Label));

  g_array_set_clear_func (labels, clear_label);
  return labels;
}

static Label
make_label (GArray *set, guint32 node)
{
  Label label = { set, 0, node };

  for (guint i = 0; i < set->len; i++)
    label.signature |= (guint64) 1 << (cor_id_at (set, i) * 0x9E3779B9u >> 26);
  return label;
}

static guint
count_labels (const Search *self, guint32 node)
{
  return self->labels[node] != NULL ? self->labels[node]->len : 0;
}

static gboolean
includes_any (Search *self, const Label *label, const GArray *others)
{
  for (guint i = 0; others != NULL && i < others->len; i++)
    {
      const Label *other = &g_array_index (others, Label, i);
      gboolean may_include = (other->signature & ~label->signature) == 0;

      cor_effort_spend (&self->effort, may_include ? 1 + other->set->len / 16 : i % 4 == 0);
      if (may_include && cor_id_set_includes (label->set, other->set))
        return TRUE;
    }
  return FALSE;
}

static gboolean
has_enough (const Search *self)
{
  return self->sorted->len > self->options->max_justifications;
}

/* Whether @label can lead to no justification that is new and would be listed. */
static gboolean
is_useless (Search *self, const Label *label)
{
  if (has_enough (self) &&
      label->set->len >=
          ((GArray *) self->sorted->pdata[self->options->max_justifications - 1])->len)
    return TRUE;
  return includes_any (self, label, self->labels[label->node]) ||
         includes_any (self, label, self->found);
}

/* Takes @set. */
static void
offer (Search *self, guint32 node, GArray *set)
{
  Label label = make_label (set, node);

  cor_effort_spend (&self->effort, LABEL_UNITS + set->len / 4);
  if (is_useless (self, &label))
    clear_label (&label);
  else if (count_labels (self, node) == self->room || self->n_queued_ids > MAX_QUEUED_IDS)
    {
      self->has_overflowed = TRUE;
      clear_label (&label);
    }
  else
    {
      self->n_queued_ids += LABEL_UNITS + set->len;
      cor_heap_push (&self->queue, set->len, self->offers->len);
      g_array_append_val (self->offers, label);
    }
}

/* Steps to the next choice of a label for each premise but the one at @fixed. */
static gboolean
advance (const Search *self, const CorWay *way, guint fixed, guint *choices)
{
  for (guint i = 0; i < way->n_uses; i++)
    if (i != fixed)
      {
        if (++choices[i] < count_labels (self, cor_premise_at (self->graph, way, i)))
          return TRUE;
        choices[i] = 0;
      }
  return FALSE;
}

/* Offers the conclusion of @way what a new label of its premise @fixed gives. */
static void
combine (Search *self, const CorWay *way, guint fixed, GArray *set)
{
  g_autofree guint *choices = NULL;
  guint n_offers = 0;

  cor_effort_spend (&self->effort, 1);
  if (self->has_overflowed && count_labels (self, way->conclusion) == self->room)
    return;
  for (guint i = 0; i < way->n_uses; i++)
    if (count_labels (self, cor_premise_at (self->graph, way, i)) == 0)
      return;

  choices = g_new0 (guint, way->n_uses);
  do
    {
      GArray *all = g_array_ref (set);

      for (guint i = 0; i < way->n_uses; i++)
        if (i != fixed)
          {
            g_autoptr (GArray) some = all;
            const GArray *labels = self->labels[cor_premise_at (self->graph, way, i)];

            all = cor_id_set_unite (some, g_array_index (labels, Label, choices[i]).set);
          }
      offer (self, way->conclusion, all);
    }
  while (++n_offers <= self->room && !self->effort.is_over && advance (self, way, fixed, choices));
  self->has_overflowed |= n_offers > self->room;
}

/* Takes @set, from which the goal follows and which includes no known justification. */
static void
report (Search *self, GArray *set, gboolean is_minimal)
{
  Label label;
  guint place;

  if (!is_minimal && !cor_cone_shrink (self->cone, set))
    {
      g_array_unref (set);
      return;
    }

  label = make_label (g_array_ref (set), COR_ROOT_NODE);
  g_array_append_val (self->found, label);
  place = cor_id_set_insert_into (set, self->sorted);
  if (self->options->func != NULL && place < self->options->max_justifications)
    self->options->func (set, place, self->options->data);
}

/* Takes @label. */
static void
settle (Search *self, Label label)
{
  const CorDerivations *graph = self->graph;
  gboolean is_wanted = !is_useless (self, &label);

  if (!is_wanted || count_labels (self, label.node) == self->room)
    {
      self->has_overflowed |= is_wanted;
      clear_label (&label);
      return;
    }

  if (self->labels[label.node] == NULL)
    self->labels[label.node] = new_labels ();
  g_array_append_val (self->labels[label.node], label);

  if (label.node == COR_ROOT_NODE)
    report (self, g_array_copy (label.set), !self->has_overflowed);
  else
    for (guint32 use = cor_node_at (graph, label.node)->first_use;
         use != COR_NO_INDEX && !self->effort.is_over; use = cor_use_at (graph, use)->next_use)
      {
        const CorWay *way = cor_way_at (graph, cor_use_at (graph, use)->way);

        combine (self, way, use - way->first_use, label.set);
      }
}

static void
offer_leaves (Search *self)
{
  for (guint32 node = 0; node < self->graph->nodes->len; node++)
    if (cor_cone_is_free (self->cone, node))
      offer (self, node, cor_id_set_new ());
    else if (cor_cone_is_asserted (self->cone, node))
      offer (self, node,
             g_array_append_val (cor_id_set_new (), cor_node_at (self->graph, node)->claim.id));

  for (guint32 way = 0; way < self->graph->ways->len; way++)
    if (cor_way_at (self->graph, way)->n_uses == 0)
      offer (self, cor_way_at (self->graph, way)->conclusion, cor_id_set_new ());
}

static void
run_round (Search *self)
{
  CorHeapEntry entry;

  self->has_overflowed = FALSE;
  self->n_queued_ids = 0;
  self->labels = g_new0 (GArray *, self->graph->nodes->len);
  self->offers = new_labels ();

  offer_leaves (self);
  while (!self->effort.is_over && cor_heap_pop (&self->queue, &entry))
    {
      Label *offered = &g_array_index (self->offers, Label, entry.value);
      Label label = *offered;

      offered->set = NULL;
      settle (self, label);
    }

  for (guint32 node = 0; node < self->graph->nodes->len; node++)
    g_clear_pointer (&self->labels[node], g_array_unref);
  g_free (self->labels);
  g_array_unref (self->offers);
  cor_heap_clear (&self->queue);
}

/* Returns whether that found all justifications, or else the smallest. */
static gboolean
run_rounds (Search *self)
{
  for (self->room = 1; self->room <= G_MAXUINT / ROOM_FACTOR; self->room *= ROOM_FACTOR)
    {
      run_round (self);
      if (self->effort.is_over)
        break;
      if (!self->has_overflowed ||
          (has_enough (self) && self->room > self->options->max_justifications))
        return TRUE;
    }
  return FALSE;
}

static gboolean
report_detour (GArray *justification, gpointer data)
{
  Search *self = data;

  report (self, justification, TRUE);
  return !has_enough (self);
}

void
cor_search_justifications (CorClaims *claims,
                           CorGoal goal,
                           const CorReasonsOptions *options,
                           GCancellable *cancellable,
                           CorTripleSets *result)
{
  Search self = { options, cor_effort_start (CONE_BUDGET, cancellable), .sorted = result->sets };
  g_autoptr (CorCone) cone = cor_cone_new (claims, goal, &self.effort);
  g_autoptr (GArray) found = new_labels ();
  gboolean is_settled;

  self.effort = cor_effort_start (LABEL_BUDGET, cancellable);
  self.cone = cone;
  self.graph = cor_cone_get_derivations (cone);
  self.found = found;
  is_settled = cor_cone_is_whole (cone) && run_rounds (&self);
  if (!is_settled && !has_enough (&self))
    {
      self.effort = cor_effort_start (DETOUR_BUDGET, cancellable);
      is_settled = cor_search_detours (cone, &self.effort, self.sorted, report_detour, &self);
    }

  result->is_complete = is_settled && !has_enough (&self);
  g_ptr_array_set_size (result->sets, MIN (result->sets->len, options->max_justifications));
}
