/* The semantic conditions of RDF 1.1 Semantics, sections 8 and 9. They are stated here afresh, and
 * not taken from the entailment rules, so that checking a countermodel checks those rules too. */

#include "config.h"

#include "cor-conditions.h"

#include "cor-checker.h"
#include "cor-rule-table.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define MAX_MISSING_NAMES 4

/* Translators: in the sentences of this file, each letter in braces is an element of an
 * interpretation. {p}, {q} and {r} are properties, and {c}, {d} and {e} classes. */
static const CorRule rdfs_conditions[] = {
  {
      .id = "domain",
      .sentence = N_ ("The domain of {p} is {c}, and {p} links {x} to {y}, but {x} does not have "
                      "the type {c}."),
      IF ({ P, COR_RDFS_DOMAIN, C }, { X, P, Y }),
      THEN ({ X, TYPE, C }),
  },
  {
      .id = "range",
      .sentence = N_ (
          "The range of {p} is {c}, and {p} links {x} to {y}, but {y} does not have the type {c}."),
      IF ({ P, COR_RDFS_RANGE, C }, { X, P, Y }),
      THEN ({ Y, TYPE, C }),
  },
  {
      .id = "subclass",
      .sentence = N_ ("{c} is a subclass of {d}, but {x} has the type {c} and not the type {d}."),
      IF ({ C, SUBCLASS, D }, { X, TYPE, C }),
      THEN ({ X, TYPE, D }),
  },
  {
      .id = "subproperty",
      .sentence = N_ ("{p} is a subproperty of {q}, but {p} links {x} to {y} and {q} does not."),
      IF ({ P, SUBPROPERTY, Q }, { X, P, Y }),
      THEN ({ X, Q, Y }),
  },
  {
      .id = "subclass-transitive",
      .sentence = N_ ("{c} is a subclass of {d}, and that of {e}, but {c} is no subclass of {e}."),
      IF ({ C, SUBCLASS, D }, { D, SUBCLASS, E }),
      THEN ({ C, SUBCLASS, E }),
  },
  {
      .id = "subproperty-transitive",
      .sentence =
          N_ ("{p} is a subproperty of {q}, and that of {r}, but {p} is no subproperty of {r}."),
      IF ({ P, SUBPROPERTY, Q }, { Q, SUBPROPERTY, R }),
      THEN ({ P, SUBPROPERTY, R }),
  },
  {
      .id = "subclass-reflexive",
      .sentence = N_ ("{c} is a class, but no subclass of itself."),
      IF ({ C, TYPE, COR_RDFS_CLASS }),
      THEN ({ C, SUBCLASS, C }),
  },
  {
      .id = "class",
      .sentence = N_ ("{c} is a class, but no subclass of rdfs:Resource."),
      IF ({ C, TYPE, COR_RDFS_CLASS }),
      THEN ({ C, SUBCLASS, COR_RDFS_RESOURCE }),
  },
  {
      .id = "class",
      .sentence = N_ ("{c} is a subclass of {d}, but they do not both have the type rdfs:Class."),
      IF ({ C, SUBCLASS, D }),
      THEN ({ C, TYPE, COR_RDFS_CLASS }, { D, TYPE, COR_RDFS_CLASS }),
  },
  {
      .id = "membership",
      .sentence = N_ ("{p} is a container membership property, but no subproperty of rdfs:member."),
      IF ({ P, TYPE, COR_RDFS_CONTAINER_MEMBERSHIP_PROPERTY }),
      THEN ({ P, SUBPROPERTY, COR_RDFS_MEMBER }),
  },
  {
      .id = "datatype",
      .sentence = N_ ("{d} is a datatype, but no subclass of rdfs:Literal."),
      IF ({ D, TYPE, COR_RDFS_DATATYPE }),
      THEN ({ D, SUBCLASS, COR_RDFS_LITERAL }),
  },
};

static const CorRule identity = {
  .id = "same-as",
  .sentence = N_ ("owl:sameAs links {x} to {y}, but they are two elements."),
  IF ({ X, SAME_AS, Y }),
  WHERE ({ &cor_builtin_different, { X, Y } }),
};

static gboolean
has_flag (const CorChecker *self, CorElement element, CorElementFlags flag)
{
  return (cor_interpretation_get_flags (self->interpretation, element) & flag) != 0;
}

