#include "cor-definitions.h"

#include "cor-sorts.h"
#include "cor-value.h"

#define MAX_NESTING 64

typedef enum
{
  ANYTHING,
  NUMBER,
  CLASS,
  PROPERTY,
  GROUP,
  THINGS, /* these three are lists */
  CLASSES,
  PROPERTIES,
} Role;

typedef struct
{
  CorTerm predicate;
  Role role;
} Operand;

typedef struct
{
  Role role;
  CorTerm type; /* which only a group must state */
  Operand operands[3];
} Form;

#define RESTRICTION(...)                                                                           \
  {                                                                                                \
    CLASS, COR_OWL_RESTRICTION, { { COR_OWL_ON_PROPERTY, PROPERTY }, __VA_ARGS__ }                 \
  }

static const Form forms[] = {
  { CLASS, COR_OWL_CLASS, { { COR_OWL_COMPLEMENT_OF, CLASS } } },
  { CLASS, COR_OWL_CLASS, { { COR_OWL_INTERSECTION_OF, CLASSES } } },
  { CLASS, COR_OWL_CLASS, { { COR_OWL_UNION_OF, CLASSES } } },
  { CLASS, COR_OWL_CLASS, { { COR_OWL_ONE_OF, THINGS } } },
  RESTRICTION ({ COR_OWL_SOME_VALUES_FROM, CLASS }),
  RESTRICTION ({ COR_OWL_ALL_VALUES_FROM, CLASS }),
  RESTRICTION ({ COR_OWL_HAS_VALUE, ANYTHING }),
  RESTRICTION ({ COR_OWL_CARDINALITY, NUMBER }),
  RESTRICTION ({ COR_OWL_MIN_CARDINALITY, NUMBER }),
  RESTRICTION ({ COR_OWL_MAX_CARDINALITY, NUMBER }),
  RESTRICTION ({ COR_OWL_QUALIFIED_CARDINALITY, NUMBER }, { COR_OWL_ON_CLASS, CLASS }),
  RESTRICTION ({ COR_OWL_MIN_QUALIFIED_CARDINALITY, NUMBER }, { COR_OWL_ON_CLASS, CLASS }),
  RESTRICTION ({ COR_OWL_MAX_QUALIFIED_CARDINALITY, NUMBER }, { COR_OWL_ON_CLASS, CLASS }),
  { PROPERTY, COR_OWL_OBJECT_PROPERTY, { { COR_OWL_INVERSE_OF, PROPERTY } } },
  { GROUP, COR_OWL_ALL_DIFFERENT, { { COR_OWL_MEMBERS, THINGS } } },
  { GROUP, COR_OWL_ALL_DIFFERENT, { { COR_OWL_DISTINCT_MEMBERS, THINGS } } },
  { GROUP, COR_OWL_ALL_DISJOINT_CLASSES, { { COR_OWL_MEMBERS, CLASSES } } },
  { GROUP, COR_OWL_ALL_DISJOINT_PROPERTIES, { { COR_OWL_MEMBERS, PROPERTIES } } },
};

typedef struct
{
  const CorQuestion *question;
  const CorStore *known;
  const CorStore *asked;
  CorStore *definitions;

  /* A variable that has been met, to the role in which it is defined. It is ANYTHING while that is
   * being found out and where it failed, so that a cycle defines nothing. */
  GHashTable *roles;
  guint nesting;
} Reader;

static gboolean can_serve (Reader *self, CorTerm term, Role role);

static gboolean
is_first_meeting (Reader *self, CorTerm variable)
{
  return !g_hash_table_contains (self->roles, GUINT_TO_POINTER (variable)) &&
         g_hash_table_insert (self->roles, GUINT_TO_POINTER (variable),
                              GUINT_TO_POINTER (ANYTHING));
}

/* Takes one triple for each operand. A further one about @variable stays a claim to be proved. */
static void
define (Reader *self, CorTerm variable, const Form *form)
{
  g_hash_table_insert (self->roles, GUINT_TO_POINTER (variable), GUINT_TO_POINTER (form->role));
  cor_store_add (self->definitions, COR_TRIPLE (variable, COR_RDF_TYPE, form->type), NULL);
  if (form->role == CLASS)
    cor_store_add (self->definitions, COR_TRIPLE (variable, COR_RDF_TYPE, COR_OWL_CLASS), NULL);

  for (guint i = 0; i < 3 && form->operands[i].predicate && form->role != GROUP; i++)
    cor_store_add (
        self->definitions,
        COR_TRIPLE (variable, form->operands[i].predicate,
                    cor_store_get_object (self->asked, variable, form->operands[i].predicate)),
        NULL);
}

