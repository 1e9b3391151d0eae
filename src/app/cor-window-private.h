#pragma once

#include "cor-banner.h"
#include "cor-export.h"
#include "cor-graph-page.h"
#include "cor-panel.h"
#include "cor-panes.h"
#include "cor-sidebar.h"
#include "cor-source-page.h"
#include "cor-source-view.h"
#include "cor-triples-page.h"
#include "cor-window.h"

G_BEGIN_DECLS

struct _CorWindow
{
  AdwApplicationWindow parent_instance;

  CorWorkspace *workspace;
  CorDocument *document; /* these three are the workspace's */
  CorExplorer *explorer;
  CorExplanation *explanation;

  gboolean is_compact;
  gboolean is_remembered; /* the open files are in the recent list */
  GQueue exports;         /* of CorJob */
  AdwToast *reload_toast;

  GtkWidget *size_bin;
  AdwToastOverlay *toasts;
  AdwWindowTitle *title;
  GtkWidget *open_button;
  GtkWidget *sidebar_button;
  GtkWidget *history_buttons;
  GtkWidget *ask_button;
  GtkWidget *problems_button;
  AdwButtonContent *problems_content;
  GtkMenuButton *regime_button;
  CorBanner *error_banner;
  CorBanner *what_if_banner;
  CorBanner *folder_banner;
  CorBanner *owl_banner;
  GtkStack *screens;
  AdwStatusPage *failure_page;
  GtkWidget *failure_remedies;
  CorSourceView *broken_source;
  CorPanes *panes;
  CorSidebar *sidebar;
  GtkStack *pages;
  GtkWidget *graph_tools;
  GtkLabel *place_label;
  GtkWidget *show_popover;
  CorGraphPage *graph_page;
  CorTriplesPage *triples_page;
  CorSourcePage *source_page;
  CorPanel *panel;
  GtkWidget *progress;
};

/* Each part adds its actions, and follows the workspace. */
void cor_window_init_actions (CorWindow *self);
void cor_window_init_export (CorWindow *self);
void cor_window_init_files (CorWindow *self);
void cor_window_init_reasoning (CorWindow *self);
void cor_window_init_status (CorWindow *self);

/* Drops the exports that are under way. */
void cor_window_clear_export (CorWindow *self);

/* Brings the header bar, the banners and the screen up to date. */
void cor_window_update_status (CorWindow *self);

void cor_window_enable_action (CorWindow *self, const char *name, gboolean is_enabled);
void cor_window_set_action_state (CorWindow *self, const char *name, GVariant *state);
void cor_window_show_page (CorWindow *self, const char *name);

/* @text is plain. The toast belongs to the window. */
AdwToast *cor_window_say (CorWindow *self, const char *text);
void cor_window_say_error (CorWindow *self, const GError *error);

G_END_DECLS
