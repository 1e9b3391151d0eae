#include "cor-recent.h"

#define MAX_RECENT_FILES 10
#define MAX_REGIMES 200

static char *
to_uri (const char *location)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (location);

  return g_file_get_uri (file);
}

void
cor_remember_file (GSettings *settings, const char *location)
{
  g_auto (GStrv) old_uris = g_settings_get_strv (settings, "recent-files");
  g_autoptr (GPtrArray) uris = g_ptr_array_new_null_terminated (MAX_RECENT_FILES, NULL, TRUE);
  g_autofree char *uri = to_uri (location);

  g_ptr_array_add (uris, uri);
  for (GStrv old = old_uris; *old != NULL && uris->len < MAX_RECENT_FILES; old++)
    if (!g_str_equal (*old, uri))
      g_ptr_array_add (uris, *old);
  g_settings_set_strv (settings, "recent-files", (const char *const *) uris->pdata);
}

void
cor_remember_regime (GSettings *settings, const char *location, CorRegime regime)
{
  g_autoptr (GVariant) old_choices = g_settings_get_value (settings, "file-regimes");
  GVariantBuilder choices = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a{ss}"));
  g_autofree char *uri = to_uri (location);

  g_variant_builder_add (&choices, "{ss}", uri, cor_regime_get_name (regime));
  for (gsize i = 0; i < MIN (g_variant_n_children (old_choices), MAX_REGIMES); i++)
    {
      const char *old_uri;
      const char *name;

      g_variant_get_child (old_choices, i, "{&s&s}", &old_uri, &name);
      if (!g_str_equal (old_uri, uri))
        g_variant_builder_add (&choices, "{ss}", old_uri, name);
    }
  g_settings_set_value (settings, "file-regimes", g_variant_builder_end (&choices));
}

gboolean
cor_recall_regime (GSettings *settings, const char *location, CorRegime *regime)
{
  g_autoptr (GVariant) choices = g_settings_get_value (settings, "file-regimes");
  g_autofree char *uri = to_uri (location);
  const char *name = NULL;

  if (g_variant_lookup (choices, uri, "&s", &name) && cor_regime_parse (name, regime, NULL))
    return TRUE;

  *regime = COR_REGIME_RDFS;
  return FALSE;
}

char *
cor_location_from_file (GFile *file)
{
  gboolean is_web = g_file_has_uri_scheme (file, "http") || g_file_has_uri_scheme (file, "https");

  return !is_web && g_file_peek_path (file) != NULL ? g_file_get_path (file)
                                                    : g_file_get_uri (file);
}
