#include "cor-assembly.h"

#include "cor-captions.h"
#include "cor-diagram-private.h"
#include "cor-spelling.h"

#include <string.h>

/* With more inferred edges than this, their rules would crowd a whole graph. */
#define MAX_RULE_LABELS 14

#define MAX_ALIASES 1000

typedef struct
{
  const CorSketch *sketch;
  CorLens *lens;
  CorDiagram *diagram;
  GHashTable *hosts;
  GHashTable *clashes;
  GHashTable *clashing_nodes;
  gboolean shows_rules;
} Assembly;

/* A node or a stub. */
typedef struct
{
  const CorPick *pick;
  CorLook look;
  char *name;
  CorGroupKey group;
  guint band; /* the members of a group stay together, with its stub after them */
} Entry;

static gboolean
can_unfold (Assembly *self, CorTerm node)
{
  CorFactIter iter;
  CorFact fact;

  cor_lens_match (self->lens, COR_TRIPLE (node, COR_TERM_NONE, COR_TERM_NONE), &iter);
  while (cor_fact_iter_next (&iter, &fact) && iter.n_read < MAX_ALIASES)
    if (fact.is_folded && (fact.rule == NULL || fact.triple.predicate == COR_OWL_SAME_AS))
      return TRUE;
  return FALSE;
}

static void
offer_actions (Assembly *self, const CorPick *pick, CorNode *node)
{
  const CorSketch *sketch = self->sketch;
  const CorView *view = self->lens->request.view;
  gboolean is_schema = node->look == COR_LOOK_CLASS || node->look == COR_LOOK_PROPERTY;

  if (pick->role == COR_PICK_GUEST || sketch->kind == COR_DIAGRAM_PROOF)
    return;
  if (cor_view_contains (view, COR_VIEW_UNFOLDED, pick->node))
    node->actions |= COR_NODE_FOLD;
  else if (can_unfold (self, pick->node))
    node->actions |= COR_NODE_UNFOLD;

  if ((sketch->kind != COR_DIAGRAM_OVERVIEW && sketch->kind != COR_DIAGRAM_FOCUS) ||
      pick->node == sketch->focus)
    return;
  if (pick->is_open || (g_hash_table_contains (self->hosts, GUINT_TO_POINTER (pick->node)) &&
                        !cor_view_contains (view, COR_VIEW_COLLAPSED, pick->node)))
    node->actions |= COR_NODE_COLLAPSE;
  if (pick->is_open || node->look == COR_LOOK_LITERAL)
    return;

  /* Every class and property has more to it, and a count on each would only be noise. */
  if (pick->role != COR_PICK_BRANCH && is_schema)
    node->actions |= COR_NODE_EXPAND;
  else if (node->look == COR_LOOK_FOLDED)
    node->actions |= cor_sketch_count_more (sketch, pick) > 0 ? COR_NODE_EXPAND : 0;
  else
    node->n_more = cor_sketch_count_more (sketch, pick);
  if (node->n_more > 0)
    node->actions |= COR_NODE_EXPAND;
}

static void
add_node (Assembly *self, const Entry *entry)
{
  CorTerm term = entry->pick->node;
  g_autofree char *twin_key = cor_lens_dup_twin_key (self->lens, term);
  g_autofree char *spelling = cor_spell_term (self->lens->dictionary, NULL, term);
  CorNode node = {
    .term = term,
    .look = entry->look,
    .name = entry->name,
    .key = twin_key != NULL ? twin_key : spelling,
    .has_clash = g_hash_table_contains (self->clashing_nodes, GUINT_TO_POINTER (term)),
    .is_guest = entry->pick->role == COR_PICK_GUEST,
  };
  g_autofree char *description = cor_describe_node (self->lens, &node);
  guint n_equals, index;
  const CorTerm *equals = cor_closure_get_equals (self->lens->request.closure, term, &n_equals);

  node.description = description;
  offer_actions (self, entry->pick, &node);
  index = cor_diagram_add_node (self->diagram, &node);
  for (guint i = 0; i < MIN (n_equals, MAX_ALIASES); i++)
    if (cor_lens_get_node (self->lens, equals[i]) == term)
      cor_diagram_add_alias (self->diagram, equals[i], index);
}

