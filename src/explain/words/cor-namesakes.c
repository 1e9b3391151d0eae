#include "cor-namesakes.h"

#define UNSETTLED 0

struct _CorNamesakes
{
  const CorNaming *naming;
  gconstpointer data;
  CorTerm *next; /* the terms of a bucket make a ring */

  GMutex mutex;
  guint8 *forms; /* from 1 */
};

typedef struct
{
  guint top_rank;
  guint n_top; /* terms of that rank */
  gboolean is_taken;
} Claim;

CorNamesakes *
cor_namesakes_new (guint32 n_terms, const CorNaming *naming, gconstpointer data)
{
  CorNamesakes *self = g_new0 (CorNamesakes, 1);
  gsize mask = ((gsize) 1 << g_bit_storage (n_terms)) - 1;
  g_autofree CorTerm *firsts = g_new0 (CorTerm, mask + 1);

  self->naming = naming;
  self->data = data;
  self->next = g_new0 (CorTerm, n_terms);
  self->forms = g_new0 (guint8, n_terms);
  g_mutex_init (&self->mutex);

  for (CorTerm term = 1; term < n_terms; term++)
    {
      guint32 key = naming->get_key (term, data);
      CorTerm *first = &firsts[key & mask];

      self->next[term] = term;
      if (key != 0 && *first == COR_TERM_NONE)
        *first = term;
      else if (key != 0)
        {
          self->next[term] = self->next[*first];
          self->next[*first] = term;
        }
    }
  return self;
}

void
cor_namesakes_free (CorNamesakes *self)
{
  g_mutex_clear (&self->mutex);
  g_free (self->next);
  g_free (self->forms);
  g_free (self);
}

static Claim *
add_claim (CorNamesakes *self, GHashTable *claims, CorTerm term, guint form)
{
  g_autofree char *name = self->naming->dup_form (term, form, self->data);
  Claim *claim = g_hash_table_lookup (claims, name);
  guint rank = self->naming->get_rank (term, self->data);

  if (claim == NULL)
    {
      claim = g_new0 (Claim, 1);
      g_hash_table_insert (claims, g_steal_pointer (&name), claim);
    }
  if (rank > claim->top_rank)
    {
      claim->top_rank = rank;
      claim->n_top = 0;
    }
  claim->n_top += rank == claim->top_rank;
  return claim;
}

/* Gives @form to those of @terms that can have it, and leaves the others in the array. */
static void
settle_form (CorNamesakes *self, GHashTable *claims, GArray *terms, guint form)
{
  g_autofree Claim **own = g_new (Claim *, terms->len);
  guint n_left = 0;

  for (guint i = 0; i < terms->len; i++)
    own[i] = add_claim (self, claims, g_array_index (terms, CorTerm, i), form);

  for (guint i = 0; i < terms->len; i++)
    {
      CorTerm term = g_array_index (terms, CorTerm, i);

      if (form == self->naming->last_form ||
          (!own[i]->is_taken && own[i]->n_top == 1 &&
           self->naming->get_rank (term, self->data) == own[i]->top_rank))
        {
          self->forms[term] = form + 1;
          own[i]->is_taken = TRUE;
        }
      else
        g_array_index (terms, CorTerm, n_left++) = term;
    }
  g_array_set_size (terms, n_left);
}

static void
settle_bucket (CorNamesakes *self, CorTerm first)
{
  g_autoptr (GHashTable) claims = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GArray) terms = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  g_array_append_val (terms, first);
  for (CorTerm term = self->next[first]; term != first; term = self->next[term])
    g_array_append_val (terms, term);
  for (guint form = 0; terms->len > 0; form++)
    settle_form (self, claims, terms, form);
}

guint
cor_namesakes_get_form (CorNamesakes *self, CorTerm term)
{
  guint form;

  if (self->next[term] == term)
    return 0;

  g_mutex_lock (&self->mutex);
  if (self->forms[term] == UNSETTLED)
    settle_bucket (self, term);
  form = self->forms[term] - 1;
  g_mutex_unlock (&self->mutex);
  return form;
}
