#include "cor-rdfa-sequence.h"

#include "cor-rdfa-element.h"

#define ITEM_COST 64

typedef struct
{
  CorTerm term;
  guint line;
} Item;

typedef struct
{
  CorTerm predicate;
  guint line;
  GArray *items;
} List;

/* The lists of one subject, which are written when the element that began them ends. */
typedef struct
{
  CorTerm subject;
  GPtrArray *lists;
  GHashTable *lists_by_predicate;
} Lists;

/* The rel and rev of an element, which may wait for their objects in its descendants. */
typedef struct
{
  CorTerm subject;
  GArray *forward;
  GArray *backward;
  Lists *lists; /* if the forward ones are in lists */
} Links;

/* What an element inherits: the evaluation context. */
typedef struct
{
  const CorRdfaNames *names;
  const char *language;
  CorTerm parent_object;
  const Links *incomplete;
  Lists *lists;
} Context;

/* The resources that an element establishes. */
typedef struct
{
  CorTerm subject;
  CorTerm object;
  CorTerm typed;
  gboolean is_skipped;
} Resources;

static void
free_list (gpointer data)
{
  g_array_unref (((List *) data)->items);
  g_free (data);
}

static List *
ensure_list (Lists *self, CorTerm predicate, guint line)
{
  List *list;

  if (self->lists == NULL)
    {
      self->lists = g_ptr_array_new_with_free_func (free_list);
      self->lists_by_predicate = g_hash_table_new (NULL, NULL);
    }

  list = g_hash_table_lookup (self->lists_by_predicate, GUINT_TO_POINTER (predicate));
  if (list == NULL)
    {
      list = g_new (List, 1);
      *list = (List){ predicate, line, g_array_new (FALSE, FALSE, sizeof (Item)) };
      g_ptr_array_add (self->lists, list);
      g_hash_table_insert (self->lists_by_predicate, GUINT_TO_POINTER (predicate), list);
    }
  return list;
}

static void
finish_lists (Lists *self, CorRdfaOutput *output)
{
  for (guint i = 0; self->lists != NULL && i < self->lists->len; i++)
    {
      const List *list = g_ptr_array_index (self->lists, i);
      CorTriple link = COR_TRIPLE (self->subject, list->predicate, COR_RDF_NIL);
      guint line = list->line;

      for (guint j = 0; j < list->items->len; j++)
        {
          Item item = g_array_index (list->items, Item, j);
          CorTerm cell = cor_rdfa_output_intern_blank (output, NULL);

          line = item.line;
          cor_rdfa_output_add (output, COR_TRIPLE (link.subject, link.predicate, cell), line);
          cor_rdfa_output_add (output, COR_TRIPLE (cell, COR_RDF_FIRST, item.term), line);
          link = COR_TRIPLE (cell, COR_RDF_REST, COR_RDF_NIL);
        }
      cor_rdfa_output_add (output, link, line);
    }
  g_clear_pointer (&self->lists_by_predicate, g_hash_table_unref);
  g_clear_pointer (&self->lists, g_ptr_array_unref);
}

static void
complete (const Links *links, CorRdfaOutput *output, Item object)
{
  for (guint i = 0; i < links->forward->len; i++)
    {
      CorTerm predicate = g_array_index (links->forward, CorTerm, i);

      if (links->lists == NULL)
        cor_rdfa_output_add (output, COR_TRIPLE (links->subject, predicate, object.term),
                             object.line);
      else
        {
          cor_rdfa_output_spend (output, ITEM_COST);
          g_array_append_val (ensure_list (links->lists, predicate, object.line)->items, object);
        }
    }

  for (guint i = 0; links->backward != NULL && i < links->backward->len; i++)
    cor_rdfa_output_add (
        output,
        COR_TRIPLE (object.term, g_array_index (links->backward, CorTerm, i), links->subject),
        object.line);
}

static CorTerm
resource_or_blank (const CorRdfaElement *element)
{
  if (element->resource_node != COR_TERM_NONE)
    return element->resource_node;
  return cor_rdfa_output_intern_blank (element->names.output, NULL);
}

static gboolean
has_links (const CorRdfaElement *element)
{
  return element->rel != NULL || element->rev != NULL;
}

/* Steps 5 and 6. The parent object of the root is the document. */
static Resources
establish (const CorRdfaElement *element, CorTerm parent_object)
{
  gboolean is_root = element->index == 0;
  gboolean is_typed = element->type_of != NULL;
  gboolean has_subject = element->about_node != COR_TERM_NONE;
  Resources found = { has_subject ? element->about_node : parent_object };

  if (has_links (element))
    {
      found.object = is_typed && element->about == NULL && !is_root ? resource_or_blank (element)
                                                                    : element->resource_node;
      found.typed = element->about == NULL && found.object != COR_TERM_NONE ? found.object
                    : has_subject || is_root                                ? found.subject
                                                                            : COR_TERM_NONE;
    }
  else if (element->property != NULL && element->content == NULL && element->datatype == NULL)
    {
      if (is_typed && !has_subject && !is_root)
        found.object = resource_or_blank (element);
      found.typed = found.object != COR_TERM_NONE ? found.object : found.subject;
    }
  else
    {
      gboolean stands_for_page =
          is_root ||
          (element->names.host != COR_HOST_XML &&
           (cor_page_node_is (element->node, "head") || cor_page_node_is (element->node, "body")));

      if (!has_subject &&
          (element->resource_node != COR_TERM_NONE || (is_typed && !stands_for_page)))
        found.subject = resource_or_blank (element);
      else
        found.is_skipped = !has_subject && !stands_for_page && element->property == NULL;
      found.typed = found.subject;
    }
  return found;
}

