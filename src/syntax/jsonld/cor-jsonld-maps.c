/* The values of a property, in whatever container its term names, and the items that hold them. */

#include "config.h"

#include "cor-jsonld-expand.h"

#include <glib/gi18n-lib.h>

CorJsonldItem *
cor_jsonld_item_new (CorJsonldRun *run, const CorJsonNode *source, guint keywords)
{
  CorJsonldItem *self = cor_jsonld_new (run, CorJsonldItem);

  self->line = source->place.line;
  self->keywords = keywords;
  return self;
}

CorJsonldItem *
cor_jsonld_item_new_reference (CorJsonldRun *run, const CorJsonNode *source, const char *id)
{
  CorJsonldItem *self = cor_jsonld_item_new (run, source, COR_KEYWORD_ID);

  self->id = id;
  return self;
}

void
cor_jsonld_item_adopt (CorJsonldItem *self,
                       CorJsonldItems items,
                       CorJsonldRole role,
                       const char *property)
{
  for (CorJsonldItem *item = items.first; item != NULL; item = item->next)
    {
      item->role = role;
      item->property = property;
    }
  self->has_properties |= property != NULL;
  cor_jsonld_items_append (&self->children, items);
}

CorJsonldItems
cor_jsonld_items_of_one (CorJsonldItem *item)
{
  return (CorJsonldItems){ item, item, FALSE };
}

void
cor_jsonld_items_append (CorJsonldItems *self, CorJsonldItems more)
{
  self->is_array |= more.is_array;
  if (more.first == NULL)
    return;

  *(self->first != NULL ? &self->last->next : &self->first) = more.first;
  self->last = more.last;
}

CorJsonldItem *
cor_jsonld_items_pop (CorJsonldItems *self)
{
  CorJsonldItem *item = self->first;

  if (item != NULL)
    self->first = g_steal_pointer (&item->next);
  return item;
}

CorJsonldItem *
cor_jsonld_expand_scalar (const CorJsonldScope *scope, const CorJsonNode *value)
{
  const CorJsonldTerm *term = cor_jsonld_context_get_term (scope->context, scope->property);
  CorKeyword type = cor_keyword_parse (term->type);
  CorJsonldItem *item;

  if (value->type == COR_JSON_STRING && (type == COR_KEYWORD_ID || type == COR_KEYWORD_VOCAB))
    {
      CorIriFlags flags = COR_IRI_USES_BASE | (type == COR_KEYWORD_VOCAB ? COR_IRI_USES_VOCAB : 0);

      return cor_jsonld_item_new_reference (
          scope->run, value,
          cor_jsonld_context_expand_iri (scope->context, scope->run, value->text, flags));
    }

  item = cor_jsonld_item_new (scope->run, value, COR_KEYWORD_VALUE);
  item->value = value;
  if (term->type != NULL && (type == 0 || type == COR_KEYWORD_JSON))
    item->datatype = term->type;
  else if (value->type == COR_JSON_STRING && term->language == NULL)
    item->language = scope->context->language;
  else if (value->type == COR_JSON_STRING && term->language->type == COR_JSON_STRING)
    item->language = term->language->text;
  return item;
}

static CorJsonldItems
expand_language_map (const CorJsonldScope *scope, const CorJsonNode *map)
{
  CorJsonldItems items = { .is_array = TRUE };

  for (const CorJsonNode *entry = map->children; entry < map->children + map->n_children; entry++)
    {
      const CorJsonNode *values = cor_json_node_first_value (entry);
      gboolean is_none =
          cor_jsonld_context_get_keyword (scope->context, entry->key) == COR_KEYWORD_NONE;

      for (guint i = 0; i < cor_json_node_count_values (entry); i++)
        if (values[i].type != COR_JSON_NULL &&
            cor_json_node_expect (&values[i], COR_JSON_STRING, scope->run,
                                  "invalid language map value"))
          {
            CorJsonldItem *item = cor_jsonld_item_new (scope->run, &values[i], COR_KEYWORD_VALUE);

            item->value = &values[i];
            item->language = is_none ? NULL : entry->key;
            cor_jsonld_items_append (&items, cor_jsonld_items_of_one (item));
          }
    }
  return items;
}

static CorJsonldItem *
wrap_in_graph (CorJsonldRun *run, CorJsonldItem *item)
{
  CorJsonldItem *graph = cor_jsonld_new (run, CorJsonldItem);

  graph->line = item->line;
  graph->keywords = COR_KEYWORD_GRAPH;
  cor_jsonld_item_adopt (graph, cor_jsonld_items_of_one (item), COR_ROLE_IN_GRAPH, NULL);
  return graph;
}

static gboolean
is_graph_object (const CorJsonldItem *item)
{
  return !item->has_properties &&
         (item->keywords & ~(COR_KEYWORD_ID | COR_KEYWORD_INDEX)) == COR_KEYWORD_GRAPH;
}

