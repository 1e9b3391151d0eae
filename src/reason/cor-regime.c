#include "config.h"

#include "cor-regime.h"

#include "cor-error.h"
#include "cor-rule-table.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define MAX_TABLES 13

typedef struct
{
  const char *name;
  const char *title;
  const char *purpose;
  const char *caveat;
  gboolean is_complete;
  gboolean is_generalized;
  CorRegime stronger[4]; /* up to the first COR_REGIME_SIMPLE */
  const CorRule *tables[MAX_TABLES];
} Description;

#define RDFS_TABLES cor_rules_rdf_axioms, cor_rules_rdf, cor_rules_rdfs_axioms, cor_rules_rdfs
#define VALUE_TABLES cor_rules_value_d, cor_rules_value_rdf, cor_rules_value_rdfs

#define COMPLETE_BUT_FOR_CASES                                                                     \
  N_ ("A “no” means that it does not follow, except where that would take reasoning by cases " \
      "over "                                                                                      \
      "the values of a finite datatype such as xsd:boolean.")

static const Description descriptions[COR_N_REGIMES] = {
  [COR_REGIME_SIMPLE] = {
      "simple", N_ ("Simple"), N_ ("Only what is written, with blank nodes as unknowns"),
      N_ ("A “no” means that it does not follow."),
      .is_complete = TRUE,
      .stronger = { COR_REGIME_RDF, COR_REGIME_RDFS, COR_REGIME_RDFS_EXT, COR_REGIME_OWL2_RL },
  },
  [COR_REGIME_D] = {
      "d", N_ ("Datatypes"), N_ ("Literals are compared by their values"),
      N_ ("A “no” means that it does not follow."),
      .is_complete = TRUE,
      .stronger = { COR_REGIME_RDF, COR_REGIME_RDFS, COR_REGIME_RDFS_EXT, COR_REGIME_OWL2_RL },
      .tables = { cor_rules_value_d },
  },
  [COR_REGIME_RDF] = {
      "rdf", N_ ("RDF"), N_ ("Predicates are properties, and literals have their datatypes"),
      COMPLETE_BUT_FOR_CASES,
      .is_complete = TRUE,
      .is_generalized = TRUE,
      .stronger = { COR_REGIME_RDFS, COR_REGIME_RDFS_EXT, COR_REGIME_OWL2_RL },
      .tables = { cor_rules_rdf_axioms, cor_rules_rdf, cor_rules_value_d, cor_rules_value_rdf },
  },
  [COR_REGIME_RDFS] = {
      "rdfs", N_ ("RDFS"), N_ ("Subclasses, subproperties, domains and ranges"),
      COMPLETE_BUT_FOR_CASES,
      .is_complete = TRUE,
      .is_generalized = TRUE,
      .stronger = { COR_REGIME_RDFS_EXT, COR_REGIME_OWL2_RL },
      .tables = { RDFS_TABLES, VALUE_TABLES },
  },
  [COR_REGIME_RDFS_EXT] = {
      "rdfs-ext", N_ ("Extensional RDFS"), N_ ("RDFS, and domains and ranges that widen and are inherited"),
      N_ ("A “no” means “not by these rules”: they are not known to give all that the extensional "
          "reading of RDFS implies."),
      .is_generalized = TRUE,
      .stronger = { COR_REGIME_OWL2_RL },
      .tables = { RDFS_TABLES, cor_rules_rdfs_ext, VALUE_TABLES },
  },
  [COR_REGIME_RDFS_2004] = {
      "rdfs-2004", N_ ("RDFS of 2004"), N_ ("The rules of the previous standard, on legal RDF triples only"),
      N_ ("A “no” means “not by these rules”: they miss what follows through a blank node that is "
          "used as a property, which the rdfs regime finds."),
      .stronger = { COR_REGIME_RDFS, COR_REGIME_RDFS_EXT, COR_REGIME_OWL2_RL },
      .tables = { cor_rules_rdf_axioms, cor_rules_rdfs_axioms, cor_rules_rdfs_2004, cor_rules_rdfs },
  },
  [COR_REGIME_RDFS_2001] = {
      "rdfs-2001", N_ ("RDFS of 2001"), N_ ("The schema closure of the first draft of RDF’s semantics"),
      N_ ("A “no” means “not by these rules”: the later editions draw more conclusions."),
      .stronger = { COR_REGIME_RDFS, COR_REGIME_RDFS_EXT, COR_REGIME_OWL2_RL },
      .tables = { cor_rules_rdfs_2001 },
  },
  [COR_REGIME_OWL2_RL] = {
      "owl2-rl", N_ ("OWL 2 RL"), N_ ("RDFS with inverses, transitivity, equivalence, restrictions and sameness"),
      N_ ("A “no” means “not by these rules”: they are not complete for OWL, least of all for "
          "axioms that lie outside OWL 2 RL."),
      .is_generalized = TRUE,
      .tables = { RDFS_TABLES, cor_rules_owl_equality, cor_rules_owl_properties,
                  cor_rules_owl_classes, cor_rules_owl_datatypes, cor_rules_owl_schema,
                  VALUE_TABLES },
  },
};

