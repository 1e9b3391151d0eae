#include "cor-outline.h"

#include "cor-restatement.h"
#include "cor-structure.h"

/* Two links read better as the rule's own sentence. */
#define MIN_CHAIN_LINKS 3

struct _CorOutline
{
  CorProof *proof;
  CorNames *names;
  GPtrArray *items;
};

/* An item that is yet to be made. */
typedef struct
{
  guint step;
  CorOutlineItem *parent;
} Pending;

typedef struct
{
  CorOutline *outline;
  GArray *pending;       /* the next one last */
  GPtrArray *last_items; /* the latest at each depth */
  guint *numbers;        /* of the item that shows each step, or 0 */
  guint *marks;          /* the number of the item that last took in each step */
  guint n_numbers;

  /* The parts of the item that is being made. */
  GArray *children;
  GPtrArray *folded;
} Builder;

static const CorProofStep *
get_step (const Builder *self, guint index)
{
  return cor_proof_get_step (self->outline->proof, index);
}

static gboolean
is_structural (const Builder *self, const CorProofStep *step)
{
  return step->instance == NULL && cor_structure_folds (self->outline->names, step->triple);
}

/* Finds which premises of @step are the two links that it joins, if it does. */
static gboolean
find_links (const Builder *self, const CorProofStep *step, guint links[2])
{
  if (step->instance == NULL || step->n_premises > 3 ||
      (step->instance->rule->kind != COR_RULE_TRANSITIVITY &&
       step->instance->rule->kind != COR_RULE_EQUALITY))
    return FALSE;

  for (guint i = 0; i + 1 < step->n_premises; i++)
    {
      CorTriple first = get_step (self, step->premises[i])->triple;
      CorTriple second = get_step (self, step->premises[i + 1])->triple;

      links[0] = step->premises[i];
      links[1] = step->premises[i + 1];
      if (first.predicate == second.predicate && first.object == second.subject &&
          cor_triple_equal (step->triple,
                            COR_TRIPLE (first.subject, first.predicate, second.object)))
        return TRUE;
    }
  return FALSE;
}

/* Whether @step links two copies of one anonymous restriction. Its last premise is then that
 * something lies below itself. If it took any other reasoning, that is worth reading. */
static gboolean
joins_copies (const Builder *self, const CorProofStep *step)
{
  if (step->instance == NULL || !cor_instance_joins_copies (step->instance))
    return FALSE;

  for (guint i = 0; i + 1 < step->n_premises; i++)
    if (!is_structural (self, get_step (self, step->premises[i])))
      return FALSE;
  return TRUE;
}

/* Returns FALSE if the item that is being made has step @index already. */
static gboolean
mark (Builder *self, guint index)
{
  gboolean is_new = self->marks[index] != self->n_numbers;

  self->marks[index] = self->n_numbers;
  return is_new;
}

static void
fold (Builder *self, guint index)
{
  if (mark (self, index))
    g_ptr_array_add (self->folded, (gpointer) get_step (self, index));
}

/* Folds step @index with all of its proof. */
static void
fold_whole (Builder *self, guint index)
{
  guint next = self->folded->len;

  for (fold (self, index); next < self->folded->len; next++)
    {
      const CorProofStep *step = self->folded->pdata[next];

      for (guint i = 0; i < step->n_premises; i++)
        fold (self, step->premises[i]);
    }
}

/* Makes a child of the premise @first, or folds it. What a restatement rests on takes its place. */
static void
take_in (Builder *self, guint first)
{
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));

  g_array_append_val (queue, first);
  for (guint i = 0; i < queue->len; i++)
    {
      guint index = g_array_index (queue, guint, i);
      const CorProofStep *step = get_step (self, index);

      if (self->marks[index] == self->n_numbers)
        continue;

      if (is_structural (self, step) || joins_copies (self, step))
        fold_whole (self, index);
      else if (step->instance != NULL &&
               cor_instance_restates (step->instance, self->outline->names))
        {
          fold (self, index);
          g_array_append_vals (queue, step->premises, step->n_premises);
        }
      else if (mark (self, index))
        g_array_append_val (self->children, index);
    }
}

/* Puts the links under step @root in @links from left to right, and the steps between in @joints.
 * A step that has an item of its own, or has been met in this chain, stays whole. */
static void
flatten_chain (Builder *self, guint root, GArray *links, GArray *joints)
{
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  const CorRule *rule = get_step (self, root)->instance->rule;

  g_array_append_val (stack, root);
  while (stack->len > 0)
    {
      guint index = g_array_index (stack, guint, stack->len - 1);
      const CorProofStep *step = get_step (self, index);
      guint halves[2];

      g_array_set_size (stack, stack->len - 1);
      if ((index == root || self->numbers[index] == 0) && find_links (self, step, halves) &&
          step->instance->rule == rule && g_hash_table_add (seen, GUINT_TO_POINTER (index)))
        {
          g_array_append_val (joints, index);
          g_array_append_val (stack, halves[1]);
          g_array_append_val (stack, halves[0]);
        }
      else
        g_array_append_val (links, index);
    }
}

