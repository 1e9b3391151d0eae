#include "cor-closure-private.h"
#include "cor-engine.h"
#include "cor-memory.h"

/* A layer gets a byte for each term of the dictionary once it has a triple for this many terms. */
#define TERMS_PER_TRIPLE 32

static void
clear_closure (gpointer data)
{
  CorClosure *self = data;

  cor_program_clear (&self->program);
  cor_marks_clear (&self->marks);
  cor_equality_clear (&self->equality);
  cor_literals_clear (&self->literals);
  cor_map_clear (&self->assumed);
  cor_memory_free (self->tags, self->n_tags);
  g_clear_pointer (&self->store, cor_store_unref);
  g_clear_pointer (&self->axioms, cor_store_unref);
  g_array_unref (self->question);
  cor_dictionary_unref (self->context.dictionary);
  cor_graph_unref (self->graph);

  if (self->base == NULL)
    {
      g_free ((CorTerm *) self->options.graphs);
      g_free ((CorTriple *) self->options.without);
    }
  g_clear_pointer (&self->base, cor_closure_unref);
  g_clear_pointer (&self->origin, cor_closure_unref);
}

CorClosure *
cor_closure_ref (CorClosure *self)
{
  return g_atomic_rc_box_acquire (self);
}

void
cor_closure_unref (CorClosure *self)
{
  g_atomic_rc_box_release_full (self, clear_closure);
}

static CorClosure *
new_layer (CorGraph *graph,
           const CorClosureOptions *options,
           CorDictionary *dictionary,
           gboolean has_value_steps)
{
  CorClosure *self = g_atomic_rc_box_new0 (CorClosure);
  gboolean makes_terms = has_value_steps || options->regime == COR_REGIME_RDFS_2004;

  self->graph = cor_graph_ref (graph);
  self->options = *options;
  self->has_value_steps = has_value_steps;
  self->question = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  self->rules = cor_regime_get_rules (options->regime, &self->n_rules);
  self->context = (CorRuleContext){
    .dictionary = (makes_terms ? cor_dictionary_new_layer : cor_dictionary_ref) (dictionary),
    .datatypes = cor_regime_get_datatypes (options->regime, options->datatypes),
    .may_add_terms = makes_terms,
    .literals = &self->literals,
  };
  g_assert (self->n_rules <= COR_TAG_RULE);
  return self;
}

CorClosure *
cor_closure_new_root (CorGraph *graph,
                      const CorClosureOptions *options,
                      CorDictionary *dictionary,
                      gboolean has_value_steps)
{
  CorClosure *self = new_layer (graph, options, dictionary, has_value_steps);

  self->options.graphs = g_memdup2 (options->graphs, options->n_graphs * sizeof (CorTerm));
  self->options.without = g_memdup2 (options->without, options->n_without * sizeof (CorTriple));
  return self;
}

/* Closes a layer whose store holds its asserted triples. */
static gboolean
close_layer (CorClosure *self, CorProgress *progress, GCancellable *cancellable, GError **error)
{
  guint32 n_terms = cor_dictionary_get_size (self->context.dictionary);
  gboolean is_large;

  self->first_inferred = cor_store_get_size (self->store);
  self->n_asserted += self->first_inferred - self->first;
  is_large = self->n_rules > 0 && self->first_inferred - self->first > n_terms / TERMS_PER_TRIPLE;
  cor_marks_init (&self->marks, self->base ? &self->base->marks : NULL, is_large ? n_terms : 0);

  if (!cor_engine_run (self, progress, cancellable, error))
    return FALSE;

  self->context.may_add_terms = FALSE;
  self->n_trivial += cor_closure_count_trivial (self, self->first_inferred);
  return TRUE;
}

/* The few hundred triples of an empty closure are no reason to stop at a limit. */
static void
close_empty (CorClosure *self)
{
  guint64 max_triples = self->options.max_triples;

  self->store = cor_store_new ();
  self->options.max_triples = G_MAXUINT64;
  close_layer (self, NULL, NULL, NULL);
  self->options.max_triples = max_triples;
}

