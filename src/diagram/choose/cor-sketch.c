#include "cor-sketch.h"

#define GROUPS_PER_PAGE 8
#define ROOM_TO_EXPAND 12

CorSketch *
cor_sketch_new (CorDiagramKind kind, CorLens *lens, CorGroups *groups)
{
  CorSketch *self = g_new0 (CorSketch, 1);

  self->kind = kind;
  self->lens = lens;
  self->groups = groups;
  self->picks = g_array_new (FALSE, FALSE, sizeof (CorPick));
  self->openings = g_array_new (FALSE, FALSE, sizeof (CorOpening));
  self->facts = g_array_new (FALSE, FALSE, sizeof (CorFact));
  self->places = g_hash_table_new (NULL, NULL);
  return self;
}

void
cor_sketch_free (CorSketch *self)
{
  g_array_unref (self->picks);
  g_array_unref (self->openings);
  g_array_unref (self->facts);
  g_hash_table_unref (self->places);
  g_free (self);
}

CorPick *
cor_sketch_find (const CorSketch *self, CorTerm node)
{
  guint place = GPOINTER_TO_UINT (g_hash_table_lookup (self->places, GUINT_TO_POINTER (node)));

  return place > 0 ? cor_sketch_get (self, place - 1) : NULL;
}

static void
append (CorSketch *self, CorPick pick)
{
  g_array_append_val (self->picks, pick);
  g_hash_table_insert (self->places, GUINT_TO_POINTER (pick.node),
                       GUINT_TO_POINTER (self->picks->len));
}

gboolean
cor_sketch_add (CorSketch *self, CorTerm node, CorTerm host, CorPickRole role)
{
  if (cor_sketch_find (self, node) != NULL)
    return FALSE;
  append (self, (CorPick){ node, host, role });
  return TRUE;
}

void
cor_sketch_add_fact (CorSketch *self, const CorFact *fact, CorTerm host, CorPickRole role)
{
  cor_sketch_add (self, fact->link.subject, host, role);
  cor_sketch_add (self, fact->link.object, host, role);
  g_array_append_val (self->facts, *fact);
}

static gboolean
shows (const CorSketch *self, CorTerm node)
{
  const CorPick *pick = cor_sketch_find (self, node);

  return pick != NULL && pick->role != COR_PICK_GUEST;
}

gboolean
cor_sketch_shows_member (const CorSketch *self, const CorMember *member)
{
  return shows (self, member->node) &&
         (member->fact.link.object == COR_TERM_NONE || shows (self, member->fact.link.object));
}

guint
cor_sketch_count_hidden (const CorSketch *self, const CorGroup *group)
{
  guint count = group->n_unlisted;

  if (group->is_echo)
    return 0;

  for (guint i = 0; i < group->members->len; i++)
    count += !cor_sketch_shows_member (self, cor_group_get_member (group, i));
  return count;
}

/* Adds the next @count members whose rank is at most @worst_rank. Returns how many it added. */
static guint
take (CorSketch *self, CorGroup *group, guint count, CorRank worst_rank)
{
  CorPickRole role = cor_group_holds_children (group) ? COR_PICK_BRANCH : COR_PICK_NEIGHBOUR;
  guint n_taken = 0;

  if (count > 0)
    cor_groups_sort (self->groups, group);
  for (guint i = 0; i < group->members->len && n_taken < count; i++)
    {
      const CorMember *member = cor_group_get_member (group, i);

      if (member->rank > worst_rank || cor_sketch_shows_member (self, member))
        continue;
      if (cor_sketch_add (self, member->node, group->key.term, role))
        cor_sketch_find (self, member->node)->group = group;
      if (group->key.predicate == COR_GROUP_USES)
        cor_sketch_add (self, member->fact.link.object, group->key.term, role);
      n_taken++;
    }
  return n_taken;
}

/* A stub for one member would take the room of that member. */
static void
take_pages (CorSketch *self, CorGroup *group, guint n_pages)
{
  if (take (self, group, n_pages * COR_MEMBERS_PER_PAGE, COR_RANK_INDIRECT_EXPRESSION) > 0 &&
      cor_sketch_count_hidden (self, group) == 1)
    take (self, group, 1, COR_RANK_INDIRECT_EXPRESSION);
}

