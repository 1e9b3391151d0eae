#include "sample.h"

#include "cor-loader.h"
#include "cor-spelling.h"
#include "cor-why-not.h"

#define OWL_FACTOR 4
#define THOROUGH_FACTOR 100

CorGraph *
sample_load (const char *turtle)
{
  g_autofree char *text = g_strconcat (TEST_PREFIXES, turtle, NULL);
  g_autoptr (GError) error = NULL;
  CorGraph *graph = cor_load_text ("sample.ttl", text, -1, NULL, NULL, &error);

  g_assert_no_error (error);
  return graph;
}

CorClosure *
sample_close_graph (CorGraph *graph, const CorClosureOptions *options)
{
  g_autoptr (GError) error = NULL;
  CorClosure *closure = cor_closure_new (graph, options, NULL, NULL, &error);

  g_assert_no_error (error);
  return closure;
}

CorClosure *
sample_close (const char *turtle, CorRegime regime)
{
  g_autoptr (CorGraph) graph = sample_load (turtle);

  return sample_close_graph (graph, &COR_CLOSURE_OPTIONS (regime));
}

static CorDictionary *
parse_in_layer (const CorClosure *closure, const char *text, CorTriple *triple)
{
  CorDictionary *layer = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  g_autoptr (GError) error = NULL;

  cor_parse_triple (text, cor_graph_get_prefixes (cor_closure_get_graph (closure)), NULL, layer,
                    triple, &error);
  g_assert_no_error (error);
  return layer;
}

CorTriple
sample_parse (const CorClosure *closure, const char *triple)
{
  CorTriple parsed;
  g_autoptr (CorDictionary) layer = parse_in_layer (closure, triple, &parsed);

  g_assert_cmpuint (cor_dictionary_get_size (layer), ==,
                    cor_dictionary_get_size (cor_closure_get_dictionary (closure)));
  return parsed;
}

CorTripleId
sample_find (const CorClosure *closure, const char *triple)
{
  CorTripleId id = cor_store_find (cor_closure_get_store (closure), sample_parse (closure, triple));

  if (id == COR_TRIPLE_ID_NONE)
    g_error ("“%s” does not follow", triple);
  return id;
}

CorClosure *
sample_ask (CorClosure *closure, const char *triple, CorTriple *question)
{
  g_autoptr (CorDictionary) layer = parse_in_layer (closure, triple, question);

  return cor_ask (closure, layer, *question, NULL, NULL);
}

char *
sample_spell (const CorClosure *closure, const GArray *ids)
{
  GString *out = g_string_new (NULL);

  for (guint i = 0; i < ids->len; i++)
    {
      cor_append_triple (
          out, cor_closure_get_dictionary (closure),
          cor_graph_get_prefixes (cor_closure_get_graph (closure)),
          cor_store_get (cor_closure_get_store (closure), g_array_index (ids, CorTripleId, i)));
      g_string_append_c (out, '\n');
    }
  return g_string_free (out, FALSE);
}

/* In a shape, C is a class, P a property, X an individual, V a literal, D a datatype, W a word of
 * RDFS and T any term that may be a subject. N and M are blank nodes of its own. */
static const char *const rdfs_shapes[] = {
  "C rdfs:subClassOf C",
  "C rdfs:subClassOf C",
  "C rdfs:subClassOf C",
  "C rdfs:subClassOf C",
  "P rdfs:subPropertyOf P",
  "P rdfs:subPropertyOf P",
  "P rdfs:domain C",
  "P rdfs:range C",
  "P rdfs:range D",
  "X a C",
  "X a C",
  "X a D",
  "X P X",
  "X P X",
  "X P V",
  "X rdf:_2 X",
  "P rdfs:subPropertyOf W",
  "T W T",
  "T P T",
};

static const char *const owl_shapes[] = {
  "X a C",
  "X P X",
  "X owl:sameAs X",
  "X owl:sameAs X",
  "T owl:sameAs T",
  "X owl:differentFrom X",
  "C owl:equivalentClass C",
  "C owl:disjointWith C",
  "C owl:complementOf C",
  "P owl:equivalentProperty P",
  "P owl:inverseOf P",
  "P a owl:TransitiveProperty",
  "P a owl:TransitiveProperty",
  "P a owl:SymmetricProperty",
  "P a owl:FunctionalProperty",
  "P a owl:InverseFunctionalProperty",
  "P a owl:IrreflexiveProperty",
  ":A owl:onProperty P|:A owl:someValuesFrom C",
  ":B owl:onProperty P|:B owl:allValuesFrom C",
  ":C owl:onProperty P|:C owl:hasValue X",
  ":A owl:onProperty P|:A owl:maxCardinality 1",
  "C owl:intersectionOf N|N rdf:first C|N rdf:rest M|M rdf:first C|M rdf:rest rdf:nil",
  "C owl:unionOf N|N rdf:first C|N rdf:rest rdf:nil",
  "C owl:oneOf N|N rdf:first X|N rdf:rest rdf:nil",
  "C owl:hasKey N|N rdf:first P|N rdf:rest rdf:nil",
  "P owl:propertyChainAxiom N|N rdf:first P|N rdf:rest M|M rdf:first P|M rdf:rest rdf:nil",
};

#define PICK(random, array) (array)[g_rand_int_range (random, 0, G_N_ELEMENTS (array))]

