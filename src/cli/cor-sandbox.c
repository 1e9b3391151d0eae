#include "config.h"

#include "cor-sandbox.h"

#include "cor-error.h"

#include <gio/gunixmounts.h>
#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <string.h>

/* What is shared is mounted into a root of the sandbox's own. Its /tmp is a mount too, but of a
 * folder that Flatpak keeps for it. */
static gboolean
is_shared (const char *path)
{
  char *resolved = realpath (path, NULL);
  g_autofree char *place = g_canonicalize_filename (resolved != NULL ? resolved : path, NULL);
  g_autofree char *parent = g_path_get_dirname (place);
  g_autoptr (GUnixMountEntry) mount = g_unix_mount_at (place, NULL);
  const char *origin = mount != NULL ? g_unix_mount_get_root_path (mount) : NULL;

  free (resolved);
  if (g_str_equal (place, parent))
    return FALSE;
  if (mount == NULL)
    return is_shared (parent);
  return origin == NULL || strstr (origin, "/.flatpak/") == NULL;
}

gboolean
cor_sandbox_check_reach (const char *path, GError **error)
{
  if (!g_file_test ("/.flatpak-info", G_FILE_TEST_EXISTS) || is_shared (path))
    return TRUE;

  cor_set_error_at (error, COR_ERROR_INPUT, (CorPosition){ path },
                    _ ("This is outside what the sandbox can reach. Share its folder with "
                       "“flatpak run --filesystem=FOLDER”, or use standard input and output"));
  return FALSE;
}
