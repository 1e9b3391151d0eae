#include "random-graph.h"

#include <string.h>

#define MAX_MEMBERS 3

#define PICK(self, array) ((array)[pick (self, G_N_ELEMENTS (array))])

static guint
pick (RandomGraph *self, guint n)
{
  return g_rand_int_range (self->random, 0, (int) n);
}

static gboolean
happens (RandomGraph *self, double chance)
{
  return g_rand_double (self->random) < chance;
}

CorDatatypes
random_graph_get_datatypes (void)
{
  CorDatatypes datatypes = cor_datatypes_with (COR_DATATYPES_NONE, COR_XSD_INTEGER);

  datatypes = cor_datatypes_with (datatypes, COR_XSD_NON_NEGATIVE_INTEGER);
  return cor_datatypes_with (datatypes, COR_XSD_NON_POSITIVE_INTEGER);
}

static CorTerm
pick_name (RandomGraph *self, const char *stem)
{
  guint number = pick (self, self->n_names + 1);
  g_autofree char *iri = g_strdup_printf ("http://example.org/%s%u", stem, number);

  return number > 0 ? cor_dictionary_intern_iri (self->dictionary, iri)
                    : cor_dictionary_intern_blank (self->dictionary, stem);
}

static CorTerm
pick_literal (RandomGraph *self)
{
  static const struct
  {
    const char *text;
    CorTerm datatype;
  } literals[] = {
    { "1", COR_XSD_INTEGER },      { "01", COR_XSD_NON_NEGATIVE_INTEGER },
    { "0", COR_XSD_INTEGER },      { "one", COR_XSD_INTEGER },
    { "one", COR_XSD_STRING },     { "<b/>", COR_RDF_XML_LITERAL },
    { "<b", COR_RDF_XML_LITERAL },
  };
  guint i = pick (self, G_N_ELEMENTS (literals));

  return cor_dictionary_intern_literal (self->dictionary, literals[i].text, literals[i].datatype,
                                        NULL);
}

static CorTerm
pick_cell (RandomGraph *self, guint number)
{
  g_autofree char *label = g_strdup_printf ("cell%u", number);

  return cor_dictionary_intern_blank (self->dictionary, label);
}

static const CorRule *
pick_rule (RandomGraph *self)
{
  guint n_rules;
  const CorRule *const *rules = cor_regime_get_rules (self->regime, &n_rules);

  return n_rules > 0 ? rules[pick (self, n_rules)]
                     : cor_regime_find_rule (COR_REGIME_RDFS, "rdfs7");
}

static CorTerm
pick_odd_term (RandomGraph *self)
{
  static const char *const stems[] = { "C", "p", "x" };
  static const CorTerm words[] = {
    COR_RDF_TYPE,      COR_RDFS_SUBCLASS_OF, COR_RDFS_SUBPROPERTY_OF,
    COR_RDFS_DOMAIN,   COR_RDFS_RANGE,       COR_RDFS_CLASS,
    COR_RDFS_RESOURCE, COR_RDF_PROPERTY,     COR_RDFS_DATATYPE,
    COR_RDFS_LITERAL,  COR_XSD_INTEGER,      COR_XSD_NON_POSITIVE_INTEGER,
    COR_XSD_STRING,    COR_RDF_FIRST,        COR_RDF_REST,
    COR_RDF_NIL,       COR_OWL_SAME_AS,      COR_OWL_THING,
  };
  CorTriple premise = pick_rule (self)->premises[0];

  switch (pick (self, 10))
    {
    case 0:
      return pick_literal (self);
    case 1:
      return pick_cell (self, pick (self, self->n_cells + 1));
    case 2:
      return cor_dictionary_intern_iri (self->dictionary, COR_NAMESPACE_RDF "_2");
    case 3:
    case 4:
      return pick_name (self, PICK (self, stems));
    case 5:
      if (premise.predicate != COR_TERM_NONE && !cor_term_is_variable (premise.predicate))
        return premise.predicate;
      G_GNUC_FALLTHROUGH;
    default:
      return PICK (self, words);
    }
}

/* The tables use the same letters for the same kind of thing. */
static CorTerm
pick_for_letter (RandomGraph *self, char letter)
{
  static const CorTerm datatypes[] = { COR_XSD_INTEGER, COR_XSD_NON_NEGATIVE_INTEGER,
                                       COR_XSD_NON_POSITIVE_INTEGER, COR_XSD_STRING };

  if (happens (self, self->oddness))
    return pick_odd_term (self);
  if (letter == 'k')
    return cor_dictionary_intern_literal (self->dictionary, happens (self, 0.5) ? "0" : "1",
                                          COR_XSD_INTEGER, NULL);
  if (strchr ("yzuv", letter) != NULL && happens (self, 0.2))
    return pick_literal (self);
  if (strchr ("cde", letter) != NULL && happens (self, 0.1))
    return PICK (self, datatypes);
  return pick_name (self, strchr ("pq", letter) ? "p" : strchr ("xyzuv", letter) ? "x" : "C");
}

