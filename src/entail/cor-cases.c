#include "config.h"

#include "cor-cases.h"

#include "cor-solution.h"
#include "cor-unknown-values.h"

#include <glib/gi18n-lib.h>

#define MAX_CASE_BITS 10

typedef struct
{
  const CorQuestion *question;
  CorClosure *closure;
  CorDictionary *terms;
  GHashTable *booleans; /* from each to the bit of the case's number that gives its value */
  CorTerm values[2];
  GArray *facts; /* the triples that mention one */
} Cases;

static CorTerm
settle_term (const Cases *self, guint number, CorTerm term)
{
  gpointer bit;

  if (!g_hash_table_lookup_extended (self->booleans, GUINT_TO_POINTER (term), NULL, &bit))
    return term;
  return self->values[(number >> MIN (GPOINTER_TO_UINT (bit), MAX_CASE_BITS)) & 1];
}

static CorTriple *
settle_triples (const Cases *self, guint number, const CorTriple *triples, guint n_triples)
{
  CorTriple *settled = g_new (CorTriple, n_triples);

  for (guint i = 0; i < n_triples; i++)
    settled[i] = COR_TRIPLE (settle_term (self, number, triples[i].subject),
                             settle_term (self, number, triples[i].predicate),
                             settle_term (self, number, triples[i].object));
  return settled;
}

static void
collect_facts (Cases *self)
{
  const CorStore *store = cor_closure_get_store (self->closure);

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorTriple triple = cor_store_get (store, id);

      for (guint position = 0; position < 3; position++)
        if (g_hash_table_contains (self->booleans,
                                   GUINT_TO_POINTER (cor_triple_get_term (triple, position))))
          g_array_append_val (self->facts, triple);
    }
}

static CorCases
give_up (GError **error)
{
  g_set_error_literal (error, COR_ERROR, COR_ERROR_LIMIT,
                       _ ("Undecided: the answer depends on more unknown booleans than can be "
                          "tried case by case"));
  return COR_CASES_FAILED;
}

static CorCases
try_case (const Cases *self, guint number, GCancellable *cancellable, GError **error)
{
  const CorQuestion *question = self->question;
  g_autofree CorTriple *facts =
      settle_triples (self, number, (const CorTriple *) self->facts->data, self->facts->len);
  g_autofree CorTriple *asked =
      settle_triples (self, number, question->triples, question->n_triples);
  CorOverlay overlay = { self->terms, .triples = facts, .n_triples = self->facts->len };
  g_autoptr (CorClosure) world = cor_closure_extend (self->closure, &overlay, cancellable, error);
  g_autoptr (CorSolution) solution = NULL;

  if (world == NULL)
    return COR_CASES_FAILED;
  if (!cor_closure_is_consistent (world))
    return COR_CASES_ALL_HOLD;

  solution = cor_solution_new (question, asked, world, 1);
  if (!cor_solution_match (solution, COR_PASS_SEARCH, cancellable, error))
    return COR_CASES_FAILED;
  if (cor_solution_has_standing (solution, COR_STANDING_FAILS))
    return COR_CASES_ONE_FAILS;
  return cor_solution_is_whole (solution) ? COR_CASES_ALL_HOLD : give_up (error);
}

static CorCases
try_booleans (Cases *self, GCancellable *cancellable, GError **error)
{
  guint n_booleans = g_hash_table_size (self->booleans);
  CorCases result = COR_CASES_ALL_HOLD;

  self->values[0] = cor_dictionary_intern_literal (self->terms, "false", COR_XSD_BOOLEAN, NULL);
  self->values[1] = cor_dictionary_intern_literal (self->terms, "true", COR_XSD_BOOLEAN, NULL);
  collect_facts (self);

  for (guint number = 0;
       result == COR_CASES_ALL_HOLD && number < 1u << MIN (n_booleans, MAX_CASE_BITS); number++)
    result = try_case (self, number, cancellable, error);

  /* The booleans past the last bit have all been false so far. */
  if (result == COR_CASES_ALL_HOLD && n_booleans > MAX_CASE_BITS)
    {
      result = try_case (self, G_MAXUINT, cancellable, error);
      return result == COR_CASES_ALL_HOLD ? give_up (error) : result;
    }
  return result;
}

CorCases
cor_try_cases (const CorQuestion *question,
               CorClosure *closure,
               GCancellable *cancellable,
               GError **error)
{
  g_autoptr (GArray) unknowns = cor_list_unknown_values (closure);
  g_autoptr (CorDictionary) terms = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  g_autoptr (GHashTable) booleans = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) facts = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  Cases self = { question, closure, terms, booleans, .facts = facts };
  CorCases result = COR_CASES_ONE_FAILS;
  guint64 n_values = unknowns->len;
  guint64 smallest = G_MAXUINT64;

  for (guint i = 0; i < unknowns->len; i++)
    {
      const CorUnknownValue *unknown = &g_array_index (unknowns, CorUnknownValue, i);

      if (cor_datatypes_contains (unknown->datatypes, COR_XSD_BOOLEAN))
        g_hash_table_insert (booleans, GUINT_TO_POINTER (unknown->term),
                             GUINT_TO_POINTER (g_hash_table_size (booleans)));
      else if (unknown->space.size > 1)
        smallest = MIN (smallest, unknown->space.size);
    }
  if (g_hash_table_size (booleans) > 0)
    result = try_booleans (&self, cancellable, error);

  /* With enough values to go round, each other unknown can be one that nothing is said about. */
  for (CorTerm term = 1; smallest < G_MAXUINT64 && term < cor_dictionary_get_size (terms); term++)
    n_values += cor_dictionary_get_kind (terms, term) == COR_TERM_LITERAL;
  return result == COR_CASES_ONE_FAILS && smallest < n_values ? COR_CASES_NOT_ALL_TRIED : result;
}
