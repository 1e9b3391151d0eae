#include "config.h"

#include "cor-error.h"
#include "cor-fetch.h"
#include "cor-iri.h"
#include "cor-loader.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static CorLocation *
find_again (const CorGraphFile *file, GError **error)
{
  const char *url = file->uri != NULL ? file->uri : file->name;
  g_autofree char *path = NULL;
  CorLocation *location = NULL;

  if (file->uri != NULL)
    path = cor_path_from_url (file->uri);
  else if (!g_str_equal (file->name, "-") && g_file_test (file->name, G_FILE_TEST_EXISTS))
    path = g_strdup (file->name);

  /* Reading a pipe again would wait for ever. */
  if (path != NULL &&
      (g_file_test (path, G_FILE_TEST_IS_REGULAR) || !g_file_test (path, G_FILE_TEST_EXISTS)))
    location = cor_location_new_for_path (path);
  else if (cor_iri_is_web (url))
    location = cor_fetch_from_cache (url, COR_WANT_ONTOLOGY);

  if (location == NULL)
    cor_set_error_at (error, COR_ERROR_INPUT, (CorPosition){ file->name },
                      _ ("This input cannot be read a second time"));
  return location;
}

/* A text view would stop at a NUL, and start a new line at a paragraph separator. */
static char *
make_displayable (const char *text, gsize length)
{
  GString *out = g_string_sized_new (length);

  for (const char *next = text; next < text + length;)
    {
      gsize n_plain = MIN (strcspn (next, "\xE2"), (gsize) (text + length - next));

      g_string_append_len (out, next, n_plain);
      next += n_plain;
      if (next < text + length)
        {
          gunichar c = g_utf8_get_char (next);

          g_string_append_unichar (out, c == '\0' ? 0x2400 : c == 0x2029 ? 0xB6 : c);
          next = g_utf8_next_char (next);
        }
    }
  return g_string_free (out, FALSE);
}

char *
cor_load_source_text (const CorGraphFile *file,
                      guint first_line,
                      gsize max_bytes,
                      gboolean *is_cut,
                      GCancellable *cancellable,
                      GError **error)
{
  g_autoptr (CorLocation) location = find_again (file, error);
  g_autoptr (CorInput) input =
      location != NULL ? cor_location_open (location, FALSE, cancellable, error) : NULL;
  g_autoptr (GString) text =
      input != NULL ? cor_input_read_lines (input, first_line, max_bytes, error) : NULL;
  gsize length;

  if (text == NULL)
    return NULL;

  length = MIN (text->len, max_bytes);
  while ((text->str[length] & 0xC0) == 0x80)
    length--;
  *is_cut = length < text->len || !cor_input_is_at_end (input);
  return make_displayable (text->str, length);
}
