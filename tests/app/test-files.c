/* Files coming and going: opening, reloading, imports, cancelling, closing and exporting. */

#include "test-driver.h"
#include "test-server.h"

#include <stdio.h>

#define GRAFT ":Plant rdfs:subClassOf :Organism .\n"

/* test_write_turtle() replaces the file by renaming, as most editors do. This is the other way. */
static void
overwrite (const char *name, const char *turtle)
{
  g_autofree char *path = test_scratch_path (name);
  FILE *file = fopen (path, "w");

  fprintf (file, "%s%s", TEST_PREFIXES, turtle);
  g_assert_no_errno (fclose (file));
}

static void
replace (const char *name, const char *turtle)
{
  g_free (test_write_turtle (name, turtle));
}

static void
assert_place (CorWindow *window, double zoom)
{
  const CorCanvas *canvas = test_get_canvas (window);

  test_settle (window);
  g_assert_true (test_shows (window, "Focus: vranja"));
  g_assert_cmpstr (test_name_item (window, canvas->state.selected), ==, "vranja");
  g_assert_cmpfloat (canvas->camera.zoom, ==, zoom);
}

static void
test_reload (gconstpointer by_renaming)
{
  void (*save) (const char *, const char *) = by_renaming ? replace : overwrite;
  CorWindow *window = test_window_open ("saved.ttl", TEST_GARDEN);
  double zoom;

  test_activate (window, "focus", g_variant_new_string (":vranja"));
  test_press (window, "ctrl+minus");
  zoom = test_get_canvas (window)->camera.zoom;

  save ("saved.ttl", GRAFT TEST_GARDEN);
  test_wait_for_text (window, "3 inferences gained");
  assert_place (window, zoom);
  g_assert_true (test_draws (window, "Organism"));

  save ("saved.ttl", TEST_GARDEN ":a :b ; .");
  test_wait_for_text (window->error_banner, "saved.ttl:8");
  assert_place (window, zoom);
  g_assert_true (test_draws (window, "Organism"));

  save ("saved.ttl", TEST_GARDEN);
  test_wait_for_text (window, "3 inferences lost");
  assert_place (window, zoom);
  g_assert_false (test_shows (window, "saved.ttl:8"));
  g_assert_false (test_draws (window, "Organism"));

  test_activate (window, "show-changes", NULL);
  test_click_label (window->panel, "vranja is an Organism");
  test_wait_for_text (window->panel, "This is the premise that went");
  test_window_close (window);
}

/* The usual case: the user saves in an editor, which has the keyboard. */
static void
test_reload_behind_another_window (void)
{
  CorWindow *window = test_window_open ("behind.ttl", TEST_GARDEN);
  const CorSceneState *state = &test_get_canvas (window)->state;
  GtkWidget *editor = gtk_window_new ();
  g_autofree char *edge = NULL;

  test_click_item (window, "Quince", 1);
  test_press (window, "Page_Down");
  g_assert_cmpint (state->focused.kind, ==, COR_ITEM_EDGE);
  edge = g_strdup (test_name_item (window, state->focused));

  gtk_window_present (GTK_WINDOW (editor));
  test_window_activate (editor);
  replace ("behind.ttl", GRAFT TEST_GARDEN);
  test_wait_for_text (window, "3 inferences gained");
  test_settle (window);

  gtk_window_destroy (GTK_WINDOW (editor));
  test_window_activate (window);
  g_assert_cmpstr (test_name_item (window, state->focused), ==, edge);
  test_window_close (window);
}

static void
test_adding_and_removing (void)
{
  g_autofree char *graft = test_write_turtle ("graft.ttl", GRAFT);
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);

  test_activate (window, "add-locations",
                 g_variant_new_bytestring_array ((const char *[]){ graft }, 1));
  g_assert_true (test_draws (window, "vranja is an Organism, inferred*"));

  test_click_label (window->sidebar, "Files");
  test_click_label (window->sidebar, "Remove");
  g_assert_true (test_draws (window, "Organism"));
  g_assert_false (test_draws (window, "vranja"));
  TEST_WAIT_UNTIL (!test_shows (window->sidebar, "garden.ttl"));
  test_window_close (window);
}

static void
test_bad_files (void)
{
  g_autofree char *absent = test_scratch_path ("absent.ttl");
  CorWindow *window = test_window_open ("broken.ttl", TEST_GARDEN ":a nowhere:b :c .");

  test_wait_for_text (window, "broken.ttl:8");
  g_assert_true (test_shows (window, "nowhere"));
  g_assert_null (cor_document_get_snapshot (window->document));

  test_window_start_opening (window, absent);
  test_wait_for_text (window, "Could Not Open");
  g_assert_true (test_shows (window, "absent.ttl"));

  test_settle (window);
  replace ("absent.ttl", TEST_GARDEN);
  test_wait_for_text (window, "Whole graph");
  test_window_close (window);
}