static gboolean
make_chain (Builder *self, CorOutlineItem *item, guint index)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) joints = g_array_new (FALSE, FALSE, sizeof (guint));
  gboolean has_copies = FALSE;
  CorTerm *chain;

  flatten_chain (self, index, links, joints);
  for (guint i = 0; i < links->len; i++)
    has_copies |= joins_copies (self, get_step (self, g_array_index (links, guint, i)));
  if (joints->len == 0 || (links->len < MIN_CHAIN_LINKS && !has_copies))
    return FALSE;

  item->chain = chain = g_new (CorTerm, links->len + 1);
  chain[item->n_chain++] = item->step->triple.subject;
  for (guint i = 0; i < links->len; i++)
    {
      const CorProofStep *link = get_step (self, g_array_index (links, guint, i));

      /* A copy has the same name as the class before it, and takes its place. */
      item->n_chain -= item->n_chain > 1 && joins_copies (self, link);
      chain[item->n_chain++] = link->triple.object;
      take_in (self, g_array_index (links, guint, i));
    }
  for (guint i = 1; i < joints->len; i++)
    fold (self, g_array_index (joints, guint, i));
  return TRUE;
}

static void
fill_item (Builder *self, CorOutlineItem *item, guint index)
{
  const CorProofStep *step = item->step;

  g_array_set_size (self->children, 0);
  g_ptr_array_set_size (self->folded, 0);
  item->number = self->numbers[index] = ++self->n_numbers;
  item->kind = step->instance == NULL           ? COR_OUTLINE_ASSERTED
               : make_chain (self, item, index) ? COR_OUTLINE_CHAIN
                                                : COR_OUTLINE_RULE;

  /* Of a chain, this leaves only a premise such as "p is transitive". */
  for (guint i = 0; i < step->n_premises; i++)
    if (joins_copies (self, step))
      fold_whole (self, step->premises[i]);
    else
      take_in (self, step->premises[i]);

  item->n_folded = self->folded->len;
  item->folded = g_memdup2 (self->folded->pdata, self->folded->len * sizeof (gpointer));
  for (guint i = self->children->len; i-- > 0;)
    g_array_append_vals (self->pending,
                         &(Pending){ g_array_index (self->children, guint, i), item }, 1);
}

static void
add_item (Builder *self, Pending pending)
{
  CorOutlineItem *item = g_new0 (CorOutlineItem, 1);

  item->step = get_step (self, pending.step);
  item->parent = pending.parent;
  if (pending.parent != NULL)
    {
      item->depth = pending.parent->depth + 1;
      if (pending.parent->first_child == NULL)
        pending.parent->first_child = item;
      else
        ((CorOutlineItem *) self->last_items->pdata[item->depth])->next_sibling = item;
    }
  g_ptr_array_set_size (self->last_items, item->depth + 1);
  self->last_items->pdata[item->depth] = item;
  g_ptr_array_add (self->outline->items, item);

  item->number = self->numbers[pending.step];
  if (item->number != 0)
    item->kind = COR_OUTLINE_REFERENCE;
  else
    fill_item (self, item, pending.step);
}

static void
free_item (gpointer data)
{
  CorOutlineItem *item = data;

  g_free ((gpointer) item->folded);
  g_free ((gpointer) item->chain);
  g_free (item);
}

static void
build (CorOutline *self)
{
  guint n_steps = cor_proof_get_n_steps (self->proof);
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (Pending));
  g_autoptr (GPtrArray) last_items = g_ptr_array_new ();
  g_autofree guint *numbers = g_new0 (guint, n_steps);
  g_autofree guint *marks = g_new0 (guint, n_steps);
  g_autoptr (GArray) children = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GPtrArray) folded = g_ptr_array_new ();
  Builder builder = { self, pending, last_items, numbers, marks, 0, children, folded };

  add_item (&builder, (Pending){ n_steps - 1 });
  while (pending->len > 0)
    {
      Pending next = g_array_index (pending, Pending, pending->len - 1);

      g_array_set_size (pending, pending->len - 1);
      add_item (&builder, next);
    }
}

CorOutline *
cor_outline_new (CorProof *proof, CorNames *names)
{
  CorOutline *self = g_atomic_rc_box_new0 (CorOutline);

  self->proof = cor_proof_ref (proof);
  self->names =
      cor_names_new_layer (names, cor_closure_get_dictionary (cor_proof_get_closure (proof)));
  self->items = g_ptr_array_new_with_free_func (free_item);
  build (self);
  return self;
}

CorOutline *
cor_outline_ref (CorOutline *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_outline (gpointer data)
{
  CorOutline *self = data;

  g_ptr_array_unref (self->items);
  cor_names_unref (self->names);
  cor_proof_unref (self->proof);
}

void
cor_outline_unref (CorOutline *self)
{
  g_atomic_rc_box_release_full (self, clear_outline);
}

CorProof *
cor_outline_get_proof (const CorOutline *self)
{
  return self->proof;
}

CorNames *
cor_outline_get_names (const CorOutline *self)
{
  return self->names;
}

guint
cor_outline_get_n_items (const CorOutline *self)
{
  return self->items->len;
}

const CorOutlineItem *
cor_outline_get_item (const CorOutline *self, guint index)
{
  return self->items->pdata[index];
}