static guint
get_index (const Assembly *self, CorTerm node)
{
  return cor_diagram_find_term (self->diagram, node).index;
}

static gboolean
has_brought (const Assembly *self, CorTerm host, CorTerm node)
{
  const CorPick *pick = cor_sketch_find (self->sketch, node);

  return pick == NULL || pick->host == host;
}

/* Whether the object of @predicate is a class, or a list of superclasses, whatever it looks like.
 */
static gboolean
leads_to_classes (CorTerm predicate)
{
  return predicate == COR_RDFS_DOMAIN || predicate == COR_RDFS_RANGE ||
         predicate == COR_OWL_EQUIVALENT_CLASS || predicate == COR_OWL_INTERSECTION_OF;
}

/* The general goes above the special, and a subject above its object. Above a class in focus there
 * are only its ancestors, and an overview grows away from where it starts. */
static gboolean
is_backward (const Assembly *self, CorTriple ends)
{
  CorTerm focus = self->sketch->focus;

  if (cor_predicate_is_hierarchy (ends.predicate))
    return FALSE;
  if (self->sketch->kind == COR_DIAGRAM_OVERVIEW &&
      (has_brought (self, ends.subject, ends.object) ||
       has_brought (self, ends.object, ends.subject)))
    return has_brought (self, ends.subject, ends.object);
  if (ends.predicate == COR_RDF_TYPE)
    return FALSE;
  if (focus != COR_TERM_NONE && (ends.subject == focus || ends.object == focus) &&
      (cor_lens_get_look (self->lens, focus) == COR_LOOK_CLASS || ends.predicate >= COR_GROUP_REST))
    return ends.subject == focus;
  return !leads_to_classes (ends.predicate) &&
         cor_lens_get_look (self->lens, ends.object) != COR_LOOK_CLASS;
}

static CorArrow
get_arrow (const Assembly *self, CorTerm predicate)
{
  /* An overview would repeat that label on every edge; elsewhere it teaches. */
  if (predicate == COR_RDFS_SUBPROPERTY_OF && self->sketch->kind == COR_DIAGRAM_OVERVIEW)
    return COR_ARROW_SUBPROPERTY;
  return predicate == COR_RDFS_SUBCLASS_OF ? COR_ARROW_SUBCLASS
         : predicate == COR_SKOS_BROADER   ? COR_ARROW_BROADER
                                           : COR_ARROW_PLAIN;
}

static char *
dup_label (const Assembly *self, CorTerm predicate, CorArrow arrow)
{
  return arrow == COR_ARROW_SUBPROPERTY ? NULL : cor_caption_predicate (self->lens, predicate);
}

static void
add_edge (Assembly *self, const CorLink *link)
{
  CorTriple ends = link->fact.link;
  CorArrow arrow = link->is_both_ways ? COR_ARROW_BOTH : get_arrow (self, ends.predicate);
  g_autofree char *label = dup_label (self, ends.predicate, arrow);
  g_autofree char *description = cor_describe_link (self->lens, link);
  CorEdge edge = {
    .from = get_index (self, ends.subject),
    .to = get_index (self, ends.object),
    .kind = link->fact.kind,
    .arrow = arrow,
    .label = label,
    .rule = self->shows_rules && link->fact.kind != COR_EDGE_ASSERTED ? link->fact.rule : NULL,
    .description = description,
    .triples = (const CorTriple *) link->triples->data,
    .n_triples = link->triples->len,
    .is_shortcut = link->is_shortcut,
    .is_backward = is_backward (self, ends),
    .is_guest = link->is_guest,
  };

  for (guint i = 0; i < edge.n_triples; i++)
    edge.has_clash |= g_hash_table_contains (self->clashes, &edge.triples[i]);
  cor_diagram_add_edge (self->diagram, &edge);
}

static int
compare_links (gconstpointer a, gconstpointer b, gpointer data)
{
  CorTriple first = (*(CorLink *const *) a)->fact.link, second = (*(CorLink *const *) b)->fact.link;
  int order = (int) get_index (data, first.subject) - (int) get_index (data, second.subject);

  return order != 0 ? order
                    : (int) get_index (data, first.object) - (int) get_index (data, second.object);
}

