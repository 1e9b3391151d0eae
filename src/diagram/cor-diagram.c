#include "cor-diagram-private.h"

/* With so many inferred edges in sight, no node needs to be selected for its shortcuts. */
#define ENOUGH_INFERRED 3

typedef struct
{
  CorTriple triple;
  CorItem item;
} Holder;

struct _CorDiagram
{
  CorDiagramKind kind;
  GArray *nodes;
  GArray *edges;
  GStringChunk *strings;
  GPtrArray *edge_keys;
  GHashTable *nodes_by_term; /* these three hold indexes plus 1 */
  GHashTable *nodes_by_key;
  GHashTable *edges_by_key;
  GHashTable *holders;
  const char *summary;
  CorItem preselected;
};

guint
cor_triple_key_hash (gconstpointer triple)
{
  return cor_triple_hash (*(const CorTriple *) triple);
}

gboolean
cor_triple_key_equal (gconstpointer a, gconstpointer b)
{
  return cor_triple_equal (*(const CorTriple *) a, *(const CorTriple *) b);
}

static void
edge_clear (gpointer edge)
{
  g_free ((CorTriple *) ((CorEdge *) edge)->triples);
}

CorDiagram *
cor_diagram_new (CorDiagramKind kind)
{
  CorDiagram *self = g_atomic_rc_box_new0 (CorDiagram);

  self->kind = kind;
  self->nodes = g_array_new (FALSE, FALSE, sizeof (CorNode));
  self->edges = g_array_new (FALSE, FALSE, sizeof (CorEdge));
  g_array_set_clear_func (self->edges, edge_clear);
  self->strings = g_string_chunk_new (4096);
  self->edge_keys = g_ptr_array_new ();
  self->nodes_by_term = g_hash_table_new (NULL, NULL);
  self->nodes_by_key = g_hash_table_new (g_str_hash, g_str_equal);
  self->edges_by_key = g_hash_table_new (g_str_hash, g_str_equal);
  self->holders = g_hash_table_new_full (cor_triple_key_hash, cor_triple_key_equal, g_free, NULL);
  return self;
}

static void
diagram_clear (gpointer data)
{
  CorDiagram *self = data;

  g_array_unref (self->nodes);
  g_array_unref (self->edges);
  g_ptr_array_unref (self->edge_keys);
  g_hash_table_unref (self->nodes_by_term);
  g_hash_table_unref (self->nodes_by_key);
  g_hash_table_unref (self->edges_by_key);
  g_hash_table_unref (self->holders);
  g_string_chunk_free (self->strings);
}

CorDiagram *
cor_diagram_ref (CorDiagram *self)
{
  return g_atomic_rc_box_acquire (self);
}

void
cor_diagram_unref (CorDiagram *self)
{
  g_atomic_rc_box_release_full (self, diagram_clear);
}

static char *
keep (CorDiagram *self, const char *text)
{
  return text != NULL ? g_string_chunk_insert_const (self->strings, text) : NULL;
}

/* Enters @index under @wanted, with a number after it if that is taken. */
static char *
claim_key (CorDiagram *self, GHashTable *table, const char *wanted, guint index)
{
  char *key = keep (self, wanted);

  for (guint n = 2; g_hash_table_contains (table, key); n++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s %u", wanted, n);

      key = keep (self, numbered);
    }
  g_hash_table_insert (table, key, GUINT_TO_POINTER (index + 1));
  return key;
}

static void
hold (CorDiagram *self, CorTriple triple, CorItem item)
{
  Holder holder = { triple, item };

  if (!g_hash_table_contains (self->holders, &holder))
    g_hash_table_add (self->holders, g_memdup2 (&holder, sizeof holder));
}

void
cor_diagram_add_alias (CorDiagram *self, CorTerm term, guint node)
{
  g_hash_table_insert (self->nodes_by_term, GUINT_TO_POINTER (term), GUINT_TO_POINTER (node + 1));
}

void
cor_diagram_fold_triple (CorDiagram *self, CorTriple triple, guint node)
{
  hold (self, triple, COR_NODE_ITEM (node));
}

guint
cor_diagram_add_node (CorDiagram *self, const CorNode *node)
{
  guint index = self->nodes->len;
  CorNode copy = *node;

  copy.name = keep (self, node->name);
  copy.key = claim_key (self, self->nodes_by_key, node->key ? node->key : node->name, index);
  copy.description = keep (self, node->description ? node->description : node->name);
  copy.n_shortcuts = 0;
  g_array_append_val (self->nodes, copy);
  if (node->term != COR_TERM_NONE)
    cor_diagram_add_alias (self, node->term, index);
  return index;
}

guint
cor_diagram_add_edge (CorDiagram *self, const CorEdge *edge)
{
  guint index = self->edges->len;
  CorNode *from = &g_array_index (self->nodes, CorNode, edge->from);
  const CorNode *to = cor_diagram_get_node (self, edge->to);
  const char *label = edge->label != NULL ? edge->label : "→";
  g_autofree char *key = g_strjoin ("\n", from->key, label, to->key, NULL);
  g_autofree char *plain = g_strjoin (" ", from->name, label, to->name, NULL);
  CorEdge copy = *edge;

  copy.label = keep (self, edge->label);
  copy.rule = keep (self, edge->rule);
  copy.description = keep (self, edge->description != NULL ? edge->description : plain);
  copy.triples = g_memdup2 (edge->triples, edge->n_triples * sizeof (CorTriple));
  g_array_append_val (self->edges, copy);
  g_ptr_array_add (self->edge_keys, claim_key (self, self->edges_by_key, key, index));
  for (guint i = 0; i < edge->n_triples; i++)
    hold (self, edge->triples[i], COR_EDGE_ITEM (index));
  return index;
}

