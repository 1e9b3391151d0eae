#include "cor-loader.h"
#include "cor-painter.h"
#include "diagram-support.h"

#include <glib/gstdio.h>

static CorScene *
lay_out (const Subject *subject, const CorScene *previous)
{
  CorSceneOptions options = { .previous = previous, .timeout = 60 };
  CorScene *scene = cor_scene_new (&subject->request, &options, NULL, NULL);

  g_assert_cmpstr (cor_scene_get_warning (scene), ==, NULL);
  return scene;
}

static void
check_nodes (const CorScene *scene)
{
  for (guint i = 0; i < cor_diagram_get_n_nodes (cor_scene_get_diagram (scene)); i++)
    {
      CorBox box = cor_scene_get_box (scene, COR_NODE_ITEM (i));

      g_assert_true (cor_box_contains (cor_scene_get_bounds (scene), COR_POINT (box.x, box.y)));
      g_assert_true (cor_item_equal (cor_scene_pick (scene, NULL, cor_box_centre (box), 3, NULL),
                                     COR_NODE_ITEM (i)));
      for (guint j = 0; j < i; j++)
        g_assert_false (cor_box_overlaps (box, cor_scene_get_box (scene, COR_NODE_ITEM (j))));
    }
}

/* Each edge joins its nodes, and somewhere along it a click hits it and no other. */
static void
check_edges (const CorScene *scene)
{
  const CorDiagram *diagram = cor_scene_get_diagram (scene);

  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (diagram, i);
      CorSceneState state = { .selected = COR_NODE_ITEM (edge->from) };
      CorPoint start = cor_scene_get_edge_point (scene, i, 0),
               end = cor_scene_get_edge_point (scene, i, 1);
      gboolean is_hit = edge->kind == COR_EDGE_STUB;

      g_assert_true (cor_box_contains (
          cor_box_grow (cor_scene_get_box (scene, COR_NODE_ITEM (edge->from)), 70), start));
      g_assert_true (cor_box_contains (
          cor_box_grow (cor_scene_get_box (scene, COR_NODE_ITEM (edge->to)), 70), end));
      for (int step = 1; step < 40 && !is_hit; step++)
        is_hit = cor_item_equal (cor_scene_pick (scene, &state,
                                                 cor_scene_get_edge_point (scene, i, step / 40.), 3,
                                                 NULL),
                                 COR_EDGE_ITEM (i));
      if (!is_hit)
        g_error ("No click hits “%s”", edge->description);
    }
}

static void
paint (CorScene *scene, const CorSceneState *state)
{
  g_autoptr (CorPainter) painter = cor_painter_new (COR_THEME_DARK);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 300, 300);
  cairo_t *cr = cairo_create (surface);

  cairo_translate (cr, -cor_scene_get_bounds (scene).x, -cor_scene_get_bounds (scene).y);
  cor_painter_draw (painter, cr, scene, state);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
test_random (void)
{
  g_autoptr (CorScene) previous = NULL;

  for (guint seed = 0; seed < (g_test_thorough () ? 300 : 24); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      guint n_terms = g_rand_int_range (random, 3, 50);
      g_autofree char *text = make_random_graph (random, n_terms, n_terms);
      g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
      g_autoptr (CorScene) scene = NULL;

      g_test_message ("seed %u", seed);
      subject->view->layout = seed % 3;
      if (seed % 4 == 0)
        cor_view_go_to (
            subject->view, COR_VIEW_FOCUS,
            cor_store_get (cor_closure_get_store (subject->request.closure), 0).subject);
      scene = lay_out (subject, NULL);
      check_nodes (scene);
      check_edges (scene);
      paint (scene, &(CorSceneState){ .previous = previous, .fraction = 0.3 });
      g_clear_pointer (&previous, cor_scene_unref);
      previous = g_steal_pointer (&scene);
    }
}

static void
test_very_many_edges (void)
{
  g_autofree char *text = make_tree (60, 1, 0);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorScene) scene = NULL;

  cor_view_go_to (subject->view, COR_VIEW_EVERYTHING, COR_TERM_NONE);
  scene = lay_out (subject, NULL);
  g_assert_cmpuint (cor_diagram_get_n_edges (cor_scene_get_diagram (scene)), ==, 60 * 59 / 2);
  check_nodes (scene);
  check_edges (scene);
}

static void
test_shortcuts_need_selection (void)
{
  g_autofree char *text = make_tree (200, 3, 0);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorScene) scene = lay_out (subject, NULL);
  const CorDiagram *diagram = cor_scene_get_diagram (scene);
  CorItem edge =
      cor_diagram_find_triple (diagram, subject_triple (subject, ":C4 rdfs:subClassOf :C0"));
  CorSceneState state = { .selected =
                              cor_diagram_find_term (diagram, subject_term (subject, ":C4")) };
  CorPoint point = cor_box_centre (cor_scene_get_box (scene, edge));

  g_assert_true (cor_item_equal (cor_scene_pick (scene, &state, point, 3, NULL), edge));
  g_assert_false (cor_item_equal (cor_scene_pick (scene, NULL, point, 3, NULL), edge));
}

