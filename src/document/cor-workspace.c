#include "cor-workspace.h"

#include "cor-reports.h"
#include "cor-spelling.h"

struct _CorWorkspace
{
  GObject parent_instance;

  CorDocument *document;
  CorExplorer *explorer;
  CorExplanation *explanation;
  CorReporter *problems;
  CorReporter *reporter;

  CorInquiry inquiry;
  char *inquiry_text;
  char *pending_focus;
};

G_DEFINE_FINAL_TYPE (CorWorkspace, cor_workspace, G_TYPE_OBJECT)

static void
update_highlight (CorWorkspace *self)
{
  CorHighlight *highlight = cor_explanation_get_highlight (self->explanation);
  CorReport *report = cor_workspace_get_report (self);

  if (highlight == NULL && report != NULL && self->inquiry == COR_INQUIRY_QUESTION)
    highlight = cor_report_get_highlight (report);
  cor_explorer_set_highlight (self->explorer, highlight);
}

static void
on_report_changed (CorWorkspace *self)
{
  update_highlight (self);
  g_signal_emit_by_name (self, "inquiry-changed");
}

static void
on_problems_changed (CorWorkspace *self)
{
  CorReport *report = cor_workspace_get_problems (self);
  const CorHighlight *clashes = report != NULL ? cor_report_get_highlight (report) : NULL;
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));

  for (guint i = 0; clashes != NULL && i < clashes->marks->len; i++)
    g_array_append_val (triples, g_array_index (clashes->marks, CorMark, i).triple);
  cor_explorer_set_clashes (self->explorer, triples);

  g_signal_emit_by_name (self, "problems-changed");
  if (self->inquiry == COR_INQUIRY_PROBLEMS)
    g_signal_emit_by_name (self, "inquiry-changed");
}

static void
on_explanation_failed (CorWorkspace *self, const GError *error)
{
  g_signal_emit_by_name (self, "failed", error);
}

static void
on_document_opened (CorWorkspace *self)
{
  g_clear_pointer (&self->pending_focus, g_free);
  cor_workspace_inquire (self, COR_INQUIRY_NONE, NULL);
}

static void
on_document_changed (CorWorkspace *self)
{
  g_autofree char *term = g_steal_pointer (&self->pending_focus);

  if (term != NULL)
    cor_workspace_focus (self, term);
  if (self->inquiry == COR_INQUIRY_WHAT_IF &&
      cor_document_get_snapshot (self->document)->what_if == NULL)
    cor_workspace_inquire (self, COR_INQUIRY_NONE, NULL);
}

static void
on_document_reloaded (CorWorkspace *self)
{
  if (self->inquiry == COR_INQUIRY_CHANGES)
    cor_reporter_run (self->reporter, cor_report_changes, NULL, 0);
}

static void
cor_workspace_finalize (GObject *object)
{
  CorWorkspace *self = COR_WORKSPACE (object);

  g_object_unref (self->reporter);
  g_object_unref (self->problems);
  g_object_unref (self->explanation);
  g_object_unref (self->explorer);
  g_object_unref (self->document);
  g_free (self->inquiry_text);
  g_free (self->pending_focus);

  G_OBJECT_CLASS (cor_workspace_parent_class)->finalize (object);
}

