#include "cor-claims.h"

#include "cor-id-set.h"

#include <string.h>

#define MAX_KEPT_LINK_SETS 65536

/* A rule whose conclusion is its premise @carried with one term moved along the premise @along. */
typedef struct
{
  const CorRule *rule;
  guint n_premises;
  guint carried;
  guint along;
  gboolean is_transitivity;
} Carrier;

struct _CorClaims
{
  CorClosure *closure;
  CorClosure *empty; /* made when it is needed */
  const CorStore *store;
  guint n_rules;
  GArray *carriers;
  GHashTable *links; /* from a subject and a predicate to the result of get_links() */
  GArray *premises;  /* of CorClaim: what a CorWayFunc is lent */
};

typedef struct
{
  CorClaims *claims;
  CorWayFunc func;
  gpointer data;
} Visit;

/* The premise that leads from where @carried differs from the conclusion to the conclusion's term
 * in that place, if they differ in just one. */
static gboolean
find_along (Carrier *carrier)
{
  const CorRule *rule = carrier->rule;
  CorTriple from = rule->premises[carrier->carried];
  CorTriple to = rule->conclusions[0];
  const CorTerm pairs[3][2] = {
    { from.subject, to.subject },
    { from.predicate, to.predicate },
    { from.object, to.object },
  };
  const CorTerm *moved = NULL;

  for (guint i = 0; i < 3; i++)
    if (pairs[i][0] != pairs[i][1])
      {
        if (moved != NULL || !cor_term_is_variable (pairs[i][0]) ||
            !cor_term_is_variable (pairs[i][1]))
          return FALSE;
        moved = pairs[i];
      }

  for (guint i = 0; moved != NULL && i < carrier->n_premises; i++)
    if (i != carrier->carried && rule->premises[i].subject == moved[0] &&
        rule->premises[i].object == moved[1])
      {
        carrier->along = i;
        carrier->is_transitivity = moved == pairs[2] &&
                                   rule->premises[i].predicate == to.predicate &&
                                   rule->conditions[0].builtin == NULL;
        return TRUE;
      }
  return FALSE;
}

static gboolean
always_applies (const CorRule *rule)
{
  return rule->kind == COR_RULE_PLAIN || rule->kind == COR_RULE_TRANSITIVITY ||
         rule->kind == COR_RULE_EQUALITY;
}

static gboolean
is_transitive (const CorClaims *self, CorTerm predicate)
{
  for (guint i = 0; i < self->carriers->len; i++)
    {
      const Carrier *carrier = &g_array_index (self->carriers, Carrier, i);

      if (carrier->is_transitivity && carrier->rule->conclusions[0].predicate == predicate)
        return !cor_term_is_variable (predicate);
    }
  return FALSE;
}

static void
find_carriers (CorClaims *self)
{
  const CorRule *const *rules =
      cor_regime_get_rules (cor_closure_get_regime (self->closure), &self->n_rules);

  for (guint i = 0; i < self->n_rules; i++)
    if (rules[i]->n_conclusions == 1 && rules[i]->list == COR_LIST_NONE &&
        always_applies (rules[i]))
      {
        Carrier carrier = { rules[i], cor_rule_count_premises (rules[i]) };

        while (carrier.carried < carrier.n_premises && !find_along (&carrier))
          carrier.carried++;
        if (carrier.carried < carrier.n_premises)
          g_array_append_val (self->carriers, carrier);
      }

  for (guint i = self->carriers->len; i-- > 0;)
    {
      const Carrier *carrier = &g_array_index (self->carriers, Carrier, i);

      if (!carrier->is_transitivity &&
          (carrier->n_premises != 2 ||
           !is_transitive (self, carrier->rule->premises[carrier->along].predicate)))
        g_array_remove_index (self->carriers, i);
    }
}

static guint
hash_pair (gconstpointer pair)
{
  return cor_triple_hash (*(const CorTriple *) pair);
}

static gboolean
equal_pairs (gconstpointer a, gconstpointer b)
{
  return cor_triple_equal (*(const CorTriple *) a, *(const CorTriple *) b);
}

CorClaims *
cor_claims_new (CorClosure *closure)
{
  CorClaims *self = g_new0 (CorClaims, 1);

  self->closure = cor_closure_ref (closure);
  self->store = cor_closure_get_store (closure);
  self->carriers = g_array_new (FALSE, FALSE, sizeof (Carrier));
  self->links =
      g_hash_table_new_full (hash_pair, equal_pairs, g_free, (GDestroyNotify) g_array_unref);
  self->premises = g_array_new (FALSE, FALSE, sizeof (CorClaim));
  find_carriers (self);
  return self;
}