static const char *
pick_term (GRand *random, char sort)
{
  static const char *const classes[] = { ":A", ":B", ":C", "_:d" };
  static const char *const properties[] = { ":p", ":p", ":q", ":q", ":r" };
  static const char *const individuals[] = { ":x", ":x", ":y", ":y", "_:z" };
  static const char *const literals[] = { "1", "01", "2", "\"a\"", "\"a\"^^xsd:integer" };
  static const char *const datatypes[] = { "xsd:integer", "xsd:decimal", "xsd:string" };
  static const char *const words[] = { "rdf:type", "rdfs:subClassOf", "rdfs:subPropertyOf",
                                       "rdfs:domain", "rdfs:range" };
  static const char *const others[] = { "rdfs:Resource", "rdfs:Class", "rdf:Property" };

  switch (sort == 'T' ? "CCPPXWO"[g_rand_int_range (random, 0, 7)] : sort)
    {
    case 'C':
      return PICK (random, classes);
    case 'P':
      return PICK (random, properties);
    case 'X':
      return PICK (random, individuals);
    case 'V':
      return PICK (random, literals);
    case 'D':
      return PICK (random, datatypes);
    case 'W':
      return PICK (random, words);
    default:
      return PICK (random, others);
    }
}

static void
append_line (GString *out, GRand *random, const char *shape, guint32 number)
{
  g_auto (GStrv) words = g_strsplit (shape, " ", -1);

  for (char **word = words; *word != NULL; word++)
    if (g_str_equal (*word, "N") || g_str_equal (*word, "M"))
      g_string_append_printf (out, "_:%s%u ", *word, number);
    else
      g_string_append_printf (out, "%s ",
                              g_ascii_isupper (**word) ? pick_term (random, **word) : *word);
  g_string_append (out, ".\n");
}

char *
sample_dup_random_turtle (GRand *random, CorRegime regime, guint max_triples)
{
  GString *out = g_string_new (NULL);

  for (guint n_triples = 0; n_triples < max_triples;)
    {
      gboolean is_owl = regime == COR_REGIME_OWL2_RL && g_rand_boolean (random);
      g_auto (GStrv) lines =
          g_strsplit (is_owl ? PICK (random, owl_shapes) : PICK (random, rdfs_shapes), "|", -1);
      guint32 number = g_rand_int_range (random, 0, 10000);

      if (n_triples + g_strv_length (lines) <= max_triples)
        for (char **line = lines; *line != NULL; line++, n_triples++)
          append_line (out, random, *line, number);
    }
  return g_string_free (out, FALSE);
}

typedef struct
{
  SampleFunc func;
  CorRegime regime;
  guint n_samples;
  guint max_triples;
} Series;

/* Few datatypes keep the closure small. */
static void
run_series (gconstpointer data)
{
  const Series *series = data;
  CorClosureOptions options = COR_CLOSURE_OPTIONS (series->regime);

  g_assert_true (cor_datatypes_parse ("xsd:integer,xsd:decimal", &options.datatypes, NULL));
  for (guint32 seed = 0; seed < series->n_samples; seed++)
    {
      g_autoptr (GRand) random =
          g_rand_new_with_seed_array ((guint32[]){ seed, series->regime }, 2);
      g_autofree char *turtle =
          sample_dup_random_turtle (random, series->regime, series->max_triples);
      g_autoptr (CorGraph) graph = sample_load (turtle);
      g_autoptr (CorClosure) closure = sample_close_graph (graph, &options);

      series->func (&(Sample){ seed, random, turtle, graph, closure });
    }
}

void
sample_add_tests (const char *path, SampleFunc func, guint n_samples, guint max_triples)
{
  for (CorRegime regime = 0; regime < COR_N_REGIMES; regime++)
    {
      g_autofree char *name = g_strdup_printf ("%s/%s", path, cor_regime_get_name (regime));
      Series series = { func, regime, n_samples, max_triples };

      series.n_samples *= regime == COR_REGIME_OWL2_RL ? OWL_FACTOR : 1;
      series.n_samples *= g_test_thorough () ? THOROUGH_FACTOR : 1;
      g_test_add_data_func_full (name, g_memdup2 (&series, sizeof series), run_series, g_free);
    }
}

CorTripleId
sample_pick (Sample *self, const CorClosure *closure)
{
  guint32 size = cor_store_get_size (cor_closure_get_store (closure));
  guint32 n_inferred = cor_closure_get_n_inferred (closure);
  int choice = g_rand_int_range (self->random, 0, 6);

  if (choice == 0)
    return g_rand_int_range (self->random, 0, cor_closure_get_n_asserted (closure));
  if (choice == 1 || n_inferred == 0)
    return g_rand_int_range (self->random, 0, size);

  for (CorTripleId id = 0, nth = g_rand_int_range (self->random, 0, n_inferred);; id++)
    if (!cor_closure_is_asserted (closure, id) && !cor_closure_is_trivial (closure, id) &&
        nth-- == 0)
      return id;
}

void
sample_fail (const Sample *self, const CorClosure *closure, CorTripleId id, const char *message)
{
  g_autofree char *triple =
      id != COR_TRIPLE_ID_NONE
          ? cor_spell_triple (cor_closure_get_dictionary (closure),
                              cor_graph_get_prefixes (self->graph),
                              cor_store_get (cor_closure_get_store (closure), id))
          : NULL;

  g_error ("%s\nfor %s, with%s value steps, under %s with seed %u in:\n%s", message,
           triple != NULL ? triple : "the whole",
           cor_closure_has_value_steps (closure) ? "" : "out",
           cor_regime_get_name (cor_closure_get_regime (closure)), self->seed, self->turtle);
}