/* Gives @item what the key of its @entry in a map says about it. */
static void
apply_key (const CorJsonldScope *scope,
           const CorJsonldTerm *term,
           const CorJsonNode *entry,
           CorJsonldItem *item)
{
  CorJsonldRun *run = scope->run;

  if ((term->container & COR_KEYWORD_INDEX) && term->index == NULL)
    {
      if (item->index == NULL)
        item->index = entry->key;
    }
  else if (!cor_jsonld_item_is_node (item))
    cor_jsonld_fail (run, entry->place, "invalid value object",
                     _ ("What stands under “%s” must be a node."), entry->key);
  else if (term->container & COR_KEYWORD_INDEX)
    {
      CorJsonldScope index_scope = { run, scope->context, term->index };
      CorJsonNode *key = cor_jsonld_new (run, CorJsonNode);
      const char *property =
          cor_jsonld_context_expand_iri (scope->context, run, term->index, COR_IRI_USES_VOCAB);

      *key = (CorJsonNode){ COR_JSON_STRING, 0, entry->place, entry->key, { entry->key } };
      if (property != NULL)
        cor_jsonld_item_adopt (
            item, cor_jsonld_items_of_one (cor_jsonld_expand_scalar (&index_scope, key)),
            COR_ROLE_VALUE, property);
    }
  else if (term->container & COR_KEYWORD_TYPE)
    {
      const char *type = cor_jsonld_context_expand_iri (scope->context, run, entry->key,
                                                        COR_IRI_USES_VOCAB | COR_IRI_USES_BASE);

      cor_jsonld_item_adopt (
          item, cor_jsonld_items_of_one (cor_jsonld_item_new_reference (run, entry, type)),
          COR_ROLE_TYPE, NULL);
    }
  else if (!(item->keywords & COR_KEYWORD_ID))
    {
      item->keywords |= COR_KEYWORD_ID;
      item->id = cor_jsonld_context_expand_iri (scope->context, run, entry->key, COR_IRI_USES_BASE);
    }
}

static const CorJsonldContext *
find_map_context (const CorJsonldScope *scope, guint container, const char *key)
{
  const CorJsonldContext *context = scope->context;
  const CorJsonNode *scoped;

  if ((container & (COR_KEYWORD_ID | COR_KEYWORD_TYPE)) && context->previous != NULL)
    context = context->previous;

  scoped = cor_jsonld_context_get_term (context, key)->context;
  if ((container & COR_KEYWORD_TYPE) && scoped != NULL)
    return cor_jsonld_context_apply (context, scope->run, scoped, COR_CONTEXT_DOES_NOT_PROPAGATE);
  return context;
}

static CorJsonldItems
expand_map (const CorJsonldScope *scope, const CorJsonldTerm *term, const CorJsonNode *map)
{
  CorJsonldItems items = { .is_array = TRUE };

  for (guint i = 0; i < map->n_children && scope->run->error == NULL; i++)
    {
      const CorJsonNode *entry = &map->children[i];
      CorJsonldScope inner = { scope->run, find_map_context (scope, term->container, entry->key),
                               scope->property, TRUE };
      CorJsonldItems values = cor_jsonld_expand (&inner, entry);
      gboolean is_none =
          cor_jsonld_context_get_keyword (scope->context, entry->key) == COR_KEYWORD_NONE;
      CorJsonldItem *item;

      while (scope->run->error == NULL && (item = cor_jsonld_items_pop (&values)))
        {
          if ((term->container & COR_KEYWORD_GRAPH) && !is_graph_object (item))
            item = wrap_in_graph (scope->run, item);
          if (!is_none)
            apply_key (scope, term, entry, item);
          cor_jsonld_items_append (&items, cor_jsonld_items_of_one (item));
        }
    }
  return items;
}

static CorJsonldItems
expand_values (const CorJsonldScope *scope, const CorJsonldTerm *term, const CorJsonNode *value)
{
  if (cor_keyword_parse (term->type) == COR_KEYWORD_JSON)
    return cor_jsonld_items_of_one (cor_jsonld_expand_scalar (scope, value));
  if (value->type == COR_JSON_OBJECT && (term->container & COR_KEYWORD_LANGUAGE))
    return expand_language_map (scope, value);
  if (value->type == COR_JSON_OBJECT &&
      (term->container & (COR_KEYWORD_INDEX | COR_KEYWORD_ID | COR_KEYWORD_TYPE)))
    return expand_map (scope, term, value);
  return cor_jsonld_expand (scope, value);
}

CorJsonldItems
cor_jsonld_expand_property (const CorJsonldScope *scope, const CorJsonNode *value)
{
  const CorJsonldTerm *term = cor_jsonld_context_get_term (scope->context, scope->property);
  CorJsonldItems items = expand_values (scope, term, value);
  CorJsonldItems graphs = { .is_array = TRUE };
  CorJsonldItem *item;

  if (items.first == NULL && !items.is_array)
    return items;

  if (term->container == COR_KEYWORD_LIST &&
      (items.is_array || !(items.first->keywords & COR_KEYWORD_LIST)))
    {
      item = cor_jsonld_item_new (scope->run, value, COR_KEYWORD_LIST);
      item->children = items;
      return cor_jsonld_items_of_one (item);
    }
  if ((term->container & ~COR_KEYWORD_SET) != COR_KEYWORD_GRAPH)
    return items;

  while ((item = cor_jsonld_items_pop (&items)))
    cor_jsonld_items_append (&graphs, cor_jsonld_items_of_one (wrap_in_graph (scope->run, item)));
  return graphs;
}
