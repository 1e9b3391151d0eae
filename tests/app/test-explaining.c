/* The panel: proofs, what-ifs, questions and regimes. */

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

int
main (int argc, char **argv)
{
  test_app_init (&argc, &argv);
  g_test_add_func ("/explaining/proof", test_proof);
  g_test_add_func ("/explaining/switching-a-premise", test_switching_a_premise);
  g_test_add_func ("/explaining/question-that-fails", test_question_that_fails);
  g_test_add_func ("/explaining/regimes", test_regimes);
  g_test_add_func ("/explaining/contradiction", test_contradiction);
  return test_app_run ();
}
