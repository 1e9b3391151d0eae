#include "cor-reclose.h"

static CorTriple
import_triple (CorDictionary *layer, const CorDictionary *source, CorTriple triple)
{
  triple.subject = cor_dictionary_import (layer, source, triple.subject);
  triple.predicate = cor_dictionary_import (layer, source, triple.predicate);
  triple.object = cor_dictionary_import (layer, source, triple.object);
  return triple;
}

static gboolean
is_left_out (const CorClosureOptions *options, CorTriple triple)
{
  for (guint i = 0; i < options->n_without; i++)
    if (cor_triple_equal (options->without[i], triple))
      return TRUE;
  return FALSE;
}

static GArray *
import_assumptions (const CorClosure *closure,
                    const CorClosureOptions *options,
                    CorDictionary *layer)
{
  const CorStore *store = cor_closure_get_store (closure);
  GArray *triples = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  CorTripleId id = 0;
  CorSource source;

  /* The triples of files come first. */
  while (id < cor_store_get_size (store) && cor_closure_is_asserted (closure, id))
    id++;
  while (id > 0 && !cor_closure_get_source (closure, id - 1, 0, &source))
    id--;

  for (; id < cor_store_get_size (store); id++)
    if (cor_closure_is_asserted (closure, id) &&
        !cor_closure_get_source (closure, id, 0, &source) &&
        !is_left_out (options, cor_store_get (store, id)))
      {
        CorTriple triple =
            import_triple (layer, cor_closure_get_dictionary (closure), cor_store_get (store, id));

        g_array_append_val (triples, triple);
      }
  return triples;
}

static CorClosure *
close_graph (CorClosure *closure,
             const CorClosureOptions *options,
             GCancellable *cancellable,
             GError **error)
{
  const CorClosureOptions *before = cor_closure_get_options (closure);

  if (options->regime != before->regime)
    return cor_closure_new (cor_closure_get_graph (closure), options, NULL, cancellable, error);
  return cor_closure_new_without (closure, options->without + before->n_without,
                                  options->n_without - before->n_without, NULL, cancellable, error);
}

CorClosure *
cor_reclose (CorClosure *closure,
             const CorClosureOptions *options,
             CorTriple *question,
             GCancellable *cancellable,
             GError **error)
{
  g_autoptr (CorClosure) base = close_graph (closure, options, cancellable, error);
  g_autoptr (CorDictionary) layer = NULL;
  g_autoptr (GArray) assumptions = NULL;

  if (base == NULL)
    return NULL;

  layer = cor_dictionary_new_layer (cor_closure_get_dictionary (base));
  assumptions = import_assumptions (closure, options, layer);
  if (question != NULL)
    *question = import_triple (layer, cor_closure_get_dictionary (closure), *question);
  else if (assumptions->len == 0 && !cor_closure_has_value_steps (closure))
    return g_steal_pointer (&base);

  return cor_closure_extend (
      base,
      &(CorOverlay){
          .dictionary = layer,
          .question = question,
          .n_question = question != NULL,
          .triples = (const CorTriple *) assumptions->data,
          .n_triples = assumptions->len,
          .value_steps = question != NULL || cor_closure_has_value_steps (closure),
      },
      cancellable, error);
}
