#include "cor-assembly.h"
#include "cor-branches.h"
#include "cor-census.h"
#include "cor-focus.h"
#include "cor-hubs.h"

#define MAX_WHOLE_NODES 60
#define MAX_WHOLE_EDGES 600
#define MAX_EVERYTHING_EDGES (4 * COR_EVERYTHING_LIMIT)

/* Labelled edges take room, and so an overview of data has fewer nodes than one of a hierarchy. */
#define MAX_HUBS 32

/* How many inferred triples are looked at for one to show. */
#define MAX_SHOWCASE_CANDIDATES 20000

struct _CorDrafter
{
  CorLens *lens;
  CorGroups *groups;

  /* Each of these is found when it is first needed. */
  gboolean has_counted;
  guint n_whole; /* G_MAXUINT if the graph is too large */
  gboolean has_sought_hierarchy;
  CorHierarchy *hierarchy;
  CorHubs *hubs;
};

CorDrafter *
cor_drafter_new (const CorDiagramRequest *request, GCancellable *cancellable)
{
  CorDrafter *self = g_new0 (CorDrafter, 1);

  self->lens = cor_lens_new (request, cancellable);
  self->groups = cor_groups_new (self->lens);
  return self;
}

void
cor_drafter_free (CorDrafter *self)
{
  g_clear_pointer (&self->hierarchy, cor_hierarchy_free);
  g_clear_pointer (&self->hubs, cor_hubs_free);
  cor_groups_free (self->groups);
  cor_lens_free (self->lens);
  g_free (self);
}

/* Adds triples in their order. Returns whether all were within the limits. */
static gboolean
sketch_all (CorSketch *sketch, guint max_nodes, guint max_edges)
{
  CorFactIter iter;
  CorFact fact;

  cor_lens_match (sketch->lens, COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, COR_TERM_NONE), &iter);
  while (cor_fact_iter_next (&iter, &fact))
    {
      if (!fact.is_folded)
        cor_sketch_add_fact (sketch, &fact, COR_TERM_NONE, COR_PICK_HUB);
      else if (cor_lens_stands_alone (sketch->lens, &fact))
        cor_sketch_add (sketch, fact.link.subject, COR_TERM_NONE, COR_PICK_HUB);
      if (sketch->picks->len > max_nodes || sketch->facts->len > max_edges)
        return FALSE;
    }
  return TRUE;
}

/* Unfolding a node does not turn a whole graph into an overview. */
static guint
count_whole (CorDrafter *self)
{
  CorDiagramRequest request = self->lens->request;
  g_autoptr (CorView) view = NULL;
  g_autoptr (CorLens) lens = NULL;
  g_autoptr (CorSketch) sketch = NULL;

  if (self->has_counted)
    return self->n_whole;

  request.view = view = cor_view_copy (request.view);
  cor_view_go_to (view, COR_VIEW_AUTOMATIC, COR_TERM_NONE);
  lens = cor_lens_new (&request, self->lens->cancellable);
  sketch = cor_sketch_new (COR_DIAGRAM_WHOLE, lens, NULL);
  self->has_counted = TRUE;
  self->n_whole =
      sketch_all (sketch, MAX_WHOLE_NODES, MAX_WHOLE_EDGES) ? sketch->picks->len : G_MAXUINT;
  return self->n_whole;
}

gboolean
cor_drafter_can_draft_whole (CorDrafter *self)
{
  return self->lens->request.view->kind == COR_VIEW_AUTOMATIC && count_whole (self) != G_MAXUINT;
}

char *
cor_drafter_dup_subject (CorDrafter *self)
{
  const CorView *view = self->lens->request.view;
  CorClosure *closure = cor_lens_get_basis (self->lens);
  GString *subject = g_string_new (NULL);

  g_string_append_printf (subject, "%d %u %d %d %d %d %d %u", view->kind, view->depth, view->show,
                          view->layout, !!view->merge_equal, cor_drafter_can_draft_whole (self),
                          cor_closure_get_regime (closure),
                          cor_graph_get_n_files (cor_closure_get_graph (closure)));
  for (CorViewSet set = COR_VIEW_HIDDEN_PREDICATES; set < COR_VIEW_N_SETS; set++)
    {
      guint n_members;

      cor_view_get_members (view, set, &n_members);
      g_string_append_printf (subject, " %u", n_members);
    }
  if (view->focus != COR_TERM_NONE)
    g_string_append (subject, cor_dictionary_get_text (self->lens->dictionary, view->focus));
  return g_string_free (subject, FALSE);
}

