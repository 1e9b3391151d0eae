#include "config.h"

#include "cor-installation.h"

#include <libintl.h>
#include <locale.h>

/* Programs lie at most this far below the top of a build folder. */
#define MAX_DEPTH 4

char *
cor_find_build_folder (void)
{
  g_autofree char *place = g_file_read_link ("/proc/self/exe", NULL);

  for (guint i = 0; place != NULL && i < MAX_DEPTH; i++)
    {
      g_autofree char *below = g_steal_pointer (&place);
      g_autofree char *landmark = NULL;

      place = g_path_get_dirname (below);
      landmark = g_build_filename (place, "meson-info", NULL);
      if (g_file_test (landmark, G_FILE_TEST_IS_DIR))
        return g_steal_pointer (&place);
    }
  return NULL;
}

char *
cor_find_helper_program (const char *layer, const char *name)
{
  g_autofree char *build_folder = cor_find_build_folder ();

  return build_folder != NULL ? g_build_filename (build_folder, "src", layer, name, NULL)
                              : g_build_filename (LIBEXECDIR, name, NULL);
}

void
cor_set_up_locale (void)
{
  g_autofree char *build_folder = cor_find_build_folder ();
  g_autofree char *built =
      build_folder != NULL ? g_build_filename (build_folder, "po", NULL) : NULL;

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, built != NULL ? built : LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
