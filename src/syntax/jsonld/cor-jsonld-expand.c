#include "config.h"

#include "cor-jsonld-expand.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define VALUE_KEYS                                                                                 \
  (COR_KEYWORD_VALUE | COR_KEYWORD_TYPE | COR_KEYWORD_LANGUAGE | COR_KEYWORD_DIRECTION |           \
   COR_KEYWORD_INDEX)

/* The expansion of one JSON object. */
typedef struct
{
  CorJsonldScope scope;
  const CorJsonldContext *type_context; /* as it was before the object's types changed it */
  CorJsonldItem *item;
  gboolean has_array_of_types;
} Object;

static void expand_members (Object *self, const CorJsonNode *element);

static CorJsonldItems
expand_under (const Object *self, const char *property, const CorJsonNode *value)
{
  CorJsonldScope scope = { self->scope.run, self->scope.context, property };

  return cor_jsonld_expand (&scope, value);
}

static const CorJsonldContext *
apply_scoped (CorJsonldRun *run, const CorJsonldContext *context, const CorJsonldTerm *property)
{
  if (property->context == NULL)
    return context;
  return cor_jsonld_context_apply (context, run, property->context, COR_CONTEXT_OVERRIDES);
}

/* The keywords among the keys of @element. */
static guint
find_keywords (const CorJsonldContext *context, const CorJsonNode *element)
{
  guint keywords = 0;

  for (guint i = 0; i < element->n_children; i++)
    keywords |= cor_jsonld_context_get_keyword (context, element->children[i].key);
  return keywords;
}

static void
require_nodes (Object *self, CorJsonldItems items, const CorJsonNode *value, const char *code)
{
  for (const CorJsonldItem *item = items.first; item != NULL; item = item->next)
    if (!cor_jsonld_item_is_node (item))
      cor_jsonld_fail (self->scope.run, value->place, code,
                       _ ("What stands under “%s” must be a node."), value->key);
}

static void
expand_types (Object *self, const CorJsonNode *value)
{
  CorJsonldRun *run = self->scope.run;
  const CorJsonNode *types = cor_json_node_first_value (value);

  self->has_array_of_types |=
      value->type == COR_JSON_ARRAY || (self->item->keywords & COR_KEYWORD_TYPE);
  for (guint i = 0; i < cor_json_node_count_values (value) && run->error == NULL; i++)
    if (cor_json_node_expect (&types[i], COR_JSON_STRING, run, "invalid type value"))
      {
        const char *type = cor_jsonld_context_expand_iri (self->type_context, run, types[i].text,
                                                          COR_IRI_USES_VOCAB | COR_IRI_USES_BASE);
        CorJsonldItem *reference = cor_jsonld_item_new_reference (run, &types[i], type);

        self->item->datatype = type;
        cor_jsonld_item_adopt (self->item, cor_jsonld_items_of_one (reference), COR_ROLE_TYPE,
                               NULL);
      }
}

static void
expand_reverse (Object *self, const CorJsonNode *value)
{
  CorJsonldItem *map;
  CorJsonldItem *child;

  if (!cor_json_node_expect (value, COR_JSON_OBJECT, self->scope.run, "invalid @reverse value"))
    return;

  map = expand_under (self, "@reverse", value).first;
  while (map != NULL && (child = cor_jsonld_items_pop (&map->children)))
    {
      CorJsonldItems one = cor_jsonld_items_of_one (child);
      gboolean is_reversed_twice = child->role == COR_ROLE_REVERSE_VALUE;

      if (!is_reversed_twice)
        require_nodes (self, one, value, "invalid reverse property value");
      cor_jsonld_item_adopt (self->item, one,
                             is_reversed_twice ? COR_ROLE_VALUE : COR_ROLE_REVERSE_VALUE,
                             child->property);
    }
}

