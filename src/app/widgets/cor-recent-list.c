#include "config.h"

#include "cor-recent-list.h"

#include "cor-data.h"
#include "cor-follow.h"
#include "cor-recent.h"
#include "cor-sources.h"
#include "cor-spelling.h"

#include <glib/gi18n.h>

struct _CorRecentList
{
  AdwBin parent_instance;
};

G_DEFINE_FINAL_TYPE (CorRecentList, cor_recent_list, ADW_TYPE_BIN)

static char *
describe_folder (const char *location)
{
  g_autofree char *folder = g_path_get_dirname (location);
  g_autofree char *home = g_strconcat (g_get_home_dir (), "/", NULL);
  g_autofree char *shortened = NULL;

  if (g_str_has_prefix (location, home))
    shortened = g_strconcat ("~", folder + strlen (home) - 1, NULL);
  return cor_spell_line (shortened != NULL ? shortened : folder, -1, 0);
}

static GtkWidget *
new_line (const char *text, PangoEllipsizeMode ellipsize)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize", ellipsize,
                       "max-width-chars", 40, NULL);
}

static GtkWidget *
new_row (const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autofree char *location = cor_location_from_file (file);
  g_autofree char *name = cor_location_dup_name (location);
  g_autofree char *folder = describe_folder (location);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *folder_line = new_line (folder, PANGO_ELLIPSIZE_START);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);

  gtk_widget_set_css_classes (folder_line, (const char *[]){ "caption", "dim-label", NULL });
  gtk_box_append (GTK_BOX (box), new_line (name, PANGO_ELLIPSIZE_MIDDLE));
  gtk_box_append (GTK_BOX (box), folder_line);
  g_object_set_data_full (G_OBJECT (row), "location", g_steal_pointer (&location), g_free);
  gtk_accessible_update_property (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  return row;
}

static void
on_row_activated (CorRecentList *self, GObject *row)
{
  GtkWidget *popover = gtk_widget_get_ancestor (GTK_WIDGET (self), GTK_TYPE_POPOVER);
  const char *location = g_object_get_data (row, "location");

  if (popover != NULL)
    gtk_popover_popdown (GTK_POPOVER (popover));
  gtk_widget_activate_action_variant (GTK_WIDGET (self), "win.open-locations",
                                      g_variant_new_bytestring_array (&location, 1));
}

static void
update (CorRecentList *self)
{
  g_auto (GStrv) uris = g_settings_get_strv (cor_get_settings (), "recent-files");
  GtkListBox *list = GTK_LIST_BOX (adw_bin_get_child (ADW_BIN (self)));
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (list, 0)) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (row));
  for (GStrv uri = uris; *uri != NULL; uri++)
    gtk_list_box_append (list, new_row (*uri));
  gtk_widget_set_visible (GTK_WIDGET (self), *uris != NULL);
}

static void
cor_recent_list_class_init (CorRecentListClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "recent");
}

static void
cor_recent_list_init (CorRecentList *self)
{
  GtkWidget *list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);

  gtk_widget_add_css_class (list, "boxed-list");
  gtk_accessible_update_property (GTK_ACCESSIBLE (list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Recent Files"), -1);
  adw_bin_set_child (ADW_BIN (self), list);
  cor_follow (list, "row-activated", on_row_activated, self);
  cor_follow (cor_get_settings (), "changed::recent-files", update, self);
  update (self);
}
