#pragma once

#include "cor-jsonld-context.h"

G_BEGIN_DECLS

/* Section 5 of JSON-LD 1.1 Processing Algorithms and API. The expanded form is a tree of items in
 * the order of the document, where the specification has JSON. */

/* What an item is to the one that holds it. */
typedef enum
{
  COR_ROLE_MEMBER, /* of a list, a set or the document */
  COR_ROLE_VALUE,  /* of a property */
  COR_ROLE_REVERSE_VALUE,
  COR_ROLE_TYPE,
  COR_ROLE_IN_GRAPH,
  COR_ROLE_INCLUDED,
} CorJsonldRole;

typedef struct _CorJsonldItem CorJsonldItem;

typedef struct
{
  CorJsonldItem *first;
  CorJsonldItem *last;
  gboolean is_array; /* with no items and no array, this is null */
} CorJsonldItems;

/* A value object if it has COR_KEYWORD_VALUE, a list with COR_KEYWORD_LIST, or else a node. */
struct _CorJsonldItem
{
  CorJsonldItem *next;
  CorJsonldRole role;
  guint line;
  const char *property;

  guint keywords; /* those among its keys */
  gboolean has_properties;
  const char *id; /* may be NULL even with COR_KEYWORD_ID, for one that is ignored */
  const char *index;
  CorJsonldItems children;

  const CorJsonNode *value;
  const char *datatype;
  const char *language;
};

/* Where an element stands. */
typedef struct
{
  CorJsonldRun *run;
  const CorJsonldContext *context;
  const char *property; /* the active property, as it is written */
  gboolean is_from_map;
} CorJsonldScope;

CorJsonldItems cor_jsonld_expand (const CorJsonldScope *scope, const CorJsonNode *element);

/* Between the two files that expand. */

/* The values of the property that @scope names, where @value is its member in a node object. */
CorJsonldItems cor_jsonld_expand_property (const CorJsonldScope *scope, const CorJsonNode *value);

CorJsonldItem *cor_jsonld_expand_scalar (const CorJsonldScope *scope, const CorJsonNode *value);

CorJsonldItem *cor_jsonld_item_new (CorJsonldRun *run, const CorJsonNode *source, guint keywords);

/* A node that is nothing but @id, which may be NULL. */
CorJsonldItem *cor_jsonld_item_new_reference (CorJsonldRun *run,
                                              const CorJsonNode *source,
                                              const char *id);

/* Makes @items children of @self. @property is only for the two roles of a value. */
void cor_jsonld_item_adopt (CorJsonldItem *self,
                            CorJsonldItems items,
                            CorJsonldRole role,
                            const char *property);

CorJsonldItems cor_jsonld_items_of_one (CorJsonldItem *item);
void cor_jsonld_items_append (CorJsonldItems *self, CorJsonldItems more);

/* Removes and returns the first item, or NULL. */
CorJsonldItem *cor_jsonld_items_pop (CorJsonldItems *self);

static inline gboolean
cor_jsonld_item_is_node (const CorJsonldItem *self)
{
  return !(self->keywords & (COR_KEYWORD_VALUE | COR_KEYWORD_LIST));
}

G_END_DECLS
