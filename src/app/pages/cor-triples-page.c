#include "config.h"

#include "cor-triples-page.h"

#include "cor-data.h"
#include "cor-spelling.h"
#include "cor-triple-list.h"

#include <glib/gi18n.h>

#define MIN_ROW_HEIGHT 18
#define SPARE_ROWS 3

struct _CorTriplesPage
{
  AdwBin parent_instance;

  CorTripleList *list;
  gboolean is_stale;
  CorColumn probed_column;
  GHashTable *cells; /* the GtkListItems that are bound, and their columns */
  GHashTable *filled_cells;
  guint fill_callback;
  gboolean keeps_place;

  GtkEditable *filter;
  GtkDropDown *kind;
  GtkLabel *count;
  GtkStack *stack;
  AdwStatusPage *nothing;
  GtkColumnView *table;
};

G_DEFINE_FINAL_TYPE (CorTriplesPage, cor_triples_page, ADW_TYPE_BIN)

typedef struct
{
  CorTriplesPage *page;
  CorColumn column;
} Probe;

/* The list sorts itself in a worker. Before GTK 4.10 a column view tells which column the user has
 * chosen only by calling that column's sorter, so each of those just reports in. */
static int
probe_column (gconstpointer a, gconstpointer b, gpointer data)
{
  const Probe *probe = data;

  probe->page->probed_column = probe->column;
  return GTK_ORDERING_SMALLER;
}

static void
update (CorTriplesPage *self)
{
  CorTripleSelection selection = { gtk_drop_down_get_selected (self->kind),
                                   (char *) gtk_editable_get_text (self->filter) };

  self->keeps_place = FALSE;
  self->is_stale = !gtk_widget_get_mapped (GTK_WIDGET (self));
  if (self->is_stale)
    {
      cor_triple_list_clear (self->list);
      return;
    }

  self->probed_column = COR_COLUMN_SOURCE;
  selection.is_descending = gtk_sorter_compare (gtk_column_view_get_sorter (self->table), self,
                                                self->list) == GTK_ORDERING_LARGER;
  selection.sort_column = self->probed_column;
  cor_triple_list_update (self->list, &selection);
}

static void
on_document_changed (CorTriplesPage *self)
{
  update (self);
  self->keeps_place = TRUE;
}

static void
on_map (CorTriplesPage *self)
{
  if (self->is_stale)
    update (self);
}

static void
fill_cell (CorTriplesPage *self, GtkListItem *item, CorColumn column)
{
  GtkWidget *cell = gtk_list_item_get_child (item);
  guint position = gtk_list_item_get_position (item);
  g_autofree char *text = cor_triple_list_dup_cell (self->list, position, column);

  gtk_inscription_set_text (GTK_INSCRIPTION (cell), text);
  gtk_widget_set_child_visible (cell, TRUE);
  /* Showing a child does not by itself redraw a parent that was drawn without it. */
  gtk_widget_queue_draw (gtk_widget_get_parent (cell));
  if (column == COR_COLUMN_RULE)
    gtk_widget_set_css_classes (
        cell,
        (const char *[]){
            cor_triple_list_is_asserted (self->list, position) ? "dim-label" : "inferred", NULL });
}

/* GTK binds some two hundred rows, and would lay out the text of all. Only those in sight get any.
 */
static gboolean
fill_cells_in_sight (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  CorTriplesPage *self = COR_TRIPLES_PAGE (widget);
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->table));
  double page_size = gtk_adjustment_get_page_size (adjustment);
  double n_rows = g_list_model_get_n_items (G_LIST_MODEL (self->list));
  double row_height = MAX (gtk_adjustment_get_upper (adjustment) / MAX (n_rows, 1), MIN_ROW_HEIGHT);
  double first = gtk_adjustment_get_value (adjustment) / row_height - SPARE_ROWS;
  double last =
      first + MAX (page_size, gtk_widget_get_height (widget)) / MIN_ROW_HEIGHT + 2 * SPARE_ROWS;
  GHashTableIter iter;
  gpointer item;
  gpointer column;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &item, &column))
    {
      guint position = gtk_list_item_get_position (item);

      if (position >= first && position <= last &&
          position < cor_triple_list_get_size (self->list) &&
          g_hash_table_add (self->filled_cells, item))
        fill_cell (self, item, GPOINTER_TO_INT (column));
    }

  self->fill_callback = 0;
  return G_SOURCE_REMOVE;
}

