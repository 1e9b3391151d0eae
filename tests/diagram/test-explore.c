#include "diagram-support.h"

#define BUDGET 13

/* Does @action to a node of *@diagram, which must offer it, and drafts the next one. */
static void
act (Subject *subject, CorDiagram **diagram, const char *name, CorNodeAction action)
{
  const CorNode *node = find_node (*diagram, name);

  g_assert_nonnull (node);
  g_assert_true (node->actions & action);
  cor_node_apply (node, action, subject->view);
  cor_diagram_unref (*diagram);
  *diagram = subject_draft (subject, BUDGET);
}

static void
test_expand_and_collapse (void)
{
  g_autofree char *text = make_tree (400, 3, 0);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = subject_draft (subject, BUDGET);

  act (subject, &diagram, "C12", COR_NODE_EXPAND);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 16);
  g_assert_cmpuint (find_node (diagram, "C12")->n_more, ==, 0);

  act (subject, &diagram, "C3", COR_NODE_COLLAPSE);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 10);
  g_assert_cmpuint (find_node (diagram, "C3")->n_more, ==, 3);

  act (subject, &diagram, "C3", COR_NODE_EXPAND);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 16);

  act (subject, &diagram, "C12", COR_NODE_COLLAPSE);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 13);
}

static void
test_pages (void)
{
  g_autofree char *text = make_tree (2, 1, 30);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = NULL;

  subject_focus (subject, ":C1");
  diagram = subject_draft (subject, BUDGET);
  act (subject, &diagram, "+27 instances", COR_NODE_EXPAND);
  act (subject, &diagram, "+15 instances", COR_NODE_EXPAND);
  act (subject, &diagram, "+3 instances", COR_NODE_EXPAND);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 32);
  g_assert_cmpuint (count_edges (diagram, COR_EDGE_STUB), ==, 0);
}

static void
test_pages_of_a_large_group (void)
{
  g_autofree char *text = make_tree (2, 1, 2103);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = NULL;

  subject_focus (subject, ":C1");
  for (guint i = 0; i < 160; i++)
    cor_view_open_page (subject->view,
                        (CorGroupKey){ subject_term (subject, ":C1"), COR_RDF_TYPE, TRUE });
  diagram = subject_draft (subject, BUDGET);
  for (guint n_hidden = 2100 - 160 * 12; n_hidden > 0; n_hidden -= 12)
    {
      g_autofree char *stub = g_strdup_printf ("+%u instances", n_hidden);
      g_autoptr (CorDiagram) before = cor_diagram_ref (diagram);

      act (subject, &diagram, stub, COR_NODE_EXPAND);
      for (guint i = 0; i < cor_diagram_get_n_nodes (before); i++)
        if (cor_diagram_get_node (before, i)->look != COR_LOOK_STUB)
          g_assert_cmpint (
              cor_diagram_find_term (diagram, cor_diagram_get_node (before, i)->term).kind, ==,
              COR_ITEM_NODE);
    }
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 2105);
  g_assert_cmpuint (count_edges (diagram, COR_EDGE_STUB), ==, 0);
}

/* Only a blank node lies between :Far and :C0, so it is a child. */
static void
test_inferred_child_among_many_descendants (void)
{
  g_autofree char *tree = make_tree (4000, 3, 0);
  g_autofree char *text = g_strconcat (
      tree, ":Far rdfs:subClassOf [ rdfs:subClassOf [ rdfs:subClassOf :C0 ] ] .", NULL);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorDiagram) diagram = NULL;

  subject_focus (subject, ":C0");
  diagram = subject_draft (subject, BUDGET);
  g_assert_nonnull (find_edge (subject, diagram, ":Far rdfs:subClassOf :C0"));
}

static const CorNode *
find_stub (const CorDiagram *diagram)
{
  for (guint i = 0; i < cor_diagram_get_n_nodes (diagram); i++)
    if (cor_diagram_get_node (diagram, i)->look == COR_LOOK_STUB)
      return cor_diagram_get_node (diagram, i);
  return NULL;
}

/* Opening stubs until there is none brings out every triple of the focus. */
static void
test_nothing_is_dropped (void)
{
  for (guint seed = 0; seed < 40; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GString) text =
          g_string_new (":p0 rdfs:subPropertyOf :p1 , :q . :x rdfs:seeAlso :y .");
      g_autoptr (Subject) subject = NULL;
      g_autoptr (CorDiagram) diagram = NULL;
      const CorStore *store;

      for (guint i = 0; i < 80; i++)
        {
          int predicate = g_rand_int_range (random, 0, seed + 1);

          g_string_append_printf (text, i % 2 ? ":x :p%d :n%d ." : ":n%2$d :p%1$d :x .", predicate,
                                  g_rand_int_range (random, 0, 60));
        }
      subject = subject_new (text->str, COR_REGIME_RDFS);
      store = cor_closure_get_store (subject->request.closure);
      subject_focus (subject, ":x");
      diagram = subject_draft (subject, BUDGET);
      for (guint n_clicks = 0; find_stub (diagram) != NULL; n_clicks++)
        {
          g_assert_cmpuint (n_clicks, <, 200);
          act (subject, &diagram, find_stub (diagram)->name, COR_NODE_EXPAND);
        }

      for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
        {
          CorTriple triple = cor_store_get (store, id);

          if ((triple.subject == subject->view->focus || triple.object == subject->view->focus) &&
              !cor_closure_is_trivial (subject->request.closure, id))
            g_assert_cmpint (cor_diagram_find_triple (diagram, triple).kind, ==, COR_ITEM_EDGE);
        }
    }
}

