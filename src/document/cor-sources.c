#include "cor-sources.h"

#include "cor-spelling.h"

CorSources
cor_sources_new (const char *const *files)
{
  return (CorSources){ g_strdupv ((GStrv) files), g_new0 (char *, 1), g_new0 (char *, 1), FALSE };
}

CorSources
cor_sources_copy (const CorSources *self)
{
  return (CorSources){ g_strdupv (self->files), g_strdupv (self->maps),
                       g_strdupv (self->search_folders), self->fetch };
}

void
cor_sources_clear (CorSources *self)
{
  g_clear_pointer (&self->files, g_strfreev);
  g_clear_pointer (&self->maps, g_strfreev);
  g_clear_pointer (&self->search_folders, g_strfreev);
}

CorGraph *
cor_sources_load (const CorSources *self,
                  CorProgress *progress,
                  GCancellable *cancellable,
                  GError **error)
{
  CorLoadOptions options = {
    .follow_imports = TRUE,
    .fetch = self->fetch,
    .names_no_flags = TRUE,
    .maps = (const char *const *) self->maps,
    .search_folders = (const char *const *) self->search_folders,
  };

  return cor_load_files ((const char *const *) self->files, &options, progress, cancellable, error);
}

gboolean
cor_strv_include (GStrv *list, const char *string, gboolean is_included)
{
  g_autoptr (GStrvBuilder) builder = NULL;

  if (!is_included == !g_strv_contains ((const char *const *) *list, string))
    return FALSE;

  builder = g_strv_builder_new ();
  for (GStrv member = *list; *member != NULL; member++)
    if (!g_str_equal (*member, string))
      g_strv_builder_add (builder, *member);
  if (is_included)
    g_strv_builder_add (builder, string);

  g_strfreev (*list);
  *list = g_strv_builder_end (builder);
  return TRUE;
}

char *
cor_location_dup_name (const char *location)
{
  g_autofree char *name = g_filename_display_basename (location);

  return cor_spell_line (name, -1, 0);
}

char *
cor_error_describe (const GError *error)
{
  CorPosition position = cor_error_get_position (error);
  g_autofree char *name = NULL;
  g_autofree char *place = NULL;

  if (position.file == NULL)
    return g_strdup (error->message);

  position.file = name = cor_location_dup_name (position.file);
  place = cor_position_to_string (position);
  return g_strdup_printf ("%s: %s", place, error->message);
}
