#include "cor-term-tree.h"

#include "cor-branch.h"
#include "cor-data.h"
#include "cor-term-row.h"

/* Roots are expanded at first while the tree stays about this long. */
#define FIRST_ROWS 32
/* A way that is longer than this is not worth expanding. */
#define MAX_DEPTH 64

struct _CorTermTree
{
  AdwBin parent_instance;

  CorForest *forest;
  GtkTreeListModel *model; /* the selection owns it */
  GtkSingleSelection *selection;
  gboolean must_scroll;
  guint frames_to_wait;

  GtkStack *stack;
  GtkListView *list;
  GtkLabel *placeholder;
};

G_DEFINE_FINAL_TYPE (CorTermTree, cor_term_tree, ADW_TYPE_BIN)

enum
{
  PROP_PLACEHOLDER = 1
};

static GListModel *
list_children (gpointer branch, gpointer data)
{
  return g_list_model_get_n_items (branch) > 0 ? g_object_ref (branch) : NULL;
}

static GtkTreeListRow *
dup_child_row (CorTermTree *self, GtkTreeListRow *parent, guint index)
{
  return parent != NULL ? gtk_tree_list_row_get_child_row (parent, index)
                        : gtk_tree_list_model_get_child_row (self->model, index);
}

/* The row for @term right below @parent, which is NULL above the roots. It expands @parent. */
static GtkTreeListRow *
find_child_row (CorTermTree *self, GtkTreeListRow *parent, CorTerm term)
{
  g_autoptr (CorBranch) branch = parent != NULL ? gtk_tree_list_row_get_item (parent) : NULL;
  const GArray *children = cor_forest_get_children (
      self->forest, branch != NULL ? cor_branch_get_term (branch) : COR_TERM_NONE);

  for (guint i = 0; children != NULL && i < children->len; i++)
    if (g_array_index (children, CorTerm, i) == term)
      {
        if (parent != NULL)
          gtk_tree_list_row_set_expanded (parent, TRUE);
        return dup_child_row (self, parent, i);
      }
  return NULL;
}

/* Expands below @row what is expanded below @old_row of @old_model. Both are NULL for the top. */
static void
copy_expansion (CorTermTree *self,
                GtkTreeListRow *row,
                GtkTreeListModel *old_model,
                GtkTreeListRow *old_row,
                guint depth)
{
  GListModel *children = old_row != NULL ? gtk_tree_list_row_get_children (old_row)
                                         : gtk_tree_list_model_get_model (old_model);
  const CorSnapshot *old_snapshot =
      cor_forest_get_snapshot (cor_branch_get_forest (COR_BRANCH (children)));
  const CorDictionary *dictionary =
      cor_snapshot_get_dictionary (cor_forest_get_snapshot (self->forest));

  for (guint i = 0; depth < MAX_DEPTH && i < g_list_model_get_n_items (children); i++)
    {
      g_autoptr (GtkTreeListRow) old_child = old_row != NULL
                                                 ? gtk_tree_list_row_get_child_row (old_row, i)
                                                 : gtk_tree_list_model_get_child_row (old_model, i);
      g_autoptr (GtkTreeListRow) child = NULL;
      g_autoptr (CorBranch) branch = NULL;
      CorTermParts parts;

      if (!gtk_tree_list_row_get_expanded (old_child))
        continue;

      branch = gtk_tree_list_row_get_item (old_child);
      parts = cor_dictionary_get_parts (cor_snapshot_get_dictionary (old_snapshot),
                                        cor_branch_get_term (branch));
      child = find_child_row (self, row, cor_dictionary_lookup (dictionary, &parts));
      if (child != NULL)
        {
          gtk_tree_list_row_set_expanded (child, TRUE);
          copy_expansion (self, child, old_model, old_child, depth + 1);
        }
    }
}