gboolean
cor_regime_parse (const char *name, CorRegime *regime, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autofree char *shown = NULL;

  for (CorRegime known = 0; known < COR_N_REGIMES; known++)
    {
      if (g_ascii_strcasecmp (name, descriptions[known].name) == 0)
        {
          *regime = known;
          return TRUE;
        }
      g_string_append_printf (names, "%s%s", known > 0 ? ", " : "", descriptions[known].name);
    }

  shown = cor_spell_line (name, -1, 60);
  g_set_error (error, COR_ERROR, COR_ERROR_INPUT, _ ("Unknown regime “%s”. The regimes are: %s"),
               shown, names->str);
  return FALSE;
}

const char *
cor_regime_get_name (CorRegime self)
{
  return descriptions[self].name;
}

const char *
cor_regime_get_title (CorRegime self)
{
  return _ (descriptions[self].title);
}

const char *
cor_regime_get_purpose (CorRegime self)
{
  return _ (descriptions[self].purpose);
}

gboolean
cor_regime_is_complete (CorRegime self)
{
  return descriptions[self].is_complete;
}

const char *
cor_regime_get_caveat (CorRegime self)
{
  return _ (descriptions[self].caveat);
}

gboolean
cor_regime_is_generalized (CorRegime self)
{
  return descriptions[self].is_generalized;
}

const CorRegime *
cor_regime_get_stronger (CorRegime self, guint *n_regimes)
{
  const CorRegime *stronger = descriptions[self].stronger;

  *n_regimes = 0;
  while (*n_regimes < G_N_ELEMENTS (descriptions[self].stronger) &&
         stronger[*n_regimes] != COR_REGIME_SIMPLE)
    ++*n_regimes;
  return stronger;
}

CorDatatypes
cor_regime_get_datatypes (CorRegime self, CorDatatypes chosen)
{
  if (self == COR_REGIME_SIMPLE || self == COR_REGIME_RDFS_2001)
    return COR_DATATYPES_NONE;
  if (self == COR_REGIME_D)
    return chosen;
  if (self == COR_REGIME_OWL2_RL && cor_datatypes_equal (chosen, cor_datatypes_all ()))
    return cor_datatypes_known ();
  if (self == COR_REGIME_RDFS_2004)
    chosen = cor_datatypes_with (chosen, COR_RDF_XML_LITERAL);
  return cor_datatypes_with (cor_datatypes_with (chosen, COR_XSD_STRING), COR_RDF_LANG_STRING);
}

static const CorRule *
find_in_table (const CorRule *table, const char *id)
{
  while (table->id != NULL && !g_str_equal (table->id, id))
    table++;
  return table->id != NULL ? table : NULL;
}

/* The edition of 2004 shares most RDFS rules with RDF 1.1, and has no rule for questions. */
static gboolean
belongs (CorRegime regime, const CorRule *table, const CorRule *rule)
{
  return regime != COR_REGIME_RDFS_2004 || table != cor_rules_rdfs ||
         (rule->kind != COR_RULE_QUESTION && find_in_table (cor_rules_rdfs_2004, rule->id) == NULL);
}

static GPtrArray *
collect_rules (CorRegime regime)
{
  GPtrArray *rules = g_ptr_array_new ();

  for (const CorRule *const *table = descriptions[regime].tables; *table != NULL; table++)
    for (const CorRule *rule = *table; rule->id != NULL; rule++)
      if (belongs (regime, *table, rule))
        g_ptr_array_add (rules, (gpointer) rule);
  return rules;
}

const CorRule *const *
cor_regime_get_rules (CorRegime self, guint *n_rules)
{
  static GPtrArray *rules[COR_N_REGIMES];

  if (g_once_init_enter (&rules[self]))
    g_once_init_leave (&rules[self], collect_rules (self));

  *n_rules = rules[self]->len;
  return (const CorRule *const *) rules[self]->pdata;
}

const CorRule *
cor_regime_find_rule (CorRegime self, const char *id)
{
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (self, &n_rules);

  for (guint i = 0; i < n_rules; i++)
    if (g_str_equal (rules[i]->id, id))
      return rules[i];
  return NULL;
}
