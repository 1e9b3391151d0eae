/* The actions that change how a graph is reasoned over, and those that ask about it. */

#include "cor-window-private.h"

#include "cor-data.h"
#include "cor-datatypes-window.h"
#include "cor-recent.h"
#include "cor-world-window.h"

static void
change_regime (GSimpleAction *action, GVariant *state, gpointer data)
{
  CorWindow *self = data;
  g_autoptr (GError) error = NULL;
  CorRegime regime;

  if (!cor_regime_parse (g_variant_get_string (state, NULL), &regime, &error))
    {
      cor_window_say_error (self, error);
      return;
    }

  if (!cor_document_is_empty (self->document))
    cor_remember_regime (cor_get_settings (), cor_document_get_sources (self->document)->files[0],
                         regime);
  gtk_menu_button_popdown (self->regime_button);
  cor_document_set_regime (self->document, regime);
  cor_window_update_status (self);
}

static void
change_datatypes (GSimpleAction *action, GVariant *state, gpointer data)
{
  CorWindow *self = data;
  g_autoptr (GError) error = NULL;
  CorDatatypes datatypes;

  if (cor_datatypes_parse (g_variant_get_string (state, NULL), &datatypes, &error))
    cor_document_set_datatypes (self->document, datatypes);
  else
    cor_window_say_error (self, error);
}

static void
choose_datatypes (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;

  gtk_menu_button_popdown (self->regime_button);
  gtk_window_present (cor_datatypes_window_new (GTK_WINDOW (self), self->document));
}

static void
use_graph (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const char *name;
  gboolean is_used;

  g_variant_get (parameter, "(&sb)", &name, &is_used);
  cor_document_include_graph (COR_WINDOW (data)->document, name, is_used);
}

static gboolean
is_named (GSimpleAction *action, const char *name)
{
  return g_str_equal (g_action_get_name (G_ACTION (action)), name);
}

static void
switch_triples (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_autofree const char **triples = g_variant_get_strv (parameter, NULL);

  cor_document_switch_triples (COR_WINDOW (data)->document, triples,
                               is_named (action, "switch-on"));
}

static void
assume (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_document_assume (COR_WINDOW (data)->document, g_variant_get_string (parameter, NULL),
                       is_named (action, "assume"));
}

static void
undo_what_if (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_document_undo_what_if (COR_WINDOW (data)->document);
}

static void
reset_what_if (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_document_reset_what_if (COR_WINDOW (data)->document);
}

static void
cancel (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_activity_cancel (cor_document_get_activity (COR_WINDOW (data)->document));
}

static void
inquire (CorWindow *self, CorInquiry inquiry, const char *text)
{
  cor_panes_uncover_content (self->panes);
  cor_workspace_inquire (self->workspace, inquiry, text);
}

static void
show_problems (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  inquire (self, COR_INQUIRY_PROBLEMS, NULL);
}

static void
show_changes (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  inquire (self, COR_INQUIRY_CHANGES, NULL);
}

static void
show_what_if (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  inquire (self, COR_INQUIRY_WHAT_IF, NULL);
}

static void
show_leanness (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  inquire (self, COR_INQUIRY_LEANNESS, NULL);
}

static void
compare (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  inquire (self, COR_INQUIRY_COMPARISON, g_variant_get_bytestring (parameter));
}

static void
ask (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;
  const char *question = g_variant_get_string (parameter, NULL);

  inquire (self, COR_INQUIRY_QUESTION, *question != '\0' ? question : NULL);
  cor_panel_focus_question (self->panel);
}

static void
show_match (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  cor_workspace_show_match (COR_WINDOW (data)->workspace, g_variant_get_uint32 (parameter));
}

static void
show_countermodel (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;

  gtk_window_present (cor_world_window_new_countermodel (GTK_WINDOW (self), self->document,
                                                         g_variant_get_string (parameter, NULL)));
}

static void
evaluate (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  CorWindow *self = data;

  gtk_window_present (cor_world_window_new_for_file (GTK_WINDOW (self), self->document,
                                                     g_variant_get_bytestring (parameter)));
}

static void
update_actions (CorWindow *self)
{
  static const char *const need_files[] = { "ask",     "show-problems", "show-leanness",
                                            "compare", "evaluate",      "countermodel" };
  const CorRecipe *recipe = cor_document_get_recipe (self->document);
  gboolean has_what_if = cor_document_can_undo_what_if (self->document);

  for (gsize i = 0; i < G_N_ELEMENTS (need_files); i++)
    cor_window_enable_action (self, need_files[i], !cor_document_is_empty (self->document));
  cor_window_enable_action (self, "undo-what-if", has_what_if);
  cor_window_enable_action (self, "reset-what-if", has_what_if);
  cor_window_enable_action (self, "show-what-if", has_what_if);
  cor_window_enable_action (self, "show-changes",
                            cor_document_get_changes (self->document) != NULL);
  cor_window_set_action_state (self, "regime",
                               g_variant_new_string (cor_regime_get_name (recipe->regime)));
  cor_window_set_action_state (
      self, "datatypes", g_variant_new_take_string (cor_datatypes_to_string (recipe->datatypes)));
}

void
cor_window_init_reasoning (CorWindow *self)
{
  static const GActionEntry actions[] = {
    { "regime", NULL, "s", "''", change_regime },
    { "datatypes", NULL, "s", "''", change_datatypes },
    { "choose-datatypes", choose_datatypes },
    { "use-graph", use_graph, "(sb)" },
    { "switch-off", switch_triples, "as" },
    { "switch-on", switch_triples, "as" },
    { "assume", assume, "s" },
    { "withdraw", assume, "s" },
    { "undo-what-if", undo_what_if },
    { "reset-what-if", reset_what_if },
    { "cancel", cancel },
    { "show-what-if", show_what_if },
    { "show-problems", show_problems },
    { "show-changes", show_changes },
    { "show-leanness", show_leanness },
    { "compare", compare, "ay" },
    { "ask", ask, "s" },
    { "show-match", show_match, "u" },
    { "countermodel", show_countermodel, "s" },
    { "evaluate", evaluate, "ay" },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  cor_follow (self->document, "status-changed", update_actions, self);
  cor_follow (self->document, "reloaded", update_actions, self);
  update_actions (self);
}