void
cor_sketch_add_opening (CorSketch *self, CorTerm node, GPtrArray *groups)
{
  CorOpening opening = { node, groups, groups->len };

  if (node != COR_TERM_NONE)
    cor_sketch_find (self, node)->is_open = TRUE;
  g_array_append_val (self->openings, opening);
}

/* How many members of a group to draw before any page is opened. */
static guint
get_share (CorSketch *self, const CorGroup *group, guint n_hidden)
{
  CorTerm predicate = group->key.predicate;

  if (predicate == COR_GROUP_USES)
    return 2;
  if (predicate >= COR_GROUP_REST || group->is_echo)
    return 0;
  if (cor_lens_is_unfolded (self->lens, group->key.term) && !group->key.is_incoming)
    return COR_MEMBERS_PER_PAGE;
  if (cor_lens_is_annotation (self->lens, predicate))
    return 0;
  if (predicate == COR_OWL_DISJOINT_WITH || predicate == COR_OWL_DIFFERENT_FROM)
    return n_hidden <= 2 ? n_hidden : 0;
  if (cor_group_holds_children (group))
    return n_hidden <= COR_MEMBERS_PER_PAGE ? n_hidden : COR_MEMBERS_PER_PAGE * 2 / 3;
  return !group->key.is_incoming || n_hidden <= 5 ? 6 : 3;
}

static void
share_room (CorSketch *self, const CorOpening *opening, int room)
{
  g_autofree guint *shares = g_new (guint, opening->n_listed);
  gboolean has_grown = TRUE;

  for (guint i = 0; i < opening->n_listed; i++)
    {
      CorGroup *group = opening->groups->pdata[i];

      shares[i] = get_share (self, group, cor_sketch_count_hidden (self, group));
    }

  while (has_grown)
    {
      has_grown = FALSE;
      for (guint i = 0; i < opening->n_listed; i++)
        {
          CorGroup *group = opening->groups->pdata[i];
          gboolean is_major = cor_predicate_is_hierarchy (group->key.predicate);
          guint count = MIN (MIN (shares[i], is_major ? 3 : 1), (guint) MAX (room, 0));
          guint n_before = self->picks->len;

          guint n_taken = take (self, group, count, COR_RANK_DIRECT);

          /* A little of what is inherited shows the idea, and the rest is left to the stub. */
          if (n_taken == 0 && count > 0 && !cor_predicate_is_hierarchy (group->key.predicate))
            {
              n_taken = take (self, group, 1, COR_RANK_INDIRECT);
              shares[i] = MIN (shares[i], group->key.is_incoming ? shares[i] : n_taken);
            }
          else if (n_taken == 0 && count > 0)
            n_taken = take (self, group, 1, COR_RANK_DIRECT_EXPRESSION);

          shares[i] -= n_taken;
          room -= self->picks->len - n_before;
          has_grown |= n_taken > 0;
        }
    }

  for (guint i = 0; i < opening->n_listed; i++)
    {
      CorGroup *group = opening->groups->pdata[i];

      if (cor_sketch_count_hidden (self, group) == 1 && get_share (self, group, 1) > 0)
        take (self, group, 1, COR_RANK_INDIRECT_EXPRESSION);
    }
}

void
cor_sketch_open (CorSketch *self, CorTerm node, guint room)
{
  GPtrArray *groups = cor_groups_list (self->groups, node);
  guint max_stubs = MAX (room * 2 / 3, 2), n_stubs = 0;
  CorOpening *opening;

  cor_sketch_add_opening (self, node, groups);
  opening = &g_array_index (self->openings, CorOpening, self->openings->len - 1);
  for (opening->n_listed = 0; opening->n_listed < groups->len; opening->n_listed++)
    if (cor_sketch_count_hidden (self, groups->pdata[opening->n_listed]) > 0 &&
        ++n_stubs > max_stubs && opening->n_listed + 1 < groups->len)
      break;
  share_room (self, opening, (int) room - (int) n_stubs);
}

guint
cor_sketch_count_more (const CorSketch *self, const CorPick *pick)
{
  gboolean is_branch = pick->role == COR_PICK_BRANCH;
  GPtrArray *groups =
      (is_branch ? cor_groups_list_below : cor_groups_list) (self->groups, pick->node);
  guint count = 0;

  /* A branch offers its children first. After that, it counts instances only if some are its own.
   */
  for (guint i = 0; i < groups->len && (count == 0 || !is_branch); i++)
    if (i == 0 || !is_branch || cor_group_get_member (groups->pdata[i], 0)->fact.rule == NULL)
      count += cor_sketch_count_hidden (self, groups->pdata[i]);
  return count;
}

