#include "cor-groups.h"

#include "cor-diagram-private.h"
#include "cor-structure.h"

#include <string.h>

/* A large group is listed and sorted so many members at a time, as paging reaches them. */
#define BATCH_SIZE 2000

#define MAX_NESTING 1000

struct _CorGroups
{
  CorLens *lens;
  GHashTable *groups; /* by their keys, as triples */
  GHashTable *lists;
  GHashTable *lists_below;
};

typedef struct
{
  CorLens *lens;
  CorGroup *group;
  GHashTable *listed;
  guint max_listed;
} Filler;

static void
group_free (gpointer group)
{
  g_array_unref (((CorGroup *) group)->members);
  g_free (group);
}

CorGroups *
cor_groups_new (CorLens *lens)
{
  CorGroups *self = g_new (CorGroups, 1);

  self->lens = lens;
  self->groups =
      g_hash_table_new_full (cor_triple_key_hash, cor_triple_key_equal, g_free, group_free);
  self->lists = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref);
  self->lists_below = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref);
  return self;
}

void
cor_groups_free (CorGroups *self)
{
  g_hash_table_unref (self->lists);
  g_hash_table_unref (self->lists_below);
  g_hash_table_unref (self->groups);
  g_free (self);
}

static void
add_member (Filler *self, CorTerm node, const CorFact *fact)
{
  CorGroup *group = self->group;
  CorMember member = { node, *fact };
  gboolean may_repeat = group->key.predicate == COR_GROUP_USES;

  if (!may_repeat && g_hash_table_contains (self->listed, GUINT_TO_POINTER (node)))
    return;
  if (group->members->len == self->max_listed)
    {
      group->n_unlisted++;
      return;
    }
  g_hash_table_add (self->listed, GUINT_TO_POINTER (node));
  g_array_append_val (group->members, member);
}

/* The list, restriction or the like that holds @structure, and is itself within no other. */
static CorTerm
find_outermost (const CorNames *names, CorTerm structure)
{
  for (guint depth = 0; depth < MAX_NESTING; depth++)
    {
      CorStoreIter iter;
      CorTriple triple;

      cor_store_match (cor_names_get_store (names),
                       COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, structure), &iter);
      if (!cor_store_iter_next (&iter, &triple, NULL) || !cor_structure_folds (names, triple))
        break;
      structure = triple.subject;
    }
  return structure;
}

static void
add_mention (Filler *self, CorFact fact)
{
  const CorNames *names = self->lens->request.names;

  if (fact.is_folded && fact.rule == NULL && fact.triple.predicate != COR_RDF_TYPE &&
      cor_structure_folds (names, fact.triple))
    {
      fact.link.subject =
          cor_lens_get_node (self->lens, find_outermost (names, fact.triple.subject));
      fact.link.predicate = COR_GROUP_MENTIONS;
      add_member (self, fact.link.subject, &fact);
    }
}

static gboolean
belongs (Filler *self, const CorFact *fact)
{
  CorTerm predicate = self->group->key.predicate;

  if (fact->is_folded)
    return FALSE;
  if (predicate == COR_GROUP_ANNOTATIONS)
    return cor_lens_is_annotation (self->lens, fact->triple.predicate);
  if (predicate == COR_GROUP_USES)
    return TRUE;
  if (fact->link.predicate != predicate)
    return FALSE;
  return !cor_group_holds_children (self->group) ||
         (fact->link.subject != fact->link.object &&
          (fact->rule == NULL ||
           (cor_lens_get_look (self->lens, fact->link.subject) != COR_LOOK_FOLDED &&
            !cor_lens_is_indirect (self->lens, fact))));
}

static void
add_matches (Filler *self, CorTriple pattern)
{
  CorGroup *group = self->group;
  CorLens *lens = self->lens;
  gboolean is_uniform = !lens->is_filtered && pattern.predicate != COR_TERM_NONE;
  gboolean is_children = cor_group_holds_children (group);
  CorFactIter iter;
  CorFact fact;

  cor_lens_match (lens, pattern, &iter);
  while (cor_fact_iter_next (&iter, &fact))
    {
      if (group->key.predicate == COR_GROUP_MENTIONS)
        add_mention (self, fact);
      else if (belongs (self, &fact))
        add_member (self, group->key.is_incoming ? fact.link.subject : fact.link.object, &fact);

      /* A million instances need only be counted. */
      if (group->n_unlisted > 0 && is_uniform && !is_children)
        {
          group->n_unlisted +=
              cor_store_count (cor_closure_get_store (iter.closure), pattern) - iter.n_read;
          break;
        }
    }
}

static CorTriple
get_pattern (CorTerm term, CorTerm predicate, gboolean is_incoming)
{
  return is_incoming ? COR_TRIPLE (COR_TERM_NONE, predicate, term)
                     : COR_TRIPLE (term, predicate, COR_TERM_NONE);
}

guint
cor_group_get_max_listed (const CorGroup *self, const CorView *view)
{
  /* With room for the members that are drawn before any page is opened. */
  guint n_reached = cor_view_get_pages (view, self->key) * COR_MEMBERS_PER_PAGE + COR_BUDGET_WHOLE;

  return (n_reached / BATCH_SIZE + 1) * BATCH_SIZE;
}