static void
expand_nest (Object *self, const CorJsonNode *value)
{
  CorJsonldScope outer = self->scope;
  const CorJsonNode *maps = cor_json_node_first_value (value);

  self->scope.property = value->key;
  self->scope.context = apply_scoped (outer.run, outer.context,
                                      cor_jsonld_context_get_term (outer.context, value->key));

  for (guint i = 0; i < cor_json_node_count_values (value); i++)
    if (maps[i].type != COR_JSON_OBJECT ||
        (find_keywords (self->scope.context, &maps[i]) & COR_KEYWORD_VALUE))
      cor_json_node_reject (&maps[i], outer.run, "invalid @nest value");
    else
      expand_members (self, &maps[i]);
  self->scope = outer;
}

static const char *
read_string (Object *self, const CorJsonNode *value, const char *code)
{
  return cor_json_node_expect (value, COR_JSON_STRING, self->scope.run, code) ? value->text : "";
}

static void
expand_keyword (Object *self, CorKeyword keyword, const CorJsonNode *value)
{
  CorJsonldItem *item = self->item;
  CorJsonldItems items;

  switch (keyword)
    {
    case COR_KEYWORD_ID:
      item->line = value->place.line;
      item->id = cor_jsonld_context_expand_iri (self->scope.context, self->scope.run,
                                                read_string (self, value, "invalid @id value"),
                                                COR_IRI_USES_BASE);
      break;

    case COR_KEYWORD_TYPE:
      expand_types (self, value);
      break;

    case COR_KEYWORD_GRAPH:
      cor_jsonld_item_adopt (item, expand_under (self, "@graph", value), COR_ROLE_IN_GRAPH, NULL);
      break;

    case COR_KEYWORD_INCLUDED:
      items = expand_under (self, "@included", value);
      require_nodes (self, items, value, "invalid @included value");
      cor_jsonld_item_adopt (item, items, COR_ROLE_INCLUDED, NULL);
      break;

    case COR_KEYWORD_VALUE:
      item->line = value->place.line;
      item->value = value;
      break;

    case COR_KEYWORD_LANGUAGE:
      item->language = read_string (self, value, "invalid language-tagged string");
      break;

    case COR_KEYWORD_DIRECTION:
      cor_jsonld_check_direction (self->scope.run, value);
      break;

    case COR_KEYWORD_INDEX:
      item->index = read_string (self, value, "invalid @index value");
      break;

    case COR_KEYWORD_LIST:
    case COR_KEYWORD_SET:
      cor_jsonld_item_adopt (item, expand_under (self, self->scope.property, value),
                             COR_ROLE_MEMBER, NULL);
      break;

    case COR_KEYWORD_REVERSE:
      expand_reverse (self, value);
      break;

    case COR_KEYWORD_NEST:
      expand_nest (self, value);
      return;

    default:
      return;
    }
  item->keywords |= keyword;
}

static void
expand_property (Object *self, const CorJsonNode *value)
{
  CorJsonldScope scope = { self->scope.run, self->scope.context, value->key };
  const char *property =
      cor_jsonld_context_expand_iri (scope.context, scope.run, value->key, COR_IRI_USES_VOCAB);
  gboolean is_reverse = cor_jsonld_context_get_term (scope.context, value->key)->is_reverse;
  CorJsonldItems items;

  if (property == NULL || strchr (property, ':') == NULL)
    {
      if (!cor_jsonld_context_defines (scope.context, value->key) &&
          g_hash_table_add (scope.run->dropped_keys, (char *) value->key))
        cor_jsonld_warn (scope.run, value->place,
                         _ ("No context gives “%s” an IRI, so what it says is left out."),
                         value->key);
      return;
    }

  items = cor_jsonld_expand_property (&scope, value);
  if (is_reverse)
    require_nodes (self, items, value, "invalid reverse property value");
  if (items.first != NULL || items.is_array)
    cor_jsonld_item_adopt (self->item, items, is_reverse ? COR_ROLE_REVERSE_VALUE : COR_ROLE_VALUE,
                           property);
}

