#include "config.h"

#include "cor-question-box.h"

#include "cor-data.h"
#include "cor-file-dialog.h"
#include "cor-name-provider.h"
#include "cor-source-style.h"

#include <glib/gi18n.h>

struct _CorQuestionBox
{
  AdwBin parent_instance;

  GtkSourceView *editor;
  GtkLabel *file_label;
};

G_DEFINE_FINAL_TYPE (CorQuestionBox, cor_question_box, ADW_TYPE_BIN)

static GtkTextBuffer *
get_buffer (CorQuestionBox *self)
{
  return gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->editor));
}

static char *
dup_text (CorQuestionBox *self)
{
  char *text;

  g_object_get (get_buffer (self), "text", &text, NULL);
  return g_strchomp (text);
}

static void
ask (CorQuestionBox *self)
{
  g_autofree char *question = dup_text (self);

  gtk_source_completion_hide (gtk_source_view_get_completion (self->editor));
  gtk_widget_activate_action (GTK_WIDGET (self), "win.ask", "s", question);
}

static gboolean
on_key_pressed (CorQuestionBox *self, guint key, guint code, GdkModifierType modifiers)
{
  if ((key != GDK_KEY_Return && key != GDK_KEY_KP_Enter) || (modifiers & GDK_SHIFT_MASK))
    return GDK_EVENT_PROPAGATE;

  ask (self);
  return GDK_EVENT_STOP;
}

static void
ask_file (GtkWindow *window, const char *const *locations, const char *context)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (locations[0]);
  g_autofree char *uri = g_file_get_uri (file);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.ask", "s", uri);
}

static void
choose_file (CorQuestionBox *self)
{
  cor_choose_files (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
                    _ ("Does This File Follow?"), COR_CHOOSE_GRAPH, ask_file, NULL);
}

static gboolean
cor_question_box_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (COR_QUESTION_BOX (widget)->editor));
}

static void
cor_question_box_class_init (CorQuestionBoxClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = cor_question_box_grab_focus;

  g_type_ensure (GTK_SOURCE_TYPE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("question-box.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorQuestionBox, editor);
  gtk_widget_class_bind_template_child (widget_class, CorQuestionBox, file_label);
  gtk_widget_class_bind_template_callback (widget_class, ask);
  gtk_widget_class_bind_template_callback (widget_class, choose_file);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
cor_question_box_init (CorQuestionBox *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  cor_source_buffer_follow_style (GTK_SOURCE_BUFFER (get_buffer (self)));
  cor_source_buffer_set_syntax (GTK_SOURCE_BUFFER (get_buffer (self)), "turtle");
}

CorQuestionBox *
cor_question_box_new (CorDocument *document)
{
  CorQuestionBox *self = g_object_new (COR_TYPE_QUESTION_BOX, NULL);
  GtkSourceCompletion *completion = gtk_source_view_get_completion (self->editor);
  g_autoptr (GtkSourceCompletionProvider) provider = cor_name_provider_new (document);

  g_object_set (completion, "show-icons", FALSE, "page-size", 8, NULL);
  gtk_source_completion_add_provider (completion, provider);
  return self;
}

void
cor_question_box_set_question (CorQuestionBox *self, const char *question)
{
  g_autofree char *path = question != NULL && g_str_has_prefix (question, "file:///")
                              ? g_filename_from_uri (question, NULL, NULL)
                              : NULL;
  g_autofree char *typed = dup_text (self);

  gtk_widget_set_visible (GTK_WIDGET (self->file_label), path != NULL);
  if (path != NULL)
    {
      g_autofree char *name = cor_location_dup_name (path);
      g_autofree char *text = g_strdup_printf (_ ("The question is the file “%s”."), name);

      gtk_label_set_text (self->file_label, text);
    }
  else if (question != NULL && !g_str_equal (question, typed))
    gtk_text_buffer_set_text (get_buffer (self), question, -1);
}
