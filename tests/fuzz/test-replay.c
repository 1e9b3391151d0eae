/* Runs each target, in all its variants, on the files in inputs/: its seeds and its findings. */

#include "fuzz-target.h"

typedef struct
{
  const FuzzTarget *target;
  char *path;
} Input;

static void
free_input (gpointer data)
{
  g_free (((Input *) data)->path);
  g_free (data);
}

static void
test_input (gconstpointer data)
{
  const Input *input = data;
  g_autofree char *content = NULL;
  g_autofree char *exact = NULL;
  gsize length;

  g_assert_true (g_file_get_contents (input->path, &content, &length, NULL));

  /* Without the final NUL, so that a sanitizer sees a read past the end. */
  exact = g_memdup2 (content, MAX (length, 1));
  for (guint variant = 0; variant < input->target->n_variants; variant++)
    input->target->run (exact, length, variant);
}

static void
add_inputs (const FuzzTarget *target)
{
  g_autofree char *folder =
      g_test_build_filename (G_TEST_DIST, "fuzz", "inputs", target->name, NULL);
  g_autoptr (GDir) files = g_dir_open (folder, 0, NULL);
  const char *name;

  g_assert_nonnull (files);
  while ((name = g_dir_read_name (files)) != NULL)
    {
      g_autofree char *test_path = g_strdup_printf ("/replay/%s/%s", target->name, name);
      Input input = { target, g_build_filename (folder, name, NULL) };

      g_test_add_data_func_full (test_path, g_memdup2 (&input, sizeof input), test_input,
                                 free_input);
    }
}

int
main (int argc, char **argv)
{
  fuzz_init ();
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; fuzz_targets[i] != NULL; i++)
    add_inputs (fuzz_targets[i]);
  return g_test_run ();
}
