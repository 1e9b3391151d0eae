#include "cor-branch.h"

struct _CorBranch
{
  GObject parent_instance;

  CorForest *forest;
  CorBranch *parent;
  CorTerm term;
};

static GType
cor_branch_get_item_type (GListModel *model)
{
  return COR_TYPE_BRANCH;
}

static guint
cor_branch_get_n_items (GListModel *model)
{
  CorBranch *self = COR_BRANCH (model);
  const GArray *children = cor_forest_get_children (self->forest, self->term);

  if (children == NULL || (self->parent != NULL && self->term == COR_TERM_NONE) ||
      cor_branch_closes_cycle (self))
    return 0;
  return children->len + (cor_forest_count_children (self->forest, self->term) > children->len);
}

static gpointer
cor_branch_get_item (GListModel *model, guint position)
{
  CorBranch *self = COR_BRANCH (model);
  const GArray *children = cor_forest_get_children (self->forest, self->term);
  CorBranch *child;

  if (position >= cor_branch_get_n_items (model))
    return NULL;

  child = cor_branch_new (self->forest);
  child->parent = g_object_ref (self);
  child->term =
      position < children->len ? g_array_index (children, CorTerm, position) : COR_TERM_NONE;
  return child;
}

static void
cor_branch_list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = cor_branch_get_item_type;
  iface->get_n_items = cor_branch_get_n_items;
  iface->get_item = cor_branch_get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (CorBranch,
                               cor_branch,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL,
                                                      cor_branch_list_model_init))

static void
cor_branch_finalize (GObject *object)
{
  CorBranch *self = COR_BRANCH (object);

  cor_forest_unref (self->forest);
  g_clear_object (&self->parent);

  G_OBJECT_CLASS (cor_branch_parent_class)->finalize (object);
}

static void
cor_branch_class_init (CorBranchClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = cor_branch_finalize;
}

static void
cor_branch_init (CorBranch *self)
{
}

CorBranch *
cor_branch_new (CorForest *forest)
{
  CorBranch *self = g_object_new (COR_TYPE_BRANCH, NULL);

  self->forest = cor_forest_ref (forest);
  return self;
}

CorForest *
cor_branch_get_forest (CorBranch *self)
{
  return self->forest;
}

CorTerm
cor_branch_get_term (CorBranch *self)
{
  return self->term;
}

CorTerm
cor_branch_get_parent_term (CorBranch *self)
{
  return self->parent != NULL ? self->parent->term : COR_TERM_NONE;
}

gboolean
cor_branch_is_unclassified (CorBranch *self)
{
  return self->term == COR_UNCLASSIFIED && cor_forest_get_kind (self->forest) == COR_FOREST_DATA;
}

gboolean
cor_branch_closes_cycle (CorBranch *self)
{
  for (const CorBranch *above = self->parent; above != NULL; above = above->parent)
    if (above->term == self->term && self->term != COR_TERM_NONE)
      return TRUE;
  return FALSE;
}
