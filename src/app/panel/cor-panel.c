#include "config.h"

#include "cor-panel.h"

#include "cor-data.h"
#include "cor-proof-view.h"
#include "cor-question-box.h"
#include "cor-report-view.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

struct _CorPanel
{
  AdwBin parent_instance;

  CorWorkspace *workspace;
  char *shown_text; /* of the inquiry whose report is scrolled to */
  CorInquiry shown_inquiry;

  GtkWidget *back;
  GtkLabel *title;
  GtkWidget *proof_menu;
  GtkStack *stack;
  CorProofView *proof;
  GtkScrolledWindow *scroller;
  AdwBin *question_bin;
  GtkWidget *spinner;
  CorReportView *report;
};

G_DEFINE_FINAL_TYPE (CorPanel, cor_panel, ADW_TYPE_BIN)

static CorOutcome
get_outcome (CorPanel *self)
{
  return cor_explanation_get_outcome (cor_workspace_get_explanation (self->workspace));
}

static const char *
get_title (CorPanel *self)
{
  const CorReport *report = cor_workspace_get_report (self->workspace);

  switch (get_outcome (self))
    {
    case COR_OUTCOME_ASSERTED:
      return _ ("This is asserted");
    case COR_OUTCOME_FOLLOWS:
      return _ ("Why does this follow?");
    case COR_OUTCOME_CLASH:
      return _ ("Why is this a contradiction?");
    case COR_OUTCOME_LOST:
      return _ ("This no longer follows");
    case COR_OUTCOME_DOES_NOT_FOLLOW:
      return _ ("This does not follow");
    default:
      if (cor_workspace_get_inquiry (self->workspace) == COR_INQUIRY_QUESTION)
        return _ ("Does this follow?");
      return report != NULL ? cor_report_get_title (report) : NULL;
    }
}

static void
show_inquiry (CorPanel *self, CorInquiry inquiry, const char *text)
{
  gboolean is_question = inquiry == COR_INQUIRY_QUESTION;

  /* The editor is made late, since it takes a moment and many a window never needs it. */
  if (is_question && adw_bin_get_child (self->question_bin) == NULL)
    adw_bin_set_child (self->question_bin, GTK_WIDGET (cor_question_box_new (
                                               cor_workspace_get_document (self->workspace))));
  if (is_question)
    cor_question_box_set_question (COR_QUESTION_BOX (adw_bin_get_child (self->question_bin)), text);
  else
    cor_widget_release_focus (GTK_WIDGET (self->question_bin));
  gtk_widget_set_visible (GTK_WIDGET (self->question_bin), is_question);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);

  self->shown_inquiry = inquiry;
  g_free (self->shown_text);
  self->shown_text = g_strdup (text);
}

static void
update (CorPanel *self)
{
  CorInquiry inquiry = cor_workspace_get_inquiry (self->workspace);
  const char *text = cor_workspace_get_inquiry_text (self->workspace);
  CorReport *report = cor_workspace_get_report (self->workspace);
  gboolean has_proof = get_outcome (self) != COR_OUTCOME_UNKNOWN;

  if (inquiry != self->shown_inquiry || g_strcmp0 (text, self->shown_text) != 0)
    show_inquiry (self, inquiry, text);
  cor_report_view_set_report (self->report, report);
  gtk_widget_set_visible (self->spinner, report == NULL && inquiry != COR_INQUIRY_NONE &&
                                             (inquiry != COR_INQUIRY_QUESTION || text != NULL));

  gtk_label_set_text (self->title, get_title (self));
  gtk_widget_set_visible (self->back, has_proof && inquiry != COR_INQUIRY_NONE);
  gtk_widget_set_visible (
      self->proof_menu,
      cor_explanation_get_outline (cor_workspace_get_explanation (self->workspace)) != NULL);
  gtk_stack_set_visible_child_name (self->stack, has_proof ? "proof" : "report");
  g_signal_emit_by_name (self, "changed");
}

static void
close_proof (CorPanel *self)
{
  cor_explanation_set_topic (cor_workspace_get_explanation (self->workspace), NULL);
}

static void
on_topic_chosen (CorPanel *self, CorTopic *topic)
{
  cor_explanation_set_topic (cor_workspace_get_explanation (self->workspace), topic);
}

static void
cor_panel_finalize (GObject *object)
{
  CorPanel *self = COR_PANEL (object);

  g_clear_object (&self->workspace);
  g_free (self->shown_text);

  G_OBJECT_CLASS (cor_panel_parent_class)->finalize (object);
}

static void
cor_panel_class_init (CorPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = cor_panel_finalize;
  g_signal_new ("changed", COR_TYPE_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  g_type_ensure (COR_TYPE_PROOF_VIEW);
  g_type_ensure (COR_TYPE_REPORT_VIEW);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorPanel, back);
  gtk_widget_class_bind_template_child (widget_class, CorPanel, title);
  gtk_widget_class_bind_template_child (widget_class, CorPanel, proof_menu);
  gtk_widget_class_bind_template_child (widget_class, CorPanel, stack);
  gtk_widget_class_bind_template_child (widget_class, CorPanel, proof);
  gtk_widget_class_bind_template_child (widget_class, CorPanel, scroller);
  gtk_widget_class_bind_template_child (widget_class, CorPanel, question_bin);
  gtk_widget_class_bind_template_child (widget_class, CorPanel, spinner);
  gtk_widget_class_bind_template_child (widget_class, CorPanel, report);
  gtk_widget_class_bind_template_callback (widget_class, close_proof);
  gtk_widget_class_bind_template_callback (widget_class, on_topic_chosen);
}

static void
cor_panel_init (CorPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
cor_panel_bind (CorPanel *self, CorWorkspace *workspace)
{
  self->workspace = g_object_ref (workspace);
  cor_proof_view_bind (self->proof, workspace);
  cor_follow (workspace, "inquiry-changed", update, self);
  cor_follow (cor_workspace_get_explanation (workspace), "proof-changed", update, self);
}

gboolean
cor_panel_has_content (CorPanel *self)
{
  return get_outcome (self) != COR_OUTCOME_UNKNOWN ||
         cor_workspace_get_inquiry (self->workspace) != COR_INQUIRY_NONE;
}

void
cor_panel_focus_question (CorPanel *self)
{
  gtk_widget_grab_focus (adw_bin_get_child (self->question_bin));
}
