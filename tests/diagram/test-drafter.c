#include "cor-census.h"
#include "cor-loader.h"
#include "diagram-support.h"

static void
test_whole (void)
{
  static const char *const inferred[][2] = {
    { ":juliet a :Person", "rdfs9" },
    { ":juliet a :Beloved", "rdfs3" },
    { ":romeo a :Lover", "rdfs2" },
    { ":romeo :knows :juliet", "rdfs7" },
  };
  g_autoptr (Subject) subject = subject_new (LOVERS, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = subject_draft (subject, COR_BUDGET_WHOLE);

  g_assert_cmpint (cor_diagram_get_kind (diagram), ==, COR_DIAGRAM_WHOLE);
  g_assert_null (cor_diagram_get_summary (diagram));
  g_assert_cmpuint (cor_diagram_get_n_edges (diagram), ==, 10);
  g_assert_cmpuint (count_edges (diagram, COR_EDGE_INFERRED), ==, 4);
  for (guint i = 0; i < G_N_ELEMENTS (inferred); i++)
    g_assert_cmpstr (find_edge (subject, diagram, inferred[i][0])->rule, ==, inferred[i][1]);
  g_assert_cmpint (find_node (diagram, "Lady")->look, ==, COR_LOOK_CLASS);
  g_assert_cmpint (find_node (diagram, "loves")->look, ==, COR_LOOK_PROPERTY);
  g_assert_cmpint (find_node (diagram, "romeo")->look, ==, COR_LOOK_INDIVIDUAL);
}

static void
test_empty (void)
{
  g_autoptr (Subject) subject = subject_new ("", COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = subject_draft (subject, COR_BUDGET_WHOLE);

  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 0);
}

static void
test_overview (void)
{
  g_autofree char *text = make_tree (400, 3, 0);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = subject_draft (subject, 13);
  CorItem preselected = cor_diagram_get_preselected (diagram);

  g_assert_cmpstr (cor_diagram_get_summary (diagram), ==, "Showing 13 of 400 classes");
  g_assert_cmpuint (find_node (diagram, "C0")->n_more, ==, 0);
  g_assert_cmpuint (find_node (diagram, "C12")->n_more, ==, 3);
  g_assert_cmpuint (find_node (diagram, "C12")->n_shortcuts, ==, 1);
  g_assert_true (find_edge (subject, diagram, ":C12 rdfs:subClassOf :C0")->is_shortcut);
  g_assert_cmpuint (count_edges (diagram, COR_EDGE_INFERRED), ==, 0);
  g_assert_cmpint (preselected.kind, ==, COR_ITEM_NODE);
  g_assert_cmpuint (cor_diagram_get_node (diagram, preselected.index)->n_shortcuts, >, 0);
}

static void
test_overview_of_cycle (void)
{
  g_autofree char *tree = make_tree (100, 3, 0);
  g_autofree char *text = g_strconcat (tree, ":C0 rdfs:subClassOf :C4 .", NULL);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = subject_draft (subject, 20);

  g_assert_cmpstr (cor_diagram_get_summary (diagram), ==, "Showing 20 of 100 classes");
  g_assert_nonnull (find_node (diagram, "C0"));
}

/* The overview of @turtle, which imports a tree of 400 classes. */
static CorDiagram *
draft_module (const char *turtle)
{
  g_autofree char *tree = make_tree (400, 3, 0);
  g_autofree char *upper = g_strconcat (TEST_PREFIXES ":upper a owl:Ontology .", tree, NULL);
  g_autofree char *module = g_strconcat (TEST_PREFIXES "<> owl:imports :upper .", turtle, NULL);
  g_autofree char *path = test_write_file ("module/module.ttl", module, -1);
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (Subject) subject = NULL;

  g_free (test_write_file ("module/upper.ttl", upper, -1));
  graph = cor_load_files ((const char *[]){ path, NULL },
                          &(CorLoadOptions){ .follow_imports = TRUE }, NULL, NULL, NULL);
  g_assert_cmpuint (cor_graph_get_n_files (graph), ==, 2);
  subject = subject_new_for_graph (graph, COR_REGIME_RDFS);
  return subject_draft (subject, 13);
}

static void
test_overview_of_module (void)
{
  g_autoptr (CorDiagram) classes =
      draft_module (":Mill rdfs:subClassOf :C399 . :Windmill rdfs:subClassOf :Mill .");
  g_autoptr (CorDiagram) data = draft_module (":mill a :C399 .");
  g_autoptr (CorDiagram) properties =
      draft_module (":grinds rdfs:subPropertyOf :works . :mills rdfs:subPropertyOf :grinds .");

  g_assert_cmpstr (cor_diagram_get_summary (classes), ==, "Showing 3 of 402 classes");
  g_assert_nonnull (find_node (classes, "Windmill"));
  g_assert_nonnull (find_node (classes, "C399"));
  g_assert_nonnull (find_node (classes, "+1 more at the top level"));
  g_assert_nonnull (find_node (data, "mill"));
  g_assert_nonnull (find_node (properties, "mills"));
  g_assert_null (find_node (properties, "C0"));
}

static void
test_thesaurus (void)
{
  g_autoptr (GString) text = g_string_new ("@prefix skos: <" COR_NAMESPACE_SKOS "> .");
  g_autoptr (Subject) subject = NULL;
  g_autoptr (CorDiagram) diagram = NULL;
  const CorEdge *edge;

  for (guint i = 1; i < 100; i++)
    g_string_append_printf (text, ":c%u skos:narrower :c%u .", (i - 1) / 3, i);
  g_string_append (text, ":c1 skos:broader :c0 .");
  subject = subject_new (text->str, COR_REGIME_RDFS);
  diagram = subject_draft (subject, 13);

  g_assert_cmpstr (cor_diagram_get_summary (diagram), ==, "Showing 13 of 100 concepts");
  g_assert_cmpuint (cor_diagram_get_n_edges (diagram), ==, 12);
  edge = find_edge (subject, diagram, ":c0 skos:narrower :c1");
  g_assert_true (edge == find_edge (subject, diagram, ":c1 skos:broader :c0"));
  g_assert_cmpuint (edge->triples[0].predicate, ==, COR_SKOS_BROADER);
  g_assert_cmpstr (cor_diagram_get_node (diagram, edge->to)->name, ==, "c0");
}

static void
test_data (void)
{
  g_autoptr (GString) text = g_string_new (":far :cites :away . :cites rdfs:domain :Paper .");
  g_autoptr (Subject) subject = NULL;
  g_autoptr (CorDiagram) diagram = NULL;

  for (guint i = 0; i < 100; i++)
    g_string_append_printf (text, ":hub :feeds :room%u . :room%u :has :sensor%u .", i, i, i);
  subject = subject_new (text->str, COR_REGIME_RDFS);
  diagram = subject_draft (subject, 7);

  g_assert_cmpuint (find_node (diagram, "hub")->n_more, ==, 97);

  /* The only inferred triple is far from any hub. */
  g_assert_cmpint (find_edge (subject, diagram, ":far a :Paper")->kind, ==, COR_EDGE_INFERRED);
}

static void
test_data_shows_few_values (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (Subject) subject = NULL;
  g_autoptr (CorDiagram) diagram = NULL;
  guint n_literals = 0;

  for (guint i = 0; i < 40; i++)
    g_string_append_printf (text, ":hub :p%u 'value %u' . :a%u :next :b%u .", i, i, i, i);
  g_string_append (text, ":far :lists (:x :y :z) .");
  subject = subject_new (text->str, COR_REGIME_SIMPLE);
  diagram = subject_draft (subject, 20);

  for (guint i = 0; i < cor_diagram_get_n_nodes (diagram); i++)
    n_literals += cor_diagram_get_node (diagram, i)->look == COR_LOOK_LITERAL;
  g_assert_cmpuint (n_literals, ==, 2);
  g_assert_cmpuint (find_node (diagram, "hub")->n_more, ==, 38);
  g_assert_null (find_node (diagram, "(y, z)"));
}

static void
test_vocabulary_of_properties (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 1; i < 100; i++)
    g_string_append_printf (text, ":p%u rdfs:subPropertyOf :p%u .", i, (i - 1) / 3);

  for (int has_data = 0; has_data < 2; has_data++)
    {
      g_autoptr (Subject) subject = NULL;
      g_autoptr (CorDiagram) diagram = NULL;

      for (guint i = 0; has_data && i < 4000; i++)
        g_string_append_printf (text, ":hub :feeds :room%u .", i);
      subject = subject_new (text->str, COR_REGIME_RDFS);
      diagram = subject_draft (subject, 13);
      if (has_data)
        g_assert_nonnull (find_node (diagram, "hub"));
      else
        {
          const CorEdge *edge = find_edge (subject, diagram, ":p1 rdfs:subPropertyOf :p0");

          g_assert_cmpstr (cor_diagram_get_summary (diagram), ==, "Showing 13 of 100 properties");
          g_assert_cmpint (edge->arrow, ==, COR_ARROW_SUBPROPERTY);
          g_assert_null (edge->label);
        }
    }
}

