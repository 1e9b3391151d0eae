#include "cor-output-file.h"
#include "formats-support.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <unistd.h>

static void
write_to (const char *path, const char *text, gboolean commits)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (CorOutputFile) file = cor_output_file_open (path, &error);

  g_assert_no_error (error);
  g_output_stream_write_all (cor_output_file_get_stream (file), text, strlen (text), NULL, NULL,
                             &error);
  g_assert_no_error (error);
  if (commits)
    cor_output_file_commit (file, &error);
  g_assert_no_error (error);
}

static void
assert_content (const char *path, const char *expected)
{
  g_autofree char *content = NULL;

  g_file_get_contents (path, &content, NULL, NULL);
  g_assert_cmpstr (content, ==, expected);
}

static guint
count_neighbours (const char *path)
{
  g_autofree char *name = g_path_get_dirname (path);
  g_autoptr (GDir) folder = g_dir_open (name, 0, NULL);
  guint count = 0;

  while (g_dir_read_name (folder) != NULL)
    count++;
  return count - 1;
}

static void
test_whole_or_nothing (void)
{
  g_autofree char *old = test_write_file ("whole/old", "old", -1);
  g_autofree char *new = test_scratch_path ("whole/new");
  GStatBuf status;

  g_chmod (old, 0640);
  write_to (old, "half", FALSE);
  write_to (new, "half", FALSE);
  assert_content (old, "old");
  g_assert_cmpuint (count_neighbours (old), ==, 0);

  write_to (old, "whole", TRUE);
  write_to (new, "", TRUE);
  assert_content (old, "whole");
  assert_content (new, "");
  g_assert_cmpuint (count_neighbours (old), ==, 1);
  g_assert_no_errno (g_stat (old, &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0640);
}

static void
test_links (void)
{
  g_autofree char *target = test_write_file ("links/far/target", "old", -1);
  g_autofree char *link = test_scratch_path ("links/link");

  g_assert_no_errno (symlink ("far/target", link));
  write_to (link, "half", FALSE);
  assert_content (target, "old");
  write_to (link, "new", TRUE);
  assert_content (target, "new");

  g_unlink (target);
  write_to (link, "again", TRUE);
  assert_content (target, "again");
  g_assert_true (g_file_test (link, G_FILE_TEST_IS_SYMLINK));
}

static void
test_pipe (void)
{
  g_autofree char *path = test_scratch_path ("pipe");
  char received[8] = { 0 };
  int reader;

  g_assert_no_errno (mkfifo (path, 0600));
  reader = open (path, O_RDONLY | O_NONBLOCK);
  write_to (path, "through", TRUE);
  g_assert_cmpint (read (reader, received, sizeof received - 1), ==, 7);
  g_assert_cmpstr (received, ==, "through");
  close (reader);
}

static void
test_redirected_stream (void)
{
  g_autofree char *path = test_write_file ("log", "before ", -1);
  int log = open (path, O_WRONLY | O_APPEND);
  int saved = dup (STDERR_FILENO);

  dup2 (log, STDERR_FILENO);
  write_to ("/dev/stderr", "after", TRUE);
  dup2 (saved, STDERR_FILENO);
  close (saved);
  close (log);
  assert_content (path, "before after");
}

/* Root may write anywhere, so it becomes an ordinary user for this. */
static void
test_permissions (void)
{
  g_autofree char *open_file = test_write_file ("closed/open", "old and long", -1);
  g_autofree char *locked_file = test_write_file ("closed/locked", "old", -1);
  g_autofree char *folder = test_scratch_path ("closed");
  g_autofree char *top = test_scratch_path (".");
  gboolean is_root = geteuid () == 0;

  g_chmod (top, 0711);
  g_chmod (folder, 0555);
  g_chmod (open_file, 0666);
  g_chmod (locked_file, 0444);
  if (is_root && (setresuid (G_MAXINT16, G_MAXINT16, 0) != 0 || access (open_file, W_OK) != 0))
    g_test_skip ("The scratch folder is not open to other users");
  else
    {
      write_to (open_file, "half", FALSE);
      assert_content (open_file, "old and long");
      write_to (open_file, "new", TRUE);
      assert_content (open_file, "new");
      g_assert_null (cor_output_file_open (locked_file, NULL));
    }

  if (is_root)
    g_assert_no_errno (setresuid (0, 0, 0));
  g_chmod (folder, 0700);
}

static void
test_errors (void)
{
  g_autofree char *lost = test_scratch_path ("no/such/folder");
  g_autofree char *folder = test_scratch_path (".");
  const char *const paths[] = { lost, folder, "" };

  for (guint i = 0; i < G_N_ELEMENTS (paths); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (cor_output_file_open (paths[i], &error));
      g_assert_error (error, COR_ERROR, COR_ERROR_INPUT);
      g_assert_cmpstr (cor_error_get_position (error).file, ==, paths[i]);
    }
}

static void
test_sources_are_protected (void)
{
  g_autofree char *source = test_write_file ("a source.nt", "<x:s> <x:p> <x:o> .\n", -1);
  g_autofree char *other = test_write_file ("other.nt", "", -1);
  g_autofree char *alias = test_scratch_path ("alias.nt");
  g_autoptr (CorGraph) graph =
      cor_load_files ((const char *const[]){ source, NULL }, NULL, NULL, NULL, NULL);

  g_assert_no_errno (link (source, alias));
  g_assert_false (cor_output_file_check_not_source (source, graph, NULL));
  g_assert_false (cor_output_file_check_not_source (alias, graph, NULL));
  g_assert_true (cor_output_file_check_not_source (other, graph, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/output-file/whole-or-nothing", test_whole_or_nothing);
  g_test_add_func ("/output-file/links", test_links);
  g_test_add_func ("/output-file/pipe", test_pipe);
  g_test_add_func ("/output-file/redirected-stream", test_redirected_stream);
  g_test_add_func ("/output-file/permissions", test_permissions);
  g_test_add_func ("/output-file/errors", test_errors);
  g_test_add_func ("/output-file/sources-are-protected", test_sources_are_protected);
  return g_test_run ();
}
