#include "cor-refiner.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

/* The nodes of one part that have one colour. */
typedef struct
{
  guint64 colour;
  guint size;
} Cell;

typedef struct
{
  CorTerm node;
  guint old_cell;
} Move;

/* A node beside one that changed colour, and the sum of what it saw change. */
typedef struct
{
  CorTerm node;
  guint cell;
  guint64 news;
} Witness;

struct _CorRefiner
{
  const CorQuad *quads;
  CorParts *parts;
  GArray *cells;
  GArray *moves;
  GArray *witnesses;
  guint64 steps;

  /* By term. */
  guint8 *is_node;
  guint64 *spellings;
  guint *cell_of;
  guint *witness_of; /* plus one, or 0 */
  guint *use_starts;

  guint *uses;      /* the quads of each node */
  guint64 *seen_at; /* by quad, the last round that looked at it */
  guint64 round;
};

guint64
cor_hash_spelling (const CorDictionary *dictionary, CorTerm term)
{
  CorTermParts parts = cor_dictionary_get_parts (dictionary, term);
  guint64 hash = XXH3_64bits (parts.text, parts.length);

  for (const char *c = parts.language; c != NULL && *c != '\0'; c++)
    hash = cor_hash_mix (hash, g_ascii_tolower (*c));
  if (parts.kind == COR_TERM_LITERAL)
    hash = cor_hash_mix (hash, cor_hash_spelling (dictionary, parts.datatype));
  return hash;
}

static Cell *
get_cell (const CorRefiner *self, guint cell)
{
  return &g_array_index (self->cells, Cell, cell);
}

guint64
cor_refiner_get_colour (const CorRefiner *self, CorTerm node)
{
  return get_cell (self, self->cell_of[node])->colour;
}

static guint64
hash_quad (const CorRefiner *self, const CorQuad *quad)
{
  guint64 hash = 0;

  for (guint i = 0; i < COR_QUAD_WIDTH; i++)
    {
      CorTerm term = quad->terms[i];

      hash = cor_hash_mix (hash, self->is_node[term] ? cor_refiner_get_colour (self, term)
                                                     : self->spellings[term]);
      for (guint j = 0; j < i; j++)
        hash += (guint64) (quad->terms[j] == term) << j;
    }
  return hash;
}

static guint
add_cell (CorRefiner *self, guint64 colour)
{
  g_array_append_vals (self->cells, &(Cell){ colour, 0 }, 1);
  return self->cells->len - 1;
}

static void
move_node (CorRefiner *self, CorTerm node, guint cell)
{
  g_array_append_vals (self->moves, &(Move){ node, self->cell_of[node] }, 1);
  get_cell (self, self->cell_of[node])->size--;
  get_cell (self, cell)->size++;
  self->cell_of[node] = cell;
}

static void
tell_nodes_of_quad (CorRefiner *self, const CorQuad *quad)
{
  guint64 hash = hash_quad (self, quad);

  for (guint i = 0; i < COR_QUAD_WIDTH; i++)
    {
      CorTerm node = quad->terms[i];

      if (!self->is_node[node] || get_cell (self, self->cell_of[node])->size == 1)
        continue;

      if (self->witness_of[node] == 0)
        {
          g_array_append_vals (self->witnesses, &(Witness){ node, self->cell_of[node], 0 }, 1);
          self->witness_of[node] = self->witnesses->len;
        }
      g_array_index (self->witnesses, Witness, self->witness_of[node] - 1).news +=
          cor_hash_mix (hash, i);
    }
}

static void
tell_neighbours (CorRefiner *self, CorTerm node)
{
  for (guint use = self->use_starts[node]; use < self->use_starts[node + 1]; use++)
    {
      guint row = self->uses[use];

      self->steps++;
      if (self->seen_at[row] != self->round)
        tell_nodes_of_quad (self, &self->quads[row]);
      self->seen_at[row] = self->round;
    }
}

static int
compare_witnesses (gconstpointer a, gconstpointer b)
{
  const Witness *x = a, *y = b;

  if (x->cell != y->cell)
    return x->cell < y->cell ? -1 : 1;
  return (x->news > y->news) - (x->news < y->news);
}

static guint
count_alike (const Witness *first, const Witness *end)
{
  const Witness *next = first;

  while (next < end && compare_witnesses (first, next) == 0)
    next++;
  return next - first;
}

/* Splits a cell by what its witnesses saw. One group keeps the old colour, so that its neighbours
 * need not be visited again: those who saw nothing, or else the largest. */
static guint64
split_cell (CorRefiner *self, const Witness *first, const Witness *end, guint64 salt)
{
  Cell old = *get_cell (self, first->cell);
  const Witness *keeper = NULL;
  guint64 trace = 0;

  if (old.size == end - first)
    for (guint size, largest = 0, i = 0; i < old.size; i += size)
      if ((size = count_alike (first + i, end)) > largest)
        {
          largest = size;
          keeper = first + i;
        }

  for (guint size; first < end; first += size)
    {
      guint64 colour = cor_hash_mix (cor_hash_mix (old.colour, first->news), salt);

      size = count_alike (first, end);
      trace += colour * size;
      if (first != keeper)
        for (guint cell = add_cell (self, colour), i = 0; i < size; i++)
          move_node (self, first[i].node, cell);
    }
  return trace;
}

