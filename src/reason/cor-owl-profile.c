#include "config.h"

#include "cor-map.h"
#include "cor-owl.h"
#include "cor-value.h"

#include <glib/gi18n-lib.h>

/* The grammar of OWL 2 Profiles, section 4.2, read off the triples. A class expression may stand
 * where it is a condition (the subclass side), or where it is a consequence (the superclass side).
 */

typedef enum
{
  CONDITION = 1,
  CONSEQUENCE = 2,
} Side;

typedef struct
{
  CorTerm expression;
  Side side;
} Use;

typedef struct
{
  const CorClosure *closure;
  GArray *pending; /* of Use */
  CorMap seen;
} Check;

/* Only what the user wrote, since sameness and subproperties blur the rest. */
static CorTerm
get_object (const Check *check, CorTerm subject, CorTerm predicate)
{
  CorStoreIter iter;
  CorTriple triple;
  CorTripleId id;

  cor_store_match (cor_closure_get_store (check->closure),
                   COR_TRIPLE (subject, predicate, COR_TERM_NONE), &iter);
  while (cor_store_iter_next (&iter, &triple, &id))
    if (cor_closure_is_asserted (check->closure, id))
      return triple.object;
  return COR_TERM_NONE;
}

static gboolean
is_blank (const Check *check, CorTerm term)
{
  return cor_dictionary_get_kind (cor_closure_get_dictionary (check->closure), term) ==
         COR_TERM_BLANK;
}

static gboolean
is_first_visit (Check *check, CorTerm term, Side side)
{
  return cor_map_ensure (&check->seen, cor_map_pair (term, side))->value++ == 0;
}

static void
push (Check *check, CorTerm expression, Side side)
{
  if (expression != COR_TERM_NONE && is_blank (check, expression) &&
      is_first_visit (check, expression, side))
    g_array_append_vals (check->pending, &(Use){ expression, side }, 1);
}

static void
push_members (Check *check, CorTerm cell, Side side)
{
  for (; cell != COR_TERM_NONE && is_first_visit (check, cell, side);
       cell = get_object (check, cell, COR_RDF_REST))
    push (check, get_object (check, cell, COR_RDF_FIRST), side);
}

static gboolean
is_at_most_one (const Check *check, CorTerm number)
{
  CorTermParts parts =
      cor_dictionary_get_parts (cor_closure_get_dictionary (check->closure), number);
  const CorTermParts zero = { COR_TERM_LITERAL, "0", 1, COR_XSD_INTEGER };
  const CorTermParts one = { COR_TERM_LITERAL, "1", 1, COR_XSD_INTEGER };

  return cor_value_equal (&parts, &zero, cor_datatypes_known ()) ||
         cor_value_equal (&parts, &one, cor_datatypes_known ());
}

/* Why the rules cannot use @predicate's construct on @side, or NULL if they can. */
static const char *
judge (const Check *check, CorTerm predicate, CorTerm object, Side side)
{
  switch (predicate)
    {
    case COR_OWL_UNION_OF:
      return side == CONDITION ? NULL : _ ("The rules do not try the cases of a union.");
    case COR_OWL_ONE_OF:
      return side == CONDITION ? NULL : _ ("The rules do not try the cases of an enumeration.");
    case COR_OWL_SOME_VALUES_FROM:
      return side == CONDITION ? NULL : _ ("The rules do not invent the value that must exist.");
    case COR_OWL_ALL_VALUES_FROM:
      return side == CONSEQUENCE ? NULL : _ ("The rules cannot tell that there is no other value.");
    case COR_OWL_COMPLEMENT_OF:
      return side == CONSEQUENCE ? NULL : _ ("The rules cannot tell what is outside a class.");
    case COR_OWL_MAX_CARDINALITY:
    case COR_OWL_MAX_QUALIFIED_CARDINALITY:
      if (side == CONDITION)
        return _ ("The rules cannot tell that there is no other value.");
      return is_at_most_one (check, object) ? NULL : _ ("The rules count only up to one.");
    case COR_OWL_CARDINALITY:
    case COR_OWL_QUALIFIED_CARDINALITY:
    case COR_OWL_MIN_CARDINALITY:
    case COR_OWL_MIN_QUALIFIED_CARDINALITY:
      return _ ("The rules do not use a least or an exact number of values.");
    case COR_OWL_HAS_SELF:
      return _ ("The rules do not use restrictions that relate a thing to itself.");
    case COR_OWL_WITH_RESTRICTIONS:
    case COR_OWL_DATATYPE_COMPLEMENT_OF:
      return _ ("The rules do not use restricted or complemented datatypes.");
    default:
      return NULL;
    }
}

