#include "cor-spelling.h"
#include "cor-what-if.h"
#include "sample.h"

static gboolean
has_id (const GArray *ids, CorTripleId id)
{
  for (guint i = 0; i < ids->len; i++)
    if (g_array_index (ids, CorTripleId, i) == id)
      return TRUE;
  return FALSE;
}

/* The closure of a file from which the triple was deleted. */
static CorClosure *
close_edited (const Sample *sample, CorTripleId deleted)
{
  const CorStore *store = cor_graph_get_store (sample->graph);
  g_autoptr (GString) turtle = g_string_new (NULL);
  g_autoptr (CorGraph) graph = NULL;

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    if (id != deleted)
      {
        cor_append_triple (turtle, cor_graph_get_dictionary (sample->graph), NULL,
                           cor_store_get (store, id));
        g_string_append (turtle, " .\n");
      }
  graph = sample_load (turtle->str);
  return sample_close_graph (graph, cor_closure_get_options (sample->closure));
}

/* Whether triple @id of @source holds in @closure, going by the spelling of its terms. */
static gboolean
holds_in (const CorClosure *closure, const CorClosure *source, CorTripleId id)
{
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  const CorDictionary *terms = cor_closure_get_dictionary (source);
  CorTriple triple = cor_store_get (cor_closure_get_store (source), id);

  triple.subject = cor_dictionary_import (layer, terms, triple.subject);
  triple.predicate = cor_dictionary_import (layer, terms, triple.predicate);
  triple.object = cor_dictionary_import (layer, terms, triple.object);
  return cor_store_contains (cor_closure_get_store (closure), triple);
}

static void
check_switch (Sample *sample, CorTripleId switched, const GArray *redundant)
{
  CorClosure *before = sample->closure;
  CorClosureOptions options = *cor_closure_get_options (before);
  CorTriple triple = cor_store_get (cor_closure_get_store (before), switched);
  g_autoptr (CorClosure) edited = close_edited (sample, switched);
  g_autoptr (GArray) dependents = cor_find_dependents (before, switched, NULL, NULL);
  g_autoptr (CorClosure) after = NULL;
  g_autoptr (CorDiff) diff = NULL;

  options.without = &triple;
  options.n_without = 1;
  after = sample_close_graph (sample->graph, &options);
  diff = cor_diff_new (before, after, NULL, NULL);

  sample_assert (sample, before, switched,
                 cor_store_get_size (cor_closure_get_store (after)) ==
                     cor_store_get_size (cor_closure_get_store (edited)));
  sample_assert (sample, before, switched, cor_diff_get_gained (diff)->len == 0);
  sample_assert (sample, before, switched,
                 has_id (redundant, switched) == holds_in (edited, before, switched));

  for (CorTripleId id = 0; id < cor_store_get_size (cor_closure_get_store (before)); id++)
    {
      gboolean is_lost = !cor_closure_is_trivial (before, id) && !holds_in (edited, before, id);

      sample_assert (sample, before, id, has_id (cor_diff_get_lost (diff), id) == is_lost);
      sample_assert (sample, before, id, has_id (dependents, id) == (is_lost && id != switched));
    }

  if (!cor_closure_is_consistent (before) && cor_closure_is_consistent (edited))
    sample_assert (sample, before, switched, cor_diff_get_lost_clashes (diff)->len > 0);
  sample_assert (sample, before, switched, cor_diff_get_gained_clashes (diff)->len == 0);
}

static void
check_sample (Sample *sample)
{
  g_autoptr (GArray) redundant = cor_find_redundant (sample->closure, NULL, NULL, NULL);

  for (CorTripleId id = 0; id < cor_closure_get_n_asserted (sample->closure); id++)
    check_switch (sample, id, redundant);
}

/* Each of two triples can follow from the other. */
static void
test_redundant (void)
{
  g_autoptr (CorClosure) closure =
      sample_close (":p a owl:SymmetricProperty . :x :p :y, :z . :y :p :x .", COR_REGIME_OWL2_RL);
  g_autoptr (GArray) redundant = cor_find_redundant (closure, NULL, NULL, NULL);
  g_autofree char *text = sample_spell (closure, redundant);

  g_assert_cmpstr (text, ==, ":x :p :y\n:y :p :x\n");
}

/* A link that is being tried stays when something else is switched off. */
static void
test_dependents_with_assumption (void)
{
  g_autoptr (CorClosure) closure = sample_close (
      ":A rdfs:subClassOf :C . :B rdfs:subClassOf :C . :x a :A . :y a :A .", COR_REGIME_RDFS);
  CorTriple link = sample_parse (closure, ":x a :B");
  g_autoptr (CorClosure) trial =
      cor_closure_extend (closure, &(CorOverlay){ .triples = &link, .n_triples = 1 }, NULL, NULL);
  g_autoptr (GArray) dependents =
      cor_find_dependents (trial, sample_find (trial, ":A rdfs:subClassOf :C"), NULL, NULL);
  g_autofree char *text = sample_spell (trial, dependents);

  g_assert_cmpstr (text, ==, ":y a :C\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  sample_add_tests ("/what-if/brute-force", check_sample, 4, 10);
  g_test_add_func ("/what-if/redundant", test_redundant);
  g_test_add_func ("/what-if/dependents-with-assumption", test_dependents_with_assumption);
  return g_test_run ();
}