static CorWindow *
open_importer (const TestServer *server)
{
  g_autofree char *turtle =
      g_strdup_printf (TEST_GARDEN "<> owl:imports <%s> .", test_server_get_url (server));
  CorWindow *window = test_window_open ("importer/garden.ttl", turtle);

  test_click_label (window, "1 Problem");
  test_wait_for_text (window->panel, test_server_get_url (server));
  g_assert_false (test_draws (window, "Organism"));
  g_assert_cmpuint (test_server_get_n_requests (server), ==, 0);
  return window;
}

static void
test_downloading_an_import (void)
{
  g_autoptr (TestServer) server = test_server_new (TEST_PREFIXES GRAFT);
  CorWindow *window = open_importer (server);

  test_click_label (window->panel, "Download");
  g_assert_true (test_draws (window, "Organism"));
  g_assert_false (test_shows (window, "1 Problem"));
  g_assert_cmpuint (test_server_get_n_requests (server), ==, 1);
  test_window_close (window);
}

static gboolean
has_chosen (GtkFileChooser *chooser, GFile *file)
{
  g_autoptr (GListModel) files = gtk_file_chooser_get_files (chooser);
  g_autoptr (GFile) first = g_list_model_get_item (files, 0);

  return first != NULL && g_file_equal (first, file);
}

static void
choose_file (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  GtkDialog *dialog;

  TEST_WAIT_UNTIL ((dialog = test_find_window (GTK_TYPE_FILE_CHOOSER_DIALOG)) != NULL);
  gtk_file_chooser_set_file (GTK_FILE_CHOOSER (dialog), file, NULL);
  TEST_WAIT_UNTIL (has_chosen (GTK_FILE_CHOOSER (dialog), file));
  gtk_dialog_response (dialog, GTK_RESPONSE_ACCEPT);
}

static void
test_locating_an_import (void)
{
  g_autoptr (TestServer) server = test_server_new ("");
  g_autofree char *path = test_write_turtle ("elsewhere/graft.ttl", GRAFT);
  CorWindow *window = open_importer (server);

  test_click_label (window->panel, "Locate…");
  choose_file (path);
  TEST_WAIT_UNTIL (test_draws (window, "Organism"));
  g_assert_cmpuint (test_server_get_n_requests (server), ==, 0);
  test_window_close (window);
}

static void
test_cancel (void)
{
  g_autoptr (TestServer) server = test_server_new (TEST_PREFIXES TEST_GARDEN);
  CorWindow *window = test_window_new ();

  test_server_set_silent (server, TRUE);
  test_window_start_opening (window, test_server_get_url (server));
  TEST_WAIT_UNTIL (test_server_get_n_requests (server) == 1);
  test_wait_for_text (window->progress, "Downloading");
  test_click (test_find_label (window->progress, "Cancel"));
  test_wait_for_text (window, "Cancelled");
  TEST_WAIT_UNTIL (!test_shows (window, "Downloading"));

  test_server_set_silent (server, FALSE);
  test_click_label (window, "Try Again");
  g_assert_true (test_draws (window, "vranja"));
  test_window_close (window);
}

/* Returns just after the job has begun. It cannot end before the main loop turns again. */
static void
wait_for_signal (gpointer emitter, const char *signal)
{
  gpointer awaited = emitter;
  gpointer *place = &awaited;
  gulong handler;

  handler = g_signal_connect_swapped (emitter, signal, G_CALLBACK (g_nullify_pointer), place);
  TEST_WAIT_UNTIL (*place == NULL);
  g_signal_handler_disconnect (emitter, handler);
}

