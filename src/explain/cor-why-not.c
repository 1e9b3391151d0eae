#include "cor-why-not.h"

#include "cor-reclose.h"

/* A regime that makes much more of the graph than this is not worth waiting for. */
#define MAX_GROWTH_FACTOR 4
#define MAX_GROWTH_EXTRA 4000000

CorClosure *
cor_ask (CorClosure *closure,
         CorDictionary *dictionary,
         CorTriple question,
         GCancellable *cancellable,
         GError **error)
{
  CorOverlay overlay = { .dictionary = dictionary, .question = &question, .n_question = 1 };
  g_autoptr (CorClosure) asked = cor_closure_extend (closure, &overlay, cancellable, error);

  if (asked == NULL || cor_closure_has_value_steps (asked) ||
      cor_store_contains (cor_closure_get_store (asked), question))
    return g_steal_pointer (&asked);

  overlay.value_steps = TRUE;
  return cor_closure_extend (closure, &overlay, cancellable, error);
}

gboolean
cor_find_stronger_regime (CorClosure *closure,
                          CorTriple question,
                          CorRegime *regime,
                          GCancellable *cancellable,
                          GError **error)
{
  CorClosureOptions options = *cor_closure_get_options (closure);
  guint64 limit =
      (guint64) cor_store_get_size (cor_closure_get_store (closure)) * MAX_GROWTH_FACTOR +
      MAX_GROWTH_EXTRA;
  guint n_stronger;
  const CorRegime *stronger = cor_regime_get_stronger (options.regime, &n_stronger);

  *regime = options.regime;
  options.max_triples = options.max_triples > 0 ? MIN (options.max_triples, limit) : limit;
  for (guint i = 0; i < n_stronger; i++)
    {
      g_autoptr (CorClosure) other = NULL;
      CorTriple asked = question;

      options.regime = stronger[i];
      other = cor_reclose (closure, &options, &asked, cancellable, NULL);
      if (other != NULL && cor_store_contains (cor_closure_get_store (other), asked))
        {
          *regime = stronger[i];
          break;
        }
    }
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}
