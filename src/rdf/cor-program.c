#include "config.h"

#include "cor-program.h"

/* Programs lie at most this far below the top of a build folder. */
#define MAX_DEPTH 4

char *
cor_find_helper_program (const char *layer, const char *name)
{
  g_autofree char *place = g_file_read_link ("/proc/self/exe", NULL);

  for (guint i = 0; place != NULL && i < MAX_DEPTH; i++)
    {
      g_autofree char *below = g_steal_pointer (&place);
      g_autofree char *built = NULL;
      g_autofree char *landmark = NULL;

      place = g_path_get_dirname (below);
      built = g_build_filename (place, "src", layer, name, NULL);
      landmark = g_build_filename (place, "meson-info", NULL);
      if (g_file_test (landmark, G_FILE_TEST_IS_DIR) && g_file_test (built, G_FILE_TEST_EXISTS))
        return g_steal_pointer (&built);
    }
  return g_build_filename (LIBEXECDIR, name, NULL);
}
