#include "config.h"

#include "cor-url-dialog.h"

#include "cor-follow.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

static char *
dup_url (AdwMessageDialog *dialog)
{
  return g_strstrip (g_strdup (
      gtk_editable_get_text (GTK_EDITABLE (adw_message_dialog_get_extra_child (dialog)))));
}

static void
on_changed (AdwMessageDialog *dialog)
{
  g_autofree char *url = dup_url (dialog);
  const char *scheme = g_uri_peek_scheme (url);

  adw_message_dialog_set_response_enabled (
      dialog, "open", g_strcmp0 (scheme, "http") == 0 || g_strcmp0 (scheme, "https") == 0);
}

static void
on_open (AdwMessageDialog *dialog, const char *response, GtkWidget *parent)
{
  g_autofree char *url = dup_url (dialog);

  gtk_widget_activate_action_variant (
      parent, "win.open-locations", g_variant_new_bytestring_array ((const char *const *) &url, 1));
}

GtkWindow *
cor_url_dialog_new (GtkWindow *parent)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      parent, _ ("Open a Web Address"),
      _ ("The document is downloaded. What it imports is downloaded only if you ask for that.")));
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "input-purpose", GTK_INPUT_PURPOSE_URL,
                                   "placeholder-text", "https://", "activates-default", TRUE, NULL);

  cor_widget_set_accessible_name (entry, _ ("Web address"));
  adw_message_dialog_set_extra_child (dialog, entry);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "open", _ ("_Open"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "open", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "open");

  cor_follow (entry, "changed", on_changed, dialog);
  g_signal_connect_object (dialog, "response::open", G_CALLBACK (on_open), parent, 0);
  on_changed (dialog);
  gtk_window_set_focus (GTK_WINDOW (dialog), entry);
  return GTK_WINDOW (dialog);
}