static void
queue_fill (CorTriplesPage *self)
{
  if (self->fill_callback == 0)
    self->fill_callback =
        gtk_widget_add_tick_callback (GTK_WIDGET (self), fill_cells_in_sight, NULL, NULL);
}

static void
on_updated (CorTriplesPage *self, const GError *error)
{
  guint n_rows = cor_triple_list_get_size (self->list);
  g_autofree char *number = cor_spell_count (n_rows);
  g_autofree char *count = g_strdup_printf (ngettext ("%s triple", "%s triples", n_rows), number);
  g_autofree char *message = error != NULL ? g_markup_escape_text (error->message, -1) : NULL;

  gtk_label_set_text (self->count, count);
  adw_status_page_set_description (self->nothing, message);
  gtk_stack_set_visible_child_name (self->stack, n_rows > 0 ? "table" : "nothing");

  gtk_single_selection_set_selected (GTK_SINGLE_SELECTION (gtk_column_view_get_model (self->table)),
                                     GTK_INVALID_LIST_POSITION);
  if (!self->keeps_place)
    gtk_adjustment_set_value (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->table)), 0);
  g_hash_table_remove_all (self->filled_cells);
  queue_fill (self);
}

static void
explain_row (CorTriplesPage *self, guint position)
{
  g_autofree char *triple = position < cor_triple_list_get_size (self->list)
                                ? cor_triple_list_dup_spelling (self->list, position)
                                : NULL;

  if (triple != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.explain", "s", triple);
}

static void
on_selection_changed (CorTriplesPage *self,
                      guint position,
                      guint n_items,
                      GtkSingleSelection *selection)
{
  explain_row (self, gtk_single_selection_get_selected (selection));
}

static gboolean
on_query_tooltip (GtkInscription *cell, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const char *text = gtk_inscription_get_text (cell);

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL && *text != '\0';
}

static void
set_up_cell (GtkSignalListItemFactory *factory, GtkListItem *item, gpointer column)
{
  /* Of a source, the line number matters most. */
  GtkInscriptionOverflow overflow = GPOINTER_TO_INT (column) == COR_COLUMN_SOURCE
                                        ? GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_START
                                        : GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END;
  GtkWidget *cell =
      g_object_new (GTK_TYPE_INSCRIPTION, "text-overflow", overflow, "min-chars", 0, "wrap-mode",
                    PANGO_WRAP_CHAR, "valign", GTK_ALIGN_CENTER, "has-tooltip", TRUE, NULL);

  g_signal_connect (cell, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  gtk_list_item_set_child (item, cell);
}

static void
bind_cell (CorTriplesPage *self, GtkListItem *item, GObject *factory)
{
  gtk_widget_set_child_visible (gtk_list_item_get_child (item), FALSE);
  g_hash_table_insert (self->cells, item, g_object_get_data (factory, "column"));
  queue_fill (self);
}

static void
unbind_cell (CorTriplesPage *self, GtkListItem *item)
{
  g_hash_table_remove (self->cells, item);
  g_hash_table_remove (self->filled_cells, item);
}

static void
add_column (CorTriplesPage *self, CorColumn id, const char *title, int width)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (title, factory);
  g_autoptr (GtkCustomSorter) sorter = gtk_custom_sorter_new (
      probe_column, g_memdup2 (&(Probe){ self, id }, sizeof (Probe)), g_free);

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_cell), GINT_TO_POINTER (id));
  g_object_set_data (G_OBJECT (factory), "column", GINT_TO_POINTER (id));
  cor_follow (factory, "bind", bind_cell, self);
  cor_follow (factory, "unbind", unbind_cell, self);
  /* With a fixed width, a column need not measure its cells. */
  g_object_set (column, "sorter", sorter, "fixed-width", width, "expand", id != COR_COLUMN_RULE,
                "resizable", TRUE, NULL);
  gtk_column_view_append_column (self->table, column);
}