static CorStore *
derive_axioms (CorGraph *graph, const CorClosureOptions *options)
{
  g_autoptr (CorClosure) empty =
      cor_closure_new_root (graph, options, cor_graph_get_dictionary (graph), FALSE);

  close_empty (empty);
  return cor_store_ref (empty->store);
}

static gboolean
is_chosen (const CorClosure *self, CorTerm graph_name)
{
  for (guint i = 0; i < self->options.n_graphs; i++)
    if (self->options.graphs[i] == graph_name)
      return TRUE;
  return self->options.n_graphs == 0;
}

static gboolean
get_chosen_source (const CorClosure *self, CorTripleId id_in_graph, guint nth, CorSource *source)
{
  if (self->options.n_graphs == 0)
    return cor_graph_get_source (self->graph, id_in_graph, nth, source);

  for (guint i = 0; cor_graph_get_source (self->graph, id_in_graph, i, source); i++)
    if (is_chosen (self, source->graph_name) && nth-- == 0)
      return TRUE;
  return FALSE;
}

static CorStore *
choose_triples (const CorClosure *self)
{
  CorStore *all = cor_graph_get_store (self->graph);
  guint32 n_triples = cor_store_get_size (all);
  g_autofree CorBits *left_out = NULL;
  CorSource source;

  if (self->options.n_without == 0 && self->options.n_graphs == 0)
    return cor_store_ref (all);

  left_out = cor_bits_new (n_triples);
  for (guint i = 0; i < self->options.n_without; i++)
    if (cor_store_contains (all, self->options.without[i]))
      cor_bits_add (left_out, cor_store_find (all, self->options.without[i]));
  for (CorTripleId id = 0; self->options.n_graphs > 0 && id < n_triples; id++)
    if (!get_chosen_source (self, id, 0, &source))
      cor_bits_add (left_out, id);
  return cor_store_new_subset (all, left_out);
}

CorClosure *
cor_closure_new (CorGraph *graph,
                 const CorClosureOptions *options,
                 CorProgress *progress,
                 GCancellable *cancellable,
                 GError **error)
{
  g_autoptr (CorClosure) self =
      cor_closure_new_root (graph, options, cor_graph_get_dictionary (graph), FALSE);
  g_autoptr (CorStore) asserted = choose_triples (self);
  guint32 n_terms = cor_dictionary_get_size (self->context.dictionary);

  self->axioms = derive_axioms (graph, options);
  self->store = self->n_rules > 0 ? cor_store_new_layer (asserted) : cor_store_ref (asserted);

  /* Where all terms become resources, about as much is inferred as is asserted. Under OWL each is
   * also the same as itself. */
  if (options->regime >= COR_REGIME_RDFS)
    cor_store_reserve (self->store, cor_store_get_size (asserted) +
                                        (options->regime == COR_REGIME_OWL2_RL ? n_terms : 0));
  return close_layer (self, progress, cancellable, error) ? g_steal_pointer (&self) : NULL;
}

CorClosure *
cor_closure_new_empty (CorClosure *self)
{
  CorClosure *empty = cor_closure_new_root (self->graph, &self->options, self->context.dictionary,
                                            self->has_value_steps);

  empty->origin = cor_closure_ref (self);
  empty->literals.base = &self->literals;
  empty->axioms = cor_store_ref (self->axioms);
  for (const CorClosure *layer = self; layer != NULL; layer = layer->base)
    g_array_prepend_vals (empty->question, layer->question->data, layer->question->len);

  close_empty (empty);
  return empty;
}

static void
assume (CorClosure *self, CorTriple triple)
{
  CorTripleId id;

  if (cor_store_add (self->store, triple, &id) || id >= self->first ||
      cor_closure_is_asserted (self, id))
    return;

  self->n_trivial -= cor_closure_is_trivial (self, id);
  self->n_asserted++;
  cor_map_ensure (&self->assumed, id + 1);
}

