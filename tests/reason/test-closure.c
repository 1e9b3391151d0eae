#include "closure-support.h"
#include "cor-instance.h"
#include "cor-loader.h"
#include "test-support.h"

#define N_THREADS 4

static const char lovers[] = ":Lady rdfs:subClassOf :Person .\n"
                             ":loves rdfs:subPropertyOf :knows ; rdfs:domain :Lover ;\n"
                             "  rdfs:range :Beloved .\n"
                             ":juliet a :Lady . :romeo :loves :juliet ; rdfs:label 'Romeo' .";

static void
assert_rule (const CorClosure *closure, const char *triple, const char *id)
{
  g_assert_cmpstr (cor_closure_get_rule (closure, find_triple (closure, triple))->id, ==, id);
  g_assert_false (cor_closure_is_trivial (closure, find_triple (closure, triple)));
}

static void
test_inferred (void)
{
  g_autoptr (CorClosure) closure = close_text (COR_REGIME_RDFS, lovers);

  g_assert_cmpuint (cor_closure_get_n_asserted (closure), ==, 7);
  g_assert_cmpuint (cor_closure_get_n_inferred (closure), ==, 4);
  assert_rule (closure, ":juliet a :Person", "rdfs9");
  assert_rule (closure, ":juliet a :Beloved", "rdfs3");
  assert_rule (closure, ":romeo a :Lover", "rdfs2");
  assert_rule (closure, ":romeo :knows :juliet", "rdfs7");
  g_assert_null (cor_closure_get_rule (closure, find_triple (closure, ":juliet a :Lady")));
}

static void
test_trivial (void)
{
  static const char *const trivial[] = {
    "rdf:Bag rdfs:subClassOf rdfs:Container",
    "rdf:_5 rdfs:subPropertyOf rdfs:member",
    "'y' a :R",
    ":C rdfs:subClassOf :C",
    ":C owl:equivalentClass :C",
    ":C rdfs:subClassOf owl:Thing",
    "owl:Nothing rdfs:subClassOf :C",
    ":x owl:sameAs :x",
    ":x a rdfs:Resource",
    ":R a rdfs:Class",
    ":p a rdf:Property",
  };
  g_autoptr (CorClosure) closure =
      close_text (COR_REGIME_OWL2_RL,
                  ":C a owl:Class, rdfs:Class . :p rdfs:range :R . :x :p 'y' ; rdf:_5 :y .");

  for (guint i = 0; i < G_N_ELEMENTS (trivial); i++)
    g_assert_true (cor_closure_is_trivial (closure, find_triple (closure, trivial[i])));
  g_assert_false (cor_closure_is_trivial (closure, find_triple (closure, ":C a rdfs:Class")));
  assert_rule (closure, ":x rdfs:member :y", "rdfs7");
  g_assert_cmpuint (cor_closure_get_n_inferred (closure), ==, 1);
}

static void
test_blank_property (void)
{
  static const char text[] = ":a rdfs:subPropertyOf _:n . _:n rdfs:domain :X . :u :a :y .";
  g_autoptr (CorClosure) generalized = close_text (COR_REGIME_RDFS, text);
  g_autoptr (CorClosure) legal = close_text (COR_REGIME_RDFS_2004, text);

  g_assert_true (holds (generalized, ":u a :X"));
  g_assert_false (holds (legal, ":u a :X"));
}

static void
test_chosen_graphs (void)
{
  g_autoptr (CorClosure) all = close_text (COR_REGIME_RDFS, ":C rdfs:subClassOf :D .\n"
                                                            ":g { :x a :C . :y a :C }\n"
                                                            ":h { :y a :C }");
  CorTerm graphs[] = { COR_TERM_NONE, parse_term (all, ":h") };
  CorClosureOptions options = { COR_REGIME_RDFS, .graphs = graphs, .n_graphs = 2 };
  g_autoptr (CorClosure) some =
      cor_closure_new (cor_closure_get_graph (all), &options, NULL, NULL, NULL);
  CorSource source;

  g_assert_true (holds (all, ":x a :D"));
  g_assert_false (holds (some, ":x a :D"));
  g_assert_true (holds (some, ":y a :D"));

  g_assert_true (cor_closure_get_source (some, find_triple (some, ":y a :C"), 0, &source));
  g_assert_cmpuint (source.line, ==, 4);
  g_assert_cmpuint (source.graph_name, ==, graphs[1]);
  g_assert_false (cor_closure_get_source (some, find_triple (some, ":y a :C"), 1, &source));
  g_assert_false (cor_closure_get_source (some, find_triple (some, ":y a :D"), 0, &source));
}

static CorGraph *
read_chain (guint length)
{
  g_autofree char *text = repeat_text ("", ":C%u rdfs:subClassOf :C%u .", length, ":x a :C0 .");

  return read_graph (text);
}

static void
test_limit (void)
{
  g_autoptr (CorGraph) graph = read_chain (100);
  CorClosureOptions options = COR_CLOSURE_OPTIONS (COR_REGIME_RDFS);
  g_autoptr (CorClosure) whole = cor_closure_new (graph, &options, NULL, NULL, NULL);
  g_autoptr (CorClosure) just = NULL;
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (cor_closure_get_n_inferred (whole), ==, 100 * 101 / 2);
  options.max_triples = cor_store_get_size (cor_closure_get_store (whole));
  just = cor_closure_new (graph, &options, NULL, NULL, &error);
  g_assert_no_error (error);

  options.max_triples--;
  g_assert_null (cor_closure_new (graph, &options, NULL, NULL, &error));
  g_assert_error (error, COR_ERROR, COR_ERROR_LIMIT);
}

