#include "fuzz-target.h"

#include "test-support.h"

#include <string.h>

const FuzzTarget *const fuzz_targets[] = {
  &fuzz_catalog, &fuzz_interpretation, &fuzz_jsonld, &fuzz_rdfa, &fuzz_rdfxml,
  &fuzz_terms,   &fuzz_turtle,         &fuzz_values, NULL,
};

void
fuzz_init (void)
{
  g_autofree char *cache = test_scratch_path ("cache");

  g_setenv ("XDG_CACHE_HOME", cache, TRUE);
  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
}

guint
fuzz_choose (guint *variant, guint n_choices)
{
  guint choice = *variant % n_choices;

  *variant /= n_choices;
  return choice;
}

gboolean
fuzz_names_other_files (const char *text, gsize length)
{
  for (gsize i = 0; i + strlen ("file:") <= length; i++)
    if (g_ascii_strncasecmp (text + i, "file:", strlen ("file:")) == 0)
      return TRUE;
  return FALSE;
}

void
fuzz_check_message (const char *message)
{
  g_assert_true (g_utf8_validate (message, -1, NULL));
  g_assert_cmpstr (message, !=, "");
  for (const char *next = message; *next != '\0'; next = g_utf8_next_char (next))
    if (g_unichar_iscntrl (g_utf8_get_char (next)))
      g_error ("A message holds a control character: %s", message);
}

void
fuzz_check_error (const GError *error)
{
  g_assert_nonnull (error);
  g_assert_cmpuint (error->domain, ==, COR_ERROR);
  fuzz_check_message (error->message);
}