static void
test_focus (void)
{
  g_autofree char *text = make_tree (121, 3, 5000);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = NULL;
  const CorNode *focus;

  subject_focus (subject, ":C39");
  diagram = subject_draft (subject, 30);
  focus = cor_diagram_get_node (diagram, cor_diagram_get_preselected (diagram).index);
  g_assert_cmpstr (focus->name, ==, "C39");
  g_assert_cmpuint (focus->n_shortcuts, ==, 2);
  g_assert_nonnull (find_edge (subject, diagram, ":C3 rdfs:subClassOf :C0"));
  g_assert_nonnull (find_edge (subject, diagram, ":C120 rdfs:subClassOf :C39"));
  g_assert_nonnull (find_node (diagram, "+4997 instances"));
  g_assert_null (find_node (diagram, "C38"));
}

static void
test_depth (void)
{
  g_autoptr (Subject) subject = subject_new (":a :p :b . :b :p :c . :c :p :d .", COR_REGIME_RDFS);

  subject_focus (subject, ":a");
  for (guint depth = 1; depth <= 3; depth++)
    {
      g_autoptr (CorDiagram) diagram = NULL;

      subject->view->depth = depth;
      diagram = subject_draft (subject, 30);
      g_assert_cmpuint (count_edges (diagram, COR_EDGE_ASSERTED), ==, depth);
    }
}