static void
fill (CorLens *lens, CorGroup *group)
{
  g_autoptr (GHashTable) listed = g_hash_table_new (NULL, NULL);
  Filler self = { lens, group, listed, cor_group_get_max_listed (group, lens->request.view) };
  CorGroupKey key = group->key;

  if (key.predicate == COR_GROUP_USES)
    add_matches (&self, COR_TRIPLE (COR_TERM_NONE, key.term, COR_TERM_NONE));
  else if (key.predicate == COR_GROUP_MENTIONS)
    {
      /* Only blank nodes mention, and no type does, which spares a class's instances. */
      for (CorTerm predicate = COR_RDF_TYPE + 1; predicate < COR_VOCABULARY_END; predicate++)
        if (!cor_predicate_is_hierarchy (predicate))
          add_matches (&self, get_pattern (key.term, predicate, TRUE));
    }
  else if (key.predicate == COR_GROUP_ANNOTATIONS)
    add_matches (&self, get_pattern (key.term, COR_TERM_NONE, FALSE));
  else
    add_matches (&self, get_pattern (key.term, key.predicate, key.is_incoming));

  if (key.predicate == COR_SKOS_BROADER)
    add_matches (&self, get_pattern (key.term, COR_SKOS_NARROWER, !key.is_incoming));
}

CorGroup *
cor_groups_get (CorGroups *self, CorGroupKey key)
{
  CorTriple index = { key.term, key.predicate, !!key.is_incoming };
  CorGroup *group = g_hash_table_lookup (self->groups, &index);

  if (group != NULL)
    return group;

  group = g_new0 (CorGroup, 1);
  group->key = key;
  group->members = g_array_new (FALSE, FALSE, sizeof (CorMember));
  if (key.term != COR_TERM_NONE)
    fill (self->lens, group);
  g_hash_table_insert (self->groups, g_memdup2 (&index, sizeof index), group);
  return group;
}

static void
offer (CorGroups *self, GPtrArray *list, CorTerm node, CorTerm predicate, gboolean is_incoming)
{
  CorGroup *group = cor_groups_get (self, (CorGroupKey){ node, predicate, is_incoming });

  if (group->members->len > 0)
    g_ptr_array_add (list, group);
}

static void
offer_predicates (CorGroups *self, GPtrArray *list, CorTerm node, gboolean is_incoming)
{
  CorClosure *closures[] = { cor_lens_get_basis (self->lens), self->lens->request.closure };
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  CorTerm last = COR_TERM_NONE;

  offer (self, list, node, COR_SKOS_BROADER, is_incoming);
  g_hash_table_add (seen, GUINT_TO_POINTER (COR_SKOS_BROADER));
  for (guint i = closures[0] == closures[1]; i < G_N_ELEMENTS (closures); i++)
    {
      CorStoreIter iter;
      CorTriple triple;

      cor_store_match (cor_closure_get_store (closures[i]),
                       get_pattern (node, COR_TERM_NONE, is_incoming), &iter);
      for (; cor_store_iter_next (&iter, &triple, NULL); last = triple.predicate)
        if (triple.predicate != last &&
            g_hash_table_add (seen, GUINT_TO_POINTER (triple.predicate)) &&
            (is_incoming || cor_lens_is_unfolded (self->lens, node) ||
             !cor_lens_is_annotation (self->lens, triple.predicate)))
          offer (self, list, node, triple.predicate, is_incoming);
    }
}

static int
rank_group (CorLens *lens, const CorGroup *group)
{
  CorTerm predicate = group->key.predicate;

  if (predicate >= COR_GROUP_REST)
    return predicate == COR_GROUP_USES ? 5 : 8;
  if (cor_predicate_is_hierarchy (predicate) || predicate == COR_RDF_TYPE)
    return group->key.is_incoming;
  if (cor_lens_is_annotation (lens, predicate))
    return 9;
  if (predicate == COR_OWL_DISJOINT_WITH || predicate == COR_OWL_DIFFERENT_FROM)
    return 7;
  if (group->key.is_incoming)
    return 4;
  return cor_lens_get_look (lens, cor_group_get_member (group, 0)->node) == COR_LOOK_LITERAL ? 6
                                                                                             : 2;
}

static int
compare_groups (gconstpointer a, gconstpointer b, gpointer lens)
{
  return rank_group (lens, *(CorGroup *const *) a) - rank_group (lens, *(CorGroup *const *) b);
}

static gboolean
is_inferred (const CorGroup *group)
{
  for (guint i = 0; i < group->members->len; i++)
    if (cor_group_get_member (group, i)->fact.rule == NULL)
      return FALSE;
  return TRUE;
}

