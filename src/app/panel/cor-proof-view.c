#include "config.h"

#include "cor-proof-view.h"

#include "cor-data.h"
#include "cor-proof-export.h"
#include "cor-report-view.h"
#include "cor-step-card.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

#define CARDS_PER_PAGE 40

struct _CorProofView
{
  AdwBin parent_instance;

  CorWorkspace *workspace;
  CorExplanation *explanation;
  GHashTable *unfolded; /* of CorOutlineItem */
  guint max_cards;
  GtkBox *cards;

  GtkScrolledWindow *scroller;
  GtkLabel *note;
  GtkLabel *summary;
  GtkWidget *pager;
  GtkLabel *position;
  GtkWidget *previous;
  GtkWidget *next;
  AdwBin *cards_bin;
  GtkWidget *more;
  CorReportView *advice;
  GtkWidget *buttons;
};

G_DEFINE_FINAL_TYPE (CorProofView, cor_proof_view, ADW_TYPE_BIN)

static void
set_text_or_hide (GtkLabel *label, const char *text)
{
  gtk_label_set_text (label, text);
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL && *text != '\0');
}

static const char *
describe_search (CorProofView *self)
{
  guint n_found = cor_explanation_get_n_justifications (self->explanation);

  switch (cor_explanation_get_search_state (self->explanation))
    {
    case COR_SEARCH_RUNNING:
      return _ ("Looking for other reasons…");
    case COR_SEARCH_CUT_OFF:
      return _ ("The search for justifications was stopped, so there may be more.");
    case COR_SEARCH_COMPLETE:
      return n_found == 1 ? _ ("There is one justification.") : NULL;
    default:
      return NULL;
    }
}

static void
update_summary (CorProofView *self)
{
  const CorOutline *outline = cor_explanation_get_outline (self->explanation);
  g_autofree char *size = NULL;
  g_autofree char *text = NULL;

  if (outline != NULL && cor_explanation_get_outcome (self->explanation) != COR_OUTCOME_ASSERTED)
    {
      size = cor_proof_describe_size (cor_outline_get_proof (outline));
      text = g_strjoin (" ", size, describe_search (self), NULL);
    }
  set_text_or_hide (self->summary, text);
}

static void
update_pager (CorProofView *self)
{
  guint n_found = cor_explanation_get_n_justifications (self->explanation);
  guint number = cor_explanation_get_justification (self->explanation);
  gboolean is_complete =
      cor_explanation_get_search_state (self->explanation) == COR_SEARCH_COMPLETE;
  g_autofree char *text = NULL;

  if (number == 0)
    text = g_strdup_printf (ngettext ("%u justification", "%u justifications", n_found), n_found);
  else
    text = g_strdup_printf (is_complete ? _ ("Justification %u of %u")
                                        : _ ("Justification %u of at least %u"),
                            number, n_found);

  gtk_label_set_text (self->position, text);
  gtk_widget_set_visible (self->pager, n_found > 1 || (n_found == 1 && number == 0));
  gtk_widget_set_sensitive (self->previous, number > 1);
  gtk_widget_set_sensitive (self->next, number < n_found);
}

static void
update_reasons (CorProofView *self)
{
  update_summary (self);
  update_pager (self);
  cor_report_view_set_report (self->advice, cor_explanation_get_advice (self->explanation));

  for (GtkWidget *card = gtk_widget_get_first_child (GTK_WIDGET (self->cards)); card != NULL;
       card = gtk_widget_get_next_sibling (card))
    cor_step_card_set_shared (
        COR_STEP_CARD (card),
        cor_explanation_is_shared (self->explanation,
                                   cor_step_card_get_item (COR_STEP_CARD (card))->step->id));
}

static void add_cards (CorProofView *self);

static void
on_unfolded (CorProofView *self, CorStepCard *card)
{
  g_hash_table_add (self->unfolded, (gpointer) cor_step_card_get_item (card));
  self->max_cards += CARDS_PER_PAGE;
  add_cards (self);
}

static gboolean
is_folded (CorProofView *self, const CorOutlineItem *item)
{
  /* The premise that went must not be hidden in a chain. */
  return cor_step_is_folded (item) && !g_hash_table_contains (self->unfolded, item) &&
         cor_explanation_get_outcome (self->explanation) != COR_OUTCOME_LOST;
}