static void
add_triple (RandomGraph *self, CorTriple triple)
{
  if (cor_dictionary_is_legal_triple (self->dictionary, triple) && !happens (self, 0.03))
    g_array_append_val (self->triples, triple);
}

static CorTerm
fill (RandomGraph *self, CorBindings *bindings, CorTerm term)
{
  CorTerm *bound;

  if (!cor_term_is_variable (term))
    return term;

  bound = &bindings->terms[term - COR_FIRST_VARIABLE];
  if (*bound == COR_TERM_NONE)
    *bound = pick_for_letter (self, (char) ('a' + term - COR_FIRST_VARIABLE));
  return *bound;
}

static void
add_premise (RandomGraph *self, CorBindings *bindings, CorTriple premise)
{
  premise.subject = fill (self, bindings, premise.subject);
  premise.predicate = fill (self, bindings, premise.predicate);
  premise.object = fill (self, bindings, premise.object);
  add_triple (self, premise);
}

static char
get_letter_of_members (const CorRule *rule)
{
  if (g_str_has_prefix (rule->id, "prp-"))
    return 'p';
  return g_str_has_prefix (rule->id, "eq-") || g_str_equal (rule->id, "cls-oo") ? 'x' : 'c';
}

static void
add_list_premises (RandomGraph *self, const CorRule *rule)
{
  guint n_members = 1 + pick (self, MAX_MEMBERS);
  CorBindings bindings = { 0 };
  CorTerm *terms = bindings.terms;

  terms['l' - 'a'] = pick_cell (self, self->n_cells);
  for (guint member = 0; member < n_members; member++)
    {
      CorTerm cell = pick_cell (self, self->n_cells++);
      CorTerm rest = member + 1 < n_members ? pick_cell (self, self->n_cells) : COR_RDF_NIL;

      terms['n' - 'a'] = terms['m' - 'a'];
      terms['m' - 'a'] = pick_for_letter (self, get_letter_of_members (rule));
      terms['v' - 'a'] = COR_TERM_NONE;
      if (rule->list == COR_LIST_CHAIN)
        {
          terms['x' - 'a'] = terms['y' - 'a'];
          terms['y' - 'a'] = COR_TERM_NONE;
        }

      add_triple (self, COR_TRIPLE (cell, COR_RDF_FIRST, terms['m' - 'a']));
      add_triple (self, COR_TRIPLE (cell, COR_RDF_REST, rest));
      for (guint i = 0; i < cor_rule_count_premises (rule); i++)
        add_premise (self, &bindings, rule->premises[i]);
    }
}

void
random_graph_add_premises (RandomGraph *self, const CorRule *rule)
{
  CorBindings bindings = { 0 };

  if (rule == NULL)
    rule = pick_rule (self);
  if (rule->list != COR_LIST_NONE)
    add_list_premises (self, rule);
  else
    for (guint i = 0; i < cor_rule_count_premises (rule); i++)
      add_premise (self, &bindings, rule->premises[i]);
}

static CorTriple
pick_fact (RandomGraph *self)
{
  CorTriple fact = { pick_for_letter (self, 'x') };

  fact.predicate = happens (self, 0.4) ? COR_RDF_TYPE : pick_for_letter (self, 'p');
  fact.object = pick_for_letter (self, fact.predicate == COR_RDF_TYPE ? 'c' : 'y');
  return fact;
}

void
random_graph_add_fact (RandomGraph *self)
{
  add_triple (self, pick_fact (self));
}

CorTriple
random_graph_pick_question (RandomGraph *self)
{
  CorTriple question = pick_fact (self);

  if (happens (self, 0.3))
    {
      question.subject = pick_literal (self);
      question.predicate = COR_OWL_DIFFERENT_FROM;
      question.object = pick_literal (self);
    }
  return question;
}

void
random_graph_shuffle (RandomGraph *self)
{
  CorTriple *triples = (CorTriple *) self->triples->data;

  for (guint i = self->triples->len; i > 1; i--)
    {
      guint other = pick (self, i);
      CorTriple triple = triples[other];

      triples[other] = triples[i - 1];
      triples[i - 1] = triple;
    }
}