static void
expand_branch (CorSketch *self, CorTerm node)
{
  GPtrArray *groups = cor_groups_list_below (self->groups, node);

  cor_sketch_add_opening (self, node, groups);
  for (guint i = 0; i < groups->len; i++)
    if (cor_sketch_count_hidden (self, groups->pdata[i]) > 0)
      {
        take_pages (self, groups->pdata[i], 1);
        break;
      }
}

/* What unfolding has brought to light is drawn, whatever else there is. */
static void
unfold (CorSketch *self, CorTerm node)
{
  guint n_equals;
  const CorTerm *equals = cor_closure_get_equals (self->lens->request.closure, node, &n_equals);
  CorFactIter iter;
  CorFact fact;

  cor_lens_match (self->lens, COR_TRIPLE (node, COR_TERM_NONE, COR_TERM_NONE), &iter);
  for (guint n = 0; n < 4 * COR_MEMBERS_PER_PAGE && cor_fact_iter_next (&iter, &fact);)
    if (fact.rule == NULL && cor_lens_would_fold (self->lens, fact.triple))
      {
        cor_sketch_add_fact (self, &fact, node, COR_PICK_NEIGHBOUR);
        n++;
      }
  for (guint i = 0; i < MIN (n_equals, COR_MEMBERS_PER_PAGE); i++)
    cor_sketch_add (self, equals[i], node, COR_PICK_HUB);
}

static void
collapse (CorSketch *self)
{
  const CorView *view = self->lens->request.view;
  g_autoptr (GArray) picks = g_steal_pointer (&self->picks);

  self->picks = g_array_new (FALSE, FALSE, sizeof (CorPick));
  g_hash_table_remove_all (self->places);
  for (guint i = 0; i < picks->len; i++)
    {
      CorPick pick = g_array_index (picks, CorPick, i);

      pick.is_open &= !cor_view_contains (view, COR_VIEW_COLLAPSED, pick.node);
      if (pick.host == COR_TERM_NONE || (cor_sketch_find (self, pick.host) != NULL &&
                                         !cor_view_contains (view, COR_VIEW_COLLAPSED, pick.host)))
        append (self, pick);
    }
  for (guint i = self->openings->len; i-- > 0;)
    {
      CorTerm node = g_array_index (self->openings, CorOpening, i).node;
      const CorPick *pick = cor_sketch_find (self, node);

      if (node != COR_TERM_NONE && (pick == NULL || !pick->is_open))
        g_array_remove_index (self->openings, i);
    }
}

static void
turn_pages (CorSketch *self, CorOpening *opening)
{
  const CorView *view = self->lens->request.view;
  guint n_pages = cor_view_get_pages (view, (CorGroupKey){ opening->node, COR_GROUP_REST });

  opening->n_listed = MIN (opening->n_listed + n_pages * GROUPS_PER_PAGE, opening->groups->len);
  for (guint i = 0; i < opening->n_listed; i++)
    {
      CorGroup *group = opening->groups->pdata[i];

      take_pages (self, group, cor_view_get_pages (view, group->key));
    }
}

void
cor_sketch_explore (CorSketch *self)
{
  const CorView *view = self->lens->request.view;
  guint n_picks = 0, n_openings = 0;

  collapse (self);
  while (n_picks < self->picks->len || n_openings < self->openings->len)
    {
      CorPick pick;

      if (n_openings < self->openings->len)
        {
          turn_pages (self, &g_array_index (self->openings, CorOpening, n_openings++));
          continue;
        }

      pick = *cor_sketch_get (self, n_picks++);
      if (cor_lens_is_unfolded (self->lens, pick.node))
        unfold (self, pick.node);
      if (pick.is_open || !cor_view_contains (view, COR_VIEW_EXPANDED, pick.node))
        continue;
      if (pick.role == COR_PICK_BRANCH)
        expand_branch (self, pick.node);
      else
        cor_sketch_open (self, pick.node, ROOM_TO_EXPAND);
    }
}
