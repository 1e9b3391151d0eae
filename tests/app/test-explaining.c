/* The panel: proofs, what-ifs, questions, regimes and interpretations. */

#include "cor-step-card.h"
#include "cor-world-window.h"
#include "test-driver.h"

static void
test_proof (void)
{
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);
  const CorSceneState *state = &test_get_canvas (window)->state;

  test_click_item (window, "ines tends vranja, inferred*", 1);
  test_wait_for_text (window->panel, "Why does this follow?");
  g_assert_true (test_shows (window->panel, "rdfs7"));
  g_assert_true (test_shows (window->panel, "garden.ttl:6"));
  g_assert_true (test_shows (window->panel, "garden.ttl:7"));
  g_assert_cmpuint (state->n_marks, ==, 3);

  test_click_item (window, "ines waters vranja, asserted*", 1);
  test_wait_for_text (window->panel, "This is asserted");
  test_wait_for_text (window->panel, "ines is a Gardener");
  test_window_close (window);
}

static void
test_pointing (void)
{
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);
  const CorSceneState *state = &test_get_canvas (window)->state;
  GtkWidget *conclusion, *premise;

  test_click_item (window, "ines tends vranja, inferred*", 1);
  conclusion = test_find_type (window->panel, COR_TYPE_STEP_CARD);
  premise = gtk_widget_get_ancestor (test_find_label (window->panel, "ines waters vranja"),
                                     COR_TYPE_STEP_CARD);

  test_point_at_item (window, "ines waters vranja, asserted*");
  TEST_WAIT_UNTIL (gtk_widget_has_css_class (premise, "pointed"));
  g_assert_false (gtk_widget_has_css_class (conclusion, "pointed"));

  test_click (conclusion);
  TEST_WAIT_UNTIL (cor_item_equal (state->hovered, test_find_item (window, "ines tends vranja*")));
  g_assert_false (gtk_widget_has_css_class (premise, "pointed"));
  test_window_close (window);
}

static void
test_switching_a_premise (void)
{
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);
  g_autofree char *path = test_scratch_path ("garden.ttl");
  g_autofree char *content = NULL;

  test_click_item (window, "ines is a Gardener, inferred*", 1);
  test_click (test_find_type (window->panel, GTK_TYPE_SWITCH));
  test_wait_for_text (window->what_if_banner, "1 triple switched off");
  g_assert_true (test_shows (window->what_if_banner, "1 inference lost"));
  g_assert_true (test_shows (window->panel, "This no longer follows"));
  g_assert_true (test_draws (window, "ines is a Gardener, lost*"));

  g_assert_false (gtk_switch_get_active (test_find_type (window->panel, GTK_TYPE_SWITCH)));
  test_click (test_find_type (window->panel, GTK_TYPE_SWITCH));
  test_wait_for_text (window->panel, "Why does this follow?");
  g_assert_false (test_shows (window, "What if"));
  g_assert_true (test_draws (window, "ines is a Gardener, inferred*"));

  test_press (window, "ctrl+z");
  test_wait_for_text (window->what_if_banner, "1 triple switched off");
  test_click_label (window->what_if_banner, "Reset");
  g_assert_false (test_shows (window, "What if"));

  g_assert_true (g_file_get_contents (path, &content, NULL, NULL));
  g_assert_cmpstr (content, ==, TEST_PREFIXES TEST_GARDEN);
  test_window_close (window);
}

static void
test_question_that_fails (void)
{
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);

  test_press (window, "ctrl+k");
  test_type (window, ":ines a :Tree .");
  test_press (window, "Return");
  test_wait_for_text (window->panel, "does not follow");
  test_wait_for_text (window->panel, "Missing Links");

  test_click_label (window->panel, "Try");
  test_wait_for_text (window->what_if_banner, "1 triple assumed");
  g_assert_false (test_shows (window->panel, "does not follow"));

  test_activate (window, "ask", g_variant_new_string (":ines a nowhere:Tree"));
  test_wait_for_text (window->panel, "nowhere");
  test_window_close (window);
}

static void
test_question_with_slips (void)
{
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);

  test_activate (window, "ask", g_variant_new_string (":Ines a :Gardner"));
  test_wait_for_text (window->panel, "Did you mean :ines?");
  g_assert_true (test_shows (window->panel, "Did you mean :Gardener?"));

  test_click_label (window->panel, "Ask That");
  test_wait_for_text (window->panel, "rdfs2");
  test_window_close (window);
}

