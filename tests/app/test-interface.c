/* What scripts and saved settings rely on. Entries may be added here, but never changed. */

#include "cor-data.h"
#include "test-driver.h"

/* Each is a name, and after a colon the type of its parameter. */
static const char window_actions[] =
    "add add-locations:aay ask:s assume:s back cancel choose-comparison choose-datatypes "
    "choose-interpretation close-panel compare:ay copy:s copy-proof countermodel:s datatypes:s "
    "download evaluate:ay everything explain:s export:s export-to:(ssay) focus:s forward "
    "list-triples:s locate:s locate-context open open-example:s open-locations:aay open-tutorial "
    "open-url overview page:s regime:s reload remove-location:ay reset-what-if search "
    "search-folder show-changes show-help-overlay show-leanness show-match:u show-only-proof "
    "show-problems show-source:(ayu) show-what-if sidebar-visible switch-off:as switch-on:as "
    "undo-what-if use-graph:(sb) withdraw:s zoom-fit zoom-in zoom-out";

static const char application_actions[] =
    "about color-scheme:s new-window notation:s prefixed-names quit";

static void
assert_actions (gpointer group, const char *entries)
{
  g_auto (GStrv) expected = g_strsplit (entries, " ", -1);
  g_auto (GStrv) names = g_action_group_list_actions (group);

  for (guint i = 0; names[i] != NULL; i++)
    {
      const GVariantType *type = g_action_group_get_action_parameter_type (group, names[i]);
      g_autofree char *spelling = type != NULL ? g_variant_type_dup_string (type) : NULL;
      g_autofree char *entry = g_strjoin (":", names[i], spelling, NULL);

      if (!g_strv_contains ((const char *const *) expected, entry))
        g_test_fail_printf ("The action %s is not listed", entry);
    }
  g_assert_cmpuint (g_strv_length (names), ==, g_strv_length (expected));
}

static void
test_actions (void)
{
  CorWindow *window = test_window_new ();

  assert_actions (window, window_actions);
  assert_actions (gtk_window_get_application (GTK_WINDOW (window)), application_actions);
  test_window_close (window);
}

static void
close_dialogs (void)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (!COR_IS_WINDOW (link->data))
      g_object_ref (link->data);
    else
      link->data = NULL;

  for (GList *link = windows; link != NULL; link = link->next)
    if (link->data != NULL)
      {
        gtk_window_close (link->data);
        g_object_unref (link->data);
      }
}

/* A script may send any action at any time, with anything of the right type. */
static void
test_actions_with_nonsense (gconstpointer turtle)
{
  static const char *const values[][2] = {
    { "s", "'<no such thing'" },
    { "u", "99" },
    { "as", "['<no such thing']" },
    { "ay", "b'absent'" },
    { "aay", "[]" },
    { "(sb)", "('<no such thing', false)" },
    { "(ayu)", "(b'absent', 9999)" },
    { "(ssay)", "('asserted', 'no such thing', b'')" },
  };
  static const char *const choose_files[] = {
    "add",          "choose-comparison", "choose-interpretation", "locate", "open",
    "open-example", "open-tutorial",     "search-folder",         NULL
  };
  CorWindow *window = turtle != NULL ? test_window_open ("garden.ttl", turtle) : test_window_new ();
  g_auto (GStrv) entries = g_strsplit (window_actions, " ", -1);

  for (guint i = 0; entries[i] != NULL; i++)
    {
      g_auto (GStrv) parts = g_strsplit (entries[i], ":", 2);
      g_autoptr (GVariant) parameter = NULL;

      for (guint j = 0; j < G_N_ELEMENTS (values); j++)
        if (g_strcmp0 (parts[1], values[j][0]) == 0)
          parameter = g_variant_parse (G_VARIANT_TYPE (parts[1]), values[j][1], NULL, NULL, NULL);
      /* With GTK 4.8 the shortcuts window warns of the size of one of its own labels. */
      if (g_strv_contains (choose_files, parts[0]) || g_str_equal (parts[0], "show-help-overlay"))
        continue;

      g_test_message ("win.%s", parts[0]);
      g_action_group_activate_action (G_ACTION_GROUP (window), parts[0], parameter);
      test_settle (window);
      close_dialogs ();
    }

  g_assert_cmpint (cor_document_get_snapshot (window->document) != NULL, ==, turtle != NULL);
  test_window_close (window);
}

static void
test_examples (void)
{
  CorWindow *window = test_window_new ();

  test_activate (window, "open-example", g_variant_new_string ("orchard.ttl"));
  g_assert_true (test_draws (window, "*, inferred*"));
  test_window_close (window);
}

static void
test_settings (void)
{
  static const char *const saved[][2] = {
    { "window-width", "1200" },
    { "window-height", "700" },
    { "window-maximized", "false" },
    { "sidebar-visible", "false" },
    { "sidebar-width", "300" },
    { "panel-width", "400" },
    { "color-scheme", "'dark'" },
    { "prefixed-names", "true" },
    { "notation", "'dl'" },
    { "recent-files", "['file:///absent/earlier.ttl']" },
    { "file-regimes", "{'file:///absent/earlier.ttl': 'owl2-rl'}" },
  };
  GSettings *settings = cor_get_settings ();
  g_auto (GStrv) recent = NULL;
  CorWindow *window;

  for (guint i = 0; i < G_N_ELEMENTS (saved); i++)
    g_assert_true (
        g_settings_set_value (settings, saved[i][0], g_variant_new_parsed (saved[i][1])));

  window = test_window_open ("garden.ttl", TEST_GARDEN);
  g_assert_cmpint (gtk_widget_get_allocated_width (GTK_WIDGET (window)), ==, 1200);
  g_assert_true (adw_style_manager_get_dark (adw_style_manager_get_default ()));
  g_assert_false (gtk_widget_get_mapped (GTK_WIDGET (window->sidebar)));
  g_assert_true (test_draws (window, ":vranja"));
  test_activate (window, "explain", g_variant_new_string (":ines a :Gardener"));
  test_wait_for_text (window->panel, "Gardener(:ines)");

  test_press (window, "F9");
  test_window_close (window);
  g_assert_true (g_settings_get_boolean (settings, "sidebar-visible"));
  g_assert_cmpint (g_settings_get_int (settings, "window-width"), ==, 1200);
  recent = g_settings_get_strv (settings, "recent-files");
  g_assert_true (g_str_has_suffix (recent[0], "/garden.ttl"));

  for (guint i = 0; i < G_N_ELEMENTS (saved); i++)
    g_settings_reset (settings, saved[i][0]);
}

int
main (int argc, char **argv)
{
  test_app_init (&argc, &argv);
  g_test_add_func ("/interface/actions", test_actions);
  g_test_add_data_func ("/interface/nonsense/no-graph", NULL, test_actions_with_nonsense);
  g_test_add_data_func ("/interface/nonsense/graph", TEST_GARDEN, test_actions_with_nonsense);
  g_test_add_func ("/interface/examples", test_examples);
  g_test_add_func ("/interface/settings", test_settings);
  return test_app_run ();
}
