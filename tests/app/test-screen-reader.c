/* The program itself, seen only as a screen reader sees it, and clicked with the real pointer. */

#include "test-input.h"
#include "test-support.h"

#include <atspi/atspi.h>
#include <string.h>

#define MAX_ROWS 10

static GSubprocess *process;
static AtspiAccessible *window;

typedef gboolean (*VisitFunc) (AtspiAccessible *object, const char *name, gpointer data);

static gboolean
is_list (AtspiAccessible *object)
{
  AtspiRole role = atspi_accessible_get_role (object, NULL);

  return role == ATSPI_ROLE_LIST || role == ATSPI_ROLE_LIST_BOX || role == ATSPI_ROLE_TREE;
}

/* Visits what is visible, until @func returns TRUE. Objects may go meanwhile, which is no error. */
static gboolean
visit (AtspiAccessible *object, VisitFunc func, gpointer data)
{
  g_autofree char *name = atspi_accessible_get_name (object, NULL);
  int n_children = atspi_accessible_get_child_count (object, NULL);

  if (name != NULL && *name != '\0' && func (object, name, data))
    return TRUE;

  /* Each object costs several calls, and no test is about the rows of a long list. */
  if (n_children > MAX_ROWS && is_list (object))
    return FALSE;

  for (int i = 0; i < n_children; i++)
    {
      AtspiAccessible *child = atspi_accessible_get_child_at_index (object, i, NULL);
      gboolean is_done = child != NULL && visit (child, func, data);

      g_clear_object (&child);
      if (is_done)
        return TRUE;
    }
  return FALSE;
}

static gboolean
append_name (AtspiAccessible *object, const char *name, gpointer text)
{
  g_string_append_printf (text, "%s\n", name);
  return FALSE;
}

static char *
read_window (void)
{
  GString *text = g_string_new ("\n");

  if (window != NULL)
    visit (window, append_name, text);
  return g_string_free (text, FALSE);
}

/* How many names match @pattern, in which * stands for any text. */
static guint
count (const char *pattern)
{
  g_autofree char *text = read_window ();
  g_auto (GStrv) names = g_strsplit (text, "\n", -1);
  guint n_matches = 0;

  for (guint i = 0; names[i] != NULL; i++)
    n_matches += g_pattern_match_simple (pattern, names[i]);

  /* The program answers in its main loop, so asking again at once would hold it up. */
  if (n_matches == 0)
    g_usleep (G_USEC_PER_SEC / 4);
  return n_matches;
}

typedef struct
{
  const char *pattern;
  AtspiRect box;
} Search;

static gboolean
take_box (AtspiAccessible *object, const char *name, gpointer data)
{
  Search *search = data;
  AtspiComponent *component = NULL;
  g_autofree AtspiRect *box = NULL;

  if (g_pattern_match_simple (search->pattern, name))
    component = atspi_accessible_get_component_iface (object);
  if (component == NULL)
    return FALSE;

  box = atspi_component_get_extents (component, ATSPI_COORD_TYPE_WINDOW, NULL);
  if (box != NULL)
    search->box = *box;
  g_object_unref (component);
  return box != NULL && box->width > 0;
}

/* Whether it is where it was at the last call. */
static gboolean
stands_still (Search *search)
{
  AtspiRect before = search->box;

  return visit (window, take_box, search) && memcmp (&before, &search->box, sizeof before) == 0;
}

static void
click (const char *pattern)
{
  Search search = { pattern };

  TEST_WAIT_UNTIL (stands_still (&search));
  test_input_click (search.box.x + search.box.width / 2, search.box.y + search.box.height / 2, 1);
}

static AtspiAccessible *
find_window (void)
{
  AtspiAccessible *desktop = atspi_get_desktop (0);
  AtspiAccessible *application = NULL;
  AtspiAccessible *found = NULL;

  g_assert_nonnull (g_subprocess_get_identifier (process));
  atspi_accessible_clear_cache (desktop);
  if (atspi_accessible_get_child_count (desktop, NULL) > 0)
    application = atspi_accessible_get_child_at_index (desktop, 0, NULL);
  if (application != NULL)
    {
      /* GTK 4.8 does not announce every change. */
      atspi_accessible_set_cache_mask (application, ATSPI_CACHE_NONE);
      if (atspi_accessible_get_child_count (application, NULL) > 0)
        found = atspi_accessible_get_child_at_index (application, 0, NULL);
      g_object_unref (application);
    }
  g_object_unref (desktop);
  return found;
}