/* The closure would have 200 million triples. */
static void
test_limit_of_memory (void)
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  g_test_skip ("A sanitizer needs all of the address space");
#else
  g_autofree char *text = repeat_text (TEST_PREFIXES, ":C%u rdfs:subClassOf :C%u .", 20000, "");
  g_autofree char *path = test_write_file ("chain.ttl", text, -1);
  const char *command[] = {
    "bash", "-c", "ulimit -v 400000 -t 20; exec \"$COROLLARY_CLI\" closure --count \"$0\"", path,
    NULL
  };
  g_autofree char *message = NULL;
  int status;

  g_assert_true (g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL,
                               &message, &status, NULL));
  test_assert_contains (message, "memory");
  g_assert_true (WIFEXITED (status));
  g_assert_cmpint (WEXITSTATUS (status), ==, 3);
#endif
}

static gpointer
cancel_when_under_way (gpointer data)
{
  const CorProgress *progress = g_object_get_data (data, "progress");

  while (g_atomic_int_get (&progress->count) == 0)
    g_usleep (100);
  g_cancellable_cancel (data);
  return NULL;
}

static void
test_cancel (void)
{
  g_autoptr (CorGraph) graph = read_chain (5000);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  CorProgress progress = { 0 };
  GThread *thread;

  g_object_set_data (G_OBJECT (cancellable), "progress", &progress);
  thread = g_thread_new (NULL, cancel_when_under_way, cancellable);
  g_assert_null (cor_closure_new (graph, &COR_CLOSURE_OPTIONS (COR_REGIME_RDFS), &progress,
                                  cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_thread_join (thread);
}

static gboolean
add_to_digest (const CorInstance *instance, gpointer data)
{
  guint *digest = data;

  for (guint i = 0; i < instance->n_premises; i++)
    *digest = *digest * 31 + instance->premises[i];
  return TRUE;
}

/* Builds indexes, makes an overlay and reads rules backward, and sums up all that it has seen. */
static gpointer
use_closure (gpointer closure)
{
  CorTriple link = parse_triple (closure, ":x3 owl:sameAs :C7");
  CorOverlay overlay = { .triples = &link, .n_triples = 1, .value_steps = TRUE };
  g_autoptr (CorClosure) layer = cor_closure_extend (closure, &overlay, NULL, NULL);
  const CorStore *store = cor_closure_get_store (layer);
  guint digest = 0;

  for (CorTripleId id = 0; id < cor_store_get_size (store); id += 7)
    {
      digest = digest * 31 + (guint) cor_triple_hash (cor_store_get (store, id));
      cor_closure_foreach_instance (layer, cor_store_get (store, id), add_to_digest, &digest);
    }
  return GUINT_TO_POINTER (digest);
}

static void
test_threads (void)
{
  g_autofree char *text = repeat_text (
      ":p a owl:TransitiveProperty . :D owl:intersectionOf (:C3 :C9) . :x1 owl:sameAs :y .",
      ":C%1$u rdfs:subClassOf :C%2$u . :x%1$u a :C%1$u ; :p :x%2$u, %1$u .", 12, "");
  g_autoptr (CorClosure) shared = close_text (COR_REGIME_OWL2_RL, text);
  g_autoptr (CorClosure) own = close_text (COR_REGIME_OWL2_RL, text);
  GThread *threads[N_THREADS];
  gpointer digest;

  for (guint i = 0; i < N_THREADS; i++)
    threads[i] = g_thread_new (NULL, use_closure, shared);
  digest = use_closure (own);
  for (guint i = 0; i < N_THREADS; i++)
    g_assert_true (g_thread_join (threads[i]) == digest);
}

static void
test_published (void)
{
  g_autofree char *path = test_find_shared ("ontologies/schemaorg-current-https.ttl");
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (CorClosure) closure = NULL;

  if (path == NULL)
    return;

  graph = cor_load_files ((const char *[]){ path, NULL }, NULL, NULL, NULL, NULL);
  closure = cor_closure_new (graph, &COR_CLOSURE_OPTIONS (COR_REGIME_RDFS), NULL, NULL, NULL);
  g_assert_cmpuint (cor_closure_get_n_asserted (closure), ==, 17949);
  g_assert_cmpuint (cor_closure_get_n_inferred (closure), ==, 4082);
  assert_rule (closure, "schema:Hospital rdfs:subClassOf schema:LocalBusiness", "rdfs11");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/closure/inferred", test_inferred);
  g_test_add_func ("/closure/trivial", test_trivial);
  g_test_add_func ("/closure/blank-property", test_blank_property);
  g_test_add_func ("/closure/chosen-graphs", test_chosen_graphs);
  g_test_add_func ("/closure/limit", test_limit);
  g_test_add_func ("/closure/limit-of-memory", test_limit_of_memory);
  g_test_add_func ("/closure/cancel", test_cancel);
  g_test_add_func ("/closure/threads", test_threads);
  g_test_add_func ("/closure/published", test_published);
  return g_test_run ();
}