/* Level by level, so that the tree shows something and still fits the sidebar. */
static void
expand_at_first (CorTermTree *self)
{
  GListModel *rows = G_LIST_MODEL (self->model);

  for (guint depth = 0; depth < MAX_DEPTH && g_list_model_get_n_items (rows) < FIRST_ROWS; depth++)
    {
      g_autoptr (GPtrArray) level = g_ptr_array_new_with_free_func (g_object_unref);
      guint n_rows = g_list_model_get_n_items (rows);
      guint n_added = 0;

      for (guint i = 0; i < n_rows; i++)
        {
          g_autoptr (GtkTreeListRow) row = gtk_tree_list_model_get_row (self->model, i);
          g_autoptr (GListModel) branch = gtk_tree_list_row_get_item (row);

          if (gtk_tree_list_row_get_depth (row) == depth)
            {
              n_added += g_list_model_get_n_items (branch);
              g_ptr_array_add (level, g_steal_pointer (&row));
            }
        }

      if (n_added == 0 || n_rows + n_added > FIRST_ROWS)
        return;
      for (guint i = 0; i < level->len; i++)
        gtk_tree_list_row_set_expanded (g_ptr_array_index (level, i), TRUE);
    }
}

static void
expand_main_root (CorTermTree *self)
{
  const GArray *roots = cor_forest_get_children (self->forest, COR_TERM_NONE);
  g_autoptr (GtkTreeListRow) row = dup_child_row (self, NULL, 0);

  if (roots != NULL && cor_forest_is_main_root (self->forest, g_array_index (roots, CorTerm, 0)))
    gtk_tree_list_row_set_expanded (row, TRUE);
}

/* Puts the selected row in the middle, unless it is in sight. */
static gboolean
scroll_to_selection (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  CorTermTree *self = COR_TERM_TREE (widget);
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->list));
  guint position = gtk_single_selection_get_selected (self->selection);
  double page_size = gtk_adjustment_get_page_size (adjustment);
  double offset;

  if (--self->frames_to_wait > 0)
    return G_SOURCE_CONTINUE;

  self->must_scroll = !gtk_widget_get_mapped (widget);
  if (self->must_scroll || position == GTK_INVALID_LIST_POSITION)
    return G_SOURCE_REMOVE;

  offset = (position + 0.5) / g_list_model_get_n_items (G_LIST_MODEL (self->selection)) *
               gtk_adjustment_get_upper (adjustment) -
           gtk_adjustment_get_value (adjustment);
  if (offset < page_size * 0.05 || offset > page_size * 0.95)
    gtk_adjustment_set_value (adjustment,
                              gtk_adjustment_get_value (adjustment) + offset - page_size / 2);
  return G_SOURCE_REMOVE;
}

/* The list knows its height only once a frame has laid it out. */
static void
queue_scroll (CorTermTree *self)
{
  if (!self->must_scroll)
    return;

  if (self->frames_to_wait == 0)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_selection, NULL, NULL);
  self->frames_to_wait = 2;
}

static void
on_activate (CorTermTree *self, guint position)
{
  g_autoptr (GtkTreeListRow) row =
      self->model != NULL ? gtk_tree_list_model_get_row (self->model, position) : NULL;
  g_autoptr (CorBranch) branch = row != NULL ? gtk_tree_list_row_get_item (row) : NULL;
  g_autofree char *spelling = NULL;
  CorTerm term;

  if (branch == NULL)
    return;
  if (cor_branch_is_unclassified (branch))
    {
      gtk_tree_list_row_set_expanded (row, !gtk_tree_list_row_get_expanded (row));
      return;
    }

  term = cor_branch_get_term (branch) != COR_TERM_NONE ? cor_branch_get_term (branch)
                                                       : cor_branch_get_parent_term (branch);
  spelling = term != COR_TERM_NONE
                 ? cor_snapshot_spell_term (cor_forest_get_snapshot (self->forest), term)
                 : g_strdup ("");
  gtk_single_selection_set_selected (self->selection, position);
  gtk_widget_activate_action (GTK_WIDGET (self),
                              cor_branch_get_term (branch) != COR_TERM_NONE ? "win.focus"
                                                                            : "win.list-triples",
                              "s", spelling);
}

static void
cor_term_tree_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_PLACEHOLDER)
    gtk_label_set_text (COR_TERM_TREE (object)->placeholder, g_value_get_string (value));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
cor_term_tree_finalize (GObject *object)
{
  CorTermTree *self = COR_TERM_TREE (object);

  g_clear_pointer (&self->forest, cor_forest_unref);
  g_object_unref (self->selection);

  G_OBJECT_CLASS (cor_term_tree_parent_class)->finalize (object);
}

