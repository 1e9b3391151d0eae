#include "config.h"

#include "cor-step-card.h"

#include "cor-assertion-row.h"
#include "cor-prose-bin.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

#define INDENT 10
#define MAX_INDENTS 5
#define MAX_UNFOLDED_LINKS 3
#define MAX_ONE_LINE_CHAIN 100 /* characters of markup */
#define MAX_SPELT_OUT 100

struct _CorStepCard
{
  AdwBin parent_instance;

  CorWorkspace *workspace;
  CorOutline *outline;
  const CorOutlineItem *item;
  GtkBox *lines;
  GtkWidget *shared_label;
};

G_DEFINE_FINAL_TYPE (CorStepCard, cor_step_card, ADW_TYPE_BIN)

gboolean
cor_step_is_folded (const CorOutlineItem *item)
{
  return item->kind == COR_OUTLINE_CHAIN && item->n_chain - 1 > MAX_UNFOLDED_LINKS &&
         item->first_child != NULL;
}

static void
append_markup (CorStepCard *self, char *markup, const char *classes)
{
  gtk_box_append (self->lines, cor_paragraph_new_markup (markup, classes));
  g_free (markup);
}

static void
append_title (CorStepCard *self)
{
  CorNotation notation = cor_get_notation ();
  g_autofree char *number = g_strdup_printf ("%u", self->item->number);
  g_autofree char *markup = cor_word_triple (cor_outline_get_names (self->outline),
                                             self->item->step->triple, notation, COR_TEXT_MARKUP);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *badge =
      g_object_new (GTK_TYPE_LABEL, "label", number, "valign", GTK_ALIGN_START, NULL);
  GtkWidget *title = cor_paragraph_new_markup (markup, "triple");

  gtk_widget_add_css_class (badge, "number");
  cor_widget_set_accessible_name (GTK_WIDGET (self), gtk_label_get_text (GTK_LABEL (title)));
  gtk_box_append (GTK_BOX (row), badge);
  gtk_box_append (GTK_BOX (row), cor_prose_bin_new (title));
  gtk_box_append (self->lines, row);
}

static void
unfold (CorStepCard *self, GtkWidget *button)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  gtk_widget_hide (button);
  g_signal_emit_by_name (self, "unfolded");
}

static void
append_unfold_button (CorStepCard *self)
{
  guint n_links = self->item->n_chain - 1;
  g_autofree char *label =
      g_strdup_printf (ngettext ("Show the %u Link", "Show the %u Links", n_links), n_links);
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "label", label, "halign", GTK_ALIGN_START, NULL);

  gtk_widget_add_css_class (button, "small");
  cor_follow (button, "clicked", unfold, self);
  gtk_box_append (self->lines, button);
}

/* A chain that wraps is easier to follow with each name on a line of its own. */
static char *
dup_chain_markup (const CorNames *names, const CorOutlineItem *item)
{
  g_autofree char *line = cor_word_chain (names, item->chain, item->n_chain, COR_TEXT_MARKUP);
  GString *markup = g_string_new (line);

  if (g_utf8_strlen (line, -1) > MAX_ONE_LINE_CHAIN)
    g_string_replace (markup, " → ", "\n→ ", 0);
  return g_string_free (markup, FALSE);
}

static GtkWidget *
new_rule_row (const CorRule *rule, const char *classes)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);

  gtk_box_append (GTK_BOX (row), cor_rule_pill_new (rule->id));
  gtk_box_append (GTK_BOX (row),
                  cor_prose_bin_new (cor_paragraph_new (cor_rule_get_name (rule), classes)));
  return row;
}

static void
append_rule (CorStepCard *self)
{
  const CorOutlineItem *item = self->item;
  const CorRule *rule = item->step->instance->rule;
  const CorNames *names = cor_outline_get_names (self->outline);
  g_autofree char *pattern = cor_rule_dup_pattern (rule);
  g_autoptr (GString) lines = g_string_new (pattern);

  gtk_box_append (self->lines, new_rule_row (rule, NULL));
  if (item->kind == COR_OUTLINE_CHAIN)
    append_markup (self, dup_chain_markup (names, item), "reason");
  else
    append_markup (self, cor_word_instance (names, item->step->instance, COR_TEXT_MARKUP),
                   "reason");

  g_string_replace (lines, " . ", " .\n", 0);
  g_string_replace (lines, " ⇒", "\n⇒", 0);
  gtk_box_append (self->lines, cor_paragraph_new (lines->str, "monospace caption dim-label"));
  if (cor_step_is_folded (item))
    append_unfold_button (self);
}

static gboolean
is_gone (CorStepCard *self, const CorProofStep *step)
{
  const CorTopic *topic =
      cor_explanation_get_resolved (cor_workspace_get_explanation (self->workspace));

  return topic->changes != NULL && cor_diff_is_gone (topic->changes, step);
}

/* The middle of a chain is left out: its line says the same. */
static gboolean
is_listed (const CorOutlineItem *item, const CorProofStep *folded)
{
  return item->kind != COR_OUTLINE_CHAIN || folded->instance == NULL ||
         folded->instance->rule != item->step->instance->rule;
}