static void
test_closing_mid_job (void)
{
  enum
  {
    READING,
    REASONING,
    DRAWING,
    JUSTIFYING,
    N_STAGES
  };
  g_autoptr (GString) turtle = g_string_new (NULL);
  g_autofree char *path = NULL;

  /* There are 2 to the 40th ways from the bottom to the top. */
  for (guint i = 0; i < 40; i++)
    g_string_append_printf (turtle,
                            ":c%u rdfs:subClassOf :l%u, :r%u . :l%u rdfs:subClassOf :c%u ."
                            ":r%u rdfs:subClassOf :c%u .\n",
                            i, i, i, i, i + 1, i, i + 1);
  path = test_write_turtle ("diamonds.ttl", turtle->str);

  for (guint stage = READING; stage < N_STAGES; stage++)
    {
      CorWindow *window = test_window_new ();

      test_window_start_opening (window, path);
      if (stage >= REASONING)
        wait_for_signal (window->document, stage == REASONING ? "status-changed" : "changed");
      if (stage == JUSTIFYING)
        {
          test_settle (window);
          cor_workspace_explain (window->workspace, ":c0 rdfs:subClassOf :c40");
          wait_for_signal (window->explanation, "proof-changed");
          TEST_WAIT_UNTIL (cor_explanation_get_outline (window->explanation) != NULL);
        }

      g_assert_true (test_is_working (window));
      test_window_close (window);
    }
}

static void
test_closing_mid_download (void)
{
  g_autoptr (TestServer) server = test_server_new ("");
  CorWindow *window = test_window_new ();

  test_server_set_silent (server, TRUE);
  test_window_start_opening (window, test_server_get_url (server));
  TEST_WAIT_UNTIL (test_server_get_n_requests (server) == 1);
  test_window_close (window);
}

/* Returns what the file then holds. */
static char *export(CorWindow *window, const char *what, const char *format, const char *name)
{
  g_autofree char *path = test_scratch_path (name);
  char *content = NULL;

  test_activate (window, "export-to", g_variant_new ("(ss^ay)", what, format, path));
  g_file_get_contents (path, &content, NULL, NULL);
  return content;
}

static void
dismiss_alert (const char *part)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (ADW_IS_MESSAGE_DIALOG (link->data))
      {
        test_assert_contains (adw_message_dialog_get_body (link->data), part);
        gtk_window_close (link->data);
        return;
      }
  g_error ("No alert says “%s”", part);
}

static void
test_export (void)
{
  static const char *const cases[][4] = {
    { "picture", "svg", "out.svg", "<svg" },
    { "picture", "png", "out.png", "PNG" },
    { "picture", "pdf", "out.pdf", "%PDF" },
    { "picture", "dot", "out.dot", "vranja" },
    { "inferred", "ntriples", "out.nt", "<http://example.org/ines> <http://example.org/tends>" },
    { "closure", "turtle", "out.ttl", ":waters :vranja" },
    { "proof", "text", "out.txt", "rdfs2" },
    { "proof", "json", "out.json", "\"premises\"" },
  };
  CorWindow *window = test_window_open ("garden.ttl", TEST_GARDEN);

  test_activate (window, "explain", g_variant_new_string (":ines a :Gardener"));
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *content = export(window, cases[i][0], cases[i][1], cases[i][2]);

      test_assert_contains (content, cases[i][3]);
    }
  test_wait_for_text (window, "Exported “out.json”");
  test_window_close (window);
}

static void
test_failed_export (void)
{

  CorWindow *window = test_window_open ("odd.ttl", ":a :fine :b ; :1 :c .");
  g_autofree char *kept = NULL;
  g_autofree char *source = NULL;

  g_free (test_write_file ("earlier.rdf", "whole", -1));
  kept = export(window, "asserted", "rdfxml", "earlier.rdf");
  g_assert_cmpstr (kept, ==, "whole");
  dismiss_alert ("RDF/XML cannot hold");

  source = export(window, "picture", "svg", "odd.ttl");
  g_assert_cmpstr (source, ==, TEST_PREFIXES ":a :fine :b ; :1 :c .");
  dismiss_alert ("part of the input");
  test_window_close (window);
}

int
main (int argc, char **argv)
{
  test_app_init (&argc, &argv);
  g_test_add_data_func ("/files/reload/in-place", NULL, test_reload);
  g_test_add_data_func ("/files/reload/by-renaming", "", test_reload);
  g_test_add_func ("/files/reload/behind-another-window", test_reload_behind_another_window);
  g_test_add_func ("/files/adding-and-removing", test_adding_and_removing);
  g_test_add_func ("/files/bad-files", test_bad_files);
  g_test_add_func ("/files/downloading-an-import", test_downloading_an_import);
  g_test_add_func ("/files/locating-an-import", test_locating_an_import);
  g_test_add_func ("/files/cancel", test_cancel);
  g_test_add_func ("/files/closing-mid-job", test_closing_mid_job);
  g_test_add_func ("/files/closing-mid-download", test_closing_mid_download);
  g_test_add_func ("/files/export", test_export);
  g_test_add_func ("/files/failed-export", test_failed_export);
  return test_app_run ();
}
