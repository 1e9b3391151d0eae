#include "config.h"

#include "cor-snapshot.h"

#include "cor-loader.h"
#include "cor-owl.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  CorSnapshot snapshot;
  CorRecipe recipe;
  CorNames *graph_names;
} Private;

CorRecipe
cor_recipe_copy (const CorRecipe *self)
{
  CorRecipe copy = *self;

  copy.excluded_graphs = g_strdupv (self->excluded_graphs);
  copy.switched_off = g_strdupv (self->switched_off);
  copy.assumed = g_strdupv (self->assumed);
  return copy;
}

void
cor_recipe_clear (CorRecipe *self)
{
  g_clear_pointer (&self->excluded_graphs, g_strfreev);
  g_clear_pointer (&self->switched_off, g_strfreev);
  g_clear_pointer (&self->assumed, g_strfreev);
}

static Private *
new_private (void)
{
  Private *priv = g_atomic_rc_box_new0 (Private);

  priv->snapshot.switched_off = g_new0 (char *, 1);
  priv->snapshot.assumed = g_new0 (char *, 1);
  return priv;
}

static GArray *
choose_graphs (CorGraph *graph, const char *const *excluded)
{
  GArray *chosen = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  guint n_names = 0;
  const CorTerm *names = cor_graph_get_graph_names (graph, &n_names);

  for (guint i = 0; i <= n_names; i++)
    {
      CorTerm name = i < n_names ? names[i] : COR_TERM_NONE;
      g_autofree char *text =
          name ? cor_spell_term (cor_graph_get_dictionary (graph), NULL, name) : g_strdup ("");

      if (!g_strv_contains (excluded, text))
        g_array_append_val (chosen, name);
    }
  if (chosen->len > n_names)
    g_array_set_size (chosen, 0);
  return chosen;
}

static gboolean
has_baseline_for (const Private *previous, CorGraph *graph, const CorRecipe *recipe)
{
  return previous != NULL && !previous->snapshot.is_provisional &&
         cor_snapshot_get_graph (&previous->snapshot) == graph &&
         previous->recipe.regime == recipe->regime &&
         cor_datatypes_equal (previous->recipe.datatypes, recipe->datatypes) &&
         g_strv_equal ((const char *const *) previous->recipe.excluded_graphs,
                       (const char *const *) recipe->excluded_graphs);
}

static CorClosure *
close_baseline (CorGraph *graph,
                const CorRecipe *recipe,
                CorProgress *progress,
                GCancellable *cancellable,
                GError **error)
{
  g_autoptr (GArray) graphs = choose_graphs (graph, (const char *const *) recipe->excluded_graphs);
  CorClosureOptions options = { .regime = recipe->regime,
                                .datatypes = recipe->datatypes,
                                .graphs = (const CorTerm *) graphs->data,
                                .n_graphs = graphs->len };

  return cor_closure_new (graph, &options, progress, cancellable, error);
}

/* Those of @texts that @closure asserts, or does not, as triples and in *@kept as text. After a
 * reload, the rest of a what-if no longer changes anything. */
static GArray *
parse_triples (GStrv texts,
               CorClosure *closure,
               CorDictionary *layer,
               gboolean asserted,
               GStrv *kept)
{
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (; *texts != NULL; texts++)
    {
      CorTriple triple;
      CorTripleId id;

      if (!cor_parse_triple (*texts, NULL, NULL, layer, &triple, NULL))
        continue;

      id = cor_store_find (cor_closure_get_store (closure), triple);
      if (asserted == (id != COR_TRIPLE_ID_NONE && cor_closure_is_asserted (closure, id)))
        {
          g_array_append_val (triples, triple);
          g_strv_builder_add (builder, *texts);
        }
    }

  g_strfreev (*kept);
  *kept = g_strv_builder_end (builder);
  return triples;
}

static CorClosure *
switch_off (CorSnapshot *self,
            GStrv texts,
            CorProgress *progress,
            GCancellable *cancellable,
            GError **error)
{
  g_autoptr (CorDictionary) layer =
      cor_dictionary_new_layer (cor_closure_get_dictionary (self->baseline));
  g_autoptr (GArray) triples =
      parse_triples (texts, self->baseline, layer, TRUE, &self->switched_off);

  if (triples->len == 0)
    return cor_closure_ref (self->baseline);

  return cor_closure_new_without (self->baseline, (const CorTriple *) triples->data, triples->len,
                                  progress, cancellable, error);
}

static CorClosure *
assume (CorSnapshot *self,
        CorClosure *closure,
        GStrv texts,
        GCancellable *cancellable,
        GError **error)
{
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_closure_get_dictionary (closure));
  g_autoptr (GArray) triples = parse_triples (texts, closure, layer, FALSE, &self->assumed);
  CorOverlay overlay = { .dictionary = layer,
                         .triples = (const CorTriple *) triples->data,
                         .n_triples = triples->len };

  if (triples->len == 0)
    return cor_closure_ref (closure);
  return cor_closure_extend (closure, &overlay, cancellable, error);
}

static gboolean
apply_what_if (CorSnapshot *self,
               const CorRecipe *recipe,
               CorProgress *progress,
               GCancellable *cancellable,
               GError **error)
{
  g_autoptr (CorClosure) reduced =
      switch_off (self, recipe->switched_off, progress, cancellable, error);

  if (reduced != NULL)
    self->closure = assume (self, reduced, recipe->assumed, cancellable, error);
  if (self->closure == NULL || self->closure == self->baseline)
    return self->closure != NULL;

  self->what_if = cor_diff_new (self->baseline, self->closure, cancellable, error);
  return self->what_if != NULL;
}