void
cor_diagram_set_summary (CorDiagram *self, const char *summary)
{
  self->summary = keep (self, summary);
}

void
cor_diagram_set_preselected (CorDiagram *self, CorItem item)
{
  self->preselected = item;
}

/* Two shortcuts show the idea, and many would hide the picture. */
static CorItem
choose_preselected (const CorDiagram *self)
{
  CorItem best = COR_NO_ITEM;
  guint least_distance = G_MAXUINT, n_drawn = 0;

  for (guint i = 0; i < self->edges->len; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (self, i);

      n_drawn += edge->kind == COR_EDGE_INFERRED && !edge->is_shortcut && !edge->is_guest;
    }
  if (n_drawn >= ENOUGH_INFERRED)
    return COR_NO_ITEM;

  for (guint i = 0; i < self->nodes->len; i++)
    {
      int count = cor_diagram_get_node (self, i)->n_shortcuts;

      if (count > 0 && (guint) ABS (count - 2) < least_distance)
        {
          least_distance = ABS (count - 2);
          best = COR_NODE_ITEM (i);
        }
    }
  return best;
}

void
cor_diagram_finish (CorDiagram *self)
{
  for (guint i = 0; i < self->edges->len; i++)
    {
      const CorEdge *edge = cor_diagram_get_edge (self, i);

      g_array_index (self->nodes, CorNode, edge->from).n_shortcuts += !!edge->is_shortcut;
    }
  if (self->preselected.kind == COR_ITEM_NONE)
    self->preselected = choose_preselected (self);
}

CorDiagramKind
cor_diagram_get_kind (const CorDiagram *self)
{
  return self->kind;
}

guint
cor_diagram_get_n_nodes (const CorDiagram *self)
{
  return self->nodes->len;
}

guint
cor_diagram_get_n_edges (const CorDiagram *self)
{
  return self->edges->len;
}

const CorNode *
cor_diagram_get_node (const CorDiagram *self, guint index)
{
  return &g_array_index (self->nodes, CorNode, index);
}

const CorEdge *
cor_diagram_get_edge (const CorDiagram *self, guint index)
{
  return &g_array_index (self->edges, CorEdge, index);
}

CorItem
cor_diagram_get_preselected (const CorDiagram *self)
{
  return self->preselected;
}

const char *
cor_diagram_get_summary (const CorDiagram *self)
{
  return self->summary;
}

static CorItem
look_up (GHashTable *table, gconstpointer key, CorItemKind kind)
{
  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (table, key));

  return found > 0 ? (CorItem){ kind, found - 1 } : COR_NO_ITEM;
}

CorItem
cor_diagram_find_term (const CorDiagram *self, CorTerm term)
{
  return look_up (self->nodes_by_term, GUINT_TO_POINTER (term), COR_ITEM_NODE);
}

CorItem
cor_diagram_find_key (const CorDiagram *self, const char *key)
{
  return look_up (self->nodes_by_key, key, COR_ITEM_NODE);
}

CorItem
cor_diagram_find_triple (const CorDiagram *self, CorTriple triple)
{
  const Holder *holder = g_hash_table_lookup (self->holders, &triple);

  return holder != NULL ? holder->item : COR_NO_ITEM;
}

CorItem
cor_diagram_find_item (const CorDiagram *self, const CorDiagram *other, CorItem item)
{
  if (item.kind == COR_ITEM_NODE)
    return cor_diagram_find_key (self, cor_diagram_get_node (other, item.index)->key);
  if (item.kind == COR_ITEM_EDGE)
    return look_up (self->edges_by_key, other->edge_keys->pdata[item.index], COR_ITEM_EDGE);
  return COR_NO_ITEM;
}

gboolean
cor_diagram_holds (const CorDiagram *self, const CorMark *marks, guint n_marks)
{
  for (guint i = 0; i < n_marks; i++)
    if (cor_diagram_find_triple (self, marks[i].triple).kind == COR_ITEM_NONE)
      return FALSE;
  return TRUE;
}

void
cor_node_apply (const CorNode *node, CorNodeAction action, CorView *view)
{
  if (node->look == COR_LOOK_STUB)
    cor_view_open_page (view, node->group);
  else if (action == COR_NODE_UNFOLD || action == COR_NODE_FOLD)
    cor_view_include (view, COR_VIEW_UNFOLDED, node->term, action == COR_NODE_UNFOLD);
  else if (action == COR_NODE_EXPAND && cor_view_contains (view, COR_VIEW_COLLAPSED, node->term))
    cor_view_include (view, COR_VIEW_COLLAPSED, node->term, FALSE);
  else if (action == COR_NODE_EXPAND)
    cor_view_include (view, COR_VIEW_EXPANDED, node->term, TRUE);
  else
    {
      /* One that the diagram itself had opened stays so, until it is collapsed once more. */
      cor_view_include (view, COR_VIEW_COLLAPSED, node->term,
                        !cor_view_contains (view, COR_VIEW_EXPANDED, node->term));
      cor_view_include (view, COR_VIEW_EXPANDED, node->term, FALSE);
      cor_view_close_pages (view, node->term);
    }
}
