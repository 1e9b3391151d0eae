/* Hard links stand in for the portal, which shows one file at several paths. */

#include "cor-portal.h"
#include "test-support.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/stat.h>
#include <unistd.h>

static char *
grant_alone (const char *file, const char *name)
{
  char *path = test_write_file (name, "", 0);

  g_assert_no_errno (g_unlink (path));
  g_assert_no_errno (link (file, path));
  return path;
}

static void
assert_resolves (const char *path, const char *expected)
{
  g_auto (GStrv) resolved = cor_portal_resolve ((const char *const[]){ path, NULL });

  g_assert_cmpstr (resolved[0], ==, expected);
  g_assert_null (resolved[1]);
}

static void
test_folder_is_found (void)
{
  g_autofree char *inside = test_write_file ("run/doc/1/project/modules/a.ttl", "# one", -1);
  g_autofree char *alone = grant_alone (inside, "run/doc/2/a.ttl");

  g_assert_true (cor_portal_is_lone_file (alone));
  g_assert_false (cor_portal_is_lone_file (inside));
  g_assert_true (cor_portal_is_same_file (alone, inside));
  assert_resolves (alone, inside);
  assert_resolves (inside, inside);
}

static void
test_copy_is_another_file (void)
{
  g_autofree char *copy = test_write_file ("run/doc/3/backup/b.ttl", "# two", -1);
  g_autofree char *alone = NULL;
  GStatBuf status;

  /* Longer than a tick of the file system's clock. */
  g_usleep (20 * G_TIME_SPAN_MILLISECOND);
  alone = test_write_file ("run/doc/4/b.ttl", "# two", -1);
  g_assert_no_errno (g_stat (copy, &status));
  g_assert_no_errno (
      utimensat (AT_FDCWD, alone, (struct timespec[]){ status.st_atim, status.st_mtim }, 0));

  g_assert_false (cor_portal_is_same_file (alone, copy));
  assert_resolves (alone, alone);
}

static void
test_other_paths_stay (void)
{
  g_autofree char *inside = test_write_file ("run/doc/5/project/c.ttl", "# three", -1);
  g_autofree char *outside = grant_alone (inside, "home/c.ttl");

  g_assert_false (cor_portal_is_lone_file (outside));
  g_assert_false (cor_portal_is_lone_file (NULL));
  assert_resolves (outside, outside);
  assert_resolves ("https://example.org/c.ttl", "https://example.org/c.ttl");
}

int
main (int argc, char **argv)
{
  g_autofree char *runtime_folder = NULL;

  g_test_init (&argc, &argv, NULL);
  runtime_folder = test_scratch_path ("run");
  g_setenv ("XDG_RUNTIME_DIR", runtime_folder, TRUE);

  g_test_add_func ("/portal/folder-is-found", test_folder_is_found);
  g_test_add_func ("/portal/copy-is-another-file", test_copy_is_another_file);
  g_test_add_func ("/portal/other-paths-stay", test_other_paths_stay);
  return g_test_run ();
}
