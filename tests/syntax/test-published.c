/* Real ontologies, and small files that trip other tools. */

#include "cor-isomorphism.h"
#include "test-reading.h"

static CorGraph *
load_from (const char *folder, const char *name, const CorLoadOptions *options, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);

  return cor_load_files ((const char *[]){ path, NULL }, options, NULL, NULL, error);
}

static void
check_source (const char *folder, const char *name, const char *syntax, const char *count)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (CorGraph) graph = load_from (folder, name, NULL, &error);
  g_autofree char *message = NULL;
  g_autofree char *format = NULL;

  g_test_message ("%s", name);
  if (g_ascii_isdigit (*count) || g_str_equal (syntax, "RDFa"))
    {
      g_assert_no_error (error);
      if (g_ascii_isdigit (*count))
        g_assert_cmpuint (test_count_triples (graph), ==, g_ascii_strtoull (count, NULL, 10));
      return;
    }

  g_assert_error (error, COR_ERROR, COR_ERROR_INPUT);
  message = g_ascii_strdown (error->message, -1);
  format = g_ascii_strdown (syntax, -1);
  test_assert_contains (message, format);
}

static guint
find_column (char **header, const char *name)
{
  guint column = 0;

  while (!g_str_equal (header[column], name))
    column++;
  return column;
}

static void
test_counts (void)
{
  g_autofree char *index = test_find_shared ("ontologies/SOURCES.tsv");
  g_autofree char *folder = NULL;
  g_autofree char *text = NULL;
  g_auto (GStrv) rows = NULL;
  g_auto (GStrv) header = NULL;

  if (index == NULL)
    return;

  folder = g_path_get_dirname (index);
  g_assert_true (g_file_get_contents (index, &text, NULL, NULL));
  rows = g_strsplit (g_strchomp (text), "\n", -1);
  header = g_strsplit (rows[0], "\t", -1);
  g_assert_nonnull (rows[1]);
  for (char **row = rows + 1; *row != NULL; row++)
    {
      g_auto (GStrv) cells = g_strsplit (*row, "\t", -1);

      check_source (folder, cells[0], cells[find_column (header, "syntax")],
                    cells[find_column (header, "distinct_triples")]);
    }
}

static void
test_three_forms (void)
{
  static const char *const others[] = { "schemaorg-current-https.rdf",
                                        "schemaorg-current-https.jsonld" };
  g_autofree char *folder = test_find_shared ("ontologies");
  g_autoptr (CorGraph) turtle =
      folder != NULL ? load_from (folder, "schemaorg-current-https.ttl", NULL, NULL) : NULL;

  for (gsize i = 0; folder != NULL && i < G_N_ELEMENTS (others); i++)
    {
      g_autoptr (CorGraph) other = load_from (folder, others[i], NULL, NULL);
      g_autoptr (GHashTable) mapping =
          cor_find_isomorphism (turtle, other, COR_ISOMORPHISM_TRIPLES, NULL, NULL);

      g_assert_nonnull (mapping);
    }
}

static void
test_imports (void)
{
  static const struct
  {
    const char *name;
    guint n_files;
  } roots[] = { { "cco/cco-modules/AgentOntology.ttl", 7 }, { "wine.owl", 2 }, { "ssn.ttl", 2 } };
  g_autofree char *folder = test_find_shared ("ontologies");

  for (gsize i = 0; folder != NULL && i < G_N_ELEMENTS (roots); i++)
    {
      g_autoptr (CorGraph) graph =
          load_from (folder, roots[i].name, &(CorLoadOptions){ .follow_imports = TRUE }, NULL);

      g_assert_cmpuint (cor_graph_get_n_files (graph), ==, roots[i].n_files);
      g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 0);
    }
}

static void
test_cases (void)
{
  /* Without a part of the description, an error on line 2. */
  static const struct
  {
    const char *name;
    guint n_triples;
    const char *part;
  } cases[] = {
    { "bom.ttl", 1, "orchard" },
    { "nested-entities.rdf", 1, "<http://orchard.example/ns#northPlot>" },
    { "comment-header.owl", 1, "rdfs:subClassOf" },
    { "label-clash.trig", 1, "_:b1 <http://orchard.example/ns#graftedOnto> _:b2" },
    { "label-case.ttl", 2,
      "_:B1 <http://orchard.example/ns#bears> <http://orchard.example/ns#quince>\n3: _:b1 " },
    { "integer-before-dot.ttl", 1, "\"3\"^^xsd:integer" },
    { "escape-after-quote.ttl", 1, "\\\"\\tapple" },
    { "language-on-attribute.rdf", 1, "\"coing\"@fr" },
    { "stray-semicolon.ttl" },
    { "junk-line.nq" },
  };
  g_autofree char *folder = test_find_shared ("cases");

  for (gsize i = 0; folder != NULL && i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (CorGraph) graph = load_from (folder, cases[i].name, NULL, &error);
      g_autofree char *description = graph != NULL ? test_describe_graph (graph) : NULL;

      if (cases[i].part == NULL)
        test_assert_error (error, COR_ERROR_INPUT, 2, "Unexpected");
      else
        {
          test_assert_contains (description, cases[i].part);
          g_assert_cmpuint (test_count_triples (graph), ==, cases[i].n_triples);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/published/cases", test_cases);
  g_test_add_func ("/published/imports", test_imports);
  g_test_add_func ("/published/three-forms", test_three_forms);
  g_test_add_func ("/published/counts", test_counts);
  return g_test_run ();
}
