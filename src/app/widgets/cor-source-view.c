#include "config.h"

#include "cor-source-view.h"

#include "cor-data.h"
#include "cor-detect.h"
#include "cor-excerpt.h"
#include "cor-follow.h"
#include "cor-source-style.h"
#include "cor-sources.h"
#include "cor-spelling.h"

#include <glib/gi18n.h>

struct _CorSourceView
{
  AdwBin parent_instance;

  CorJob *job;
  CorGraphFile file;
  CorExcerpt *excerpt;
  double held_at; /* how far down the view the cursor is kept; negative once the user steers */

  GtkStack *stack;
  AdwStatusPage *failure;
  GtkTextView *view;
  GtkSourceBuffer *buffer;
  GtkSourceGutterRendererText *numbers;
  GtkWidget *part_bar;
  GtkLabel *part_label;
  GtkWidget *earlier_button;
  GtkWidget *later_button;
};

G_DEFINE_FINAL_TYPE (CorSourceView, cor_source_view, ADW_TYPE_BIN)

typedef struct
{
  CorGraphFile file;
  guint line;
  gboolean marks_line;
  CorExcerpt *excerpt;
} Request;

static CorGraphFile
copy_file (const CorGraphFile *file)
{
  return (CorGraphFile){ g_strdup (file->name), g_strdup (file->uri), file->syntax };
}

static void
clear_file (CorGraphFile *file)
{
  g_free (file->name);
  g_free (file->uri);
}

static void
free_request (gpointer data)
{
  Request *request = data;

  clear_file (&request->file);
  g_clear_pointer (&request->excerpt, cor_excerpt_free);
  g_free (request);
}

static gboolean
read_excerpt (gpointer data, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  Request *request = data;

  request->excerpt = cor_excerpt_new (&request->file, request->line, cancellable, error);
  return request->excerpt != NULL;
}

static const char *
guess_syntax (const CorGraphFile *file)
{
  CorSyntax syntax = cor_syntax_from_extension (file->name);

  if (file->syntax != NULL)
    return file->syntax;
  return cor_syntax_get_name (syntax != COR_SYNTAX_UNKNOWN ? syntax : COR_SYNTAX_TURTLE);
}

static void
take_excerpt (CorSourceView *self, CorExcerpt *excerpt)
{
  guint last_line = excerpt->first_line + MAX (excerpt->n_lines, 1) - 1;
  gboolean has_same_text =
      self->excerpt != NULL && g_str_equal (self->excerpt->text, excerpt->text);
  g_autofree char *first = cor_spell_count (excerpt->first_line);
  g_autofree char *last = cor_spell_count (last_line);
  g_autofree char *text =
      g_strdup_printf (_ ("This file is large. Lines %s to %s are shown."), first, last);
  g_autofree char *widest = g_strdup_printf ("%u", MAX (last_line, 99));
  int width;

  g_clear_pointer (&self->excerpt, cor_excerpt_free);
  self->excerpt = excerpt;
  if (!has_same_text)
    {
      cor_source_buffer_set_syntax (self->buffer, guess_syntax (&self->file));
      gtk_text_buffer_set_text (GTK_TEXT_BUFFER (self->buffer), excerpt->text, -1);
    }

  gtk_source_gutter_renderer_text_measure (self->numbers, widest, &width, NULL);
  gtk_widget_set_size_request (
      GTK_WIDGET (self->numbers),
      width + 2 * gtk_source_gutter_renderer_get_xpad (GTK_SOURCE_GUTTER_RENDERER (self->numbers)),
      -1);
  gtk_label_set_text (self->part_label, text);
  gtk_widget_set_visible (self->part_bar, excerpt->is_cut || excerpt->first_line > 1);
  gtk_widget_set_sensitive (self->earlier_button, excerpt->first_line > 1);
  gtk_widget_set_sensitive (self->later_button, excerpt->is_cut);
}

/* A text view learns the heights of its lines bit by bit, and scrolling once would miss. */
static void
hold_cursor (CorSourceView *self)
{
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
  GdkRectangle cursor;

  if (self->held_at < 0)
    return;

  gtk_text_view_get_cursor_locations (self->view, NULL, &cursor, NULL);
  gtk_adjustment_set_value (adjustment,
                            cursor.y - self->held_at * gtk_adjustment_get_page_size (adjustment));
}

static gboolean
on_event (CorSourceView *self, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type (event);

  if (type == GDK_SCROLL || type == GDK_BUTTON_PRESS || type == GDK_KEY_PRESS ||
      type == GDK_TOUCH_BEGIN)
    self->held_at = -1;
  return GDK_EVENT_PROPAGATE;
}

static void
go_to_line (CorSourceView *self, guint line, gboolean marks_line)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds (buffer, &start, &end);
  gtk_text_buffer_remove_tag_by_name (buffer, "marked", &start, &end);

  gtk_text_buffer_get_iter_at_line (
      buffer, &start, (int) (MAX (line, self->excerpt->first_line) - self->excerpt->first_line));
  end = start;
  gtk_text_iter_forward_line (&end);
  if (marks_line)
    gtk_text_buffer_apply_tag_by_name (buffer, "marked", &start, &end);
  gtk_text_buffer_place_cursor (buffer, &start);
  self->held_at = marks_line ? 0.4 : 0;
  hold_cursor (self);
}