static void
sketch_overview (CorDrafter *self, CorSketch *sketch, guint budget)
{
  guint hub_budget = MIN (budget, MAX_HUBS);

  if (!self->has_sought_hierarchy)
    self->hierarchy = cor_hierarchy_new (self->lens, self->groups);
  self->has_sought_hierarchy = TRUE;
  if (self->hierarchy != NULL)
    cor_sketch_branches (sketch, self->hierarchy, budget);

  /* A hierarchy of a few classes leaves room for what relates them. */
  if (sketch->picks->len > hub_budget * 4 / 5)
    return;
  if (self->hubs == NULL)
    self->hubs = cor_hubs_new (self->lens);
  cor_hubs_sketch (self->hubs, sketch, hub_budget);
}

static gboolean
has_inferred_link (const GPtrArray *links)
{
  for (guint i = 0; i < links->len; i++)
    if (((const CorLink *) links->pdata[i])->fact.rule != NULL)
      return TRUE;
  return FALSE;
}

static int
rate_showcase (CorSketch *sketch, const CorFact *fact)
{
  CorTerm ends[] = { fact->link.subject, fact->link.object };
  int rating = fact->is_folded                                                 ? 1
               : cor_lens_is_annotation (sketch->lens, fact->triple.predicate) ? 16
                                                                               : 32;

  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    rating += (cor_sketch_find (sketch, ends[i]) != NULL) * 3 +
              (ends[i] >= COR_VOCABULARY_END &&
               cor_dictionary_get_kind (sketch->lens->dictionary, ends[i]) == COR_TERM_IRI) *
                  4;
  return rating;
}

/* Adds the inferred edge that needs the fewest new nodes, so that there is one to click. */
static void
add_showcase (CorSketch *sketch)
{
  CorFact best = { 0 }, fact;
  int best_rating = 0;
  CorFactIter iter;

  cor_lens_match_inferred (sketch->lens, &iter);
  for (guint n = 0; n < MAX_SHOWCASE_CANDIDATES && cor_fact_iter_next (&iter, &fact); n++)
    if (fact.rule != NULL && fact.link.subject != fact.link.object &&
        rate_showcase (sketch, &fact) > best_rating)
      {
        best_rating = rate_showcase (sketch, &fact);
        best = fact;
      }
  if (best_rating > 0)
    cor_sketch_add_fact (sketch, &best, COR_TERM_NONE, COR_PICK_HUB);
}

static CorSketch *
sketch_automatic (CorDrafter *self, guint budget)
{
  gboolean is_whole = count_whole (self) <= budget;
  CorSketch *sketch = cor_sketch_new (is_whole ? COR_DIAGRAM_WHOLE : COR_DIAGRAM_OVERVIEW,
                                      self->lens, self->groups);
  g_autoptr (GPtrArray) links = NULL;

  if (is_whole)
    sketch_all (sketch, COR_EVERYTHING_LIMIT, MAX_EVERYTHING_EDGES);
  else
    sketch_overview (self, sketch, budget);

  links = cor_links_collect (sketch, FALSE);
  if (!has_inferred_link (links) &&
      cor_closure_get_n_inferred (cor_lens_get_basis (self->lens)) > 0)
    add_showcase (sketch);
  return sketch;
}

static CorSketch *
sketch_view (CorDrafter *self, guint budget)
{
  CorViewKind kind = self->lens->request.view->kind;
  CorSketch *sketch;

  if (kind == COR_VIEW_AUTOMATIC)
    return sketch_automatic (self, budget);

  sketch = cor_sketch_new (kind == COR_VIEW_FOCUS   ? COR_DIAGRAM_FOCUS
                           : kind == COR_VIEW_PROOF ? COR_DIAGRAM_PROOF
                                                    : COR_DIAGRAM_EVERYTHING,
                           self->lens, self->groups);
  if (kind == COR_VIEW_FOCUS)
    cor_sketch_focus (sketch, budget);
  if (kind == COR_VIEW_EVERYTHING &&
      !sketch_all (sketch, COR_EVERYTHING_LIMIT - 2, MAX_EVERYTHING_EDGES))
    sketch->n_total = G_MAXUINT;
  return sketch;
}

static CorDiagram *
draft (CorDrafter *self, guint budget, gboolean is_plain, GError **error)
{
  g_autoptr (CorSketch) sketch = sketch_view (self, budget);
  g_autoptr (GPtrArray) links = NULL;
  g_autoptr (CorDiagram) diagram = NULL;

  if (!is_plain && (sketch->kind == COR_DIAGRAM_OVERVIEW || sketch->kind == COR_DIAGRAM_FOCUS))
    cor_sketch_explore (sketch);
  links = cor_links_collect (sketch, !is_plain);
  diagram = cor_assemble_diagram (sketch, links);
  if (g_cancellable_set_error_if_cancelled (self->lens->cancellable, error))
    return NULL;
  return g_steal_pointer (&diagram);
}

CorDiagram *
cor_drafter_draft (CorDrafter *self, guint budget, GError **error)
{
  return draft (self, budget, FALSE, error);
}

CorDiagram *
cor_drafter_draft_plain (CorDrafter *self, guint budget, GError **error)
{
  return draft (self, budget, TRUE, error);
}
