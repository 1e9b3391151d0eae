#include "asking.h"

/* The public reasoning suites. The rows that these rules get wrong are in known-gaps.tsv. */

#define MF "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"

typedef struct
{
  const char *suite;
  const char *name;
  const char *kind; /* entails, not-entails, consistent or inconsistent */
  const char *premises[3];
  const char *conclusion;
  CorClosureOptions options;
} Row;

static CorGraph *
load_files (const char *const *files, const char *base)
{
  g_autoptr (GError) error = NULL;
  CorGraph *graph = cor_load_files (files, &(CorLoadOptions){ .base = base }, NULL, NULL, &error);

  g_assert_no_error (error);
  return graph;
}

static GStrv
read_lines (const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;

  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  if (g_str_has_suffix (text, "\n"))
    text[strlen (text) - 1] = '\0';
  return g_strsplit (text, "\n", -1);
}

static gboolean
is_known_gap (const Row *row)
{
  g_auto (GStrv) gaps =
      read_lines (g_test_get_filename (G_TEST_DIST, "entail", "known-gaps.tsv", NULL));
  g_autofree char *start = g_strjoin ("\t", row->suite, row->name, row->kind, "", NULL);

  for (guint i = 0; gaps[i] != NULL; i++)
    if (g_str_has_prefix (gaps[i], start))
      return TRUE;
  return FALSE;
}

/* Whether there is a clash or, for a row with a conclusion, whether that follows. */
static gboolean
get_answer (const Row *row)
{
  const char *base = "http://example.org/suite/";
  g_autoptr (CorGraph) premises = load_files (row->premises, base);
  g_autoptr (CorClosure) closure = close_graph (premises, row->options);
  g_autoptr (CorGraph) conclusion = NULL;
  g_autoptr (CorEntailment) entailment = NULL;
  g_autoptr (CorClashes) clashes = NULL;

  if (row->conclusion == NULL)
    {
      clashes = check_closure (closure);
      return cor_clashes_get_size (clashes) > 0;
    }

  conclusion = load_files ((const char *[]){ row->conclusion, NULL }, base);
  entailment = ask_closure (closure, conclusion, 1);
  if (cor_entailment_get_verdict (entailment) == COR_VERDICT_INCONSISTENT)
    g_test_fail_printf ("%s: a false clash", row->name);
  return cor_entailment_holds (entailment);
}

/* Returns whether the answer is right. Only a missed yes or clash can be a known gap. */
static gboolean
run_row (const Row *row)
{
  gboolean expected = g_str_equal (row->kind, "entails") || g_str_equal (row->kind, "inconsistent");
  gboolean is_right = get_answer (row) == expected;
  gboolean is_excused = expected && is_known_gap (row);

  if (is_right == is_excused)
    {
      g_test_message ("%s (%s) %s", row->name, row->kind,
                      is_right ? "is right: take it off known-gaps.tsv" : "is wrong");
      g_test_fail ();
    }
  return is_right;
}

static CorTerm
get_property (const CorGraph *manifest, CorTerm subject, const char *iri)
{
  CorTerm property = cor_dictionary_lookup_iri (cor_graph_get_dictionary (manifest), iri);

  return cor_store_get_object (cor_graph_get_store (manifest), subject, property);
}

static const char *
get_text (const CorGraph *manifest, CorTerm subject, const char *iri)
{
  return cor_dictionary_get_text (cor_graph_get_dictionary (manifest),
                                  get_property (manifest, subject, iri));
}

static GArray *
get_list (const CorGraph *manifest, CorTerm subject, const char *iri)
{
  const CorStore *store = cor_graph_get_store (manifest);
  GArray *members = g_array_new (TRUE, FALSE, sizeof (CorTerm));

  for (CorTerm cell = get_property (manifest, subject, iri); cell != COR_RDF_NIL;
       cell = cor_store_get_object (store, cell, COR_RDF_REST))
    {
      CorTerm member = cor_store_get_object (store, cell, COR_RDF_FIRST);

      g_array_append_val (members, member);
    }
  return members;
}