static void
cor_workspace_class_init (CorWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_workspace_finalize;

  g_signal_new ("inquiry-changed", COR_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("problems-changed", COR_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("pointed", COR_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_UINT);
  g_signal_new ("failed", COR_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_ERROR | G_SIGNAL_TYPE_STATIC_SCOPE);
}

static void
cor_workspace_init (CorWorkspace *self)
{
  self->document = cor_document_new ();
  self->explorer = cor_explorer_new (self->document);
  self->explanation = cor_explanation_new (self->document);
  self->problems = cor_reporter_new (self->document, TRUE);
  self->reporter = cor_reporter_new (self->document, FALSE);
  cor_reporter_run (self->problems, cor_report_problems, NULL, 0);

  cor_follow (self->document, "opened", on_document_opened, self);
  cor_follow (self->document, "changed", on_document_changed, self);
  cor_follow (self->document, "reloaded", on_document_reloaded, self);
  cor_follow (self->explanation, "proof-changed", update_highlight, self);
  cor_follow (self->explanation, "failed", on_explanation_failed, self);
  cor_follow (self->problems, "changed", on_problems_changed, self);
  cor_follow (self->reporter, "changed", on_report_changed, self);
}

CorWorkspace *
cor_workspace_new (void)
{
  return g_object_new (COR_TYPE_WORKSPACE, NULL);
}

CorDocument *
cor_workspace_get_document (CorWorkspace *self)
{
  return self->document;
}

CorExplorer *
cor_workspace_get_explorer (CorWorkspace *self)
{
  return self->explorer;
}

CorExplanation *
cor_workspace_get_explanation (CorWorkspace *self)
{
  return self->explanation;
}

void
cor_workspace_inquire (CorWorkspace *self, CorInquiry inquiry, const char *text)
{
  static const CorReportFunc writers[] = {
    [COR_INQUIRY_DETAILS] = cor_report_details,   [COR_INQUIRY_CHANGES] = cor_report_changes,
    [COR_INQUIRY_WHAT_IF] = cor_report_what_if,   [COR_INQUIRY_COMPARISON] = cor_report_comparison,
    [COR_INQUIRY_LEANNESS] = cor_report_leanness, [COR_INQUIRY_QUESTION] = cor_report_answer,
  };
  char *copy = g_strdup (text);
  /* Details come at once, so the old ones can stay until then. Other reports would mislead. */
  gboolean keeps_report = inquiry == COR_INQUIRY_DETAILS && self->inquiry == COR_INQUIRY_DETAILS;

  self->inquiry = inquiry;
  g_free (self->inquiry_text);
  self->inquiry_text = copy;
  if (!keeps_report)
    cor_reporter_run (self->reporter, NULL, NULL, 0);
  if (inquiry != COR_INQUIRY_QUESTION || text != NULL)
    cor_reporter_run (self->reporter, writers[inquiry], self->inquiry_text, 0);

  cor_explanation_set_topic (self->explanation, NULL);
  on_report_changed (self);
}

CorInquiry
cor_workspace_get_inquiry (CorWorkspace *self)
{
  return self->inquiry;
}

const char *
cor_workspace_get_inquiry_text (CorWorkspace *self)
{
  return self->inquiry_text;
}

void
cor_workspace_show_match (CorWorkspace *self, guint number)
{
  if (self->inquiry == COR_INQUIRY_QUESTION && self->inquiry_text != NULL)
    cor_reporter_run (self->reporter, cor_report_answer, self->inquiry_text, number);
}

CorReport *
cor_workspace_get_report (CorWorkspace *self)
{
  return cor_reporter_get_report (self->inquiry == COR_INQUIRY_PROBLEMS ? self->problems
                                                                        : self->reporter);
}

CorReport *
cor_workspace_get_problems (CorWorkspace *self)
{
  return cor_reporter_get_report (self->problems);
}

void
cor_workspace_focus (CorWorkspace *self, const char *term)
{
  CorSnapshot *snapshot = cor_document_get_snapshot (self->document);
  g_autoptr (GError) error = NULL;
  CorTerm focus;

  if (snapshot == NULL)
    {
      g_free (self->pending_focus);
      self->pending_focus = g_strdup (term);
      return;
    }

  focus = cor_snapshot_parse_term (snapshot, term, &error);
  if (focus == COR_TERM_NONE)
    {
      g_signal_emit_by_name (self, "failed", error);
      return;
    }

  cor_workspace_inquire (self, COR_INQUIRY_DETAILS, term);
  cor_explorer_go_to (self->explorer, COR_VIEW_FOCUS, focus);
}

void
cor_workspace_explain (CorWorkspace *self, const char *triple)
{
  g_autoptr (CorTopic) topic = cor_topic_new_triple (triple);

  cor_explanation_set_topic (self->explanation, topic);
}

static const CorDiagram *
get_diagram (CorWorkspace *self)
{
  return cor_scene_get_diagram (cor_explorer_get_scene (self->explorer));
}

char *
cor_workspace_spell_item (CorWorkspace *self, CorItem item)
{
  const CorDictionary *dictionary;
  const CorEdge *edge;

  if (item.kind == COR_ITEM_NONE)
    return NULL;

  dictionary = cor_names_get_dictionary (cor_explorer_get_names (self->explorer));
  if (item.kind == COR_ITEM_NODE)
    {
      CorTerm term = cor_diagram_get_node (get_diagram (self), item.index)->term;

      return term != COR_TERM_NONE ? cor_spell_term (dictionary, NULL, term) : NULL;
    }

  edge = cor_diagram_get_edge (get_diagram (self), item.index);
  return edge->n_triples > 0 ? cor_spell_triple (dictionary, NULL, edge->triples[0]) : NULL;
}

void
cor_workspace_choose_item (CorWorkspace *self, CorItem item)
{
  g_autofree char *spelling = cor_workspace_spell_item (self, item);

  cor_explorer_select (self->explorer, item);
  if (spelling == NULL)
    cor_explanation_set_topic (self->explanation, NULL);
  else if (item.kind == COR_ITEM_NODE)
    cor_workspace_inquire (self, COR_INQUIRY_DETAILS, spelling);
  else
    cor_workspace_explain (self, spelling);
}

CorItem
cor_workspace_find_step (CorWorkspace *self, guint number)
{
  const GArray *marks = cor_explorer_get_marks (self->explorer);

  for (guint i = 0; number > 0 && marks != NULL && i < marks->len; i++)
    if (g_array_index (marks, CorMark, i).number == number)
      return cor_diagram_find_triple (get_diagram (self), g_array_index (marks, CorMark, i).triple);
  return COR_NO_ITEM;
}

guint
cor_workspace_number_item (CorWorkspace *self, CorItem item)
{
  const GArray *marks = cor_explorer_get_marks (self->explorer);

  for (guint i = 0; item.kind != COR_ITEM_NONE && marks != NULL && i < marks->len; i++)
    {
      const CorMark *mark = &g_array_index (marks, CorMark, i);

      if (mark->number > 0 &&
          cor_item_equal (cor_diagram_find_triple (get_diagram (self), mark->triple), item))
        return mark->number;
    }
  return 0;
}

void
cor_workspace_point_at_step (CorWorkspace *self, guint number)
{
  g_signal_emit_by_name (self, "pointed", number);
}