static void
test_folding (void)
{
  static const struct
  {
    const char *turtle;
    const char *name;
    const char *raw;
    guint n_folded_edges;
    guint n_unfolded_edges;
  } cases[] = {
    { ":s :p (:a :b) .", "(a, b)", "b", 1, 5 },
    { ":s rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :A ] .", "p some A", "A", 1, 3 },
    { ":s :p [ a rdf:Bag ; rdf:_1 :a ] .", "Bag [a]", "a", 1, 3 },
    { "[] rdf:subject :s ; rdf:predicate :p ; rdf:object :o .", "«s p o»", "o", 0, 3 },
    { ":s a owl:Class ; rdfs:label 'Ess' .", "Ess", "owl:Class", 0, 2 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    for (CorViewKind kind = COR_VIEW_AUTOMATIC; kind <= COR_VIEW_FOCUS; kind++)
      {
        g_autoptr (Subject) subject = subject_new (cases[i].turtle, COR_REGIME_SIMPLE);
        g_autoptr (CorDiagram) diagram = subject_draft (subject, BUDGET);
        CorTerm term = find_node (diagram, cases[i].name)->term;
        const CorNode *unfolded;

        g_assert_cmpuint (cor_diagram_get_n_edges (diagram), ==, cases[i].n_folded_edges);
        g_assert_null (find_node (diagram, cases[i].raw));

        cor_view_go_to (subject->view, kind, kind == COR_VIEW_FOCUS ? term : COR_TERM_NONE);
        act (subject, &diagram, cases[i].name, COR_NODE_UNFOLD);
        g_assert_cmpuint (count_edges (diagram, COR_EDGE_ASSERTED), ==, cases[i].n_unfolded_edges);
        g_assert_nonnull (find_node (diagram, cases[i].raw));
        unfolded = cor_diagram_get_node (diagram, cor_diagram_find_term (diagram, term).index);
        g_assert_true (unfolded->actions & COR_NODE_FOLD);
      }
}

static void
test_expressions_that_read_alike (void)
{
  g_autoptr (Subject) subject =
      subject_new (":A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :C ] ."
                   ":B rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :C ] .",
                   COR_REGIME_OWL2_RL);
  g_autoptr (CorDiagram) diagram = subject_draft (subject, BUDGET);

  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 3);
  g_assert_cmpuint (count_edges (diagram, COR_EDGE_ASSERTED), ==, 2);
}

static void
test_equal_things (void)
{
  g_autoptr (Subject) subject =
      subject_new (":a owl:sameAs :b . :b :knows :c .", COR_REGIME_OWL2_RL);
  g_autoptr (CorDiagram) diagram = subject_draft (subject, BUDGET);

  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 2);
  g_assert_cmpuint (cor_diagram_get_n_edges (diagram), ==, 1);
  g_assert_cmpint (find_edge (subject, diagram, ":b :knows :c")->kind, ==, COR_EDGE_ASSERTED);
  g_assert_true (cor_item_equal (cor_diagram_find_term (diagram, subject_term (subject, ":a")),
                                 cor_diagram_find_term (diagram, subject_term (subject, ":b"))));

  act (subject, &diagram, "a = b", COR_NODE_UNFOLD);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), ==, 3);
  g_assert_cmpint (find_edge (subject, diagram, ":a :knows :c")->kind, ==, COR_EDGE_INFERRED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/explore/expand-and-collapse", test_expand_and_collapse);
  g_test_add_func ("/explore/pages", test_pages);
  g_test_add_func ("/explore/pages-of-a-large-group", test_pages_of_a_large_group);
  g_test_add_func ("/explore/inferred-child-among-many-descendants",
                   test_inferred_child_among_many_descendants);
  g_test_add_func ("/explore/nothing-is-dropped", test_nothing_is_dropped);
  g_test_add_func ("/explore/folding", test_folding);
  g_test_add_func ("/explore/expressions-that-read-alike", test_expressions_that_read_alike);
  g_test_add_func ("/explore/equal-things", test_equal_things);
  return g_test_run ();
}
