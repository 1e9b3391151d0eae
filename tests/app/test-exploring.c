/* Finding one's way in a graph: search, focus, the keyboard, the trees and the other pages. */

#include "test-driver.h"

/* Too large to be drawn whole. */
static CorWindow *
open_nursery (void)
{
  g_autoptr (GString) turtle = g_string_new (TEST_GARDEN ":Medlar rdfs:subClassOf :Tree ; "
                                                         "rdfs:label 'Winter apple' .\n");

  for (guint i = 0; i < 150; i++)
    g_string_append_printf (turtle, ":sapling%u a :Medlar .\n", i);
  return test_window_open ("nursery.ttl", turtle->str);
}

static guint
count_nodes (CorWindow *window)
{
  return cor_diagram_get_n_nodes (test_get_diagram (window));
}

static void
test_search_and_focus (void)
{
  CorWindow *window = open_nursery ();

  test_wait_for_text (window, "Overview");
  test_press (window, "ctrl+f");
  test_type (window, "wint");
  TEST_WAIT_UNTIL (test_shows (window->sidebar, "Winter apple") &&
                   !test_shows (window->sidebar, "Quince"));
  test_press (window, "Return");
  test_wait_for_text (window, "Focus: Winter apple");
  test_wait_for_text (window->panel, "http://example.org/Medlar");

  test_press (window, "ctrl+f");
  test_type (window, "nothing like it");
  test_wait_for_text (window->sidebar, "Nothing has such a name");

  test_click_item (window, "Tree", 2);
  test_wait_for_text (window, "Focus: Tree");
  test_press (window, "alt+Left");
  test_wait_for_text (window, "Focus: Winter apple");
  test_press (window, "alt+Right");
  test_wait_for_text (window, "Focus: Tree");

  test_activate (window, "focus", g_variant_new_string (":absent"));
  test_wait_for_text (window, "absent");
  g_assert_true (test_shows (window, "Focus: Tree"));
  test_window_close (window);
}

static void
test_expanding (void)
{
  CorWindow *window = open_nursery ();
  guint n_before;

  test_activate (window, "focus", g_variant_new_string (":Medlar"));
  n_before = count_nodes (window);
  test_click_item (window, "+* instances", 1);
  g_assert_cmpuint (count_nodes (window), >, n_before);
  g_assert_cmpuint (count_nodes (window), <, 150);
  g_assert_true (test_draws (window, "+* instances"));
  g_assert_true (test_shows (window, "Focus: Winter apple"));
  test_window_close (window);
}

static void
test_collapsing (void)
{
  CorWindow *window = open_nursery ();

  test_click_item (window, "Tree", 1);
  test_press (window, "minus");
  g_assert_false (test_draws (window, "Quince"));
  g_assert_true (test_draws (window, "Plant"));
  test_press (window, "plus");
  g_assert_true (test_draws (window, "Quince"));
  test_window_close (window);
}

static void
test_keyboard (void)
{
  const char *wanted = "ines is a Gardener*";
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);
  const CorSceneState *state = &test_get_canvas (window)->state;

  test_activate (window, "focus", g_variant_new_string (":ines"));
  test_press (window, "alt+1");
  g_assert_cmpstr (test_name_item (window, state->focused), ==, "ines");

  for (guint i = 0; !cor_item_equal (state->focused, test_find_item (window, wanted)); i++)
    {
      g_assert_cmpuint (i, <, 3);
      test_press (window, "Page_Down");
      g_assert_cmpint (state->focused.kind, ==, COR_ITEM_EDGE);
    }

  test_press (window, "Return");
  test_wait_for_text (window->panel, "rdfs2");
  g_assert_true (cor_item_equal (state->selected, test_find_item (window, wanted)));
  g_assert_true (cor_item_equal (state->focused, state->selected));

  test_press (window, "Escape");
  g_assert_false (test_shows (window->panel, "Why does this follow?"));
  g_assert_cmpuint (state->n_marks, ==, 0);
  test_window_close (window);
}

static void
test_arrow_keys (void)
{
  CorWindow *window = test_window_open ("pair.ttl", ":wasp :visits :fig .");
  const CorSceneState *state = &test_get_canvas (window)->state;
  static const char *const arrows[] = { "Left", "Up", "Right", "Down" };
  g_autofree char *iri = NULL;
  CorItem first;

  test_press (window, "alt+1");
  first = state->focused;
  g_assert_cmpint (first.kind, ==, COR_ITEM_NODE);
  for (guint i = 0; cor_item_equal (state->focused, first); i++)
    {
      g_assert_cmpuint (i, <, G_N_ELEMENTS (arrows));
      test_press (window, arrows[i]);
    }

  iri = g_strconcat ("http://example.org/", test_name_item (window, state->focused), NULL);
  test_press (window, "space");
  test_wait_for_text (window->panel, iri);
  test_window_close (window);
}

static void
test_tree_with_cycles (void)
{
  CorWindow *window = test_window_open ("cycle.ttl", ":Bush rdfs:subClassOf :Plant, :Shrub ."
                                                     ":Shrub rdfs:subClassOf :Bush ."
                                                     ":Rose rdfs:subClassOf :Plant, :Shrub ."
                                                     ":Egg rdfs:subClassOf :Hen ."
                                                     ":Hen rdfs:subClassOf :Egg .");

  test_wait_for_text (window->sidebar, "Bush (cycle)");
  g_assert_true (test_shows (window->sidebar, "Egg"));
  g_assert_true (test_shows (window->sidebar, "Hen"));
  test_click_label (window->sidebar, "Rose");
  test_wait_for_text (window, "Focus: Rose");
  test_window_close (window);
}