/* GTK orders Tab by position, which a page that was never shown does not have yet. */
static gboolean
cor_triples_page_focus (GtkWidget *widget, GtkDirectionType direction)
{
  if (direction == GTK_DIR_TAB_FORWARD && gtk_widget_get_focus_child (widget) == NULL)
    return gtk_widget_grab_focus (GTK_WIDGET (COR_TRIPLES_PAGE (widget)->filter));
  return GTK_WIDGET_CLASS (cor_triples_page_parent_class)->focus (widget, direction);
}

static void
cor_triples_page_finalize (GObject *object)
{
  CorTriplesPage *self = COR_TRIPLES_PAGE (object);

  g_clear_object (&self->list);
  g_hash_table_unref (self->cells);
  g_hash_table_unref (self->filled_cells);

  G_OBJECT_CLASS (cor_triples_page_parent_class)->finalize (object);
}

static gboolean
cor_triples_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (COR_TRIPLES_PAGE (widget)->filter));
}

static void
cor_triples_page_class_init (CorTriplesPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = cor_triples_page_finalize;
  widget_class->focus = cor_triples_page_focus;
  widget_class->grab_focus = cor_triples_page_grab_focus;

  gtk_widget_class_set_template_from_resource (widget_class, COR_RESOURCE ("triples-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, CorTriplesPage, filter);
  gtk_widget_class_bind_template_child (widget_class, CorTriplesPage, kind);
  gtk_widget_class_bind_template_child (widget_class, CorTriplesPage, count);
  gtk_widget_class_bind_template_child (widget_class, CorTriplesPage, stack);
  gtk_widget_class_bind_template_child (widget_class, CorTriplesPage, nothing);
  gtk_widget_class_bind_template_child (widget_class, CorTriplesPage, table);
  gtk_widget_class_bind_template_callback (widget_class, on_map);
  gtk_widget_class_bind_template_callback (widget_class, explain_row);
}

static void
cor_triples_page_init (CorTriplesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->cells = g_hash_table_new (NULL, NULL);
  self->filled_cells = g_hash_table_new (NULL, NULL);
  cor_follow (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->table)), "value-changed",
              queue_fill, self);
  cor_follow (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->table)), "changed", queue_fill,
              self);

  add_column (self, COR_COLUMN_SUBJECT, _ ("Subject"), 160);
  add_column (self, COR_COLUMN_PREDICATE, _ ("Predicate"), 130);
  add_column (self, COR_COLUMN_OBJECT, _ ("Object"), 170);
  add_column (self, COR_COLUMN_RULE, _ ("Rule"), 100);
  add_column (self, COR_COLUMN_SOURCE, _ ("Source"), 130);
}

void
cor_triples_page_bind (CorTriplesPage *self, CorDocument *document)
{
  g_autoptr (GtkSelectionModel) selection = NULL;

  self->list = cor_triple_list_new (document);
  selection = g_object_new (GTK_TYPE_SINGLE_SELECTION, "autoselect", FALSE, "can-unselect", TRUE,
                            "model", self->list, NULL);
  gtk_column_view_set_model (self->table, selection);

  cor_follow (selection, "selection-changed", on_selection_changed, self);
  cor_follow (self->list, "updated", on_updated, self);
  cor_follow (self->filter, "search-changed", update, self);
  cor_follow (self->kind, "notify::selected", update, self);
  cor_follow (gtk_column_view_get_sorter (self->table), "changed", update, self);
  cor_follow (document, "opened", update, self);
  cor_follow (document, "changed", on_document_changed, self);
}

void
cor_triples_page_set_filter (CorTriplesPage *self, const char *text)
{
  gtk_editable_set_text (self->filter, text);
  update (self);
}
