#include "comparison.h"
#include "random-graph.h"

/* The engine against the naive evaluation, on random graphs. "-m thorough" tries many more. */

typedef struct
{
  const char *name;
  guint n_seeds;
  guint n_names;
  guint n_rules;
  guint n_facts;
  guint32 max_triples; /* beyond which the naive evaluation takes too long */
} Size;

typedef struct
{
  CorGraph *graph;
  RandomGraph maker;
  CorClosureOptions options;
  GArray *question;
} Case;

typedef gboolean (*Trial) (Case *c);

typedef struct
{
  CorRegime regime;
  const Size *size;
  Trial trial;
} Series;

static const Size tiny = { "tiny", 0, 2, 2, 3, 2000 };
static const Size small = { "small", 6, 3, 9, 3, 2000 };

/* Enough triples for the engine's caches and batches to come into play. */
static const Size large = { "large", 1, 30, 40, 700, 12000 };

static void
init_case (Case *c, const Series *series, guint seed)
{
  const Size *size = series->size;

  c->graph = cor_graph_new ();
  c->question = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  c->options = (CorClosureOptions){ series->regime, random_graph_get_datatypes (),
                                    .max_triples = size->max_triples };
  c->maker = (RandomGraph){
    .random = g_rand_new_with_seed (seed),
    .regime = series->regime,
    .dictionary = cor_graph_get_dictionary (c->graph),
    .n_names = size->n_names + seed % 4,
    .oddness = seed % 3 * 0.45 / size->n_names,
    .triples = g_array_new (FALSE, FALSE, sizeof (CorTriple)),
  };

  cor_graph_begin_file (c->graph, "random", NULL, "ntriples");
  cor_graph_add_prefix (c->graph, "", "http://example.org/");
  for (guint i = 0; i < size->n_rules; i++)
    random_graph_add_premises (&c->maker, NULL);
  for (guint i = 0; i < size->n_facts; i++)
    random_graph_add_fact (&c->maker);
  random_graph_shuffle (&c->maker);
}

static void
clear_case (Case *c)
{
  cor_graph_unref (c->graph);
  g_rand_free (c->maker.random);
  g_array_unref (c->maker.triples);
  g_array_unref (c->question);
}

static guint
pick_up_to (Case *c, guint most)
{
  return g_rand_int_range (c->maker.random, 0, (int) most + 1);
}

/* Asserts the first @n_triples. */
static void
finish_graph (Case *c, guint n_triples)
{
  for (guint i = 0; i < n_triples; i++)
    cor_graph_add (c->graph, g_array_index (c->maker.triples, CorTriple, i), COR_TERM_NONE, i + 1);
  cor_graph_finish (c->graph);
}

static gboolean
compare (Case *c, const CorClosure *closure)
{
  return closure != NULL && compare_with_naive (closure, c->maker.triples, c->question,
                                                c->options.max_triples == small.max_triples);
}

static gboolean
try_at_once (Case *c)
{
  g_autoptr (CorClosure) closure = NULL;

  finish_graph (c, c->maker.triples->len);
  closure = cor_closure_new (c->graph, &c->options, NULL, NULL, NULL);
  return compare (c, closure);
}

static gboolean
try_in_layers (Case *c)
{
  const GArray *triples = c->maker.triples;
  guint n_added = pick_up_to (c, triples->len);
  g_autoptr (CorClosure) closure = NULL;

  for (guint i = 0; i < 2; i++)
    g_array_append_vals (c->question, (CorTriple[]){ random_graph_pick_question (&c->maker) }, 1);
  finish_graph (c, n_added);
  closure = cor_closure_new (c->graph, &c->options, NULL, NULL, NULL);
  if (closure != NULL && pick_up_to (c, 4) == 0)
    {
      g_autoptr (CorClosure) full = closure;

      closure = cor_closure_new_empty (full);
      n_added = 0;
    }

  for (guint i = 0; closure != NULL && i < c->question->len; i++)
    {
      g_autoptr (CorClosure) base = closure;
      guint n_left = triples->len - n_added;
      CorOverlay overlay = {
        .question = &g_array_index (c->question, CorTriple, i),
        .n_question = 1,
        .triples = &g_array_index (triples, CorTriple, n_added),
        .n_triples = i + 1 < c->question->len ? pick_up_to (c, n_left) : n_left,
        .value_steps = pick_up_to (c, 3) == 0,
      };

      closure = cor_closure_extend (base, &overlay, NULL, NULL);
      n_added += overlay.n_triples;
    }
  return compare (c, closure);
}