static void
test_text_stays_text (void)
{
  const char *label = "<b>R&D</b> \\N %s";
  CorWindow *window = test_window_open (
      "<i>&.ttl", ":A rdfs:subClassOf :B ; rdfs:label '<b>R&D</b> \\\\N %s' ; rdfs:comment '<a' ."
                  ":B rdfs:subClassOf :C . :x a :A .");

  g_assert_true (test_draws (window, label));
  test_wait_for_text (window->sidebar, label);
  g_assert_nonnull (test_find_label (window, "<i>&.ttl"));

  test_activate (window, "focus", g_variant_new_string (":A"));
  test_wait_for_text (window->place_label, label);
  test_wait_for_text (window->panel, "<a");

  test_activate (window, "explain", g_variant_new_string (":x a :C"));
  test_wait_for_text (window->panel, label);
  g_assert_true (test_shows (window->panel, "<i>&.ttl:2"));

  test_activate (window, "focus", g_variant_new_string ("'<u>&'"));
  test_wait_for_text (window, "<u>&");
  test_activate (window, "page", g_variant_new_string ("triples"));
  test_wait_for_text (window->triples_page, label);
  test_window_close (window);
}

static gboolean
is_before (gpointer widget, const char *first, const char *second)
{
  GtkWidget *labels[] = { test_find_label (widget, first), test_find_label (widget, second) };
  double distance;

  return labels[0] != NULL && labels[1] != NULL &&
         gtk_widget_translate_coordinates (labels[0], labels[1], 0, 0, NULL, &distance) &&
         distance < 0;
}

static void
test_triples_page (void)
{
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);
  CorTriplesPage *page = window->triples_page;

  test_press (window, "alt+2");
  test_wait_for_text (page, "11 triples");
  test_type (window, "ines");
  test_wait_for_text (page, "3 triples");
  TEST_WAIT_UNTIL (!test_shows (page, "Quince"));

  test_click_label (page, "Rule");
  TEST_WAIT_UNTIL (is_before (page, "rdfs2", "rdfs7"));
  test_click_label (page, "Rule");
  TEST_WAIT_UNTIL (is_before (page, "rdfs7", "rdfs2"));

  test_click_label (page, "rdfs7");
  test_wait_for_text (window->panel, "ines tends vranja");
  test_window_close (window);
}

static char *
dup_cursor_line (GtkTextView *view)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  GtkTextIter start, end;

  gtk_text_buffer_get_iter_at_mark (buffer, &start, gtk_text_buffer_get_insert (buffer));
  end = start;
  gtk_text_iter_forward_to_line_end (&end);
  return gtk_text_iter_get_text (&start, &end);
}

static gboolean
shows_cursor (GtkTextView *view)
{
  GdkRectangle visible, cursor;

  gtk_text_view_get_visible_rect (view, &visible);
  gtk_text_view_get_cursor_locations (view, NULL, &cursor, NULL);
  return cursor.y >= visible.y && cursor.y + cursor.height <= visible.y + visible.height;
}

static void
test_source_page (void)
{
  g_autofree char *gap = g_strnfill (400, '\n');
  g_autofree char *turtle = g_strconcat (gap, TEST_GARDEN, gap, NULL);
  CorWindow *window = test_window_open ("long.ttl", turtle);
  g_autofree char *line = NULL;
  GtkWidget *link;
  GtkTextView *view;

  test_activate (window, "explain", g_variant_new_string (":ines a :Gardener"));
  link = test_find_label (window->panel, "Asserted in long.ttl:405");
  g_assert_nonnull (link);
  g_assert_true (gtk_widget_child_focus (link, GTK_DIR_TAB_FORWARD));
  test_press (window, "Return");

  view = test_find_type (window->source_page, GTK_TYPE_TEXT_VIEW);
  g_assert_nonnull (view);
  g_assert_false (gtk_text_view_get_editable (view));
  line = dup_cursor_line (view);
  g_assert_cmpstr (line, ==, ":waters rdfs:domain :Gardener .");
  TEST_WAIT_UNTIL (shows_cursor (view));
  test_window_close (window);
}

int
main (int argc, char **argv)
{
  test_app_init (&argc, &argv);
  g_test_add_func ("/exploring/search-and-focus", test_search_and_focus);
  g_test_add_func ("/exploring/expanding", test_expanding);
  g_test_add_func ("/exploring/collapsing", test_collapsing);
  g_test_add_func ("/exploring/keyboard", test_keyboard);
  g_test_add_func ("/exploring/arrow-keys", test_arrow_keys);
  g_test_add_func ("/exploring/tree-with-cycles", test_tree_with_cycles);
  g_test_add_func ("/exploring/text-stays-text", test_text_stays_text);
  g_test_add_func ("/exploring/triples-page", test_triples_page);
  g_test_add_func ("/exploring/source-page", test_source_page);
  return test_app_run ();
}
