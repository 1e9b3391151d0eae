#include "config.h"

#include "cor-data.h"

#include "cor-installation.h"

static char *
find_data (const char *built, const char *installed)
{
  g_autofree char *build_folder = cor_find_build_folder ();

  if (build_folder != NULL)
    return g_build_filename (build_folder, "data", built, NULL);
  return g_build_filename (DATADIR, installed, NULL);
}

static GSettings *
new_settings (void)
{
  g_autofree char *folder = find_data (".", "glib-2.0/schemas");
  g_autoptr (GSettingsSchemaSource) source = g_settings_schema_source_new_from_directory (
      folder, g_settings_schema_source_get_default (), FALSE, NULL);
  g_autoptr (GSettingsSchema) schema =
      source != NULL ? g_settings_schema_source_lookup (source, APPLICATION_ID, TRUE) : NULL;

  return schema != NULL ? g_settings_new_full (schema, NULL, NULL)
                        : g_settings_new (APPLICATION_ID);
}

GSettings *
cor_get_settings (void)
{
  static GSettings *settings;

  if (settings == NULL)
    settings = new_settings ();
  return settings;
}

char *
cor_find_icons (void)
{
  return find_data ("icons", "icons");
}

char *
cor_find_example (const char *name)
{
  g_autofree char *folder = find_data ("examples", GETTEXT_PACKAGE "/examples");

  return g_build_filename (folder, name, NULL);
}