static void
cor_term_tree_class_init (CorTermTreeClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = cor_term_tree_set_property;
  object_class->finalize = cor_term_tree_finalize;
  g_object_class_install_property (object_class, PROP_PLACEHOLDER,
                                   g_param_spec_string ("placeholder", NULL, NULL, NULL,
                                                        G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));

  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("term-tree.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorTermTree, stack);
  gtk_widget_class_bind_template_child (widget_class, CorTermTree, list);
  gtk_widget_class_bind_template_child (widget_class, CorTermTree, placeholder);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
}

static void
cor_term_tree_init (CorTermTree *self)
{
  g_autoptr (GtkListItemFactory) factory = cor_term_row_factory_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  self->selection =
      g_object_new (GTK_TYPE_SINGLE_SELECTION, "autoselect", FALSE, "can-unselect", TRUE, NULL);
  g_object_set (self->list, "model", self->selection, "factory", factory, NULL);
  g_signal_connect (self, "map", G_CALLBACK (queue_scroll), NULL);
}

void
cor_term_tree_set_forest (CorTermTree *self, CorForest *forest)
{
  g_autoptr (GtkTreeListModel) model = NULL;
  GtkTreeListModel *old_model = self->model;

  g_clear_pointer (&self->forest, cor_forest_unref);
  if (forest != NULL)
    {
      self->forest = cor_forest_ref (forest);
      model = gtk_tree_list_model_new (G_LIST_MODEL (cor_branch_new (forest)), FALSE, FALSE,
                                       list_children, NULL, NULL);
    }

  self->model = model;
  if (model != NULL && old_model != NULL && g_list_model_get_n_items (G_LIST_MODEL (old_model)) > 0)
    copy_expansion (self, NULL, old_model, NULL, 0);
  else if (model != NULL)
    {
      expand_at_first (self);
      expand_main_root (self);
    }

  gtk_single_selection_set_model (self->selection, G_LIST_MODEL (model));
  gtk_stack_set_visible_child_name (
      self->stack,
      model == NULL || g_list_model_get_n_items (G_LIST_MODEL (model)) > 0 ? "list" : "nothing");
}

CorForest *
cor_term_tree_get_forest (CorTermTree *self)
{
  return self->forest;
}

static CorTerm
get_selected_term (CorTermTree *self)
{
  GtkTreeListRow *row = gtk_single_selection_get_selected_item (self->selection);
  g_autoptr (CorBranch) branch = row != NULL ? gtk_tree_list_row_get_item (row) : NULL;

  return branch != NULL ? cor_branch_get_term (branch) : COR_TERM_NONE;
}

static GtkTreeListRow *
expand_to (CorTermTree *self, CorTerm term, guint depth)
{
  CorTerm parent = cor_forest_get_parent (self->forest, term);
  g_autoptr (GtkTreeListRow) parent_row = NULL;

  if (parent != COR_TERM_NONE &&
      (depth == MAX_DEPTH || (parent_row = expand_to (self, parent, depth + 1)) == NULL))
    return NULL;
  return find_child_row (self, parent_row, term);
}

gboolean
cor_term_tree_reveal (CorTermTree *self, CorTerm term)
{
  g_autoptr (GtkTreeListRow) row = NULL;

  /* With several parents, the place that the user has clicked is the right one. */
  if (term != COR_TERM_NONE && get_selected_term (self) == term)
    return TRUE;

  if (term != COR_TERM_NONE && self->forest != NULL)
    row = expand_to (self, term, 0);
  gtk_single_selection_set_selected (self->selection, row != NULL
                                                          ? gtk_tree_list_row_get_position (row)
                                                          : GTK_INVALID_LIST_POSITION);
  if (row != NULL)
    {
      self->must_scroll = TRUE;
      queue_scroll (self);
    }
  return row != NULL;
}

gboolean
cor_term_tree_activate (CorTermTree *self)
{
  guint position = gtk_single_selection_get_selected (self->selection);

  if (g_list_model_get_n_items (G_LIST_MODEL (self->selection)) == 0)
    return FALSE;

  on_activate (self, position != GTK_INVALID_LIST_POSITION ? position : 0);
  return TRUE;
}