static void
on_read (gpointer owner, gpointer data, const GError *error)
{
  CorSourceView *self = owner;
  Request *request = data;

  gtk_stack_set_visible_child_name (self->stack, error != NULL ? "failure" : "text");
  if (error != NULL)
    {
      g_autofree char *message = cor_error_describe (error);
      g_autofree char *markup = g_markup_escape_text (message, -1);

      adw_status_page_set_description (self->failure, markup);
      return;
    }

  take_excerpt (self, g_steal_pointer (&request->excerpt));
  go_to_line (self, request->line, request->marks_line);
}

static void
start_reading (CorSourceView *self, guint line, gboolean marks_line)
{
  Request request = { copy_file (&self->file), line, marks_line };

  cor_job_start (self->job, g_memdup2 (&request, sizeof request));
}

static void
show_earlier (CorSourceView *self)
{
  start_reading (self,
                 self->excerpt->first_line -
                     MIN (self->excerpt->first_line - 1, self->excerpt->n_lines / 2),
                 FALSE);
}

static void
show_later (CorSourceView *self)
{
  start_reading (self, self->excerpt->first_line + self->excerpt->n_lines, FALSE);
}

static void
number_line (CorSourceView *self, GObject *lines, guint line)
{
  char number[16];

  g_snprintf (number, sizeof number, "%u",
              line + (self->excerpt != NULL ? self->excerpt->first_line : 1));
  gtk_source_gutter_renderer_text_set_text (self->numbers, number, -1);
}

static void
cor_source_view_dispose (GObject *object)
{
  g_clear_pointer (&COR_SOURCE_VIEW (object)->job, cor_job_free);

  G_OBJECT_CLASS (cor_source_view_parent_class)->dispose (object);
}

static void
cor_source_view_finalize (GObject *object)
{
  CorSourceView *self = COR_SOURCE_VIEW (object);

  clear_file (&self->file);
  g_clear_pointer (&self->excerpt, cor_excerpt_free);

  G_OBJECT_CLASS (cor_source_view_parent_class)->finalize (object);
}

static gboolean
cor_source_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (COR_SOURCE_VIEW (widget)->view));
}

static void
cor_source_view_class_init (CorSourceViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cor_source_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = cor_source_view_finalize;
  widget_class->grab_focus = cor_source_view_grab_focus;

  g_type_ensure (GTK_SOURCE_TYPE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("source-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorSourceView, stack);
  gtk_widget_class_bind_template_child (widget_class, CorSourceView, failure);
  gtk_widget_class_bind_template_child (widget_class, CorSourceView, view);
  gtk_widget_class_bind_template_child (widget_class, CorSourceView, part_bar);
  gtk_widget_class_bind_template_child (widget_class, CorSourceView, part_label);
  gtk_widget_class_bind_template_child (widget_class, CorSourceView, earlier_button);
  gtk_widget_class_bind_template_child (widget_class, CorSourceView, later_button);
  gtk_widget_class_bind_template_callback (widget_class, show_earlier);
  gtk_widget_class_bind_template_callback (widget_class, show_later);
}

static void
cor_source_view_init (CorSourceView *self)
{
  GtkEventController *events = gtk_event_controller_legacy_new ();

  gtk_widget_init_template (GTK_WIDGET (self));

  gtk_event_controller_set_propagation_phase (events, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), events);
  cor_follow (events, "event", on_event, self);
  cor_follow (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view)), "changed", hold_cursor,
              self);

  self->buffer = GTK_SOURCE_BUFFER (gtk_text_view_get_buffer (self->view));
  g_object_set (self->buffer, "enable-undo", FALSE, "highlight-matching-brackets", FALSE, NULL);
  gtk_text_buffer_create_tag (GTK_TEXT_BUFFER (self->buffer), "marked", "paragraph-background",
                              "rgba(246, 211, 45, 0.35)", NULL);

  /* GtkSourceView's own numbers always start at 1. */
  self->numbers =
      g_object_new (GTK_SOURCE_TYPE_GUTTER_RENDERER_TEXT, "xalign", 1.0, "xpad", 8, NULL);
  cor_follow (self->numbers, "query-data", number_line, self);
  gtk_source_gutter_insert (
      gtk_source_view_get_gutter (GTK_SOURCE_VIEW (self->view), GTK_TEXT_WINDOW_LEFT),
      GTK_SOURCE_GUTTER_RENDERER (self->numbers), 0);
}

void
cor_source_view_bind (CorSourceView *self, CorActivity *activity)
{
  static const CorJobKind reading = { read_excerpt, on_read, free_request };

  self->job = cor_job_new (activity, &reading, self);
}

static guint
get_top_line (CorSourceView *self)
{
  GdkRectangle visible;
  GtkTextIter iter;

  gtk_text_view_get_visible_rect (self->view, &visible);
  gtk_text_view_get_line_at_y (self->view, &iter, visible.y, NULL);
  return self->excerpt->first_line + gtk_text_iter_get_line (&iter);
}

void
cor_source_view_show (CorSourceView *self, const CorGraphFile *file, guint line)
{
  gboolean keeps_place =
      line == 0 && self->excerpt != NULL && g_str_equal (self->file.name, file->name);

  /* Not before now, since loading a style scheme would delay every window's first frame. */
  if (self->file.name == NULL)
    cor_source_buffer_follow_style (self->buffer);

  clear_file (&self->file);
  self->file = copy_file (file);
  start_reading (self, keeps_place ? get_top_line (self) : line, line > 0);
}