static void
add_types (const CorRdfaElement *element, CorTerm typed)
{
  g_autoptr (GArray) types = cor_rdfa_names_resolve_words (
      &element->names, element->type_of, COR_WORDS_MAY_BE_TERMS | COR_WORDS_MAY_BE_BLANK);

  for (guint i = 0; typed != COR_TERM_NONE && i < types->len; i++)
    cor_rdfa_output_add (element->names.output,
                         COR_TRIPLE (typed, COR_RDF_TYPE, g_array_index (types, CorTerm, i)),
                         element->type_of->line);
}

/* Step 11. */
static void
add_property (const CorRdfaElement *element, const Resources *found, Lists *lists)
{
  g_autoptr (GArray) predicates =
      cor_rdfa_names_resolve_words (&element->names, element->property, COR_WORDS_MAY_BE_TERMS);
  Links links = { found->subject, predicates, NULL, element->is_in_list ? lists : NULL };
  gboolean may_be_resource = element->content == NULL && element->datatype == NULL;
  Item value = { COR_TERM_NONE, element->resource_line };

  if (predicates->len == 0)
    return;

  if (may_be_resource && !has_links (element) && element->resource_node != COR_TERM_NONE)
    value.term = element->resource_node;
  else if (may_be_resource && element->type_of != NULL && element->about == NULL)
    value.term = found->typed;
  else
    value.term = cor_rdfa_element_intern_literal (element, &value.line);
  complete (&links, element->names.output, value);
}

/* Steps 9 and 10. Returns whether @links still wait for their objects. */
static gboolean
add_links (const CorRdfaElement *element, const Links *links, Resources *found)
{
  CorRdfaOutput *output = element->names.output;

  if (found->object != COR_TERM_NONE)
    {
      complete (links, output, (Item){ found->object, element->resource_line });
      return FALSE;
    }

  for (guint i = 0; links->lists != NULL && i < links->forward->len; i++)
    ensure_list (links->lists, g_array_index (links->forward, CorTerm, i), element->node->line);
  found->object = cor_rdfa_output_intern_blank (output, NULL);
  return TRUE;
}

static void process_element (const CorPage *page, guint index, const Context *context);

static void
process_children (const CorRdfaElement *element, const Context *context)
{
  CorRdfaOutput *output = element->names.output;

  for (guint i = element->index + 1; i < element->node->end && output->error == NULL;
       i = cor_page_get_node (element->page, i)->end)
    if (cor_page_get_node (element->page, i)->name != NULL &&
        !g_cancellable_set_error_if_cancelled (cor_reader_get_cancellable (output->reader),
                                               &output->error))
      process_element (element->page, i, context);
}

static void
process_resources (const CorRdfaElement *element, Resources found, Context context)
{
  CorRdfaOutput *output = element->names.output;
  g_autoptr (GArray) forward = cor_rdfa_element_resolve_links (element, element->rel);
  g_autoptr (GArray) backward = cor_rdfa_element_resolve_links (element, element->rev);
  Lists own_lists = { found.subject };
  Links links = { found.subject, forward, backward };

  if (context.lists == NULL || context.lists->subject != found.subject)
    context.lists = &own_lists;
  if (element->is_in_list)
    links.lists = context.lists;

  if (context.incomplete != NULL)
    complete (context.incomplete, output,
              (Item){ found.subject,
                      element->about != NULL ? element->about->line : element->resource_line });
  add_types (element, found.typed);
  context.incomplete = has_links (element) && add_links (element, &links, &found) ? &links : NULL;
  add_property (element, &found, context.lists);

  context.parent_object = found.object != COR_TERM_NONE ? found.object : found.subject;
  process_children (element, &context);
  finish_lists (&own_lists, output);
}

static void
process_element (const CorPage *page, guint index, const Context *context)
{
  Context inner = *context;
  CorRdfaElement element;
  Resources found;

  cor_rdfa_element_init (&element, page, index, context->names, context->language);
  found = establish (&element, index > 0 ? context->parent_object
                                         : cor_rdfa_names_resolve_link (&element.names, ""));
  inner.names = &element.names;
  inner.language = element.language;

  if (found.is_skipped)
    process_children (&element, &inner);
  else
    process_resources (&element, found, inner);
}

void
cor_rdfa_process (const CorPage *page, const CorRdfaNames *names)
{
  process_element (page, 0, &(Context){ names });
}
