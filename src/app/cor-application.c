#include "config.h"

#include "cor-application.h"

#include "cor-data.h"
#include "cor-recent.h"
#include "cor-window.h"

#include <glib/gi18n.h>
#include <gtksourceview/gtksource.h>

struct _CorApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (CorApplication, cor_application, ADW_TYPE_APPLICATION)

static const struct
{
  const char *action;
  const char *keys[4];
} accelerators[] = {
  { "app.new-window", { "<Control>n" } },
  { "app.quit", { "<Control>q" } },
  { "window.close", { "<Control>w" } },
  { "win.open", { "<Control>o" } },
  { "win.add", { "<Control><Shift>o" } },
  { "win.open-url", { "<Control>l" } },
  { "win.reload", { "<Control>r", "F5" } },
  { "win.cancel", { "<Control>period" } },
  { "win.export::picture", { "<Control>e" } },
  { "win.search", { "<Control>f" } },
  { "win.ask::", { "<Control>k" } },
  { "win.show-problems", { "<Control><Shift>m" } },
  { "win.copy-proof", { "<Control><Shift>c" } },
  { "win.show-only-proof", { "<Control>p" } },
  { "win.back", { "<Alt>Left" } },
  { "win.forward", { "<Alt>Right" } },
  { "win.overview", { "<Alt>Home" } },
  { "win.page::graph", { "<Alt>1" } },
  { "win.page::triples", { "<Alt>2" } },
  { "win.page::source", { "<Alt>3" } },
  { "win.zoom-in", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
  { "win.zoom-out", { "<Control>minus", "<Control>KP_Subtract" } },
  { "win.zoom-fit", { "<Control>0", "<Control>KP_0" } },
  { "win.sidebar-visible", { "F9" } },
};

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (GTK_WINDOW (cor_window_new (self)));
}

static void
quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  /* The active window comes first in the list, and its size is the one to remember. */
  for (GList *link = g_list_last (windows); link != NULL; link = link->prev)
    gtk_window_close (link->data);
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  adw_show_about_window (gtk_application_get_active_window (self), "application-name",
                         _ ("Corollary"), "application-icon", APPLICATION_ID, "version",
                         PACKAGE_VERSION, "developer-name", _ ("The Corollary authors"), "comments",
                         _ ("See what follows from an ontology, and why."), "license-type",
                         GTK_LICENSE_MIT_X11, "translator-credits", _ ("translator-credits"), NULL);
}

static void
apply_color_scheme (CorApplication *self)
{
  g_autofree char *name = g_settings_get_string (cor_get_settings (), "color-scheme");
  AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;

  if (g_str_equal (name, "light"))
    scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
  else if (g_str_equal (name, "dark"))
    scheme = ADW_COLOR_SCHEME_FORCE_DARK;
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), scheme);
}

static void
add_actions (CorApplication *self)
{
  static const GActionEntry actions[] = { { "new-window", new_window },
                                          { "quit", quit },
                                          { "about", show_about } };
  static const char *const keys[] = { "color-scheme", "prefixed-names", "notation" };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (cor_get_settings (), keys[i]);

      g_action_map_add_action (G_ACTION_MAP (self), action);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (self), accelerators[i].action,
                                           accelerators[i].keys);
}

static void
cor_application_startup (GApplication *application)
{
  CorApplication *self = COR_APPLICATION (application);
  g_autofree char *icons = cor_find_icons ();

  G_APPLICATION_CLASS (cor_application_parent_class)->startup (application);

  g_set_application_name (_ ("Corollary"));
  gtk_window_set_default_icon_name (APPLICATION_ID);
  gtk_icon_theme_add_search_path (gtk_icon_theme_get_for_display (gdk_display_get_default ()),
                                  icons);
  gtk_source_init ();
  add_actions (self);
  cor_follow (cor_get_settings (), "changed::color-scheme", apply_color_scheme, self);
  apply_color_scheme (self);
}

static void
cor_application_shutdown (GApplication *application)
{
  /* The workers have been cancelled, but an export may still have a temporary file to remove. */
  cor_activity_join_all ();
  gtk_source_finalize ();

  G_APPLICATION_CLASS (cor_application_parent_class)->shutdown (application);
}

static CorWindow *
ensure_window (GApplication *application)
{
  GtkWindow *window = gtk_application_get_active_window (GTK_APPLICATION (application));

  return window != NULL ? COR_WINDOW (window) : cor_window_new (GTK_APPLICATION (application));
}

static void
cor_application_activate (GApplication *application)
{
  gtk_window_present (GTK_WINDOW (ensure_window (application)));
}

static void
cor_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  g_auto (GStrv) locations = g_new0 (char *, n_files + 1);

  for (int i = 0; i < n_files; i++)
    locations[i] = cor_location_from_file (files[i]);
  cor_window_open (ensure_window (application), (const char *const *) locations);
}

static int
cor_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;

  g_print ("corollary %s\n", PACKAGE_VERSION);
  return EXIT_SUCCESS;
}

static void
cor_application_class_init (CorApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = cor_application_startup;
  application_class->shutdown = cor_application_shutdown;
  application_class->activate = cor_application_activate;
  application_class->open = cor_application_open;
  application_class->handle_local_options = cor_application_handle_local_options;
}

static void
cor_application_init (CorApplication *self)
{
  GApplication *application = G_APPLICATION (self);

  g_application_set_option_context_parameter_string (application, _ ("[FILE…]"));
  g_application_set_option_context_summary (
      application,
      _ ("Opens RDF files as one graph, draws what follows from them, and shows why."));
  g_application_add_main_option (application, "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
}

CorApplication *
cor_application_new (void)
{
  CorApplication *self = g_object_new (COR_TYPE_APPLICATION, "application-id", APPLICATION_ID,
                                       "flags", G_APPLICATION_HANDLES_OPEN, NULL);

  g_application_set_resource_base_path (G_APPLICATION (self), "/corollary");
  return self;
}
