#include "cor-links.h"

#include "cor-diagram-private.h"
#include "cor-shortcuts.h"

/* A node with more triples than this is asked about each other node instead of being read. */
#define MAX_READ_DEGREE 10000

typedef struct
{
  CorSketch *sketch;
  GPtrArray *links;
  GHashTable *by_ends;
} Collector;

static void
link_free (gpointer link)
{
  g_array_unref (((CorLink *) link)->triples);
  g_free (link);
}

static void
add_triple (CorLink *link, CorTriple triple)
{
  for (guint i = 0; i < link->triples->len; i++)
    if (cor_triple_equal (g_array_index (link->triples, CorTriple, i), triple))
      return;
  g_array_append_val (link->triples, triple);
}

static CorLink *
add_link (Collector *self, const CorFact *fact)
{
  CorLink *link = g_hash_table_lookup (self->by_ends, &fact->link);

  if (link == NULL)
    {
      link = g_new0 (CorLink, 1);
      link->fact = *fact;
      link->triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));
      g_ptr_array_add (self->links, link);
      g_hash_table_insert (self->by_ends, &link->fact.link, link);
    }
  add_triple (link, fact->triple);
  return link;
}

/* Of the facts that share an edge, it shows the most solid. */
static void
add_fact (Collector *self, const CorFact *fact, gboolean is_optional)
{
  gboolean is_new = !g_hash_table_contains (self->by_ends, &fact->link);
  CorLink *link = add_link (self, fact);

  link->is_optional = is_optional && (is_new || link->is_optional);
  if (fact->kind < link->fact.kind ||
      (fact->kind == link->fact.kind && link->fact.triple.predicate == COR_SKOS_NARROWER))
    {
      g_array_index (link->triples, CorTriple, 0) = fact->triple;
      add_triple (link, link->fact.triple);
      link->fact = *fact;
    }
}

/* What a mere neighbour of the focus has to do with its ancestors is beside the point. */
static gboolean
is_aside (const CorSketch *sketch, const CorPick *from, const CorPick *to)
{
  return from->group != NULL && to->host == COR_TERM_NONE && to->node != sketch->focus &&
         from->group->key.predicate != COR_RDF_TYPE &&
         !cor_predicate_is_hierarchy (from->group->key.predicate);
}

static void
consider (Collector *self, const CorFact *fact)
{
  const CorSketch *sketch = self->sketch;
  const CorPick *from = cor_sketch_find (sketch, fact->link.subject);
  const CorPick *to = cor_sketch_find (sketch, fact->link.object);
  CorTerm predicate = fact->link.predicate;

  if (from == NULL || to == NULL || fact->is_folded)
    return;
  /* Such as rdfs:isDefinedBy, which would tie every node to one. */
  if (sketch->kind == COR_DIAGRAM_OVERVIEW && cor_lens_is_annotation (sketch->lens, predicate))
    return;
  if (sketch->kind == COR_DIAGRAM_FOCUS && is_aside (sketch, from, to))
    return;
  if (from->role == COR_PICK_HUB || to->role == COR_PICK_HUB ||
      cor_predicate_is_hierarchy (predicate) || predicate == COR_OWL_EQUIVALENT_CLASS ||
      predicate == COR_OWL_EQUIVALENT_PROPERTY || from->node == sketch->focus ||
      to->node == sketch->focus ||
      (sketch->kind == COR_DIAGRAM_OVERVIEW && fact->kind != COR_EDGE_ASSERTED))
    add_fact (self, fact, FALSE);
  else if (fact->rule != NULL)
    add_fact (self, fact, TRUE);
}

static void
consider_matches (Collector *self, CorTerm subject, CorTerm object)
{
  CorFactIter iter;
  CorFact fact;

  cor_lens_match (self->sketch->lens, COR_TRIPLE (subject, COR_TERM_NONE, object), &iter);
  while (cor_fact_iter_next (&iter, &fact))
    consider (self, &fact);
}

static void
add_induced (Collector *self)
{
  const CorSketch *sketch = self->sketch;
  const CorStore *store = cor_closure_get_store (cor_lens_get_basis (sketch->lens));

  for (guint i = 0; i < sketch->picks->len; i++)
    {
      CorTerm node = cor_sketch_get (sketch, i)->node;

      if (cor_store_count (store, COR_TRIPLE (node, COR_TERM_NONE, COR_TERM_NONE)) <=
          MAX_READ_DEGREE)
        consider_matches (self, node, COR_TERM_NONE);
      else
        for (guint j = 0; j < sketch->picks->len; j++)
          consider_matches (self, node, cor_sketch_get (sketch, j)->node);
    }
}