/* NULL for the result "false". One manifest says .nt where the files are .ttl. */
static char *
dup_path (const CorGraph *manifest, CorTerm test, const char *iri)
{
  g_autofree char *path = g_filename_from_uri (get_text (manifest, test, iri), NULL, NULL);

  if (path == NULL || g_file_test (path, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&path);
  *strrchr (path, '.') = '\0';
  return g_strconcat (path, ".ttl", NULL);
}

static void
run_manifest_entry (const CorGraph *manifest, CorTerm test)
{
  static const char *const kinds[2][2] = { { "consistent", "inconsistent" },
                                           { "not-entails", "entails" } };
  g_autoptr (GArray) datatypes = get_list (manifest, test, MF "recognizedDatatypes");
  g_autofree char *premise = dup_path (manifest, test, MF "action");
  g_autofree char *conclusion = dup_path (manifest, test, MF "result");
  gboolean is_positive = g_str_equal (get_text (manifest, test, COR_NAMESPACE_RDF "type"),
                                      MF "PositiveEntailmentTest");
  Row row = { "rdf-mt",
              get_text (manifest, test, MF "name"),
              kinds[conclusion != NULL][is_positive],
              { premise },
              conclusion };

  g_assert_true (cor_regime_parse (get_text (manifest, test, MF "entailmentRegime"),
                                   &row.options.regime, NULL));
  if (row.options.regime == COR_REGIME_SIMPLE && datatypes->len > 0)
    row.options.regime = COR_REGIME_D;
  for (const CorTerm *datatype = (CorTerm *) datatypes->data; *datatype; datatype++)
    row.options.datatypes = cor_datatypes_with (row.options.datatypes, *datatype);
  g_assert_cmpuint (cor_datatypes_get_size (row.options.datatypes), ==, datatypes->len);

  run_row (&row);
}

typedef struct
{
  const char *name;
  guint n_rows;
  CorRegime regime;
} Suite;

static void
test_manifest (gconstpointer data)
{
  const Suite *suite = data;
  g_autofree char *name = g_strdup_printf ("suites/rdf11/%s/manifest.ttl", suite->name);
  g_autofree char *path = test_find_shared (name);
  g_autoptr (CorGraph) manifest = NULL;
  g_autoptr (GArray) entries = NULL;

  if (path == NULL)
    return;

  manifest = load_files ((const char *[]){ path, NULL }, NULL);
  entries = get_list (manifest, COR_TERM_NONE, MF "entries");
  g_assert_cmpuint (entries->len, ==, suite->n_rows);
  for (guint i = 0; i < entries->len; i++)
    run_manifest_entry (manifest, g_array_index (entries, CorTerm, i));
}

static gboolean
run_index_line (const Suite *suite, const char *folder, GStrv fields)
{
  g_autofree char *premise = g_build_filename (folder, fields[3], NULL);
  g_autofree char *conclusion = *fields[4] ? g_build_filename (folder, fields[4], NULL) : NULL;
  g_autofree char *own_folder = g_path_get_dirname (premise);
  g_autofree char *import = g_build_filename (own_folder, "import.rdf", NULL);

  return run_row (&(Row){ fields[0],
                          fields[1],
                          fields[2],
                          { premise, g_file_test (import, G_FILE_TEST_EXISTS) ? import : NULL },
                          conclusion,
                          COR_CLOSURE_OPTIONS (suite->regime) });
}

static void
test_index (gconstpointer data)
{
  const Suite *suite = data;
  g_autofree char *path = test_find_shared ("suites/owl2-rl/index.tsv");
  g_autofree char *folder = NULL;
  g_auto (GStrv) lines = NULL;
  guint n_rows = 0;
  guint n_right = 0;

  if (path == NULL)
    return;

  folder = g_path_get_dirname (path);
  lines = read_lines (path);
  for (guint i = 0; lines[i] != NULL; i++)
    {
      g_auto (GStrv) fields = g_strsplit (lines[i], "\t", -1);

      if (g_str_equal (fields[0], suite->name))
        {
          n_rows++;
          n_right += run_index_line (suite, folder, fields);
        }
    }
  g_test_message ("%s: %u of %u right", suite->name, n_right, n_rows);
  g_assert_cmpuint (n_rows, ==, suite->n_rows);
}

int
main (int argc, char **argv)
{
  static const Suite manifests[] = { { "rdf-mt", 48 }, { "rdf-mt/az-tests", 14 } };
  static const Suite indexed[] = {
    { "schneider-rdfs", 53, COR_REGIME_RDFS },
    { "schneider-owl2rl", 273, COR_REGIME_OWL2_RL },
    { "w3c-rdfbased", 153, COR_REGIME_OWL2_RL },
    { "w3c-rl", 117, COR_REGIME_OWL2_RL },
  };

  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/suites/rdf-mt", &manifests[0], test_manifest);
  g_test_add_data_func ("/suites/az-tests", &manifests[1], test_manifest);
  for (gsize i = 0; i < G_N_ELEMENTS (indexed); i++)
    {
      g_autofree char *path = g_strconcat ("/suites/", indexed[i].name, NULL);

      g_test_add_data_func (path, &indexed[i], test_index);
    }
  return g_test_run ();
}
