#include "config.h"

#include "cor-assertion-row.h"

#include "cor-prose-bin.h"
#include "cor-spelling.h"
#include "cor-widgets.h"

#include <glib/gi18n.h>

#define MAX_SOURCES 4

static gboolean
follow_link (GtkWidget *label, const char *href)
{
  g_autoptr (GVariant) target = g_variant_parse (G_VARIANT_TYPE ("(ayu)"), href, NULL, NULL, NULL);

  gtk_widget_activate_action_variant (label, "win.show-source", target);
  return GDK_EVENT_STOP;
}

/* NULL if the triple is in no file. */
static char *
list_sources (const CorClosure *closure, CorTripleId id, gboolean as_links)
{
  const CorGraph *graph = cor_closure_get_graph (closure);
  GString *markup = g_string_new (NULL);
  CorSource source;

  for (guint i = 0; i <= MAX_SOURCES && cor_closure_get_source (closure, id, i, &source); i++)
    {
      g_autoptr (GVariant) target = g_variant_ref_sink (cor_source_to_variant (graph, source));
      g_autofree char *href = g_variant_print (target, FALSE);
      g_autofree char *name = cor_source_dup_name (graph, source);
      g_autofree char *link = as_links
                                  ? g_markup_printf_escaped ("<a href=\"%s\">%s</a>", href, name)
                                  : g_markup_escape_text (name, -1);

      g_string_append_printf (markup, "%s%s", i > 0 ? "; " : "", i < MAX_SOURCES ? link : "…");
    }
  return g_string_free (markup, markup->len == 0);
}

static void
append_assumption (GtkBox *row, const char *triple, gboolean can_withdraw)
{
  GtkWidget *button;

  gtk_box_append (row, cor_paragraph_new (_ ("Assumed, and in no file"), "caption"));
  if (!can_withdraw)
    return;

  button = cor_action_button_new (_ ("Withdraw"), "win.withdraw", g_variant_new_string (triple));
  gtk_widget_add_css_class (button, "small");
  gtk_box_append (row, button);
}

static void
append_switch (GtkBox *row,
               const CorSnapshot *snapshot,
               const CorNames *names,
               CorTriple triple,
               const char *spelling)
{
  gboolean is_off = snapshot->what_if != NULL &&
                    g_strv_contains ((const char *const *) snapshot->switched_off, spelling);
  g_autofree char *sentence =
      cor_word_triple (names, triple, COR_NOTATION_SENTENCE, COR_TEXT_PLAIN);
  GtkWidget *widget =
      cor_action_switch_new (!is_off, sentence, is_off ? "win.switch-on" : "win.switch-off",
                             g_variant_new_strv (&spelling, 1));

  gtk_widget_set_tooltip_text (
      widget, is_off ? _ ("Switch it back on")
                     : _ ("Switch it off, to see what would be lost. The file is not changed."));
  gtk_box_append (row, widget);
}

GtkWidget *
cor_assertion_row_new (CorWorkspace *workspace, const CorProofStep *step)
{
  const CorSnapshot *snapshot = cor_document_get_snapshot (cor_workspace_get_document (workspace));
  const CorOutline *outline =
      cor_explanation_get_outline (cor_workspace_get_explanation (workspace));
  const CorClosure *closure = cor_proof_get_closure (cor_outline_get_proof (outline));
  /* The proof of what a reload lost is about the text as it was before. */
  gboolean is_current = cor_closure_get_graph (closure) == cor_snapshot_get_graph (snapshot);
  g_autofree char *spelling =
      cor_spell_triple (cor_closure_get_dictionary (closure), NULL, step->triple);
  g_autofree char *sources = list_sources (closure, step->id, is_current);
  g_autofree char *markup = NULL;
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget *label;

  if (sources == NULL)
    {
      append_assumption (row, spelling,
                         snapshot->what_if != NULL &&
                             g_strv_contains ((const char *const *) snapshot->assumed, spelling));
      return GTK_WIDGET (row);
    }

  /* Translators: one or more places such as “pizza.owl:120”. */
  markup = g_strdup_printf (is_current ? _ ("Asserted in %s") : _ ("Was asserted in %s"), sources);
  label = cor_paragraph_new_markup (markup, "caption");
  g_signal_connect (label, "activate-link", G_CALLBACK (follow_link), NULL);
  gtk_box_append (row, cor_prose_bin_new (label));
  if (is_current)
    append_switch (row, snapshot, cor_outline_get_names (outline), step->triple, spelling);
  return GTK_WIDGET (row);
}