void
cor_claims_free (CorClaims *self)
{
  cor_closure_unref (self->closure);
  g_clear_pointer (&self->empty, cor_closure_unref);
  g_array_unref (self->carriers);
  g_hash_table_unref (self->links);
  g_array_unref (self->premises);
  g_free (self);
}

CorClosure *
cor_claims_get_closure (const CorClaims *self)
{
  return self->closure;
}

guint
cor_claims_get_n_rules (const CorClaims *self)
{
  return self->n_rules;
}

static const Carrier *
get_carrier (const CorClaims *self, const CorRule *rule)
{
  for (guint i = 0; i < self->carriers->len; i++)
    if (g_array_index (self->carriers, Carrier, i).rule == rule)
      return &g_array_index (self->carriers, Carrier, i);
  return NULL;
}

static gboolean
visit_way (const Visit *visit, const CorRule *rule, const CorTripleId *ids, guint n_ids)
{
  const Carrier *carrier = get_carrier (visit->claims, rule);
  GArray *premises = visit->claims->premises;

  if (premises->len < n_ids)
    g_array_set_size (premises, n_ids);
  for (guint i = 0; i < n_ids; i++)
    g_array_index (premises, CorClaim, i) =
        (CorClaim){ ids[i], carrier != NULL && carrier->carried == i ? rule : NULL };
  return visit->func (rule, (const CorClaim *) premises->data, n_ids, visit->data);
}

static gboolean
visit_instance (const CorInstance *instance, gpointer visit)
{
  return visit_way (visit, instance->rule, instance->premises, instance->n_premises);
}

static void
bind (CorBindings *bindings, CorTerm pattern, CorTerm term)
{
  if (cor_term_is_variable (pattern))
    bindings->terms[pattern - COR_FIRST_VARIABLE] = term;
}

static void
bind_triple (CorBindings *bindings, CorTriple pattern, CorTriple triple)
{
  bind (bindings, pattern.subject, triple.subject);
  bind (bindings, pattern.predicate, triple.predicate);
  bind (bindings, pattern.object, triple.object);
}

static CorTerm
substitute (const CorBindings *bindings, CorTerm pattern)
{
  return cor_term_is_variable (pattern) ? bindings->terms[pattern - COR_FIRST_VARIABLE] : pattern;
}

/* Whether @carrier makes the predicate of @triple transitive. If that takes further premises, such
 * as "p a owl:TransitiveProperty", they go to their places in @premises. */
static gboolean
joins_links_of (const CorClaims *self,
                const Carrier *carrier,
                CorTriple triple,
                CorTripleId *premises)
{
  CorTriple conclusion = carrier->rule->conclusions[0];
  CorBindings bindings = { 0 };

  bind_triple (&bindings, conclusion, triple);
  if (!carrier->is_transitivity || substitute (&bindings, conclusion.predicate) != triple.predicate)
    return FALSE;

  for (guint i = 0; i < carrier->n_premises; i++)
    if (i != carrier->carried && i != carrier->along)
      {
        CorTriple side = carrier->rule->premises[i];

        premises[i] =
            cor_store_find (self->store, COR_TRIPLE (substitute (&bindings, side.subject),
                                                     substitute (&bindings, side.predicate),
                                                     substitute (&bindings, side.object)));
        if (premises[i] == COR_TRIPLE_ID_NONE)
          return FALSE;
      }
  return TRUE;
}

typedef struct
{
  const CorStore *store;
  GHashTable *seen;
  GArray *links;
} LinkSearch;

static gboolean
add_link (const CorInstance *instance, gpointer data)
{
  LinkSearch *search = data;

  if (g_hash_table_add (search->seen, GUINT_TO_POINTER (instance->conclusion.object)))
    g_array_append_vals (search->links,
                         &(CorTripleId){ cor_store_find (search->store, instance->conclusion) }, 1);
  return TRUE;
}

/* The triples with the subject and predicate of @triple that hold without a last step by
 * @transitivity. On a chain they are few, where all such triples are many. */
static const GArray *
get_links (CorClaims *self, CorTriple triple, const CorRule *transitivity)
{
  CorTriple pattern = COR_TRIPLE (triple.subject, triple.predicate, COR_TERM_NONE);
  GArray *links = g_hash_table_lookup (self->links, &pattern);
  g_autoptr (GHashTable) seen = NULL;
  CorStoreIter iter;
  CorTripleId id;

  if (links != NULL)
    return links;

  links = cor_id_set_new ();
  cor_store_match (self->store, pattern, &iter);
  while (cor_store_iter_next (&iter, NULL, &id))
    if (cor_closure_is_asserted (self->closure, id))
      g_array_append_val (links, id);

  seen = g_hash_table_new (NULL, NULL);
  cor_closure_foreach_instance_except (self->closure, pattern, transitivity, add_link,
                                       &(LinkSearch){ self->store, seen, links });
  cor_id_set_tidy (links);

  if (g_hash_table_size (self->links) == MAX_KEPT_LINK_SETS)
    g_hash_table_remove_all (self->links);
  g_hash_table_insert (self->links, g_memdup2 (&pattern, sizeof pattern), links);
  return links;
}

