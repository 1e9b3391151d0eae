/* Random datasets with awkward terms, through every writer and back through its reader. */

#include "formats-support.h"

#define N_DATASETS 250
#define PICK(random, array) ((array)[g_rand_int_range ((random), 0, G_N_ELEMENTS (array))])

typedef struct
{
  GRand *random;
  CorGraph *graph;
  CorDictionary *dictionary;
  gboolean fits_xml;
} Maker;

static const char *const namespaces[] = {
  "http://example.org/",
  "http://example.org/a#",
  "http://example.org/a/../b_",
  "http://example.org/?a=1&b='2'&",
  "urn:x:",
  "ex:",
  "http://example.org/é/",
  COR_NAMESPACE_RDF,
};

static const char *const prefix_names[] = { "",  "ex", "urn", "a",    "true1", "rdf",    "xml2",
                                            "é", "ns", "ns1", "http", "a.b",   "prefix", "GRAPH" };

static const char *const names[] = { "p",   "a-b",  "a.b",   "a.",   "_1",  "é",    "1a",  "%41b",
                                     "x/y", "type", "first", "rest", "a,b", "true", "漢字" };

static const char *const odd_names[] = { "",   "1",           "-",     "a~",  "(a)",
                                         "li", "Description", "about", "@id", "\U0001F600",
                                         "//", "a:",          "nil" };

static const char *const labels[] = { "b1", "B1", "1", "a.b", "é", "_", "n5", "genid1", "hex--00" };

static const char *const pieces[] = {
  "a",      " ",          "\"", "\"\"\"",   "'",    "\\",
  "\\n",    "\n",         "\r", "\r\n",     "\t",   "<b>",
  "&amp;",  "]]>",        "é",  "\xC2\x85", "\x7F", "\u2028",
  "\uFEFF", "\U0001F600", "#",  "1",        "0",    "-",
  "+",      ".",          "e",  "E5",       "true", "12345678901234567890123",
  "@id",    "_:b",
};

static const char *const pieces_beyond_xml[] = { "", "\x01", "\b", "\f", "\x1B[2J", "\uFFFE" };

static const CorTerm datatypes[] = {
  COR_XSD_STRING, COR_XSD_STRING,  COR_XSD_INTEGER,     COR_XSD_INTEGER, COR_XSD_DECIMAL,
  COR_XSD_DOUBLE, COR_XSD_BOOLEAN, COR_RDF_XML_LITERAL, COR_RDF_JSON,
};

static const char *const languages[] = { "en", "EN-gb", "x-1a", "de-Latn-1996" };

static gboolean
one_in (Maker *self, int n)
{
  return g_rand_int_range (self->random, 0, n) == 0;
}

static CorTerm
make_iri (Maker *self, gboolean may_be_odd)
{
  const char *name =
      may_be_odd && one_in (self, 3) ? PICK (self->random, odd_names) : PICK (self->random, names);
  g_autofree char *iri = g_strconcat (PICK (self->random, namespaces), name, NULL);

  return cor_dictionary_intern_iri (self->dictionary, iri);
}

static CorTerm
make_node (Maker *self)
{
  if (one_in (self, 2))
    return make_iri (self, TRUE);
  return cor_graph_intern_blank (self->graph, PICK (self->random, labels));
}

static CorTerm
make_literal (Maker *self)
{
  g_autoptr (GString) text = g_string_new (NULL);
  CorTermParts parts = { COR_TERM_LITERAL };

  for (int n = g_rand_int_range (self->random, 0, 4); n > 0; n--)
    if (self->fits_xml || !one_in (self, 5))
      g_string_append (text, PICK (self->random, pieces));
    else
      {
        const char *piece = PICK (self->random, pieces_beyond_xml);

        g_string_append_len (text, piece, MAX (strlen (piece), 1)); /* the empty one gives NUL */
      }

  parts.text = text->str;
  parts.length = text->len;
  if (one_in (self, 5))
    parts.language = PICK (self->random, languages);
  else
    parts.datatype = one_in (self, 8) ? make_iri (self, TRUE) : PICK (self->random, datatypes);
  return cor_dictionary_intern (self->dictionary, &parts);
}

static CorTerm
make_predicate (Maker *self)
{
  static const CorTerm special[] = { COR_RDF_TYPE, COR_RDF_FIRST, COR_RDF_REST };

  return one_in (self, 3) ? PICK (self->random, special) : make_iri (self, !self->fits_xml);
}

/* Now and then a triple of a nested structure strays into another graph, or is said in two. */
static void
add (Maker *self, CorTerm subject, CorTerm predicate, CorTerm object, CorTerm name)
{
  gboolean strays = one_in (self, 25);

  if (strays)
    cor_graph_add (self->graph, COR_TRIPLE (subject, predicate, object), make_node (self), 1);
  if (!strays || one_in (self, 2))
    cor_graph_add (self->graph, COR_TRIPLE (subject, predicate, object), name, 1);
}

static CorTerm make_object (Maker *self, CorTerm name, guint depth);

static CorTerm
make_list (Maker *self, CorTerm name, guint depth)
{
  CorTerm list = one_in (self, 8) ? make_node (self) : COR_RDF_NIL;

  for (int n = g_rand_int_range (self->random, 0, 4); n > 0; n--)
    {
      CorTerm cell =
          one_in (self, 6) ? make_node (self) : cor_graph_intern_blank (self->graph, NULL);

      add (self, cell, COR_RDF_FIRST, make_object (self, name, depth + 1), name);
      add (self, cell, COR_RDF_REST, list, name);
      list = cell;
    }
  return list;
}