static void
expand_members (Object *self, const CorJsonNode *element)
{
  CorJsonldRun *run = self->scope.run;

  for (guint i = 0; i < element->n_children && run->error == NULL; i++)
    {
      const CorJsonNode *value = &element->children[i];
      CorKeyword keyword = cor_jsonld_context_get_keyword (self->scope.context, value->key);

      if (keyword == 0)
        expand_property (self, value);
      else if (keyword != COR_KEYWORD_CONTEXT &&
               cor_keyword_parse (self->scope.property) == COR_KEYWORD_REVERSE)
        cor_jsonld_fail (run, value->place, "invalid reverse property map",
                         _ ("“%s” cannot be used here."), value->key);
      else if (self->item->keywords & keyword & ~(COR_KEYWORD_TYPE | COR_KEYWORD_INCLUDED))
        cor_jsonld_fail (run, value->place, "colliding keywords",
                         _ ("“%s” means the same as another key of this object."), value->key);
      else
        expand_keyword (self, keyword, value);
    }
}

static int
compare_types (gconstpointer a, gconstpointer b)
{
  const CorJsonNode *first = *(const CorJsonNode *const *) a;
  const CorJsonNode *second = *(const CorJsonNode *const *) b;
  int order = strcmp (first->key, second->key);

  return order != 0 ? order : strcmp (first->text, second->text);
}

static const CorJsonldContext *
apply_type_contexts (CorJsonldRun *run, const CorJsonldContext *context, const CorJsonNode *element)
{
  const CorJsonldContext *result = context;
  g_autoptr (GPtrArray) scoped = g_ptr_array_new ();

  for (guint i = 0; i < element->n_children; i++)
    {
      const CorJsonNode *value = &element->children[i];
      const CorJsonNode *types = cor_json_node_first_value (value);

      if (cor_jsonld_context_get_keyword (context, value->key) != COR_KEYWORD_TYPE)
        continue;
      for (guint j = 0; j < cor_json_node_count_values (value); j++)
        if (types[j].type == COR_JSON_STRING &&
            cor_jsonld_context_get_term (context, types[j].text)->context != NULL)
          g_ptr_array_add (scoped, (CorJsonNode *) &types[j]);
    }

  g_ptr_array_sort (scoped, compare_types);
  for (guint i = 0; i < scoped->len; i++)
    {
      const CorJsonNode *type = g_ptr_array_index (scoped, i);

      result = cor_jsonld_context_apply (result, run,
                                         cor_jsonld_context_get_term (context, type->text)->context,
                                         COR_CONTEXT_DOES_NOT_PROPAGATE);
    }
  return result;
}

/* The context that holds inside @element, but for what its types bring. */
static const CorJsonldContext *
find_context (const CorJsonldScope *scope, const CorJsonNode *element)
{
  const CorJsonldContext *context = scope->context;
  const CorJsonldTerm *property = cor_jsonld_context_get_term (context, scope->property);
  const CorJsonNode *local = cor_json_node_get (element, "@context");

  if (context->previous != NULL && !scope->is_from_map)
    {
      guint keywords = find_keywords (context, element);

      if (!(keywords & COR_KEYWORD_VALUE) &&
          !(keywords == COR_KEYWORD_ID && element->n_children == 1))
        context = context->previous;
    }

  context = apply_scoped (scope->run, context, property);
  return local != NULL ? cor_jsonld_context_apply (context, scope->run, local, 0) : context;
}