static gboolean
visit_links (const Visit *visit, const Carrier *carrier, CorTripleId id, CorTripleId *premises)
{
  const CorStore *store = visit->claims->store;
  CorTriple triple = cor_store_get (store, id);
  const GArray *links = get_links (visit->claims, triple, carrier->rule);

  for (guint i = 0; i < links->len; i++)
    {
      CorTripleId link = cor_id_at (links, i);
      CorTripleId rest;

      if (link == id || link == COR_TRIPLE_ID_NONE)
        continue;

      triple.subject = cor_store_get (store, link).object;
      rest = cor_store_find (store, triple);
      premises[carrier->carried] = link;
      premises[carrier->along] = rest;
      if (rest != COR_TRIPLE_ID_NONE && rest != id &&
          !visit_way (visit, carrier->rule, premises, carrier->n_premises))
        return FALSE;
    }
  return TRUE;
}

gboolean
cor_claims_foreach_way (CorClaims *self, CorClaim claim, CorWayFunc func, gpointer data)
{
  CorTriple triple = cor_store_get (self->store, claim.id);
  CorTripleId premises[COR_MAX_PREMISES];
  Visit visit = { self, func, data };

  for (guint i = 0; claim.barred == NULL && i < self->carriers->len; i++)
    {
      const Carrier *carrier = &g_array_index (self->carriers, Carrier, i);

      if (joins_links_of (self, carrier, triple, premises))
        return visit_links (&visit, carrier, claim.id, premises) &&
               cor_closure_foreach_instance_except (self->closure, triple, carrier->rule,
                                                    visit_instance, &visit);
    }
  return cor_closure_foreach_instance_except (self->closure, triple, claim.barred, visit_instance,
                                              &visit);
}

CorClosure *
cor_claims_get_empty (CorClaims *self)
{
  if (self->empty == NULL)
    self->empty = cor_closure_new_empty (self->closure);
  return self->empty;
}

gboolean
cor_claims_is_question_axiom (CorClaims *self, CorTripleId id)
{
  CorTriple triple = cor_store_get (self->store, id);

  if (triple.predicate != COR_RDF_TYPE || triple.object != COR_RDFS_RESOURCE)
    return FALSE;

  id = cor_store_find (cor_closure_get_store (cor_claims_get_empty (self)), triple);
  return id != COR_TRIPLE_ID_NONE &&
         cor_closure_get_rule (self->empty, id)->kind == COR_RULE_QUESTION;
}

gboolean
cor_claims_is_axiom (const CorClaims *self, CorTripleId id)
{
  const CorRule *rule = cor_closure_get_rule (self->closure, id);

  return rule != NULL && rule->premises[0].predicate == COR_TERM_NONE;
}

typedef struct
{
  const CorInstance *wanted;
  CorInstance *found;
} InstanceSearch;

static gboolean
copy_if_wanted (const CorInstance *instance, gpointer data)
{
  InstanceSearch *search = data;
  const CorInstance *wanted = search->wanted;

  if ((wanted->rule == NULL || instance->rule == wanted->rule) &&
      instance->n_premises == wanted->n_premises &&
      (wanted->n_premises == 0 || memcmp (instance->premises, wanted->premises,
                                          wanted->n_premises * sizeof (CorTripleId)) == 0))
    search->found = cor_instance_copy (instance);
  return search->found == NULL;
}

CorInstance *
cor_claims_dup_instance (CorClaims *self,
                         CorTripleId id,
                         const CorRule *rule,
                         const CorTripleId *premises,
                         guint n_premises)
{
  CorInstance wanted = {
    .rule = rule,
    .conclusion = cor_store_get (self->store, id),
    .premises = premises,
    .n_premises = n_premises,
  };
  InstanceSearch search = { &wanted };
  const Carrier *carrier = get_carrier (self, rule);

  if (carrier != NULL && carrier->is_transitivity)
    {
      for (guint i = 0; i < n_premises; i++)
        bind_triple (&wanted.bindings, rule->premises[i], cor_store_get (self->store, premises[i]));
      return cor_instance_copy (&wanted);
    }

  cor_closure_foreach_instance (self->closure, wanted.conclusion, copy_if_wanted, &search);
  if (search.found == NULL && n_premises == 0)
    cor_closure_foreach_instance (cor_claims_get_empty (self), wanted.conclusion, copy_if_wanted,
                                  &search);
  g_assert (search.found != NULL);
  return search.found;
}
