#include "config.h"

#include "cor-supposition.h"

#include "cor-sorts.h"

#include <glib/gi18n-lib.h>

/* The goal's subject and object; what a requirement finds; and three arbitrary things. */
#define S COR_VARIABLE ('a')
#define O COR_VARIABLE ('b')
#define FOUND COR_VARIABLE ('c')
#define X COR_VARIABLE ('d')
#define Y COR_VARIABLE ('e')
#define Z COR_VARIABLE ('f')

#define TYPE COR_RDF_TYPE
#define IS_CLASS(term)                                                                             \
  {                                                                                                \
    term, TYPE, COR_RDFS_CLASS                                                                     \
  }
#define IS_PROPERTY(term)                                                                          \
  {                                                                                                \
    term, TYPE, COR_RDF_PROPERTY                                                                   \
  }

typedef struct
{
  CorTerm predicate;
  CorTerm object;                                             /* COR_TERM_NONE for any */
  gboolean (*sorts[2]) (const CorStore *store, CorTerm term); /* of the subject and the object */
  CorTriple required;
  CorTriple assumed[2];
  CorTriple expected;
  const char *argument;
} Argument;

static const Argument arguments[] = {
  {
      COR_OWL_DIFFERENT_FROM,
      .assumed = { { S, COR_OWL_SAME_AS, O } },
      .argument = N_ ("Assuming that the two are the same leads to a clash."),
  },
  {
      TYPE,
      .required = { O, COR_OWL_COMPLEMENT_OF, FOUND },
      .assumed = { { S, TYPE, FOUND } },
      .argument = N_ ("Assuming the opposite leads to a clash."),
  },
  {
      TYPE,
      .required = { FOUND, COR_OWL_COMPLEMENT_OF, O },
      .assumed = { { S, TYPE, FOUND } },
      .argument = N_ ("Assuming the opposite leads to a clash."),
  },
  {
      COR_OWL_DISJOINT_WITH,
      .sorts = { cor_is_class, cor_is_class },
      .assumed = { { X, TYPE, S }, { X, TYPE, O } },
      .argument = N_ ("Assuming that something is in both classes leads to a clash."),
  },
  {
      COR_OWL_PROPERTY_DISJOINT_WITH,
      .sorts = { cor_is_property, cor_is_property },
      .assumed = { { X, S, Y }, { X, O, Y } },
      .argument = N_ ("Assuming that a pair has both properties leads to a clash."),
  },
  {
      COR_RDFS_SUBCLASS_OF,
      .sorts = { cor_is_class, cor_is_class },
      .assumed = { { X, TYPE, S } },
      .expected = { X, TYPE, O },
      .argument =
          N_ ("Assuming that something is in the first class leads to its being in the second."),
  },
  {
      COR_RDFS_SUBPROPERTY_OF,
      .sorts = { cor_is_property, cor_is_property },
      .assumed = { { X, S, Y } },
      .expected = { X, O, Y },
      .argument =
          N_ ("Assuming that a pair has the first property leads to its having the second."),
  },
  {
      COR_RDFS_DOMAIN,
      .sorts = { cor_is_property, cor_is_class },
      .assumed = { { X, S, Y } },
      .expected = { X, TYPE, O },
      .argument = N_ ("Assuming a subject of the property leads to its being in the class."),
  },
  {
      COR_RDFS_RANGE,
      .sorts = { cor_is_property, cor_is_class },
      .assumed = { { X, S, Y } },
      .expected = { Y, TYPE, O },
      .argument = N_ ("Assuming a value of the property leads to its being in the class."),
  },
  {
      TYPE,
      COR_OWL_SYMMETRIC_PROPERTY,
      .sorts = { cor_is_property },
      .assumed = { { X, S, Y } },
      .expected = { Y, S, X },
      .argument = N_ ("Assuming that a pair has the property leads to its having it both ways."),
  },
  {
      TYPE,
      COR_OWL_TRANSITIVE_PROPERTY,
      .sorts = { cor_is_property },
      .assumed = { { X, S, Y }, { Y, S, Z } },
      .expected = { X, S, Z },
      .argument = N_ ("Assuming two steps along the property leads to one that spans both."),
  },
  {
      TYPE,
      COR_OWL_FUNCTIONAL_PROPERTY,
      .sorts = { cor_is_property },
      .assumed = { { X, S, Y }, { X, S, Z } },
      .expected = { Y, COR_OWL_SAME_AS, Z },
      .argument = N_ ("Assuming two values for one subject leads to their being the same."),
  },
  {
      TYPE,
      COR_OWL_INVERSE_FUNCTIONAL_PROPERTY,
      .sorts = { cor_is_property },
      .assumed = { { X, S, Z }, { Y, S, Z } },
      .expected = { X, COR_OWL_SAME_AS, Y },
      .argument = N_ ("Assuming two subjects for one value leads to their being the same."),
  },
  {
      TYPE,
      COR_OWL_IRREFLEXIVE_PROPERTY,
      .sorts = { cor_is_property },
      .assumed = { { X, S, X } },
      .argument = N_ ("Assuming that the property relates something to itself leads to a clash."),
  },
  {
      TYPE,
      COR_OWL_ASYMMETRIC_PROPERTY,
      .sorts = { cor_is_property },
      .assumed = { { X, S, Y }, { Y, S, X } },
      .argument = N_ ("Assuming that a pair has the property both ways leads to a clash."),
  },
};