/* Returns whether the value object stands for anything. */
static gboolean
check_value (const Object *self, const CorJsonNode *element)
{
  CorJsonldRun *run = self->scope.run;
  const CorJsonldItem *item = self->item;
  const CorJsonNode *value = item->value;
  gboolean is_typed = item->keywords & COR_KEYWORD_TYPE;
  gboolean is_json = cor_keyword_parse (item->datatype) == COR_KEYWORD_JSON;

  if (!is_json && (value->type == COR_JSON_ARRAY || value->type == COR_JSON_OBJECT))
    cor_json_node_reject (value, run, "invalid value object value");
  else if (item->has_properties || (item->keywords & ~VALUE_KEYS) ||
           (is_typed && (item->keywords & (COR_KEYWORD_LANGUAGE | COR_KEYWORD_DIRECTION))))
    cor_jsonld_fail (run, element->place, "invalid value object",
                     _ ("“%s” does not go with the other keys of this object."), value->key);
  else if (!is_json && value->type == COR_JSON_NULL)
    return FALSE;
  else if (item->language != NULL)
    cor_json_node_expect (value, COR_JSON_STRING, run, "invalid language-tagged value");
  else if (is_typed && (self->has_array_of_types || item->datatype == NULL ||
                        !(is_json || cor_iri_is_absolute (item->datatype))))
    cor_jsonld_fail (run, element->place, "invalid typed value",
                     _ ("The type of “%s” must be one IRI."), value->key);
  else if (is_typed && cor_reader_is_strict (run->reader) && strchr (item->datatype, ' ') != NULL)
    cor_jsonld_fail (run, element->place, "invalid typed value", _ ("“%s” is not an IRI."),
                     item->datatype);
  return TRUE;
}

static CorJsonldItems
finish_object (const Object *self, const CorJsonNode *element)
{
  CorJsonldItem *item = self->item;
  guint others = item->keywords & ~COR_KEYWORD_INDEX;

  if (item->keywords & COR_KEYWORD_VALUE)
    return cor_jsonld_items_of_one (check_value (self, element) ? item : NULL);

  if ((others & (COR_KEYWORD_LIST | COR_KEYWORD_SET)) &&
      (item->has_properties || (others != COR_KEYWORD_LIST && others != COR_KEYWORD_SET)))
    cor_jsonld_fail (self->scope.run, element->place, "invalid set or list object",
                     _ ("“%s” does not go with the other keys of this object."),
                     others & COR_KEYWORD_LIST ? "@list" : "@set");
  if (others == COR_KEYWORD_SET)
    return item->children;

  return cor_jsonld_items_of_one (
      item->keywords == COR_KEYWORD_LANGUAGE && !item->has_properties ? NULL : item);
}

static CorJsonldItems
expand_object (const CorJsonldScope *scope, const CorJsonNode *element)
{
  const CorJsonldContext *context = find_context (scope, element);
  Object self = {
    .scope = { scope->run, apply_type_contexts (scope->run, context, element), scope->property },
    .type_context = context,
    .item = cor_jsonld_item_new (scope->run, element, 0),
  };

  expand_members (&self, element);
  return finish_object (&self, element);
}

/* In a list, an array is a list too. Anywhere else it is flattened. */
static CorJsonldItems
expand_array (const CorJsonldScope *scope, const CorJsonNode *array)
{
  const CorJsonldTerm *property = cor_jsonld_context_get_term (scope->context, scope->property);
  CorJsonldItems items = { .is_array = TRUE };

  for (guint i = 0; i < array->n_children && scope->run->error == NULL; i++)
    {
      CorJsonldItems more = cor_jsonld_expand (scope, &array->children[i]);

      if (more.is_array && property->container == COR_KEYWORD_LIST)
        {
          CorJsonldItem *list =
              cor_jsonld_item_new (scope->run, &array->children[i], COR_KEYWORD_LIST);

          list->children = more;
          more = cor_jsonld_items_of_one (list);
        }
      cor_jsonld_items_append (&items, more);
    }
  return items;
}

CorJsonldItems
cor_jsonld_expand (const CorJsonldScope *scope, const CorJsonNode *element)
{
  CorJsonldScope inner = *scope;

  if (element->type == COR_JSON_NULL || scope->run->error != NULL)
    return (CorJsonldItems){ 0 };
  if (element->type == COR_JSON_ARRAY)
    return expand_array (scope, element);
  if (element->type == COR_JSON_OBJECT)
    return expand_object (scope, element);

  inner.context = apply_scoped (scope->run, scope->context,
                                cor_jsonld_context_get_term (scope->context, scope->property));
  return cor_jsonld_items_of_one (cor_jsonld_expand_scalar (&inner, element));
}