static void
push_parts (Check *check, CorTerm predicate, CorTerm object, Side side)
{
  if (predicate == COR_OWL_INTERSECTION_OF || predicate == COR_OWL_UNION_OF)
    push_members (check, object, side);
  else if (predicate == COR_OWL_SOME_VALUES_FROM || predicate == COR_OWL_ALL_VALUES_FROM)
    push (check, object, side);
  else if (predicate == COR_OWL_COMPLEMENT_OF || predicate == COR_OWL_ON_CLASS)
    push (check, object, CONDITION);
}

static const char *
examine (Check *check, CorTriple triple, Side side)
{
  push_parts (check, triple.predicate, triple.object, side);
  return judge (check, triple.predicate, triple.object, side);
}

static const char *
examine_pending (Check *check, CorTerm *culprit)
{
  for (guint i = 0; i < check->pending->len; i++)
    {
      Use use = g_array_index (check->pending, Use, i);
      const char *reason = NULL;
      CorStoreIter iter;
      CorTriple triple;
      CorTripleId id;

      cor_store_match (cor_closure_get_store (check->closure),
                       COR_TRIPLE (use.expression, COR_TERM_NONE, COR_TERM_NONE), &iter);
      while (reason == NULL && cor_store_iter_next (&iter, &triple, &id))
        if (cor_closure_is_asserted (check->closure, id))
          reason = examine (check, triple, use.side);

      if (reason != NULL)
        {
          *culprit = use.expression;
          return reason;
        }
    }
  return NULL;
}

/* A construct said of a named class defines it, and so stands on both sides. */
static const char *
examine_definition (Check *check, CorTriple axiom)
{
  const char *reason;

  if (is_blank (check, axiom.subject))
    return NULL;

  reason = examine (check, axiom, CONSEQUENCE);
  return reason != NULL ? reason : examine (check, axiom, CONDITION);
}

static const char *
examine_axiom (Check *check, CorTriple axiom)
{
  switch (axiom.predicate)
    {
    case COR_OWL_EQUIVALENT_CLASS:
      push (check, axiom.subject, CONSEQUENCE);
      push (check, axiom.object, CONSEQUENCE);
      G_GNUC_FALLTHROUGH;
    case COR_OWL_DISJOINT_WITH:
      push (check, axiom.object, CONDITION);
      G_GNUC_FALLTHROUGH;
    case COR_OWL_HAS_KEY:
      push (check, axiom.subject, CONDITION);
      return NULL;
    case COR_RDFS_SUBCLASS_OF:
      push (check, axiom.subject, CONDITION);
      G_GNUC_FALLTHROUGH;
    case COR_RDFS_DOMAIN:
    case COR_RDFS_RANGE:
    case COR_RDF_TYPE:
      push (check, axiom.object, CONSEQUENCE);
      return axiom.predicate == COR_RDF_TYPE && axiom.object == COR_OWL_REFLEXIVE_PROPERTY
                 ? _ ("The rules do not use reflexive properties.")
                 : NULL;
    case COR_OWL_MEMBERS:
      push_members (check, axiom.object, CONDITION);
      return NULL;
    case COR_OWL_DISJOINT_UNION_OF:
      return _ ("The rules do not use disjoint unions.");
    default:
      return examine_definition (check, axiom);
    }
}

GArray *
cor_owl_find_outsiders (const CorClosure *closure)
{
  GArray *outsiders = g_array_new (FALSE, FALSE, sizeof (CorOwlOutsider));
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (Use));
  const CorStore *store = cor_closure_get_store (closure);
  guint32 n_left = cor_closure_get_n_asserted (closure);
  Check check = { closure, pending };

  for (CorTripleId id = 0; n_left > 0; id++)
    {
      CorTriple axiom = cor_store_get (store, id);
      CorOwlOutsider outsider = { id, axiom.subject };

      if (!cor_closure_is_asserted (closure, id))
        continue;
      n_left--;
      if (axiom.predicate >= COR_VOCABULARY_END)
        continue;

      outsider.reason = examine_axiom (&check, axiom);
      if (outsider.reason == NULL)
        outsider.reason = examine_pending (&check, &outsider.expression);
      if (outsider.reason != NULL)
        g_array_append_val (outsiders, outsider);

      g_array_set_size (pending, 0);
      cor_map_clear (&check.seen);
    }
  return outsiders;
}