/* libatspi warns if it asks for the cache of a program that has only just appeared. */
static gboolean
is_fatal (const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
  return g_strcmp0 (domain, "dbind") != 0;
}

static void
note (const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
  g_test_message ("%s: %s", domain, message);
}

static void
start (const char *path)
{
  g_autoptr (GError) error = NULL;

  g_test_log_set_fatal_handler (is_fatal, NULL);
  process =
      g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, &error, g_getenv ("COROLLARY_APP"), path, NULL);
  g_assert_no_error (error);
  TEST_WAIT_UNTIL ((window = find_window ()) != NULL);
}

/* A warning would show in its status. */
static void
quit (void)
{
  g_autoptr (GError) error = NULL;

  g_clear_object (&window);
  test_input_press ("ctrl+q");
  TEST_WAIT_UNTIL (g_subprocess_get_identifier (process) == NULL);
  g_subprocess_wait_check (process, NULL, &error);
  g_assert_no_error (error);
  g_clear_object (&process);
}

static void
test_click (void)
{
  g_autofree char *path = test_write_file ("pond.ttl",
                                           TEST_PREFIXES ":Newt rdfs:subClassOf :Amphibian .\n"
                                                         ":tiny a :Newt .\n",
                                           -1);

  start (path);
  TEST_WAIT_UNTIL (count ("tiny is a Newt, asserted*") == 1);
  TEST_WAIT_UNTIL (count ("tiny") > 0);

  click ("tiny is an Amphibian, inferred*");
  TEST_WAIT_UNTIL (count ("Why does this follow?") > 0);
  TEST_WAIT_UNTIL (count ("rdfs9") > 0 && count ("*pond.ttl:2") > 0 && count ("*pond.ttl:3") > 0);
  quit ();
}

static void
test_verona (void)
{
  static const char *const edges[][2] = { { "juliet is a Person, inferred*", "rdfs9" },
                                          { "juliet is a Beloved, inferred*", "rdfs3" },
                                          { "romeo is a Lover, inferred*", "rdfs2" },
                                          { "romeo knows juliet, inferred*", "rdfs7" } };
  g_autofree char *path = test_find_shared ("examples/verona.ttl");

  if (path == NULL)
    return;

  start (path);
  TEST_WAIT_UNTIL (count ("*, inferred*") == G_N_ELEMENTS (edges));
  for (guint i = 0; i < G_N_ELEMENTS (edges); i++)
    {
      click (edges[i][0]);
      TEST_WAIT_UNTIL (count (edges[i][1]) > 0);
    }
  quit ();
}

static void
test_schema_org (void)
{
  g_autofree char *path = test_find_shared ("ontologies/schemaorg-current-https.ttl");

  if (path == NULL)
    return;

  start (path);
  TEST_WAIT_UNTIL (count ("*, inferred*") > 0);
  click ("Search");
  test_input_type ("Hospital");
  test_input_press ("Return");
  TEST_WAIT_UNTIL (count ("Focus: Hospital*") > 0);
  click ("Hospital is a kind of LocalBusiness, inferred*");
  TEST_WAIT_UNTIL (count ("rdfs11") > 0 && count ("*.ttl:2375") > 0 && count ("*.ttl:1783") > 0);
  TEST_WAIT_UNTIL (count ("EmergencyService is a kind of LocalBusiness") > 0);
  quit ();
}

int
main (int argc, char **argv)
{
  g_autofree char *folder = test_scratch_path ("config");

  /* What moves cannot be aimed at. */
  g_free (
      test_write_file ("config/gtk-4.0/settings.ini", "[Settings]\ngtk-enable-animations=0\n", -1));
  /* Without its frame, the window's coordinates are the screen's. */
  g_free (test_write_file ("config/gtk-4.0/gtk.css",
                           "window.solid-csd { padding: 0; border: none; }", -1));
  g_setenv ("XDG_CONFIG_HOME", folder, TRUE);
  g_unsetenv ("GTK_A11Y");
  g_unsetenv ("NO_AT_BRIDGE");

  g_test_init (&argc, &argv, NULL);
  g_assert_cmpint (atspi_init (), ==, 0);
  atspi_set_timeout (30000, 30000);
  g_log_set_handler ("dbind", G_LOG_LEVEL_WARNING | G_LOG_FLAG_FATAL, note, NULL);
  test_wait_set_describer (read_window);
  g_test_add_func ("/screen-reader/click", test_click);
  g_test_add_func ("/screen-reader/verona", test_verona);
  g_test_add_func ("/screen-reader/schema-org", test_schema_org);
  return g_test_run ();
}
