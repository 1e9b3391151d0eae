/* Whole documents. Each is refused with a position, or else survives a writer and its reader. */

#include "formats-support.h"
#include "fuzz-target.h"

#include <string.h>

#define N_WRITERS 6

/* For each name that the document may have: strict or not, and each writer. */
#define N_VARIANTS(names) (G_N_ELEMENTS (names) * 2 * N_WRITERS)

static const char *const turtle_names[] = { "a.ttl", "a.trig", "a.nt", "a.nq", "a" };
static const char *const rdfxml_names[] = { "a.rdf" };
static const char *const jsonld_names[] = { "a.jsonld" };
static const char *const rdfa_names[] = { "a.html", "a.xhtml" };

static void
check_graph (const CorGraph *graph)
{
  const CorDictionary *dictionary = cor_graph_get_dictionary (graph);
  const CorStore *store = cor_graph_get_store (graph);

  for (guint i = 0; i < cor_graph_get_n_warnings (graph); i++)
    fuzz_check_message (cor_graph_get_warning (graph, i)->message);

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      CorSource source;

      g_assert_true (cor_dictionary_is_legal_triple (dictionary, cor_store_get (store, id)));
      g_assert_true (cor_graph_get_source (graph, id, 0, &source));
      g_assert_cmpuint (source.line, >, 0);
    }
}

static void
check_round_trip (const CorGraph *graph, const CorOutputSyntax *syntax)
{
  CorWriteRequest request = test_request_for (graph);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *text = NULL;

  request.warnings = warnings;
  text = test_try_write (&request, syntax->name, &error);
  if (text == NULL)
    {
      g_assert_cmpstr (syntax->name, ==, "rdfxml");
      fuzz_check_error (error);
    }
  else if (warnings->len > 0 && syntax->holds_named_graphs)
    fuzz_check_message (warnings->pdata[0]); /* the writer has told of a loss */
  else
    test_assert_written_as (graph, syntax, text);
}

static void
read_document (const char *name,
               const char *text,
               gsize length,
               const char *const *maps,
               guint variant)
{
  CorLoadOptions options = { .base = TEST_BASE, .strict = fuzz_choose (&variant, 2), .maps = maps };
  guint n_syntaxes;
  const CorOutputSyntax *syntaxes = cor_output_syntax_list (&n_syntaxes);
  g_autoptr (GError) error = NULL;
  g_autoptr (CorGraph) graph = NULL;

  if (fuzz_names_other_files (text, length))
    return;

  graph = cor_load_text (name, text, length, &options, NULL, &error);
  if (graph == NULL)
    {
      fuzz_check_error (error);
      g_assert_nonnull (cor_error_get_position (error).file);
      return;
    }

  g_assert_no_error (error);
  g_assert_cmpuint (n_syntaxes, ==, N_WRITERS);
  check_graph (graph);
  check_round_trip (graph, &syntaxes[fuzz_choose (&variant, N_WRITERS)]);
}

static void
run_turtle (const char *text, gsize length, guint variant)
{
  const char *name = turtle_names[fuzz_choose (&variant, G_N_ELEMENTS (turtle_names))];

  read_document (name, text, length, NULL, variant);
}

static void
run_rdfxml (const char *text, gsize length, guint variant)
{
  read_document (rdfxml_names[0], text, length, NULL, variant);
}

/* What follows a form feed is the remote context that "context" names. */
static void
run_jsonld (const char *text, gsize length, guint variant)
{
  const char *feed = memchr (text, '\f', length);
  gsize own_length = feed != NULL ? (gsize) (feed - text) : length;
  g_autofree char *path = NULL;
  g_autofree char *map = NULL;

  if (feed != NULL && !fuzz_names_other_files (text, length))
    {
      path = test_write_file ("context", feed + 1, length - own_length - 1);
      map = g_strconcat (TEST_BASE "context=", path, NULL);
    }
  read_document (jsonld_names[0], text, own_length, (const char *const[]){ map, NULL }, variant);
}

static void
run_rdfa (const char *text, gsize length, guint variant)
{
  const char *name = rdfa_names[fuzz_choose (&variant, G_N_ELEMENTS (rdfa_names))];

  read_document (name, text, length, NULL, variant);
}

const FuzzTarget fuzz_turtle = { "turtle", N_VARIANTS (turtle_names), run_turtle };
const FuzzTarget fuzz_rdfxml = { "rdfxml", N_VARIANTS (rdfxml_names), run_rdfxml };
const FuzzTarget fuzz_jsonld = { "jsonld", N_VARIANTS (jsonld_names), run_jsonld };
const FuzzTarget fuzz_rdfa = { "rdfa", N_VARIANTS (rdfa_names), run_rdfa };
