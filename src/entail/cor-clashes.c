#include "cor-clashes.h"

#include "cor-value.h"

/* The search for smallest proofs has one budget for all clashes, but gives each at least this. */
#define LEAST_PROOF_BUDGET 20000u

struct _CorClashes
{
  CorClosure *closure;
  GPtrArray *instances;
  gboolean is_complete;
  gboolean has_collapsed;
};

/* The terms that the value-space steps say something about, when nothing else does. */
static gboolean
is_about_values (CorDatatypes datatypes, CorTerm term)
{
  return term < COR_VOCABULARY_END &&
         (term == COR_RDF_TYPE || term == COR_RDFS_RESOURCE || term == COR_RDFS_LITERAL ||
          term == COR_OWL_THING || term == COR_OWL_SAME_AS || term == COR_OWL_DIFFERENT_FROM ||
          cor_datatypes_contains (datatypes, term));
}

/* Predicates that only ever pass types or triples on to their object. */
static gboolean
leads_to_object (CorTerm predicate)
{
  return predicate == COR_RDF_TYPE || predicate == COR_RDFS_SUBCLASS_OF ||
         predicate == COR_RDFS_SUBPROPERTY_OF || predicate == COR_RDFS_DOMAIN ||
         predicate == COR_RDFS_RANGE;
}

/* In an ordinary graph the value-space steps give literals more types and spellings, and nothing
 * comes of that. For more to happen, some triple must put an unknown thing in a datatype, use a
 * literal as a class or a property, or say something about datatypes or typing. */
static gboolean
may_clash_by_values (const CorClosure *closure)
{
  const CorDictionary *dictionary = cor_closure_get_dictionary (closure);
  const CorStore *store = cor_closure_get_store (closure);
  CorDatatypes datatypes = cor_closure_get_datatypes (closure);
  gboolean is_owl = cor_closure_get_regime (closure) == COR_REGIME_OWL2_RL;
  guint32 size = cor_store_get_size (store);

  for (CorTripleId id = 0; id < size; id++)
    {
      CorTriple triple = cor_store_get (store, id);
      gboolean leads = leads_to_object (triple.predicate);

      if (leads && cor_dictionary_get_kind (dictionary, triple.object) == COR_TERM_LITERAL)
        return TRUE;
      if (triple.predicate == COR_RDF_TYPE && triple.object < COR_VOCABULARY_END &&
          cor_datatypes_contains (datatypes, triple.object) &&
          !cor_datatypes_contains (datatypes,
                                   cor_dictionary_get_parts (dictionary, triple.subject).datatype))
        return TRUE;
      if ((is_about_values (datatypes, triple.subject) ||
           (is_owl && !leads && is_about_values (datatypes, triple.object))) &&
          !cor_closure_is_trivial (closure, id))
        return TRUE;
    }
  return FALSE;
}

static gboolean
needs_value_steps (const CorClosure *closure)
{
  return cor_closure_is_consistent (closure) && !cor_closure_has_value_steps (closure) &&
         cor_regime_find_rule (cor_closure_get_regime (closure), "value-type") != NULL &&
         may_clash_by_values (closure);
}

static gboolean
equals_another_value (const CorClosure *closure, CorTerm literal)
{
  const CorDictionary *dictionary = cor_closure_get_dictionary (closure);
  CorTermParts parts = cor_dictionary_get_parts (dictionary, literal);
  guint n_equals;
  const CorTerm *equals = cor_closure_get_equals (closure, literal, &n_equals);

  for (guint i = 0; i < n_equals; i++)
    {
      CorTermParts other = cor_dictionary_get_parts (dictionary, equals[i]);

      if (cor_value_differs (&parts, &other, cor_closure_get_datatypes (closure)))
        return TRUE;
    }
  return FALSE;
}

/* Whether an earlier clash has told the fault: the bad literal where it is written, or the two
 * values that are forced to be one, and so to have each other's datatypes. */
static gboolean
is_aftermath (const CorClosure *closure, const CorInstance *clash)
{
  CorTriple first = cor_store_get (cor_closure_get_store (closure), clash->premises[0]);

  if (g_str_equal (clash->rule->id, "ill-typed"))
    return !cor_closure_is_asserted (closure, clash->premises[0]);
  return (g_str_equal (clash->rule->id, "dt-not-type") ||
          g_str_equal (clash->rule->id, "value-outside")) &&
         equals_another_value (closure, first.subject);
}

