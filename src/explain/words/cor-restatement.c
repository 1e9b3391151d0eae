#include "cor-restatement.h"

#include "cor-structure.h"

/* The id of each rule, with the variables of which one must be an anonymous class. */
static const char *const restatements[][2] = {
  { "cls-hv1", "r" },   { "cls-hv2", "r" }, { "cls-oo", "c" },
  { "scm-eqc1", "cd" }, { "scm-int", "c" }, { "scm-uni", "c" },
};

static gboolean
binds_alike (const CorInstance *instance, char first, char second)
{
  CorTerm term = cor_bindings_get (&instance->bindings, first);

  return term != COR_TERM_NONE && term == cor_bindings_get (&instance->bindings, second);
}

gboolean
cor_instance_joins_copies (const CorInstance *instance)
{
  return g_str_has_prefix (instance->rule->id, "scm-") &&
         instance->rule->premises[1].predicate == COR_OWL_ON_PROPERTY &&
         (binds_alike (instance, 'c', 'd') || binds_alike (instance, 'p', 'q'));
}

gboolean
cor_instance_restates (const CorInstance *instance, const CorNames *names)
{
  for (gsize i = 0; i < G_N_ELEMENTS (restatements); i++)
    if (g_str_equal (instance->rule->id, restatements[i][0]))
      for (const char *letter = restatements[i][1]; *letter != '\0'; letter++)
        if (cor_structure_is_class (
                cor_structure_get_kind (names, cor_bindings_get (&instance->bindings, *letter))))
          return TRUE;
  return FALSE;
}