static void
append_folded_step (CorStepCard *self, GtkBox *box, const CorProofStep *step)
{
  g_autofree char *text = cor_word_triple (cor_outline_get_names (self->outline), step->triple,
                                           COR_NOTATION_TURTLE, COR_TEXT_PLAIN);

  gtk_box_append (box, cor_paragraph_new (text, is_gone (self, step) ? "monospace caption raw gone"
                                                                     : "monospace caption raw"));
  gtk_box_append (box, step->instance != NULL ? new_rule_row (step->instance->rule, "caption")
                                              : cor_assertion_row_new (self->workspace, step));
}

static void
spell_out (CorStepCard *self, GParamSpec *pspec, GtkExpander *expander)
{
  GtkBox *box = GTK_BOX (gtk_expander_get_child (expander));
  guint n_listed = 0;

  if (gtk_widget_get_first_child (GTK_WIDGET (box)) != NULL)
    return;

  for (guint i = 0; i < self->item->n_folded; i++)
    if (is_listed (self->item, self->item->folded[i]) && n_listed++ < MAX_SPELT_OUT)
      append_folded_step (self, box, self->item->folded[i]);
  if (n_listed > MAX_SPELT_OUT)
    gtk_box_append (box,
                    cor_paragraph_new (_ ("Copy the proof to see the rest."), "caption dim-label"));
}

static void
append_folded (CorStepCard *self)
{
  g_autofree char *label = NULL;
  gboolean has_gone = FALSE;
  guint n_listed = 0;
  GtkWidget *expander;

  for (guint i = 0; i < self->item->n_folded; i++)
    {
      n_listed += is_listed (self->item, self->item->folded[i]);
      has_gone |= is_gone (self, self->item->folded[i]);
    }
  if (n_listed == 0)
    return;

  label = g_strdup_printf (
      ngettext ("%u triple spells this out", "%u triples spell this out", n_listed), n_listed);
  expander = gtk_expander_new (label);
  gtk_widget_add_css_class (gtk_expander_get_label_widget (GTK_EXPANDER (expander)), "caption");
  gtk_expander_set_child (GTK_EXPANDER (expander), gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
  cor_follow (expander, "notify::expanded", spell_out, self);
  gtk_expander_set_expanded (GTK_EXPANDER (expander), has_gone);
  gtk_box_append (self->lines, expander);
}

static void
append_assertion (CorStepCard *self)
{
  gtk_box_append (self->lines, cor_assertion_row_new (self->workspace, self->item->step));
  if (is_gone (self, self->item->step))
    {
      gtk_widget_add_css_class (GTK_WIDGET (self), "gone");
      gtk_box_append (self->lines,
                      cor_paragraph_new (_ ("This is the premise that went"), "caption error"));
    }

  self->shared_label = cor_paragraph_new (_ ("Every justification needs this"), "caption accent");
  gtk_widget_hide (self->shared_label);
  gtk_box_append (self->lines, self->shared_label);
}

static void
point_here (CorStepCard *self)
{
  cor_workspace_point_at_step (self->workspace, self->item->number);
}

static void
point_away (CorStepCard *self)
{
  cor_workspace_point_at_step (self->workspace, 0);
}

static void
on_pointed (CorStepCard *self, guint number)
{
  if (number == self->item->number)
    gtk_widget_add_css_class (GTK_WIDGET (self), "pointed");
  else
    gtk_widget_remove_css_class (GTK_WIDGET (self), "pointed");
}

static void
follow_pointing (CorStepCard *self, GtkEventController *controller)
{
  cor_follow (controller, "enter", point_here, self);
  cor_follow (controller, "leave", point_away, self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

static void
cor_step_card_finalize (GObject *object)
{
  CorStepCard *self = COR_STEP_CARD (object);

  cor_outline_unref (self->outline);
  g_object_unref (self->workspace);

  G_OBJECT_CLASS (cor_step_card_parent_class)->finalize (object);
}

static void
cor_step_card_class_init (CorStepCardClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_step_card_finalize;

  g_signal_new ("unfolded", COR_TYPE_STEP_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "step");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_LIST_ITEM);
}

static void
cor_step_card_init (CorStepCard *self)
{
  self->lines = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 5));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->lines));
  gtk_widget_add_css_class (GTK_WIDGET (self), "card");
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
}

CorStepCard *
cor_step_card_new (CorWorkspace *workspace, const CorOutlineItem *item)
{
  CorStepCard *self = g_object_new (COR_TYPE_STEP_CARD, "margin-start",
                                    INDENT * MIN (item->depth, MAX_INDENTS), NULL);

  self->workspace = g_object_ref (workspace);
  self->outline =
      cor_outline_ref (cor_explanation_get_outline (cor_workspace_get_explanation (workspace)));
  self->item = item;

  if (item->step->instance != NULL)
    gtk_widget_add_css_class (GTK_WIDGET (self), "derived");
  append_title (self);
  if (item->kind == COR_OUTLINE_REFERENCE)
    gtk_box_append (self->lines, cor_paragraph_new (_ ("As shown above"), "caption dim-label"));
  else if (item->kind == COR_OUTLINE_ASSERTED)
    append_assertion (self);
  else
    append_rule (self);
  append_folded (self);

  follow_pointing (self, gtk_event_controller_motion_new ());
  follow_pointing (self, gtk_event_controller_focus_new ());
  cor_follow (workspace, "pointed", on_pointed, self);
  return self;
}

const CorOutlineItem *
cor_step_card_get_item (CorStepCard *self)
{
  return self->item;
}

void
cor_step_card_set_shared (CorStepCard *self, gboolean is_shared)
{
  if (self->shared_label != NULL)
    gtk_widget_set_visible (self->shared_label, is_shared);
}