static void
assert_nodes_stay (const CorScene *before, const CorScene *after)
{
  const CorDiagram *diagram = cor_scene_get_diagram (before);

  g_assert_true (cor_scene_is_steady (after));
  for (guint i = 0; i < cor_diagram_get_n_nodes (diagram); i++)
    {
      CorItem item =
          cor_diagram_find_item (cor_scene_get_diagram (after), diagram, COR_NODE_ITEM (i));

      g_assert_cmpint (item.kind, ==, COR_ITEM_NODE);
      g_assert_cmpfloat (
          cor_point_distance (cor_box_centre (cor_scene_get_box (before, COR_NODE_ITEM (i))),
                              cor_box_centre (cor_scene_get_box (after, item))),
          <, 0.01);
    }
}

static void
test_premises_are_brought_in (void)
{
  g_autofree char *text = make_tree (200, 3, 1);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorScene) before = lay_out (subject, NULL);
  g_autoptr (CorScene) after = NULL;

  subject_mark_proof (subject, subject_triple (subject, ":i0 a :C0"));
  g_assert_false (cor_diagram_holds (cor_scene_get_diagram (before), subject->request.marks,
                                     subject->request.n_marks));
  after = lay_out (subject, before);
  g_assert_true (cor_diagram_holds (cor_scene_get_diagram (after), subject->request.marks,
                                    subject->request.n_marks));
  assert_nodes_stay (before, after);
  check_nodes (after);
}

static void
test_definitions_lie_beyond_their_classes (void)
{
  g_autoptr (Subject) subject = subject_new (":Red owl:intersectionOf (:Wine :Dark) . "
                                             ":Claret owl:intersectionOf (:Red :French) . "
                                             ":x a :Wine, :Dark, :French .",
                                             COR_REGIME_OWL2_RL);
  g_autoptr (CorScene) scene = NULL;
  const CorDiagram *diagram;
  const CorEdge *type;
  guint n_definitions = 0;

  cor_view_go_to (subject->view, COR_VIEW_PROOF, COR_TERM_NONE);
  subject_mark_proof (subject, subject_triple (subject, ":x a :Claret"));
  scene = lay_out (subject, NULL);
  diagram = cor_scene_get_diagram (scene);
  type = find_edge (subject, diagram, ":x a :Claret");

  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (diagram, i);

      if (edge->triples[0].predicate == COR_OWL_INTERSECTION_OF)
        {
          g_assert_cmpint (edge->is_backward, ==, type->is_backward);
          n_definitions++;
        }
    }
  g_assert_cmpuint (n_definitions, ==, 2);
}

static void
test_what_if_moves_nothing (void)
{
  g_autofree char *text = make_tree (200, 3, 0);
  g_autoptr (Subject) subject = subject_new (text, COR_REGIME_RDFS);
  g_autoptr (CorScene) before = lay_out (subject, NULL);
  g_autoptr (CorScene) after = NULL;

  subject_switch_off (subject, ":C4 rdfs:subClassOf :C1");
  after = lay_out (subject, before);
  g_assert_cmpuint (count_edges (cor_scene_get_diagram (after), COR_EDGE_GHOST), >, 1);
  assert_nodes_stay (before, after);
}

static char *
write_helper (const char *name, const char *script)
{
  char *path = test_write_file (name, script, -1);

  g_assert_no_errno (g_chmod (path, 0700));
  return path;
}

static void
test_failing_helper (void)
{
  static const char *const cases[][3] = {
    { "dies", "#!/bin/sh\nexit 1\n", "stopped unexpectedly" },
    { "hangs", "#!/bin/sh\nexec sleep 600\n", "took too long" },
    { "babbles", "#!/bin/sh\nwhile read -r line; do echo 1 nan; done\n", "no usable answer" },
    { "broken", "#!/no/such/shell\n", "broken" },
  };
  g_autoptr (Subject) subject = subject_new (LOVERS, COR_REGIME_RDFS);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *helper = write_helper (cases[i][0], cases[i][1]);
      CorSceneOptions options = { .helper = helper,
                                  .timeout = g_str_equal (cases[i][0], "hangs") ? 0.1 : 60 };
      g_autoptr (CorScene) scene = cor_scene_new (&subject->request, &options, NULL, NULL);

      test_assert_contains (cor_scene_get_warning (scene), cases[i][2]);
      g_assert_cmpuint (cor_diagram_get_n_edges (cor_scene_get_diagram (scene)), ==, 10);
      check_nodes (scene);
      check_edges (scene);
    }
}

