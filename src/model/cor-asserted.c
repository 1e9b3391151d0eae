#include "cor-asserted.h"

CorStore *
cor_dup_asserted_triples (const CorClosure *closure)
{
  CorStore *all = cor_closure_get_store (closure);
  CorStore *asserted;

  if (cor_closure_get_n_asserted (closure) == cor_store_get_size (all))
    return cor_store_ref (all);

  asserted = cor_store_new ();
  for (CorTripleId id = 0; id < cor_store_get_size (all); id++)
    if (cor_closure_is_asserted (closure, id))
      cor_store_add (asserted, cor_store_get (all, id), NULL);
  return asserted;
}