static void
add_edges (Assembly *self, GPtrArray *links)
{
  guint n_inferred = 0;

  for (guint i = 0; i < links->len; i++)
    {
      const CorLink *link = links->pdata[i];

      n_inferred += link->fact.rule != NULL && !link->is_guest;
    }
  self->shows_rules = self->sketch->kind == COR_DIAGRAM_PROOF ||
                      (self->sketch->kind == COR_DIAGRAM_WHOLE && n_inferred <= MAX_RULE_LABELS);

  g_ptr_array_sort_with_data (links, compare_links, self);
  for (guint i = 0; i < links->len && !g_cancellable_is_cancelled (self->lens->cancellable); i++)
    add_edge (self, links->pdata[i]);
}

static char *
dup_stub_key (const Assembly *self, CorGroupKey group)
{
  GString *key = g_string_new (group.is_incoming ? "+in " : "+out ");

  if (group.predicate >= COR_GROUP_REST)
    g_string_append_printf (key, "%u", group.predicate);
  else
    cor_append_term (key, self->lens->dictionary, NULL, group.predicate);
  if (group.term != COR_TERM_NONE)
    cor_append_term (key, self->lens->dictionary, NULL, group.term);
  return g_string_free (key, FALSE);
}

static void
tie_stub (Assembly *self, guint stub, CorGroupKey key)
{
  CorTerm sample = key.predicate < COR_GROUP_REST
                       ? cor_group_get_member (cor_groups_get (self->sketch->groups, key), 0)->node
                       : key.term;
  CorTriple ends = key.is_incoming ? COR_TRIPLE (sample, key.predicate, key.term)
                                   : COR_TRIPLE (key.term, key.predicate, sample);
  gboolean needs_label = key.predicate < COR_GROUP_REST && key.predicate != COR_RDF_TYPE;
  CorArrow arrow =
      key.predicate < COR_GROUP_REST ? get_arrow (self, key.predicate) : COR_ARROW_NONE;
  g_autofree char *label = needs_label ? dup_label (self, key.predicate, arrow) : NULL;
  guint node = get_index (self, key.term);
  CorEdge edge = {
    .from = key.is_incoming ? stub : node,
    .to = key.is_incoming ? node : stub,
    .kind = COR_EDGE_STUB,
    .arrow = arrow,
    .label = label,
    .description = cor_diagram_get_node (self->diagram, stub)->description,
    .is_backward = key.predicate < COR_GROUP_REST ? is_backward (self, ends) : !key.is_incoming,
  };

  cor_diagram_add_edge (self->diagram, &edge);
}

static void
add_stub (Assembly *self, const Entry *entry)
{
  g_autofree char *description = cor_describe_stub (self->lens, entry->group, entry->name);
  g_autofree char *key = dup_stub_key (self, entry->group);

  cor_diagram_add_node (self->diagram, &(CorNode){ .look = COR_LOOK_STUB,
                                                   .name = entry->name,
                                                   .key = key,
                                                   .description = description,
                                                   .actions = COR_NODE_EXPAND,
                                                   .group = entry->group });
}

/* Children come first, and other groups in the order in which they are met. */
static guint
get_band (GHashTable *bands, const CorGroup *group)
{
  if (group == NULL || cor_group_holds_children (group))
    return 0;
  if (!g_hash_table_contains (bands, group))
    g_hash_table_insert (bands, (gpointer) group, GUINT_TO_POINTER (g_hash_table_size (bands) + 1));
  return GPOINTER_TO_UINT (g_hash_table_lookup (bands, group));
}

static void
list_stubs (Assembly *self, const CorOpening *opening, GHashTable *bands, GArray *entries)
{
  Entry rest = { NULL, COR_LOOK_STUB, NULL, { opening->node, COR_GROUP_REST }, G_MAXUINT };
  guint n_rest = 0;

  for (guint i = 0; i < opening->groups->len; i++)
    {
      CorGroup *group = opening->groups->pdata[i];
      guint count = cor_sketch_count_hidden (self->sketch, group);
      Entry stub = { NULL, COR_LOOK_STUB, NULL, group->key, get_band (bands, group) };

      if (i >= opening->n_listed)
        n_rest += count;
      else if (count > 0)
        {
          stub.name = cor_caption_stub (self->lens, group, count);
          g_array_append_val (entries, stub);
        }
    }
  if (n_rest > 0)
    {
      rest.name = cor_caption_stub (self->lens, NULL, n_rest);
      g_array_append_val (entries, rest);
    }
}