static void
test_filters (void)
{
  g_autoptr (Subject) subject =
      subject_new (LOVERS ":g { :romeo :age 16 ; rdfs:seeAlso :play }", COR_REGIME_RDFS);
  const struct
  {
    CorShow show;
    CorViewSet set;
    guint32 member;
    const char *gone;
    guint n_edges;
  } cases[] = {
    { COR_SHOW_ASSERTED, .gone = ":juliet a :Lady", 4 },
    { COR_SHOW_INFERRED, .gone = ":juliet a :Person", 8 },
    { COR_SHOW_LITERALS, .gone = ":romeo :age 16", 11 },
    { COR_SHOW_ANNOTATIONS, .gone = ":romeo rdfs:seeAlso :play", 11 },
    { 0, COR_VIEW_HIDDEN_PREDICATES, COR_RDF_TYPE, ":juliet a :Lady", 8 },
    { 0, COR_VIEW_HIDDEN_RULES, g_quark_from_string ("rdfs2"), ":romeo a :Lover", 11 },
    { 0, COR_VIEW_HIDDEN_GRAPHS, subject_term (subject, ":g"), ":romeo :age 16", 10 },
    { 0, COR_VIEW_HIDDEN_FILES, 0, ":romeo :age 16", 4 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (CorView) view = cor_view_new ();
      g_autoptr (CorDiagram) diagram = NULL;
      guint n_nodes, n_edges;

      view->show &= ~cases[i].show;
      cor_view_include (view, cases[i].set, cases[i].member, cases[i].show == 0);
      subject->request.view = view;
      diagram = subject_draft (subject, COR_BUDGET_WHOLE);
      g_assert_null (find_edge (subject, diagram, cases[i].gone));
      g_assert_cmpuint (cor_diagram_get_n_edges (diagram), ==, cases[i].n_edges);

      cor_count_everything (subject->request.closure, view, &n_nodes, &n_edges, NULL, NULL);
      g_assert_cmpuint (n_nodes, ==, cor_diagram_get_n_nodes (diagram));
      g_assert_cmpuint (n_edges, ==, cases[i].n_edges);
    }
}

static void
test_census (void)
{
  g_autoptr (Subject) subject = subject_new (
      LOVERS ":g { :romeo :age 16 ; rdfs:seeAlso :play ; rdfs:label 'Romeo' }", COR_REGIME_RDFS);
  g_autoptr (CorCensus) census = cor_census_new (subject->request.closure, NULL, NULL);

  g_assert_cmpuint (census->asserted, ==, 9);
  g_assert_cmpuint (census->inferred, ==, 4);
  g_assert_cmpuint (census->literals, ==, 1);
  g_assert_cmpuint (census->annotations, ==, 1);
  g_assert_cmpuint (census->rules->len, ==, 4);
  g_assert_cmpuint (g_array_index (census->predicates, CorTally, 0).member, ==, COR_RDF_TYPE);
  g_assert_cmpuint (g_array_index (census->predicates, CorTally, 0).count, ==, 4);
  g_assert_cmpuint (g_array_index (census->files, CorTally, 0).count, ==, 9);
  g_assert_cmpuint (g_array_index (census->graphs, CorTally, 1).member, ==,
                    subject_term (subject, ":g"));
  g_assert_cmpuint (g_array_index (census->graphs, CorTally, 1).count, ==, 3);
}

static void
test_everything_is_cut_off (void)
{
  g_autofree char *text = make_tree (1, 1, COR_EVERYTHING_LIMIT + 100);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_SIMPLE);
  g_autoptr (CorDiagram) diagram = NULL;

  cor_view_go_to (subject->view, COR_VIEW_EVERYTHING, COR_TERM_NONE);
  diagram = subject_draft (subject, COR_BUDGET_WHOLE);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), <=, COR_EVERYTHING_LIMIT);
  test_assert_contains (cor_diagram_get_summary (diagram), "too large");
}