static void
report (CorChecker *self, const char *condition, const char *sentence, CorElement x)
{
  cor_checker_report (self, condition, sentence, &(CorBindings){ COR_BIND ('x', x) }, NULL);
}

static void
check_properties (CorChecker *self)
{
  CorElement type = cor_checker_need (self, TYPE);
  CorElement property = cor_checker_need (self, COR_RDF_PROPERTY);

  for (CorElement x = 1;
       type != COR_ELEMENT_NONE && property != COR_ELEMENT_NONE && x <= self->n_elements; x++)
    if (has_flag (self, x, COR_ELEMENT_PROPERTY) !=
        cor_store_contains (self->pairs, COR_TRIPLE (x, type, property)))
      report (self, "property",
              has_flag (self, x, COR_ELEMENT_PROPERTY)
                  ? _ ("{x} is in IP, but does not have the type rdf:Property.")
                  : _ ("{x} has the type rdf:Property, but is not in IP."),
              x);
}

static void
check_resources (CorChecker *self)
{
  CorElement type = cor_checker_need (self, TYPE);
  CorElement resource = cor_checker_need (self, COR_RDFS_RESOURCE);

  for (CorElement x = 1;
       type != COR_ELEMENT_NONE && resource != COR_ELEMENT_NONE && x <= self->n_elements; x++)
    if (has_flag (self, x, COR_ELEMENT_RESOURCE) &&
        !cor_store_contains (self->pairs, COR_TRIPLE (x, type, resource)))
      report (self, "resource", _ ("{x} is in IR, but does not have the type rdfs:Resource."), x);
}

static void
check_subproperties (CorChecker *self)
{
  CorElement below = cor_checker_need (self, SUBPROPERTY);

  for (CorElement x = 1; below != COR_ELEMENT_NONE && x <= self->n_elements; x++)
    if (has_flag (self, x, COR_ELEMENT_PROPERTY))
      {
        if (!cor_store_contains (self->pairs, COR_TRIPLE (x, below, x)))
          report (self, "subproperty-reflexive",
                  _ ("{x} is in IP, but is no subproperty of itself."), x);
      }
    else if (cor_store_count (self->pairs, COR_TRIPLE (x, below, 0)) > 0 ||
             cor_store_count (self->pairs, COR_TRIPLE (0, below, x)) > 0)
      report (self, "property", _ ("{x} is or has a subproperty, but is not in IP."), x);
}

static void
check_axiom (CorChecker *self, CorTriple axiom)
{
  cor_checker_check_rule (self, &(CorRule){ .name = N_ ("Axiom"), THEN (axiom) }, "axiom", NULL);
}

/* The axioms of which there is one for each rdf:_n, or for each recognised datatype. */
static void
check_axiom_schemes (CorChecker *self, gboolean has_rdfs)
{
  const CorDictionary *names = cor_interpretation_get_dictionary (self->interpretation);

  for (CorTerm name = 1; name < cor_dictionary_get_size (names); name++)
    {
      if (cor_dictionary_get_kind (names, name) != COR_TERM_IRI ||
          cor_interpretation_get_element (self->interpretation, name) == COR_ELEMENT_NONE)
        continue;

      if (has_rdfs && cor_datatypes_contains (self->datatypes, name))
        check_axiom (self, COR_TRIPLE (name, TYPE, COR_RDFS_DATATYPE));
      if (!cor_iri_is_membership (cor_dictionary_get_text (names, name)))
        continue;

      check_axiom (self, COR_TRIPLE (name, TYPE, COR_RDF_PROPERTY));
      if (has_rdfs)
        {
          check_axiom (self, COR_TRIPLE (name, TYPE, COR_RDFS_CONTAINER_MEMBERSHIP_PROPERTY));
          check_axiom (self, COR_TRIPLE (name, COR_RDFS_DOMAIN, COR_RDFS_RESOURCE));
          check_axiom (self, COR_TRIPLE (name, COR_RDFS_RANGE, COR_RDFS_RESOURCE));
        }
    }
}

static gboolean
is_stated_above (const CorChecker *self, const CorRule *rule)
{
  return self->regime == COR_REGIME_RDFS_2004 || rule->kind == COR_RULE_RESTATED ||
         (self->regime != COR_REGIME_RDFS_2001 &&
          cor_regime_find_rule (COR_REGIME_RDFS, rule->id) != NULL);
}