static void
add_opening (Collector *self, const CorOpening *opening)
{
  for (guint i = 0; i < opening->groups->len && opening->node != COR_TERM_NONE; i++)
    {
      const CorGroup *group = opening->groups->pdata[i];

      for (guint j = 0; j < group->members->len; j++)
        {
          const CorMember *member = cor_group_get_member (group, j);

          /* An expression's phrase already says that it mentions the node. */
          if (cor_sketch_shows_member (self->sketch, member) &&
              (group->key.predicate != COR_GROUP_MENTIONS ||
               cor_view_get_pages (self->sketch->lens->request.view, group->key) > 0))
            add_fact (self, &member->fact, FALSE);
        }
    }
}

/* Drops the optional links that are no shortcuts, and makes one link of each symmetric pair. */
static void
thin_out (Collector *self)
{
  g_autoptr (GPtrArray) links = g_steal_pointer (&self->links);

  self->links = g_ptr_array_new_with_free_func (link_free);
  g_hash_table_remove_all (self->by_ends);
  for (guint i = 0; i < links->len; i++)
    {
      const CorLink *link = links->pdata[i];
      CorTriple ends = link->fact.link;
      CorLink *kept = g_hash_table_lookup (self->by_ends,
                                           &COR_TRIPLE (ends.object, ends.predicate, ends.subject));

      if (link->is_optional && !link->is_shortcut)
        continue;
      if (kept != NULL && kept->fact.kind == link->fact.kind && !kept->is_shortcut &&
          !link->is_shortcut && !cor_predicate_is_hierarchy (ends.predicate))
        kept->is_both_ways = TRUE;
      else
        {
          kept = add_link (self, &link->fact);
          kept->is_shortcut = link->is_shortcut;
        }
      for (guint j = 0; j < link->triples->len; j++)
        add_triple (kept, g_array_index (link->triples, CorTriple, j));
    }
}

static void
add_mark (Collector *self, const CorMark *mark)
{
  CorFact fact = cor_lens_force (self->sketch->lens, mark->triple);
  CorTriple ends = fact.link;
  CorLink *link =
      g_hash_table_lookup (self->by_ends, &COR_TRIPLE (ends.object, ends.predicate, ends.subject));
  CorPickRole role = self->sketch->kind == COR_DIAGRAM_PROOF ? COR_PICK_NEIGHBOUR : COR_PICK_GUEST;

  cor_sketch_add (self->sketch, ends.subject, COR_TERM_NONE, role);
  cor_sketch_add (self->sketch, ends.object, COR_TERM_NONE, role);
  if (ends.subject == ends.object && mark->triple.subject != mark->triple.object)
    return;

  if (fact.kind != COR_EDGE_GHOST)
    fact.kind = mark->rule != NULL ? COR_EDGE_INFERRED : COR_EDGE_ASSERTED;
  if (link == NULL || !link->is_both_ways)
    {
      gboolean is_new = !g_hash_table_contains (self->by_ends, &ends);

      link = add_link (self, &fact);
      link->is_guest |= is_new && role == COR_PICK_GUEST;
    }
  add_triple (link, mark->triple);

  /* The smallest proof need not end in the rule that first derived the triple. */
  if (link->fact.kind == COR_EDGE_INFERRED && mark->rule != NULL)
    link->fact.rule = mark->rule;
}

GPtrArray *
cor_links_collect (CorSketch *sketch, gboolean with_marks)
{
  const CorDiagramRequest *request = &sketch->lens->request;
  g_autoptr (GHashTable) by_ends = g_hash_table_new (cor_triple_key_hash, cor_triple_key_equal);
  Collector self = { sketch, g_ptr_array_new_with_free_func (link_free), by_ends };

  for (guint i = 0; i < sketch->facts->len; i++)
    {
      const CorFact *fact = &g_array_index (sketch->facts, CorFact, i);

      if (cor_sketch_find (sketch, fact->link.subject) &&
          cor_sketch_find (sketch, fact->link.object))
        add_fact (&self, fact, FALSE);
    }
  for (guint i = 0; i < sketch->openings->len; i++)
    add_opening (&self, &g_array_index (sketch->openings, CorOpening, i));
  if (sketch->kind == COR_DIAGRAM_OVERVIEW || sketch->kind == COR_DIAGRAM_FOCUS)
    add_induced (&self);

  cor_find_shortcuts (sketch, self.links);
  thin_out (&self);
  for (guint i = 0; i < request->n_marks && with_marks; i++)
    add_mark (&self, &request->marks[i]);
  return self.links;
}
