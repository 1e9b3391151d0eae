#include "cor-portal.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

#define MAX_SEARCHED_FOLDERS 400

static char *
dup_root (void)
{
  return g_build_filename (g_get_user_runtime_dir (), "doc", G_DIR_SEPARATOR_S, NULL);
}

/* "GRANT/NAME" and whatever is below that, or NULL for a path outside the portal. */
static const char *
skip_root (const char *path)
{
  g_autofree char *root = dup_root ();

  /* In a Flatpak the first is a link to the second, and either may be handed out. */
  const char *const roots[] = { root, "/run/flatpak/doc/" };

  for (gsize i = 0; i < G_N_ELEMENTS (roots); i++)
    if (g_str_has_prefix (path, roots[i]))
      return path + strlen (roots[i]);
  return NULL;
}

gboolean
cor_portal_is_lone_file (const char *path)
{
  const char *rest = path != NULL ? skip_root (path) : NULL;

  return rest != NULL && strchr (rest, '/') != NULL && strchr (rest, '/') == strrchr (rest, '/');
}

static gboolean
is_same_time (struct timespec a, struct timespec b)
{
  return a.tv_sec == b.tv_sec && a.tv_nsec == b.tv_nsec;
}

/* Each grant makes up inode numbers of its own. But no copy can have the change time of the file.
 */
gboolean
cor_portal_is_same_file (const char *a, const char *b)
{
  struct stat first, second;

  return skip_root (a) != NULL && skip_root (b) != NULL &&
         g_str_equal (strrchr (a, '/'), strrchr (b, '/')) && stat (a, &first) == 0 &&
         stat (b, &second) == 0 && first.st_size == second.st_size &&
         is_same_time (first.st_mtim, second.st_mtim) &&
         is_same_time (first.st_ctim, second.st_ctim);
}

static void
add_subfolders (GPtrArray *folders, const char *parent, guint limit)
{
  DIR *listing = folders->len < limit ? opendir (parent) : NULL;
  const struct dirent *entry;

  if (listing == NULL)
    return;

  while (folders->len < limit && (entry = readdir (listing)) != NULL)
    if (entry->d_name[0] != '.' && (entry->d_type == DT_DIR || entry->d_type == DT_UNKNOWN))
      g_ptr_array_add (folders, g_build_filename (parent, entry->d_name, NULL));
  closedir (listing);
}

static GPtrArray *
list_granted_folders (void)
{
  g_autoptr (GPtrArray) grants = g_ptr_array_new_with_free_func (g_free);
  GPtrArray *folders = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *root = dup_root ();

  add_subfolders (grants, root, G_MAXUINT);
  for (guint i = 0; i < grants->len; i++)
    add_subfolders (folders, grants->pdata[i], MAX_SEARCHED_FOLDERS);
  return folders;
}

static char *
resolve (const char *path)
{
  g_autoptr (GPtrArray) folders = cor_portal_is_lone_file (path) ? list_granted_folders () : NULL;

  /* Breadth first: the list grows while it is read. */
  for (guint i = 0; folders != NULL && i < folders->len; i++)
    {
      g_autofree char *candidate = g_build_filename (folders->pdata[i], strrchr (path, '/'), NULL);

      if (cor_portal_is_same_file (path, candidate))
        return g_steal_pointer (&candidate);
      add_subfolders (folders, folders->pdata[i], MAX_SEARCHED_FOLDERS);
    }
  return g_strdup (path);
}

GStrv
cor_portal_resolve (const char *const *paths)
{
  GStrv resolved = g_new0 (char *, g_strv_length ((GStrv) paths) + 1);

  for (guint i = 0; paths[i] != NULL; i++)
    resolved[i] = resolve (paths[i]);
  return resolved;
}