static void
test_ghosts (void)
{
  g_autoptr (Subject) subject = subject_new (LOVERS, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = NULL;

  subject_switch_off (subject, ":romeo :loves :juliet");
  diagram = subject_draft (subject, COR_BUDGET_WHOLE);
  g_assert_cmpuint (count_edges (diagram, COR_EDGE_GHOST), ==, 4);
  g_assert_cmpint (find_edge (subject, diagram, ":romeo a :Lover")->kind, ==, COR_EDGE_GHOST);
  g_assert_cmpint (find_edge (subject, diagram, ":juliet a :Person")->kind, ==, COR_EDGE_INFERRED);
}

static void
test_clashes (void)
{
  g_autoptr (Subject) subject = subject_new (LOVERS, COR_REGIME_RDFS);
  CorTriple clash = subject_triple (subject, ":juliet a :Lady");
  g_autoptr (CorDiagram) diagram = NULL;

  subject->request.clashes = &clash;
  subject->request.n_clashes = 1;
  diagram = subject_draft (subject, COR_BUDGET_WHOLE);
  g_assert_true (find_edge (subject, diagram, ":juliet a :Lady")->has_clash);
  g_assert_false (find_edge (subject, diagram, ":juliet a :Person")->has_clash);
  g_assert_true (find_node (diagram, "juliet")->has_clash);
}

static void
test_proof (void)
{
  g_autoptr (Subject) subject = subject_new (LOVERS, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = NULL;

  subject_mark_proof (subject, subject_triple (subject, ":juliet a :Person"));
  g_assert_true (subject->request.marks[0].is_conclusion);
  cor_view_go_to (subject->view, COR_VIEW_PROOF, COR_TERM_NONE);
  diagram = subject_draft (subject, COR_BUDGET_WHOLE);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 3);
  g_assert_cmpuint (count_edges (diagram, COR_EDGE_ASSERTED), ==, 2);
  g_assert_cmpstr (find_edge (subject, diagram, ":juliet a :Person")->rule, ==, "rdfs9");
}

static void
test_cancelled (void)
{
  g_autoptr (Subject) subject = subject_new (LOVERS, COR_REGIME_RDFS);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (CorDrafter) drafter = cor_drafter_new (&subject->request, cancellable);
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (cor_drafter_draft (drafter, 20, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static gboolean
are_connected (const CorDiagram *diagram, guint from, guint to)
{
  g_autofree gboolean *is_reached = g_new0 (gboolean, cor_diagram_get_n_nodes (diagram));
  gboolean has_grown = is_reached[from] = TRUE;

  while (has_grown && !is_reached[to])
    {
      has_grown = FALSE;
      for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
        {
          const CorEdge *edge = cor_diagram_get_edge (diagram, i);

          if (!edge->is_shortcut && is_reached[edge->from] != is_reached[edge->to])
            has_grown = is_reached[edge->from] = is_reached[edge->to] = TRUE;
        }
    }
  return is_reached[to];
}

/* An edge never claims what is not so, and a shortcut hides no connection. */
static void
check_truth (const Subject *subject, const CorDiagram *diagram)
{
  const CorClosure *closure = subject->request.closure;

  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (diagram, i);
      CorTripleId id;

      if (edge->kind == COR_EDGE_STUB)
        continue;
      id = cor_store_find (cor_closure_get_store (closure), edge->triples[0]);
      g_assert_cmpuint (id, !=, COR_TRIPLE_ID_NONE);
      g_assert_cmpint (cor_closure_is_asserted (closure, id), ==, edge->kind == COR_EDGE_ASSERTED);
      if (edge->is_shortcut)
        g_assert_true (edge->kind == COR_EDGE_INFERRED &&
                       are_connected (diagram, edge->from, edge->to));
    }
}

static void
test_random (void)
{
  for (guint seed = 0; seed < 120; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      guint n_terms = g_rand_int_range (random, 4, 60);
      g_autofree char *text = make_random_graph (random, n_terms, n_terms + 4);
      g_autoptr (Subject) subject =
          subject_new (text, seed % 3 ? COR_REGIME_RDFS : COR_REGIME_OWL2_RL);
      const CorStore *store = cor_closure_get_store (subject->request.closure);
      CorTriple triple =
          cor_store_get (store, g_rand_int_range (random, 0, cor_store_get_size (store)));

      for (CorViewKind kind = 0; kind <= COR_VIEW_PROOF; kind++)
        {
          g_autoptr (CorDiagram) diagram = NULL;

          cor_view_go_to (subject->view, kind,
                          kind == COR_VIEW_FOCUS ? cor_store_get (store, 0).subject
                                                 : COR_TERM_NONE);
          subject_mark_proof (subject, triple);
          diagram = subject_draft (subject, 20);
          check_truth (subject, diagram);
          g_assert_true (
              cor_diagram_holds (diagram, subject->request.marks, subject->request.n_marks));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/drafter/whole", test_whole);
  g_test_add_func ("/drafter/empty", test_empty);
  g_test_add_func ("/drafter/overview", test_overview);
  g_test_add_func ("/drafter/overview-of-cycle", test_overview_of_cycle);
  g_test_add_func ("/drafter/overview-of-module", test_overview_of_module);
  g_test_add_func ("/drafter/thesaurus", test_thesaurus);
  g_test_add_func ("/drafter/data", test_data);
  g_test_add_func ("/drafter/data-shows-few-values", test_data_shows_few_values);
  g_test_add_func ("/drafter/vocabulary-of-properties", test_vocabulary_of_properties);
  g_test_add_func ("/drafter/focus", test_focus);
  g_test_add_func ("/drafter/depth", test_depth);
  g_test_add_func ("/drafter/filters", test_filters);
  g_test_add_func ("/drafter/census", test_census);
  g_test_add_func ("/drafter/everything-is-cut-off", test_everything_is_cut_off);
  g_test_add_func ("/drafter/ghosts", test_ghosts);
  g_test_add_func ("/drafter/clashes", test_clashes);
  g_test_add_func ("/drafter/proof", test_proof);
  g_test_add_func ("/drafter/cancelled", test_cancelled);
  g_test_add_func ("/drafter/random", test_random);
  return g_test_run ();
}