static int
compare_entries (gconstpointer a_pointer, gconstpointer b_pointer)
{
  const Entry *a = a_pointer, *b = b_pointer;

  if (a->band != b->band)
    return a->band < b->band ? -1 : 1;
  if (a->pick == NULL || b->pick == NULL)
    return (a->pick == NULL) - (b->pick == NULL);
  return g_ascii_strcasecmp (a->name, b->name);
}

/* A layout keeps their order where it can, and the keyboard visits them in it. */
static void
add_nodes (Assembly *self)
{
  const CorSketch *sketch = self->sketch;
  g_autoptr (GHashTable) bands = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));

  for (guint i = 0; i < sketch->openings->len; i++)
    list_stubs (self, &g_array_index (sketch->openings, CorOpening, i), bands, entries);
  for (guint i = 0; i < sketch->picks->len; i++)
    {
      const CorPick *pick = cor_sketch_get (sketch, i);
      CorLook look = cor_lens_get_look (self->lens, pick->node);
      Entry entry = { pick, look, cor_caption_node (self->lens, pick->node, look),
                      .band = get_band (bands, pick->group) };

      g_array_append_val (entries, entry);
      g_hash_table_add (self->hosts, GUINT_TO_POINTER (pick->host));
    }

  g_array_sort (entries, compare_entries);
  for (guint i = 0; i < entries->len; i++)
    {
      Entry *entry = &g_array_index (entries, Entry, i);

      (entry->pick != NULL ? add_node : add_stub) (self, entry);
      g_free (entry->name);
    }
}

static void
tie_stubs (Assembly *self)
{
  for (guint i = 0; i < cor_diagram_get_n_nodes (self->diagram); i++)
    {
      const CorNode *node = cor_diagram_get_node (self->diagram, i);

      if (node->look == COR_LOOK_STUB && node->group.term != COR_TERM_NONE)
        tie_stub (self, i, node->group);
    }
}

/* A mark between two terms of one node has no edge. */
static void
fold_marks (Assembly *self)
{
  for (guint i = 0; i < self->lens->request.n_marks; i++)
    {
      CorTriple triple = self->lens->request.marks[i].triple;
      CorTerm node = cor_lens_get_node (self->lens, triple.subject);

      if (node == cor_lens_get_node (self->lens, triple.object) &&
          cor_sketch_find (self->sketch, node) != NULL)
        cor_diagram_fold_triple (self->diagram, triple, get_index (self, node));
    }
}

CorDiagram *
cor_assemble_diagram (const CorSketch *sketch, GPtrArray *links)
{
  const CorDiagramRequest *request = &sketch->lens->request;
  g_autoptr (GHashTable) hosts = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) clashes = g_hash_table_new (cor_triple_key_hash, cor_triple_key_equal);
  g_autoptr (GHashTable) clashing_nodes = g_hash_table_new (NULL, NULL);
  g_autofree char *summary = cor_summarise_sketch (sketch);
  Assembly self = { sketch, sketch->lens, cor_diagram_new (sketch->kind),
                    hosts,  clashes,      clashing_nodes };

  for (guint i = 0; i < request->n_clashes; i++)
    {
      CorTerm subject = cor_lens_get_node (self.lens, request->clashes[i].subject);

      g_hash_table_add (clashes, (gpointer) &request->clashes[i]);
      g_hash_table_add (clashing_nodes, GUINT_TO_POINTER (subject));
    }

  add_nodes (&self);
  add_edges (&self, links);
  tie_stubs (&self);
  fold_marks (&self);
  cor_diagram_set_summary (self.diagram, summary);
  cor_diagram_set_preselected (self.diagram, cor_diagram_find_term (self.diagram, sketch->focus));
  cor_diagram_finish (self.diagram);
  return self.diagram;
}