static void
test_regimes (void)
{
  const char *turtle = ":feeds owl:inverseOf :eats . :hen :eats :corn .";
  CorWindow *window = test_window_open ("farm.ttl", turtle);
  g_autoptr (GVariant) state = NULL;

  g_assert_false (test_draws (window, "corn feeds hen*"));
  test_click_label (window->owl_banner, "Use OWL 2 RL");
  g_assert_true (test_draws (window, "corn feeds hen, inferred*"));
  g_assert_false (test_shows (window, "uses OWL"));
  test_window_close (window);

  window = test_window_open ("farm.ttl", turtle);
  state = g_action_group_get_action_state (G_ACTION_GROUP (window), "regime");
  g_assert_cmpstr (g_variant_get_string (state, NULL), ==, "owl2-rl");
  g_assert_true (test_draws (window, "corn feeds hen, inferred*"));

  test_activate (window, "regime", g_variant_new_string ("rdfs"));
  g_assert_false (test_draws (window, "corn feeds hen*"));
  g_assert_false (test_shows (window, "uses OWL"));
  test_activate (window, "regime", g_variant_new_string ("unheard-of"));
  test_wait_for_text (window, "unheard-of");
  test_window_close (window);
}

static void
test_contradiction (void)
{
  CorWindow *window = test_window_open ("age.ttl", ":age rdfs:range xsd:integer .\n"
                                                   ":oak :age 'ancient' .");

  test_click_label (window, "1 Problem");
  test_wait_for_text (window->panel, "cannot all be true");
  g_assert_true (test_shows (window->panel, "ancient"));
  test_window_close (window);
}

static guint
count_world_nodes (GtkWindow *dialog)
{
  const CorScene *scene = cor_canvas_get_scene (test_find_type (dialog, COR_TYPE_CANVAS));

  return scene != NULL ? cor_diagram_get_n_nodes (cor_scene_get_diagram (scene)) : 0;
}

static void
test_countermodel (void)
{
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);
  GtkWindow *dialog;

  test_activate (window, "ask", g_variant_new_string (":ines a :Tree ."));
  test_click_label (window->panel, "Show a Countermodel");
  TEST_WAIT_UNTIL ((dialog = test_find_window (COR_TYPE_WORLD_WINDOW)) != NULL);
  test_wait_for_text (dialog, "So it does not follow");
  g_assert_cmpuint (count_world_nodes (dialog), >=, 2);
  gtk_window_close (dialog);
  test_window_close (window);
}

#define WORLD(pairs)                                                                               \
  "{ \"IR\": [\"1\", \"2\"], \"IP\": [\"v\"], \"IEXT\": { \"v\": " pairs " }, "                    \
  "\"IS\": { \":bee\": \"1\", \":clover\": \"2\", \":visits\": \"v\" } }"

static void
test_interpretation (void)
{
  g_autofree char *path = test_write_file ("world.json", WORLD ("[[\"2\", \"1\"]]"), -1);
  CorWindow *window = test_window_open ("bee.ttl", ":bee :visits :clover .");
  GtkWindow *dialog;

  test_activate (window, "regime", g_variant_new_string ("simple"));
  test_activate (window, "evaluate", g_variant_new_bytestring (path));
  TEST_WAIT_UNTIL ((dialog = test_find_window (COR_TYPE_WORLD_WINDOW)) != NULL);
  test_wait_for_text (dialog, "The graph is false");
  g_assert_cmpuint (count_world_nodes (dialog), >=, 2);

  g_free (test_write_file ("world.json", WORLD ("[[\"1\", \"2\"]]"), -1));
  test_wait_for_text (dialog, "The graph is true");
  g_free (test_write_file ("world.json", "{\n[", -1));
  test_wait_for_text (dialog, "world.json:2");
  gtk_window_close (dialog);
  test_window_close (window);
}

int
main (int argc, char **argv)
{
  test_app_init (&argc, &argv);
  g_test_add_func ("/explaining/proof", test_proof);
  g_test_add_func ("/explaining/pointing", test_pointing);
  g_test_add_func ("/explaining/switching-a-premise", test_switching_a_premise);
  g_test_add_func ("/explaining/question-that-fails", test_question_that_fails);
  g_test_add_func ("/explaining/question-with-slips", test_question_with_slips);
  g_test_add_func ("/explaining/regimes", test_regimes);
  g_test_add_func ("/explaining/contradiction", test_contradiction);
  g_test_add_func ("/explaining/countermodel", test_countermodel);
  g_test_add_func ("/explaining/interpretation", test_interpretation);
  return test_app_run ();
}