static CorTerm
bind_term (const CorBindings *bindings, CorTerm term)
{
  return cor_term_is_variable (term) ? bindings->terms[term - COR_FIRST_VARIABLE] : term;
}

static CorTriple
bind_triple (const CorBindings *bindings, CorTriple pattern)
{
  return COR_TRIPLE (bind_term (bindings, pattern.subject), bind_term (bindings, pattern.predicate),
                     bind_term (bindings, pattern.object));
}

static gboolean
fits (const Argument *argument, const CorStore *store, CorTriple goal, CorBindings *bindings)
{
  CorStoreIter iter;
  CorTriple found;

  if (argument->predicate != goal.predicate ||
      (argument->object != COR_TERM_NONE && argument->object != goal.object) ||
      (argument->sorts[0] != NULL && !argument->sorts[0](store, goal.subject)) ||
      (argument->sorts[1] != NULL && !argument->sorts[1](store, goal.object)))
    return FALSE;
  if (argument->required.predicate == COR_TERM_NONE)
    return TRUE;

  cor_store_match (store, bind_triple (bindings, argument->required), &iter);
  if (!cor_store_iter_next (&iter, &found, NULL))
    return FALSE;

  bindings->terms[FOUND - COR_FIRST_VARIABLE] =
      argument->required.subject == FOUND ? found.subject : found.object;
  return TRUE;
}

static CorSupposition *
suppose (CorClosure *closure,
         const Argument *argument,
         CorBindings *bindings,
         GCancellable *cancellable,
         GError **error)
{
  g_autoptr (CorDictionary) terms = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  g_autoptr (CorSupposition) self = g_new0 (CorSupposition, 1);
  CorTriple assumed[2];
  CorOverlay overlay = { terms, &self->expected, .triples = assumed, .value_steps = TRUE };
  gboolean is_derived;

  for (CorTerm thing = X; thing <= Z; thing++)
    bindings->terms[thing - COR_FIRST_VARIABLE] = cor_dictionary_add_fresh_blank (terms, "thing");
  for (guint i = 0; i < 2 && argument->assumed[i].subject != COR_TERM_NONE; i++)
    assumed[overlay.n_triples++] = bind_triple (bindings, argument->assumed[i]);

  self->expected = bind_triple (bindings, argument->expected);
  overlay.n_question = self->expected.subject != COR_TERM_NONE;
  self->closure = cor_closure_extend (closure, &overlay, cancellable, error);
  if (self->closure == NULL)
    return NULL;

  is_derived = cor_store_contains (cor_closure_get_store (self->closure), self->expected);
  self->succeeds = is_derived || !cor_closure_is_consistent (self->closure);
  self->argument = overlay.n_question > 0 && !is_derived
                       ? _ ("It holds because nothing can meet its condition: assuming that "
                            "something does leads to a clash.")
                       : _ (argument->argument);
  return g_steal_pointer (&self);
}

CorSupposition *
cor_supposition_new (CorClosure *closure, CorTriple goal, GCancellable *cancellable, GError **error)
{
  CorSupposition *self = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (arguments) && (self == NULL || !self->succeeds); i++)
    {
      CorBindings bindings = { { goal.subject, goal.object } };

      if (!fits (&arguments[i], cor_closure_get_store (closure), goal, &bindings))
        continue;

      g_clear_pointer (&self, cor_supposition_free);
      self = suppose (closure, &arguments[i], &bindings, cancellable, error);
      if (self == NULL)
        break;
      self->goal = goal;
    }
  return self;
}

void
cor_supposition_free (CorSupposition *self)
{
  g_clear_pointer (&self->closure, cor_closure_unref);
  g_free (self);
}

CorProof *
cor_supposition_prove (const CorSupposition *self, GCancellable *cancellable, GError **error)
{
  CorTripleId id = cor_store_find (cor_closure_get_store (self->closure), self->expected);
  g_autoptr (GPtrArray) clashes = NULL;

  if (id != COR_TRIPLE_ID_NONE)
    return cor_proof_new (self->closure, COR_GOAL_TRIPLE (id), cancellable, error);

  clashes = cor_closure_list_clashes (self->closure, 1, NULL);
  return cor_proof_new (self->closure, COR_GOAL_CLASH (clashes->pdata[0]), cancellable, error);
}