CorClosure *
cor_closure_extend (CorClosure *self,
                    const CorOverlay *overlay,
                    GCancellable *cancellable,
                    GError **error)
{
  g_autoptr (CorClosure) layer =
      new_layer (self->graph, &self->options,
                 overlay->dictionary ? overlay->dictionary : self->context.dictionary,
                 self->has_value_steps || overlay->value_steps);

  layer->base = cor_closure_ref (self);
  layer->stops_at_clash = overlay->stops_at_clash;
  layer->store = cor_store_new_layer (self->store);
  layer->axioms = cor_store_ref (self->axioms);
  layer->first = cor_store_get_size (self->store);
  if (overlay->max_new_triples > 0)
    layer->options.max_triples =
        MIN (layer->first + overlay->max_new_triples,
             self->options.max_triples > 0 ? self->options.max_triples : G_MAXUINT64);
  layer->n_asserted = self->n_asserted;
  layer->n_trivial = self->n_trivial;
  layer->program.base = &self->program;
  layer->literals.base = &self->literals;
  cor_equality_init_layer (&layer->equality, &self->equality);
  memcpy (layer->clashes, self->clashes, sizeof self->clashes);

  g_array_append_vals (layer->question, overlay->question, overlay->n_question);
  for (guint i = 0; i < overlay->n_triples; i++)
    assume (layer, overlay->triples[i]);
  return close_layer (layer, NULL, cancellable, error) ? g_steal_pointer (&layer) : NULL;
}

CorGraph *
cor_closure_get_graph (const CorClosure *self)
{
  return self->graph;
}

const CorClosureOptions *
cor_closure_get_options (const CorClosure *self)
{
  return &self->options;
}

CorRegime
cor_closure_get_regime (const CorClosure *self)
{
  return self->options.regime;
}

CorDatatypes
cor_closure_get_datatypes (const CorClosure *self)
{
  return self->context.datatypes;
}

gboolean
cor_closure_has_value_steps (const CorClosure *self)
{
  return self->has_value_steps;
}

CorDictionary *
cor_closure_get_dictionary (const CorClosure *self)
{
  return self->context.dictionary;
}

CorStore *
cor_closure_get_store (const CorClosure *self)
{
  return self->store;
}

gboolean
cor_closure_is_asserted (const CorClosure *self, CorTripleId id)
{
  for (; id < self->first; self = self->base)
    if (cor_map_find (&self->assumed, id + 1) != NULL)
      return TRUE;
  return id < self->first_inferred;
}

gboolean
cor_closure_get_source (const CorClosure *self, CorTripleId id, guint nth, CorSource *source)
{
  while (self->base != NULL)
    self = self->base;
  if (id >= self->first_inferred)
    return FALSE;

  if (self->options.n_graphs > 0 || self->options.n_without > 0)
    id = cor_store_find (cor_graph_get_store (self->graph), cor_store_get (self->store, id));
  return get_chosen_source (self, id, nth, source);
}

const CorRule *
cor_closure_get_rule (const CorClosure *self, CorTripleId id)
{
  if (cor_closure_is_asserted (self, id))
    return NULL;
  return self->rules[(cor_closure_get_tag (self, id) & COR_TAG_RULE) - 1];
}

guint32
cor_closure_get_n_asserted (const CorClosure *self)
{
  return self->n_asserted;
}

guint32
cor_closure_get_n_inferred (const CorClosure *self)
{
  return cor_store_get_size (self->store) - self->n_asserted - self->n_trivial;
}

guint32
cor_closure_get_n_trivial (const CorClosure *self)
{
  return self->n_trivial;
}

gboolean
cor_closure_is_consistent (const CorClosure *self)
{
  return memchr (self->clashes, TRUE, sizeof self->clashes) == NULL;
}