static CorTerm
describe (Maker *self, CorTerm subject, CorTerm name, guint depth)
{
  for (int n = g_rand_int_range (self->random, 0, 4); n > 0; n--)
    {
      CorTerm predicate = make_predicate (self);

      add (self, subject, predicate, make_object (self, name, depth + 1), name);
    }
  return subject;
}

static CorTerm
make_object (Maker *self, CorTerm name, guint depth)
{
  if (depth < 4 && one_in (self, 5))
    return make_list (self, name, depth);
  if (depth < 4 && one_in (self, 4))
    return describe (self, cor_graph_intern_blank (self->graph, NULL), name, depth);
  return one_in (self, 2) ? make_literal (self) : make_node (self);
}

static CorGraph *
make_dataset (guint seed, gboolean fits_xml)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  CorGraph *graph = cor_graph_new ();
  Maker self = { random, graph, cor_graph_get_dictionary (graph), fits_xml };

  cor_graph_begin_file (graph, "random", NULL, "trig");
  for (guint i = 0; i < 6; i++)
    {
      const char *name = PICK (random, prefix_names);

      cor_graph_add_prefix (graph, name, PICK (random, namespaces));
    }

  for (int n = g_rand_int_range (random, 0, 9); n > 0; n--)
    {
      CorTerm name = one_in (&self, 3) ? make_node (&self) : COR_TERM_NONE;

      describe (&self, one_in (&self, 5) ? cor_graph_intern_blank (graph, NULL) : make_node (&self),
                name, 0);
    }
  cor_graph_finish (graph);
  return graph;
}

static void
assert_survives (const CorGraph *graph, const CorOutputSyntax *syntax)
{
  g_autofree char *text = test_write (graph, syntax->name);

  test_assert_written_as (graph, syntax, text);
}

static void
test_random (gconstpointer data)
{
  const CorOutputSyntax *syntax = data;

  for (guint seed = 0; seed < (g_test_thorough () ? 100 * N_DATASETS : N_DATASETS); seed++)
    {
      g_autoptr (CorGraph) graph = make_dataset (seed, g_str_equal (syntax->name, "rdfxml"));

      assert_survives (graph, syntax);
    }
}

/* Neither a writer nor what it writes may nest as deep as the data does. */
static void
test_long_structures (gconstpointer syntax)
{
  g_autoptr (GString) text = g_string_new (":s :p _:n0, _:l0, _:f0, _:v0 .");
  g_autoptr (CorGraph) graph = NULL;

  test_append_repeated (text, "_:n# :p _:n+ ; :q # .", 2500);
  test_append_repeated (text, "_:l# rdf:first :i# ; rdf:rest _:l+ .", 2500);
  test_append_repeated (text, "_:v# rdf:first # ; rdf:rest _:v+ .", 2500);
  test_append_repeated (text, "_:f# rdf:first _:f+ ; rdf:rest (#) .", 2500);
  g_string_append (text,
                   "_:l2500 rdf:first :z ; rdf:rest () . _:v2500 rdf:first 1 ; rdf:rest () .");
  graph = test_read_trig (text->str);
  assert_survives (graph, syntax);
}

static void
test_ontologies (gconstpointer syntax)
{
  static const char *const files[] = { "wine.owl", "ssn.ttl", "nanopub-fip.trig", "csvw.html" };
  g_autofree char *folder = test_find_shared ("ontologies");

  for (guint i = 0; folder != NULL && i < G_N_ELEMENTS (files); i++)
    {
      g_autofree char *path = g_build_filename (folder, files[i], NULL);
      g_autoptr (GError) error = NULL;
      g_autoptr (CorGraph) graph =
          cor_load_files ((const char *const[]){ path, NULL }, NULL, NULL, NULL, &error);

      g_assert_no_error (error);
      assert_survives (graph, syntax);
    }
}

/* A writer and a reader of ours could share a mistake. */
static void
test_second_opinion (gconstpointer syntax)
{
  g_autofree char *rapper = g_find_program_in_path ("rapper");
  g_autofree char *path = rapper != NULL ? test_find_shared ("ontologies/wine.owl") : NULL;
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (CorGraph) copy = NULL;
  g_autofree char *text = NULL;
  g_autofree char *written = NULL;
  g_autofree char *triples = NULL;

  if (rapper == NULL)
    g_test_skip ("rapper is not installed");
  if (path == NULL)
    return;

  graph = cor_load_files ((const char *const[]){ path, NULL }, NULL, NULL, NULL, NULL);
  text = test_write (graph, syntax);
  written = test_write_file ("written", text, -1);
  g_assert_true (g_spawn_sync (NULL,
                               (char *[]){ rapper, "-q", "-i", (char *) syntax, written, NULL },
                               NULL, G_SPAWN_DEFAULT, NULL, NULL, &triples, NULL, NULL, NULL));
  copy = test_read ("copy.nt", triples);
  g_assert_true (test_is_same_dataset (graph, copy));
}

static void
add_for_each_syntax (const char *name, GTestDataFunc test)
{
  guint n_syntaxes;
  const CorOutputSyntax *syntaxes = cor_output_syntax_list (&n_syntaxes);

  for (guint i = 0; i < n_syntaxes; i++)
    {
      g_autofree char *path = g_strdup_printf ("/round-trip/%s/%s", name, syntaxes[i].name);

      g_test_add_data_func (path, &syntaxes[i], test);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_for_each_syntax ("random", test_random);
  add_for_each_syntax ("long-structures", test_long_structures);
  add_for_each_syntax ("ontologies", test_ontologies);
  g_test_add_data_func ("/round-trip/second-opinion/turtle", "turtle", test_second_opinion);
  g_test_add_data_func ("/round-trip/second-opinion/rdfxml", "rdfxml", test_second_opinion);
  return g_test_run ();
}