static void
find_echoes (GPtrArray *list)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (int inferred = FALSE; inferred <= TRUE; inferred++)
    for (guint i = 0; i < list->len; i++)
      {
        CorGroup *group = list->pdata[i];
        guint n_seen = g_hash_table_size (seen);

        if (group->key.predicate >= COR_GROUP_REST || is_inferred (group) != inferred)
          continue;
        for (guint j = 0; j < group->members->len; j++)
          g_hash_table_add (seen, GUINT_TO_POINTER (cor_group_get_member (group, j)->node));
        group->is_echo = inferred && g_hash_table_size (seen) == n_seen &&
                         group->key.predicate != COR_RDF_TYPE &&
                         !cor_predicate_is_hierarchy (group->key.predicate);
      }
}

GPtrArray *
cor_groups_list (CorGroups *self, CorTerm node)
{
  GPtrArray *list = g_hash_table_lookup (self->lists, GUINT_TO_POINTER (node));
  CorLook look;

  if (list != NULL)
    return list;

  list = g_ptr_array_new ();
  look = cor_lens_get_look (self->lens, node);
  offer_predicates (self, list, node, FALSE);
  offer_predicates (self, list, node, TRUE);
  if (look != COR_LOOK_FOLDED)
    offer (self, list, node, COR_GROUP_MENTIONS, TRUE);
  if (look == COR_LOOK_PROPERTY)
    offer (self, list, node, COR_GROUP_USES, TRUE);
  if (!cor_lens_is_unfolded (self->lens, node))
    offer (self, list, node, COR_GROUP_ANNOTATIONS, FALSE);
  g_ptr_array_sort_with_data (list, compare_groups, self->lens);
  find_echoes (list);
  g_hash_table_insert (self->lists, GUINT_TO_POINTER (node), list);
  return list;
}

GPtrArray *
cor_groups_list_below (CorGroups *self, CorTerm node)
{
  static const CorTerm predicates[] = { COR_RDFS_SUBCLASS_OF, COR_RDFS_SUBPROPERTY_OF,
                                        COR_SKOS_BROADER, COR_RDF_TYPE };
  GPtrArray *list = g_hash_table_lookup (self->lists_below, GUINT_TO_POINTER (node));

  if (list != NULL)
    return list;

  list = g_ptr_array_new ();
  for (gsize i = 0; i < G_N_ELEMENTS (predicates); i++)
    offer (self, list, node, predicates[i], TRUE);
  g_hash_table_insert (self->lists_below, GUINT_TO_POINTER (node), list);
  return list;
}

typedef struct
{
  CorMember member;
  guint nearness;
  char *name;
} Entry;

static int
compare_entries (gconstpointer a_pointer, gconstpointer b_pointer, gpointer unused)
{
  const Entry *a = a_pointer, *b = b_pointer;

  if (a->member.rank != b->member.rank)
    return a->member.rank < b->member.rank ? -1 : 1;
  if (a->nearness != b->nearness)
    return a->nearness > b->nearness ? -1 : 1;
  return g_ascii_strcasecmp (a->name, b->name);
}

static CorRank
rank_member (CorLens *lens, const CorMember *member)
{
  gboolean is_expression;

  if (member->fact.rule == NULL)
    return COR_RANK_ASSERTED;
  is_expression = cor_lens_get_look (lens, member->node) == COR_LOOK_FOLDED;
  if (cor_lens_is_indirect (lens, &member->fact))
    return is_expression ? COR_RANK_INDIRECT_EXPRESSION : COR_RANK_INDIRECT;
  return is_expression ? COR_RANK_DIRECT_EXPRESSION : COR_RANK_DIRECT;
}

/* Of two ancestors, the nearer has more ancestors of its own. */
static guint
measure_nearness (CorLens *lens, const CorGroup *group, const CorMember *member)
{
  const CorStore *store = cor_closure_get_store (cor_lens_get_basis (lens));

  if (member->rank != COR_RANK_INDIRECT || group->key.is_incoming)
    return 0;
  return cor_store_count (store, COR_TRIPLE (member->node, COR_RDFS_SUBCLASS_OF, COR_TERM_NONE)) +
         cor_store_count (store, COR_TRIPLE (member->node, group->key.predicate, COR_TERM_NONE));
}

void
cor_groups_sort (CorGroups *self, CorGroup *group)
{
  guint n_members = group->members->len;
  g_autofree Entry *entries = NULL;

  if (group->is_sorted)
    return;

  entries = g_new (Entry, n_members);
  for (guint i = 0; i < n_members; i++)
    {
      entries[i].member = *cor_group_get_member (group, i);
      entries[i].member.rank = rank_member (self->lens, &entries[i].member);
      entries[i].nearness = measure_nearness (self->lens, group, &entries[i].member);
      entries[i].name = cor_names_dup_name (self->lens->request.names, entries[i].member.node);
    }
  /* A later batch must not push aside members that are drawn already. */
  for (guint first = 0; first < n_members; first += BATCH_SIZE)
    g_qsort_with_data (entries + first, MIN (n_members - first, BATCH_SIZE), sizeof (Entry),
                       compare_entries, NULL);
  for (guint i = 0; i < n_members; i++)
    {
      g_array_index (group->members, CorMember, i) = entries[i].member;
      g_free (entries[i].name);
    }
  group->is_sorted = TRUE;
}