/* Spreads the effect of the moves from @first_move on. */
static guint64
refine (CorRefiner *self, guint first_move, guint64 salt)
{
  guint64 trace = 0;

  while (first_move < self->moves->len)
    {
      const Witness *witnesses;

      self->round++;
      salt = cor_hash_mix (salt, 0);
      g_array_set_size (self->witnesses, 0);
      while (first_move < self->moves->len)
        tell_neighbours (self, g_array_index (self->moves, Move, first_move++).node);

      g_array_sort (self->witnesses, compare_witnesses);
      witnesses = (const Witness *) self->witnesses->data;
      for (guint first = 0, i = 0; i < self->witnesses->len; i++)
        {
          self->witness_of[witnesses[i].node] = 0;
          if (i + 1 == self->witnesses->len || witnesses[i + 1].cell != witnesses[i].cell)
            {
              trace += split_cell (self, witnesses + first, witnesses + i + 1, salt);
              first = i + 1;
            }
        }
    }
  return trace;
}

static void
index_uses (CorRefiner *self, const CorDictionary *dictionary, guint n_quads)
{
  guint32 n_terms = cor_dictionary_get_size (dictionary);

  for (gsize i = 0; i < (gsize) n_quads * COR_QUAD_WIDTH; i++)
    {
      CorTerm term = self->quads[i / COR_QUAD_WIDTH].terms[i % COR_QUAD_WIDTH];

      if (self->is_node[term])
        self->use_starts[term + 2]++;
      else if (term != COR_TERM_NONE && self->spellings[term] == 0)
        self->spellings[term] = cor_hash_spelling (dictionary, term);
    }
  for (CorTerm term = 0; term < n_terms; term++)
    self->use_starts[term + 2] += self->use_starts[term + 1];

  self->uses = g_new (guint, self->use_starts[n_terms + 1]);
  for (guint row = 0; row < n_quads; row++)
    for (guint i = 0; i < COR_QUAD_WIDTH; i++)
      if (self->is_node[self->quads[row].terms[i]])
        self->uses[self->use_starts[self->quads[row].terms[i] + 1]++] = row;
}

/* Cell 0 holds the nodes that no quad uses. */
static void
give_each_part_a_cell (CorRefiner *self, guint32 n_terms)
{
  get_cell (self, add_cell (self, 0))->size = n_terms;
  for (guint part = 0; part < self->parts->n_parts; part++)
    {
      guint cell = add_cell (self, 1);

      for (guint i = self->parts->starts[part]; i < self->parts->starts[part + 1]; i++)
        for (guint j = 0; j < COR_QUAD_WIDTH; j++)
          {
            CorTerm term = self->quads[self->parts->rows[i]].terms[j];

            if (self->is_node[term] && self->cell_of[term] == 0)
              move_node (self, term, cell);
          }
    }
}

CorRefiner *
cor_refiner_new (const CorDictionary *dictionary, const CorQuad *quads, guint n_quads)
{
  guint32 n_terms = cor_dictionary_get_size (dictionary);
  CorRefiner *self = g_new0 (CorRefiner, 1);

  self->quads = quads;
  self->is_node = cor_mark_blank_nodes (dictionary);
  self->parts = cor_parts_new ((const CorTerm *) quads, COR_QUAD_WIDTH, n_quads, self->is_node);
  self->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  self->moves = g_array_new (FALSE, FALSE, sizeof (Move));
  self->witnesses = g_array_new (FALSE, FALSE, sizeof (Witness));
  self->spellings = g_new0 (guint64, n_terms);
  self->cell_of = g_new0 (guint, n_terms);
  self->witness_of = g_new0 (guint, n_terms);
  self->use_starts = g_new0 (guint, (gsize) n_terms + 2);
  self->seen_at = g_new0 (guint64, n_quads);

  index_uses (self, dictionary, n_quads);
  give_each_part_a_cell (self, n_terms);
  refine (self, 0, 0);
  return self;
}

void
cor_refiner_free (CorRefiner *self)
{
  cor_parts_free (self->parts);
  g_array_unref (self->cells);
  g_array_unref (self->moves);
  g_array_unref (self->witnesses);
  g_free (self->is_node);
  g_free (self->spellings);
  g_free (self->cell_of);
  g_free (self->witness_of);
  g_free (self->use_starts);
  g_free (self->uses);
  g_free (self->seen_at);
  g_free (self);
}

const CorParts *
cor_refiner_get_parts (const CorRefiner *self)
{
  return self->parts;
}

guint64
cor_refiner_hash_part (const CorRefiner *self, guint part)
{
  guint64 hash = 0;

  for (guint i = self->parts->starts[part]; i < self->parts->starts[part + 1]; i++)
    hash += cor_hash_mix (hash_quad (self, &self->quads[self->parts->rows[i]]), 0);
  return hash;
}

gboolean
cor_refiner_is_node (const CorRefiner *self, CorTerm term)
{
  return self->is_node[term];
}

guint64
cor_refiner_single_out (CorRefiner *self, CorTerm node, guint salt)
{
  guint64 colour = cor_hash_mix (cor_refiner_get_colour (self, node), salt);

  self->steps++;
  if (get_cell (self, self->cell_of[node])->size == 1)
    return 0;

  move_node (self, node, add_cell (self, colour));
  return colour + refine (self, self->moves->len - 1, colour);
}

guint
cor_refiner_get_mark (const CorRefiner *self)
{
  return self->moves->len;
}

void
cor_refiner_undo (CorRefiner *self, guint mark)
{
  for (guint i = self->moves->len; i > mark; i--)
    {
      Move move = g_array_index (self->moves, Move, i - 1);

      if (--get_cell (self, self->cell_of[move.node])->size == 0)
        g_array_set_size (self->cells, self->cell_of[move.node]);
      get_cell (self, move.old_cell)->size++;
      self->cell_of[move.node] = move.old_cell;
    }
  g_array_set_size (self->moves, mark);
}

guint64
cor_refiner_get_steps (const CorRefiner *self)
{
  return self->steps;
}
