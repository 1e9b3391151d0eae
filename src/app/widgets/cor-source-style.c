#include "cor-source-style.h"

#include "cor-data.h"
#include "cor-follow.h"

#include <adwaita.h>

static void
apply_style (GtkSourceBuffer *buffer)
{
  const char *name =
      adw_style_manager_get_dark (adw_style_manager_get_default ()) ? "Adwaita-dark" : "Adwaita";

  gtk_source_buffer_set_style_scheme (buffer,
                                      gtk_source_style_scheme_manager_get_scheme (
                                          gtk_source_style_scheme_manager_get_default (), name));
}

void
cor_source_buffer_follow_style (GtkSourceBuffer *buffer)
{
  cor_follow (adw_style_manager_get_default (), "notify::dark", apply_style, buffer);
  apply_style (buffer);
}

static GtkSourceLanguageManager *
get_languages (void)
{
  static gboolean has_ours;
  GtkSourceLanguageManager *manager = gtk_source_language_manager_get_default ();

  if (!has_ours)
    gtk_source_language_manager_append_search_path (manager,
                                                    "resource://" COR_RESOURCE ("language-specs"));
  has_ours = TRUE;
  return manager;
}

void
cor_source_buffer_set_syntax (GtkSourceBuffer *buffer, const char *syntax)
{
  const char *id = "corollary-turtle";

  if (g_str_equal (syntax, "rdfxml"))
    id = "xml";
  else if (g_str_equal (syntax, "jsonld"))
    id = "json";
  else if (g_str_equal (syntax, "rdfa"))
    id = "html";
  gtk_source_buffer_set_language (buffer,
                                  gtk_source_language_manager_get_language (get_languages (), id));
}