/* The axioms, and the rules of a regime that is defined by its rules. Returns whether all could be
 * checked. */
static gboolean
check_rules (CorChecker *self)
{
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (self->regime, &n_rules);
  gboolean is_complete = TRUE;

  for (guint i = 0; i < n_rules; i++)
    if (cor_rule_count_premises (rules[i]) == 0)
      cor_checker_check_rule (self, rules[i], "axiom", NULL);
    else if (!is_stated_above (self, rules[i]))
      is_complete &= cor_checker_check_rule (self, rules[i], rules[i]->id, NULL);
  return is_complete;
}

static void
check_vocabulary (CorChecker *self)
{
  gboolean has_rdfs = self->regime != COR_REGIME_RDF;

  for (guint i = 0; has_rdfs && i < G_N_ELEMENTS (rdfs_conditions); i++)
    cor_checker_check_rule (self, &rdfs_conditions[i], rdfs_conditions[i].id,
                            cor_rule_get_sentence (&rdfs_conditions[i]));
  if (has_rdfs)
    {
      check_subproperties (self);
      check_resources (self);
    }
  if (self->regime == COR_REGIME_OWL2_RL)
    cor_checker_check_rule (self, &identity, identity.id, NULL);
  check_properties (self);
  check_axiom_schemes (self, has_rdfs);
}

static char *
describe_unchecked (const CorChecker *self, gboolean has_all_rules)
{
  GString *text = g_string_new (_ ("Only the conditions on the names that this interpretation "
                                   "lists were checked. The rest are unchecked."));
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < MIN (self->missing_names->len, MAX_MISSING_NAMES); i++)
    {
      g_string_append (names, i > 0 ? ", " : "");
      cor_append_term (names, cor_interpretation_get_dictionary (self->interpretation),
                       self->prefixes, g_array_index (self->missing_names, CorTerm, i));
    }
  if (names->len > 0)
    {
      g_string_append_c (text, ' ');
      /* Translators: %s is a list of names, such as “rdfs:Class, rdf:Property”. */
      g_string_append_printf (text, _ ("Among the names that it lacks: %s."), names->str);
    }
  if (!has_all_rules)
    g_string_append_printf (text, " %s",
                            _ ("The rules about lists and cardinalities are unchecked too."));
  return g_string_free (text, FALSE);
}

/* Returns what is left unchecked. */
static char *
check (CorChecker *self)
{
  gboolean has_sets = cor_interpretation_has_sets (self->interpretation);
  gboolean has_all_rules = TRUE;

  if (self->regime == COR_REGIME_SIMPLE)
    return NULL;

  if (!has_sets && self->regime != COR_REGIME_D)
    {
      if (self->regime != COR_REGIME_RDFS_2001)
        check_vocabulary (self);
      has_all_rules = check_rules (self);
    }
  cor_checker_check_values (self, self->regime != COR_REGIME_D);

  if (has_sets)
    return g_strdup (
        _ ("With sets, the conditions on subclasses, subproperties, domains and ranges always "
           "hold. Those on the literals listed were checked. The rest are unchecked."));
  return describe_unchecked (self, has_all_rules);
}

static void
clear_breach (gpointer data)
{
  g_free (((CorBreach *) data)->message);
}

GArray *
cor_check_conditions (const CorInterpretation *interpretation,
                      CorRegime regime,
                      CorDatatypes datatypes,
                      const CorPrefixes *prefixes,
                      char **unchecked,
                      GCancellable *cancellable,
                      GError **error)
{
  g_autoptr (GArray) breaches = g_array_new (FALSE, FALSE, sizeof (CorBreach));
  g_autoptr (GArray) missing_names = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  CorChecker checker = {
    .interpretation = interpretation,
    .pairs = cor_interpretation_get_pairs (interpretation),
    .n_elements = cor_interpretation_get_n_elements (interpretation),
    .regime = regime,
    .datatypes = datatypes,
    .prefixes = prefixes,
    .cancellable = cancellable,
    .breaches = breaches,
    .missing_names = missing_names,
  };

  g_array_set_clear_func (breaches, clear_breach);
  *unchecked = check (&checker);
  return g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL
                                                                   : g_steal_pointer (&breaches);
}