static gboolean
read_list (Reader *self, CorTerm head, Role role)
{
  const Form form = { role, COR_RDF_LIST, { { COR_RDF_FIRST }, { COR_RDF_REST } } };
  g_autoptr (GArray) cells = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  for (CorTerm cell = head; cell != COR_RDF_NIL;
       cell = cor_store_get_object (self->asked, cell, COR_RDF_REST))
    {
      if (cor_question_find_variable (self->question, cell) == NULL ||
          !is_first_meeting (self, cell) ||
          !can_serve (self, cor_store_get_object (self->asked, cell, COR_RDF_FIRST),
                      role == CLASSES      ? CLASS
                      : role == PROPERTIES ? PROPERTY
                                           : ANYTHING))
        return FALSE;
      g_array_append_val (cells, cell);
    }

  for (guint i = 0; i < cells->len; i++)
    define (self, g_array_index (cells, CorTerm, i), &form);
  return cells->len > 0;
}

static gboolean
has_form (const Reader *self, CorTerm variable, const Form *form)
{
  for (guint i = 0; i < 3 && form->operands[i].predicate != COR_TERM_NONE; i++)
    if (cor_store_get_object (self->asked, variable, form->operands[i].predicate) == COR_TERM_NONE)
      return FALSE;
  return form->role != GROUP ||
         cor_store_contains (self->asked, COR_TRIPLE (variable, COR_RDF_TYPE, form->type));
}

static const Form *
find_form (const Reader *self, CorTerm variable)
{
  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    if (has_form (self, variable, &forms[i]))
      return &forms[i];
  return NULL;
}

static void
read_expression (Reader *self, CorTerm variable)
{
  const Form *form =
      cor_question_find_variable (self->question, variable) ? find_form (self, variable) : NULL;
  gboolean is_sound =
      form != NULL && self->nesting < MAX_NESTING && is_first_meeting (self, variable);

  self->nesting++;
  for (guint i = 0; is_sound && i < 3 && form->operands[i].predicate != COR_TERM_NONE; i++)
    is_sound =
        can_serve (self, cor_store_get_object (self->asked, variable, form->operands[i].predicate),
                   form->operands[i].role);
  self->nesting--;

  if (is_sound)
    define (self, variable, form);
}

static gboolean
can_constant_serve (const Reader *self, CorTerm term, Role role)
{
  CorTermParts parts = cor_dictionary_get_parts (self->question->dictionary, term);
  CorDatatypes containing;

  if (role == CLASS)
    return cor_is_class (self->known, term);

  /* A restriction on rdf:type and its like would be about the very classes that it adds to. */
  if (role == PROPERTY)
    return term >= COR_VOCABULARY_END && cor_is_property (self->known, term);

  if (cor_value_classify (&parts, cor_datatypes_known (), &containing) == COR_VALUE_ILL_TYPED)
    return FALSE;
  return role == ANYTHING || cor_datatypes_contains (containing, COR_XSD_NON_NEGATIVE_INTEGER);
}

static gboolean
can_serve (Reader *self, CorTerm term, Role role)
{
  if (term == COR_TERM_NONE)
    return FALSE;
  if (role >= THINGS)
    return read_list (self, term, role);
  if (cor_question_find_variable (self->question, term) == NULL)
    return can_constant_serve (self, term, role);
  if (role != CLASS && role != PROPERTY)
    return FALSE;

  read_expression (self, term);
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->roles, GUINT_TO_POINTER (term))) == role;
}

/* An expression that no claim is about is a plain query: "does this property have an inverse?" */
static void
read_claim (Reader *self, CorTriple claim)
{
  switch (claim.predicate)
    {
    case COR_OWL_MEMBERS:
    case COR_OWL_DISTINCT_MEMBERS:
      read_expression (self, claim.subject);
      break;
    case COR_RDFS_SUBCLASS_OF:
    case COR_RDFS_SUBPROPERTY_OF:
    case COR_RDFS_DOMAIN:
    case COR_RDFS_RANGE:
    case COR_OWL_EQUIVALENT_CLASS:
    case COR_OWL_EQUIVALENT_PROPERTY:
    case COR_OWL_DISJOINT_WITH:
    case COR_OWL_PROPERTY_DISJOINT_WITH:
      read_expression (self, claim.subject);
      G_GNUC_FALLTHROUGH;
    case COR_RDF_TYPE:
      read_expression (self, claim.object);
      break;
    default:
      break;
    }
}

static CorStore *
collect_failing_parts (const CorQuestion *question, const CorSolution *solution)
{
  g_autofree guint8 *fails = g_new0 (guint8, question->parts->n_parts + 1);
  CorStore *triples = cor_store_new ();

  for (guint i = 0; i < question->n_triples; i++)
    fails[question->part_of[i]] |= cor_solution_get_standing (solution, i) == COR_STANDING_FAILS;
  for (guint i = 0; i < question->n_triples; i++)
    if (fails[question->part_of[i]])
      cor_store_add (triples, question->triples[i], NULL);
  return triples;
}

CorStore *
cor_find_definitions (const CorQuestion *question,
                      const CorSolution *solution,
                      const CorClosure *closure)
{
  g_autoptr (CorStore) asked = collect_failing_parts (question, solution);
  g_autoptr (GHashTable) roles = g_hash_table_new (NULL, NULL);
  Reader reader = { question, cor_closure_get_store (closure), asked, cor_store_new (), roles };

  for (CorTripleId id = 0; id < cor_store_get_size (asked); id++)
    read_claim (&reader, cor_store_get (asked, id));
  return reader.definitions;
}