/* Does now what the main thread would otherwise do on its first look. */
static void
prepare_for_display (Private *priv, const Private *previous)
{
  CorSnapshot *self = &priv->snapshot;
  CorDictionary *terms = cor_closure_get_dictionary (self->closure);
  CorDictionary *baseline_terms = cor_closure_get_dictionary (self->baseline);
  CorGraph *graph = cor_snapshot_get_graph (self);

  if (previous != NULL && cor_snapshot_get_graph (&previous->snapshot) == graph &&
      previous->recipe.name_style == priv->recipe.name_style)
    priv->graph_names = cor_names_ref (previous->graph_names);
  else
    priv->graph_names = cor_names_new_for_graph (graph, priv->recipe.name_style);

  if (cor_dictionary_get_size (baseline_terms) > cor_dictionary_get_size (terms))
    terms = baseline_terms;
  self->names = cor_names_new_layer (priv->graph_names, terms);
  self->uses_owl = cor_owl_is_used (graph);
  cor_names_prepare (priv->graph_names);
  cor_store_build_indexes (cor_graph_get_store (graph));
  cor_store_build_indexes (cor_snapshot_get_store (self));
}

CorSnapshot *
cor_snapshot_new (CorGraph *graph,
                  const CorRecipe *recipe,
                  const CorSnapshot *previous,
                  CorProgress *progress,
                  GCancellable *cancellable,
                  GError **error)
{
  Private *priv = new_private ();
  g_autoptr (CorSnapshot) self = &priv->snapshot;

  priv->recipe = cor_recipe_copy (recipe);
  if (has_baseline_for ((const Private *) previous, graph, recipe))
    self->baseline = cor_closure_ref (previous->baseline);
  else
    self->baseline = close_baseline (graph, recipe, progress, cancellable, error);

  if (self->baseline == NULL || !apply_what_if (self, recipe, progress, cancellable, error))
    return NULL;

  prepare_for_display (priv, (const Private *) previous);
  return g_steal_pointer (&self);
}

CorSnapshot *
cor_snapshot_new_provisional (CorGraph *graph, CorNameStyle name_style, GError **error)
{
  Private *priv = new_private ();
  g_autoptr (CorSnapshot) self = &priv->snapshot;

  priv->recipe.name_style = name_style;
  self->is_provisional = TRUE;
  self->baseline =
      cor_closure_new (graph, &COR_CLOSURE_OPTIONS (COR_REGIME_SIMPLE), NULL, NULL, error);
  if (self->baseline == NULL)
    return NULL;

  self->closure = cor_closure_ref (self->baseline);
  prepare_for_display (priv, NULL);
  return g_steal_pointer (&self);
}

CorSnapshot *
cor_snapshot_ref (CorSnapshot *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_private (gpointer data)
{
  Private *priv = data;

  g_clear_pointer (&priv->snapshot.closure, cor_closure_unref);
  g_clear_pointer (&priv->snapshot.baseline, cor_closure_unref);
  g_clear_pointer (&priv->snapshot.names, cor_names_unref);
  g_clear_pointer (&priv->snapshot.what_if, cor_diff_unref);
  g_strfreev (priv->snapshot.switched_off);
  g_strfreev (priv->snapshot.assumed);
  g_clear_pointer (&priv->graph_names, cor_names_unref);
  cor_recipe_clear (&priv->recipe);
}

void
cor_snapshot_unref (CorSnapshot *self)
{
  g_atomic_rc_box_release_full (self, clear_private);
}

CorGraph *
cor_snapshot_get_graph (const CorSnapshot *self)
{
  return cor_closure_get_graph (self->closure);
}

CorStore *
cor_snapshot_get_store (const CorSnapshot *self)
{
  return cor_closure_get_store (self->closure);
}

CorDictionary *
cor_snapshot_get_dictionary (const CorSnapshot *self)
{
  return cor_names_get_dictionary (self->names);
}

CorTerm
cor_snapshot_parse_term (const CorSnapshot *self, const char *text, GError **error)
{
  CorDictionary *dictionary = cor_snapshot_get_dictionary (self);
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (dictionary);
  CorTerm term = cor_parse_term (text, cor_names_get_prefixes (self->names), NULL, layer, error);

  if (term >= cor_dictionary_get_size (dictionary))
    {
      g_autofree char *line = cor_spell_line (text, -1, 80);

      g_set_error (error, COR_ERROR, COR_ERROR_INPUT, _ ("“%s” does not occur in the open files"),
                   line);
      return COR_TERM_NONE;
    }
  return term;
}

char *
cor_snapshot_spell_term (const CorSnapshot *self, CorTerm term)
{
  return cor_spell_term (cor_snapshot_get_dictionary (self), NULL, term);
}

char *
cor_snapshot_spell_triple (const CorSnapshot *self, CorTriple triple)
{
  return cor_spell_triple (cor_snapshot_get_dictionary (self), NULL, triple);
}

CorNames *
cor_snapshot_dup_names_for (const CorSnapshot *self, const CorClosure *closure)
{
  const Private *priv = (const Private *) self;
  CorGraph *graph = cor_closure_get_graph (closure);
  g_autoptr (CorNames) base = graph == cor_snapshot_get_graph (self)
                                  ? cor_names_ref (priv->graph_names)
                                  : cor_names_new_for_graph (graph, priv->recipe.name_style);

  cor_names_prepare (base);
  return cor_names_new_layer (base, cor_closure_get_dictionary (closure));
}