/* Puts in the cards that are missing, and leaves those that are there. */
static void
add_cards (CorProofView *self)
{
  const CorOutline *outline = cor_explanation_get_outline (self->explanation);
  guint n_items = outline != NULL ? cor_outline_get_n_items (outline) : 0;
  GtkWidget *card = NULL;
  guint hidden_below = G_MAXUINT;
  guint n_cards = 0;

  for (guint i = 0; i < n_items; i++)
    {
      const CorOutlineItem *item = cor_outline_get_item (outline, i);
      GtkWidget *next = card != NULL ? gtk_widget_get_next_sibling (card)
                                     : gtk_widget_get_first_child (GTK_WIDGET (self->cards));

      if (item->depth > hidden_below)
        continue;
      if (n_cards++ == self->max_cards)
        break;

      hidden_below = is_folded (self, item) ? item->depth : G_MAXUINT;
      if (next == NULL || cor_step_card_get_item (COR_STEP_CARD (next)) != item)
        {
          next = GTK_WIDGET (cor_step_card_new (self->workspace, item));
          cor_follow (next, "unfolded", on_unfolded, self);
          gtk_box_insert_child_after (self->cards, next, card);
        }
      card = next;
    }

  gtk_widget_set_visible (GTK_WIDGET (self->cards_bin), n_cards > 0);
  gtk_widget_set_visible (self->more, n_cards > self->max_cards);
  update_reasons (self);
}

static void
show_more (CorProofView *self)
{
  self->max_cards += CARDS_PER_PAGE;
  add_cards (self);
}

/* -1 if the focus is in none. */
static int
find_focused_card (CorProofView *self)
{
  GtkWidget *card =
      self->cards != NULL ? cor_widget_find_focus_child (GTK_WIDGET (self->cards)) : NULL;
  int position = -1;

  for (; card != NULL; card = gtk_widget_get_prev_sibling (card))
    position++;
  return position;
}

/* At its end, where the switch is that the user has just flipped. */
static void
focus_card (CorProofView *self, int position)
{
  GtkWidget *card = gtk_widget_get_first_child (GTK_WIDGET (self->cards));

  if (card == NULL)
    return;

  for (; position > 0 && gtk_widget_get_next_sibling (card) != NULL; position--)
    card = gtk_widget_get_next_sibling (card);
  gtk_widget_child_focus (card, GTK_DIR_TAB_BACKWARD);
}

static void
rebuild (CorProofView *self)
{
  const CorTopic *topic = cor_explanation_get_resolved (self->explanation);
  int focused_card = find_focused_card (self);

  self->cards = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8,
                              "accessible-role", GTK_ACCESSIBLE_ROLE_LIST, NULL);
  cor_widget_set_accessible_name (GTK_WIDGET (self->cards), _ ("Proof"));
  adw_bin_set_child (self->cards_bin, GTK_WIDGET (self->cards));
  g_hash_table_remove_all (self->unfolded);
  self->max_cards = CARDS_PER_PAGE;

  set_text_or_hide (self->note, topic != NULL ? topic->note : NULL);
  gtk_widget_set_visible (self->buttons, topic != NULL);
  add_cards (self);

  if (focused_card >= 0)
    focus_card (self, focused_card);
  else
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
}

static void
turn_page (CorProofView *self, GtkWidget *button)
{
  guint number = cor_explanation_get_justification (self->explanation);

  cor_explanation_show_justification (self->explanation,
                                      button == self->next ? number + 1 : number - 1);
}

static void
on_topic_chosen (CorProofView *self, CorTopic *topic)
{
  cor_explanation_set_topic (self->explanation, topic);
}

static void
cor_proof_view_finalize (GObject *object)
{
  CorProofView *self = COR_PROOF_VIEW (object);

  g_hash_table_unref (self->unfolded);
  g_clear_object (&self->workspace);

  G_OBJECT_CLASS (cor_proof_view_parent_class)->finalize (object);
}

static void
cor_proof_view_class_init (CorProofViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = cor_proof_view_finalize;

  g_type_ensure (COR_TYPE_REPORT_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("proof-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorProofView, scroller);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, note);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, summary);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, pager);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, position);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, previous);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, next);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, cards_bin);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, more);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, advice);
  gtk_widget_class_bind_template_child (widget_class, CorProofView, buttons);
  gtk_widget_class_bind_template_callback (widget_class, turn_page);
  gtk_widget_class_bind_template_callback (widget_class, show_more);
  gtk_widget_class_bind_template_callback (widget_class, on_topic_chosen);
}

static void
cor_proof_view_init (CorProofView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->unfolded = g_hash_table_new (NULL, NULL);
}

void
cor_proof_view_bind (CorProofView *self, CorWorkspace *workspace)
{
  self->workspace = g_object_ref (workspace);
  self->explanation = cor_workspace_get_explanation (workspace);
  cor_follow (self->explanation, "proof-changed", rebuild, self);
  cor_follow (self->explanation, "reasons-changed", update_reasons, self);
  cor_follow (cor_get_settings (), "changed::notation", rebuild, self);
  rebuild (self);
}