static void
remove_all (GArray *triples, CorTriple removed)
{
  for (guint i = triples->len; i > 0; i--)
    if (cor_triple_equal (g_array_index (triples, CorTriple, i - 1), removed))
      g_array_remove_index (triples, i - 1);
}

static CorTriple
take_out (Case *c)
{
  GArray *triples = c->maker.triples;
  CorTriple triple = g_array_index (triples, CorTriple, pick_up_to (c, triples->len - 1));

  remove_all (triples, triple);
  return triple;
}

/* One triple is left out from the start, some are taken back, and one may be added again. */
static gboolean
try_without (Case *c)
{
  g_autoptr (CorClosure) closure = NULL;
  g_autoptr (CorClosure) again = NULL;
  guint n_at_once = 1 + pick_up_to (c, MIN (c->maker.triples->len / 10, 60));
  CorTriple without[64];

  finish_graph (c, c->maker.triples->len);
  if (c->maker.triples->len < 10)
    return FALSE;

  without[0] = take_out (c);
  c->options.without = without;
  c->options.n_without = 1;
  closure = cor_closure_new (c->graph, &c->options, NULL, NULL, NULL);
  for (guint round = 0; closure != NULL && round < 2; round++)
    {
      g_autoptr (CorClosure) before = closure;
      guint n_triples = 0;

      while (n_triples < n_at_once && c->maker.triples->len > 0)
        without[n_triples++] = take_out (c);
      closure = cor_closure_new_without (before, without, n_triples, NULL, NULL, NULL);
    }
  if (closure == NULL || pick_up_to (c, 1) == 0)
    return compare (c, closure);

  g_array_append_val (c->maker.triples, without[0]);
  again =
      cor_closure_extend (closure, &(CorOverlay){ .triples = without, .n_triples = 1 }, NULL, NULL);
  return compare (c, again);
}

static void
test_series (gconstpointer data)
{
  const Series *series = data;
  guint n_seeds = series->size->n_seeds * (series->regime == COR_REGIME_OWL2_RL ? 3 : 1) *
                  (g_test_thorough () ? 200 : 1);
  guint n_compared = 0;

  for (guint seed = 1; n_compared < n_seeds; seed++)
    {
      Case c;

      g_assert_cmpuint (seed, <=, 4 * n_seeds + 8);
      g_test_message ("Seed %u", seed);
      init_case (&c, series, seed);
      n_compared += series->trial (&c);
      clear_case (&c);
    }
}

static void
try_rule (CorRegime regime, const CorRule *rule, guint seed)
{
  Case c;

  init_case (&c, &(Series){ regime, &tiny }, seed);
  random_graph_add_premises (&c.maker, rule);
  try_at_once (&c);
  clear_case (&c);
}

/* Chance alone may pass a rule over. Those that need particular literals are left to their
 * examples. */
static void
test_every_rule (void)
{
  for (CorRegime regime = 0; regime < COR_N_REGIMES; regime++)
    {
      guint n_rules;
      const CorRule *const *rules = cor_regime_get_rules (regime, &n_rules);

      for (guint i = 0; i < n_rules; i++)
        {
          if (rules[i]->kind == COR_RULE_MATCHING || rules[i]->kind == COR_RULE_QUESTION ||
              rules[i]->kind == COR_RULE_VALUE_STEP || g_str_has_prefix (rules[i]->id, "value-") ||
              g_str_equal (rules[i]->id, "xml-clash"))
            continue;

          for (guint seed = 0; seed < 500 && !comparison_has_seen (rules[i]); seed++)
            try_rule (regime, rules[i], seed);
          if (!comparison_has_seen (rules[i]))
            g_test_fail_printf ("No random graph made %s apply", rules[i]->id);
        }
    }
}

static void
add_series (const char *name, Series series)
{
  g_autofree char *path = g_strdup_printf (
      "/properties/%s/%s-%s", cor_regime_get_name (series.regime), series.size->name, name);

  g_test_add_data_func_full (path, g_memdup2 (&series, sizeof series), test_series, g_free);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (CorRegime regime = 0; regime < COR_N_REGIMES; regime++)
    {
      add_series ("at-once", (Series){ regime, &small, try_at_once });
      add_series ("in-layers", (Series){ regime, &small, try_in_layers });
      add_series ("without", (Series){ regime, &small, try_without });
      if (regime == COR_REGIME_RDFS || regime == COR_REGIME_OWL2_RL)
        {
          add_series ("at-once", (Series){ regime, &large, try_at_once });
          add_series ("in-layers", (Series){ regime, &large, try_in_layers });
          add_series ("without", (Series){ regime, &large, try_without });
        }
    }
  g_test_add_func ("/properties/all/every-rule", test_every_rule);
  return g_test_run ();
}