static gpointer
cancel_soon (gpointer cancellable)
{
  g_usleep (G_USEC_PER_SEC / 10);
  g_cancellable_cancel (cancellable);
  return NULL;
}

static void
test_cancel (void)
{
  g_autoptr (Subject) subject = subject_new (LOVERS, COR_REGIME_RDFS);
  g_autofree char *helper = write_helper ("waits", "#!/bin/sh\nexec sleep 600\n");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  GThread *thread = g_thread_new ("cancel", cancel_soon, cancellable);

  g_assert_null (cor_scene_new (&subject->request,
                                &(CorSceneOptions){ .helper = helper, .timeout = 600 }, cancellable,
                                &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_thread_join (thread);
}

static void
check_labels (const CorScene *scene)
{
  const CorDiagram *diagram = cor_scene_get_diagram (scene);

  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (diagram, i);
      CorBox label = cor_box_grow (cor_scene_get_box (scene, COR_EDGE_ITEM (i)), -2);

      if (edge->label == NULL || edge->is_shortcut)
        continue;
      for (guint j = 0; j < cor_diagram_get_n_nodes (diagram); j++)
        g_assert_false (cor_box_overlaps (label, cor_scene_get_box (scene, COR_NODE_ITEM (j))));
      for (guint j = 0; j < i; j++)
        if (cor_diagram_get_edge (diagram, j)->label != NULL &&
            !cor_diagram_get_edge (diagram, j)->is_shortcut)
          g_assert_false (cor_box_overlaps (label, cor_scene_get_box (scene, COR_EDGE_ITEM (j))));
    }
}

static void
check_first_picture (Subject *subject)
{
  g_autoptr (CorScene) scene = lay_out (subject, NULL);
  const CorDiagram *diagram = cor_scene_get_diagram (scene);
  CorSceneState state = { .selected = cor_diagram_get_preselected (diagram) };
  CorBox bounds = cor_scene_get_bounds (scene);
  guint n_inferred = 0;

  g_assert_cmpfloat (
      MIN (subject->view->width / bounds.width, subject->view->height / bounds.height), >=,
      COR_READABLE_ZOOM * 0.95);
  g_assert_cmpuint (cor_diagram_get_n_nodes (diagram), >=, 7);
  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    n_inferred += cor_diagram_get_edge (diagram, i)->kind == COR_EDGE_INFERRED &&
                  cor_scene_shows_edge (scene, &state, i);
  g_assert_cmpint (n_inferred > 0, ==, cor_closure_get_n_inferred (subject->request.closure) > 0);
  check_nodes (scene);
  check_edges (scene);
  check_labels (scene);
}

static void
test_ontology (gconstpointer name)
{
  g_autofree char *relative = g_build_filename ("ontologies", name, NULL);
  g_autofree char *path = test_find_shared (relative);
  g_autoptr (CorGraph) graph = NULL;

  if (path == NULL)
    return;
  graph = cor_load_files ((const char *const[]){ path, NULL }, NULL, NULL, NULL, NULL);
  for (int is_owl = FALSE; is_owl <= TRUE; is_owl++)
    {
      g_autoptr (Subject) subject =
          subject_new_for_graph (graph, is_owl ? COR_REGIME_OWL2_RL : COR_REGIME_RDFS);

      subject->view->width = is_owl ? 760 : 1100;
      check_first_picture (subject);
    }
}

int
main (int argc, char **argv)
{
  static const char *const ontologies[] = {
    "Brick.ttl",        "UAT.rdf",  "bfo-core.owl", "foaf.rdf",
    "nanopub-fip.trig", "org.ttl",  "pizza.owl",    "schemaorg-current-https.ttl",
    "soda_brick.ttl",   "sosa.ttl", "wine.owl",
  };

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scene/random", test_random);
  g_test_add_func ("/scene/shortcuts-need-selection", test_shortcuts_need_selection);
  g_test_add_func ("/scene/premises-are-brought-in", test_premises_are_brought_in);
  g_test_add_func ("/scene/definitions-lie-beyond-their-classes",
                   test_definitions_lie_beyond_their_classes);
  g_test_add_func ("/scene/what-if-moves-nothing", test_what_if_moves_nothing);
  g_test_add_func ("/scene/failing-helper", test_failing_helper);
  g_test_add_func ("/scene/very-many-edges", test_very_many_edges);
  g_test_add_func ("/scene/cancel", test_cancel);
  for (guint i = 0; i < G_N_ELEMENTS (ontologies); i++)
    {
      g_autofree char *path = g_strconcat ("/scene/ontology/", ontologies[i], NULL);

      g_test_add_data_func (path, ontologies[i], test_ontology);
    }
  return g_test_run ();
}