/* One fault is told once, even where two rules find it in the same triple. */
static void
drop_repeats (CorClashes *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->instances->len;)
    {
      const CorInstance *clash = self->instances->pdata[i];

      if (clash->n_premises == 1 &&
          (!g_hash_table_add (seen, GUINT_TO_POINTER (clash->premises[0])) ||
           (i > 0 && is_aftermath (self->closure, clash))))
        g_ptr_array_remove_index (self->instances, i);
      else
        i++;
    }
}

/* Whether the steps have made some term equal to a value. Where that befalls RDF's own vocabulary,
 * every triple over the terms follows, and all the clashes among them are the same fault. */
static gboolean
has_merged_terms (const CorClosure *overlay, const CorClosure *base)
{
  for (CorTripleId id = cor_store_get_size (cor_closure_get_store (base));
       id < cor_store_get_size (cor_closure_get_store (overlay)); id++)
    if (g_str_equal (cor_closure_get_rule (overlay, id)->id, "value-only"))
      return TRUE;
  return FALSE;
}

static CorClosure *
take_value_steps (CorClashes *self, CorClosure *closure, GCancellable *cancellable, GError **error)
{
  CorOverlay overlay = { .value_steps = TRUE, .stops_at_clash = TRUE };
  g_autoptr (CorClosure) first = cor_closure_extend (closure, &overlay, cancellable, error);

  if (first == NULL || cor_closure_is_consistent (first))
    return g_steal_pointer (&first);

  self->has_collapsed = has_merged_terms (first, closure);
  if (self->has_collapsed)
    return g_steal_pointer (&first);

  overlay.stops_at_clash = FALSE;
  return cor_closure_extend (closure, &overlay, cancellable, error);
}

CorClashes *
cor_clashes_new (CorClosure *closure, guint max, GCancellable *cancellable, GError **error)
{
  g_autoptr (CorClashes) self = g_atomic_rc_box_new0 (CorClashes);

  self->closure = needs_value_steps (closure) ? take_value_steps (self, closure, cancellable, error)
                                              : cor_closure_ref (closure);
  if (self->closure == NULL)
    return NULL;

  self->instances = cor_closure_list_clashes (self->closure, self->has_collapsed ? 1 : MAX (max, 1),
                                              &self->is_complete);
  drop_repeats (self);
  return g_steal_pointer (&self);
}

CorClashes *
cor_clashes_ref (CorClashes *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_clashes (gpointer data)
{
  CorClashes *self = data;

  g_clear_pointer (&self->instances, g_ptr_array_unref);
  g_clear_pointer (&self->closure, cor_closure_unref);
}

void
cor_clashes_unref (CorClashes *self)
{
  g_atomic_rc_box_release_full (self, clear_clashes);
}

guint
cor_clashes_get_size (const CorClashes *self)
{
  return self->instances->len;
}

gboolean
cor_clashes_is_complete (const CorClashes *self)
{
  return self->is_complete;
}

const CorInstance *
cor_clashes_get (const CorClashes *self, guint index)
{
  return g_ptr_array_index (self->instances, index);
}

CorClosure *
cor_clashes_get_closure (const CorClashes *self)
{
  return self->closure;
}

CorProof *
cor_clashes_prove (const CorClashes *self, guint index, GCancellable *cancellable, GError **error)
{
  guint share = self->has_collapsed ? 0 : COR_PROOF_BUDGET / self->instances->len;

  return cor_proof_new_with_budget (self->closure, COR_GOAL_CLASH (cor_clashes_get (self, index)),
                                    MAX (share, LEAST_PROOF_BUDGET), cancellable, error);
}

static int
compare_sources (gconstpointer a, gconstpointer b)
{
  const CorSource *x = a, *y = b;

  if (x->file != y->file)
    return x->file < y->file ? -1 : 1;
  return (x->line > y->line) - (x->line < y->line);
}

GArray *
cor_proof_list_sources (const CorProof *proof)
{
  GArray *sources = g_array_new (FALSE, FALSE, sizeof (CorSource));
  guint n_kept = 0;

  for (guint i = 0; i < cor_proof_get_n_steps (proof); i++)
    {
      const CorProofStep *step = cor_proof_get_step (proof, i);
      CorSource source;

      if (step->instance == NULL &&
          cor_closure_get_source (cor_proof_get_closure (proof), step->id, 0, &source))
        g_array_append_val (sources, source);
    }

  g_array_sort (sources, compare_sources);
  for (guint i = 0; i < sources->len; i++)
    if (i == 0 || compare_sources (&g_array_index (sources, CorSource, i),
                                   &g_array_index (sources, CorSource, n_kept - 1)) != 0)
      g_array_index (sources, CorSource, n_kept++) = g_array_index (sources, CorSource, i);
  return g_array_set_size (sources, n_kept);
}
