/* Turns the expanded form into triples. The graph merges what is said twice, so the node map of the
 * specification is not needed, and each triple keeps its line. */

#include "config.h"

#include "cor-free-form.h"
#include "cor-jsonld-expand.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* From here on JSON-LD takes a whole number for a double. */
#define SMALLEST_DOUBLE 1e21
#define MAX_INTEGER_DIGITS 21

typedef struct
{
  CorJsonldRun *run;
  CorGraph *graph;
  gboolean is_strict;
  GString *text;
  GHashTable *indexes; /* of the nodes that have one, by graph and node */
  guint n_triples;
} Converter;

/* The graph that triples go into. They go nowhere if its name is ill-formed. */
typedef struct
{
  CorTerm name;
  gboolean is_void;
} Target;

static CorTerm convert_item (Converter *self,
                             const CorJsonldItem *item,
                             Target target,
                             gboolean is_wanted);

static CorTerm
leave_out (Converter *self, guint line, const char *sentence, const char *name)
{
  cor_jsonld_warn (self->run, (CorJsonPlace){ NULL, line }, sentence, name);
  return COR_TERM_NONE;
}

static gboolean
is_well_formed (const Converter *self, const char *iri)
{
  guint n_hashes = 0;

  if (!cor_iri_is_absolute (iri) || strstr (iri, COR_JSON_NUL) != NULL)
    return FALSE;

  for (const char *next = iri; self->is_strict && *next != '\0'; next++)
    if (cor_iri_forbids ((guchar) *next) || (*next == '#' && ++n_hashes > 1))
      return FALSE;
  return TRUE;
}

static CorTerm
intern_iri (Converter *self, const char *iri, guint line)
{
  cor_jsonld_spend (self->run, strlen (iri));
  if (self->run->error != NULL)
    return COR_TERM_NONE;
  if (!is_well_formed (self, iri))
    return leave_out (self, line, _ ("“%s” is not a well-formed IRI, so its triples are left out."),
                      iri);
  return cor_reader_intern_iri (self->run->reader, iri, line, &self->run->error);
}

static CorTerm
intern_node (Converter *self, const CorJsonldItem *item)
{
  if (!(item->keywords & COR_KEYWORD_ID))
    return cor_graph_intern_blank (self->graph, NULL);
  if (item->id == NULL)
    return leave_out (self, item->line,
                      _ ("This %s stands for nothing, so its triples are left out."), "@id");
  if (!cor_jsonld_is_blank (item->id))
    return intern_iri (self, item->id, item->line);

  cor_jsonld_spend (self->run, strlen (item->id));
  return cor_free_form_intern_blank (self->graph, item->id + 2);
}

/* Returns the datatype that the number has by itself. Every digit of an integer is kept. */
static CorTerm
spell_number (GString *out, const char *text, gboolean is_double)
{
  double number = g_ascii_strtod (text, NULL);
  gboolean is_exact =
      strpbrk (text, ".eE") == NULL && strlen (text + (*text == '-')) <= MAX_INTEGER_DIGITS;

  if (is_double || (!is_exact && (number != trunc (number) || fabs (number) >= SMALLEST_DOUBLE)))
    {
      cor_json_append_xsd_double (out, number);
      return COR_XSD_DOUBLE;
    }

  if (number == 0 || is_exact)
    g_string_append (out, number == 0 ? "0" : text);
  else
    g_string_append_printf (out, "%.0f", number);
  return COR_XSD_INTEGER;
}

static void
spell_string (GString *out, const char *text)
{
  for (const char *nul; (nul = strstr (text, COR_JSON_NUL)); text = nul + strlen (COR_JSON_NUL))
    g_string_append_c (g_string_append_len (out, text, nul - text), '\0');
  g_string_append (out, text);
}

static CorTerm
spell_value (GString *out, const CorJsonNode *value, CorTerm datatype)
{
  CorTerm own_datatype = value->type == COR_JSON_BOOLEAN ? COR_XSD_BOOLEAN : COR_XSD_STRING;

  if (value->type == COR_JSON_NUMBER)
    own_datatype = spell_number (out, value->text, datatype == COR_XSD_DOUBLE);
  else
    spell_string (out, value->text);
  return datatype != COR_TERM_NONE ? datatype : own_datatype;
}

static CorTerm
intern_literal (Converter *self, const CorJsonldItem *item)
{
  CorTermParts parts = { .kind = COR_TERM_LITERAL, .language = item->language };
  g_autofree char *repaired = NULL;

  cor_jsonld_spend (self->run, item->language != NULL ? strlen (item->language) : 0);
  if (item->language != NULL && !cor_free_form_is_language (item->language))
    {
      parts.language = repaired = cor_free_form_repair_language (item->language);
      if (self->is_strict || (repaired == NULL && item->language[0] != '\0'))
        return leave_out (self, item->line,
                          _ ("“%s” is not a language tag, so its triple is left out."),
                          item->language);
      cor_jsonld_warn (self->run, item->value->place, _ ("“%s” is not a well-formed language tag."),
                       item->language);
    }

  g_string_truncate (self->text, 0);
  if (cor_keyword_parse (item->datatype) == COR_KEYWORD_JSON)
    {
      parts.datatype = COR_RDF_JSON;
      cor_json_node_append_canonical (item->value, self->text);
    }
  else if (item->datatype == NULL ||
           (parts.datatype = intern_iri (self, item->datatype, item->line)) != COR_TERM_NONE)
    parts.datatype = spell_value (self->text, item->value, parts.datatype);
  else
    return COR_TERM_NONE;

  cor_jsonld_spend (self->run, self->text->len);
  parts.text = self->text->str;
  parts.length = self->text->len;
  return cor_dictionary_intern (cor_graph_get_dictionary (self->graph), &parts);
}

static void
add (Converter *self, CorTriple triple, Target target, guint line)
{
  if (triple.subject != COR_TERM_NONE && triple.predicate != COR_TERM_NONE &&
      triple.object != COR_TERM_NONE && !target.is_void && self->run->error == NULL)
    self->n_triples +=
        cor_reader_add (self->run->reader, triple, target.name, line, &self->run->error);
}

/* The nodes in a list say what they say even if the list itself is left out. */
static CorTerm
convert_list (Converter *self, const CorJsonldItem *list, Target target, gboolean is_wanted)
{
  const CorJsonldItem *item = list->children.first;
  Target cells = { target.name, target.is_void || !is_wanted };
  CorTerm head = item != NULL ? cor_graph_intern_blank (self->graph, NULL) : COR_RDF_NIL;

  for (CorTerm cell = head; item != NULL && self->run->error == NULL; item = item->next)
    {
      CorTerm first = convert_item (self, item, target, is_wanted);
      CorTerm rest = item->next != NULL ? cor_graph_intern_blank (self->graph, NULL) : COR_RDF_NIL;

      add (self, COR_TRIPLE (cell, COR_RDF_FIRST, first), cells, item->line);
      add (self, COR_TRIPLE (cell, COR_RDF_REST, rest), cells,
           item->next != NULL ? item->next->line : item->line);
      cell = rest;
    }
  return head;
}

static void
check_index (Converter *self, const CorJsonldItem *item, CorTerm node, Target target)
{
  guint64 *key = cor_jsonld_new (self->run, guint64);
  const char *known;

  *key = (guint64) target.name << 32 | node;
  known = g_hash_table_lookup (self->indexes, key);
  if (known == NULL)
    g_hash_table_insert (self->indexes, key, (char *) item->index);
  else if (!g_str_equal (known, item->index))
    cor_jsonld_fail (self->run, (CorJsonPlace){ NULL, item->line }, "conflicting indexes",
                     _ ("This node already has the index “%s”."), known);
}

static void
convert_free_item (Converter *self, const CorJsonldItem *item, Target target)
{
  if (cor_jsonld_item_is_node (item))
    convert_item (self, item, target, FALSE);
  else
    leave_out (self, item->line, _ ("This %s belongs to no property, and is left out."),
               item->value != NULL ? "@value" : "@list");
}

static void convert_children (Converter *self,
                              const CorJsonldItem *item,
                              CorTerm node,
                              Target target);

/* A triple comes before those about its object, as in the document. */
static void
convert_value (Converter *self, CorTerm node, const CorJsonldItem *value, Target target)
{
  CorTerm predicate =
      value->role == COR_ROLE_TYPE ? COR_RDF_TYPE : intern_iri (self, value->property, value->line);
  gboolean is_node = cor_jsonld_item_is_node (value);
  CorTerm other = is_node ? intern_node (self, value)
                          : convert_item (self, value, target,
                                          node != COR_TERM_NONE && predicate != COR_TERM_NONE);

  add (self,
       value->role == COR_ROLE_REVERSE_VALUE ? COR_TRIPLE (other, predicate, node)
                                             : COR_TRIPLE (node, predicate, other),
       target, value->line);
  if (is_node)
    convert_children (self, value, other, target);
}

static void
convert_children (Converter *self, const CorJsonldItem *item, CorTerm node, Target target)
{
  /* An index has no part in RDF, so only strict reading minds a node with two. */
  if (item->index != NULL && self->is_strict && node != COR_TERM_NONE)
    check_index (self, item, node, target);

  for (const CorJsonldItem *child = item->children.first; child != NULL && self->run->error == NULL;
       child = child->next)
    if (child->role == COR_ROLE_IN_GRAPH)
      convert_free_item (self, child, (Target){ node, node == COR_TERM_NONE });
    else if (child->role == COR_ROLE_INCLUDED)
      convert_free_item (self, child, target);
    else
      convert_value (self, node, child, target);
}

static CorTerm
convert_item (Converter *self, const CorJsonldItem *item, Target target, gboolean is_wanted)
{
  CorTerm node;

  if (item->keywords & COR_KEYWORD_VALUE)
    return intern_literal (self, item);
  if (item->keywords & COR_KEYWORD_LIST)
    return convert_list (self, item, target, is_wanted);

  node = intern_node (self, item);
  convert_children (self, item, node, target);
  return node;
}

/* Returns the number of triples. */
static guint
convert_document (CorJsonldRun *run, CorJsonldItems items)
{
  g_autoptr (GHashTable) indexes = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autoptr (GString) text = g_string_new (NULL);
  Converter self = { run, cor_reader_get_graph (run->reader), cor_reader_is_strict (run->reader),
                     text, indexes };
  const CorJsonldItem *item = items.first;

  /* An object with nothing but @graph is the default graph. */
  if (item != NULL && !items.is_array && item->keywords == COR_KEYWORD_GRAPH &&
      !item->has_properties)
    item = item->children.first;

  for (; item != NULL && run->error == NULL; item = item->next)
    convert_free_item (&self, item, (Target){ COR_TERM_NONE });
  return self.n_triples;
}

gboolean
cor_read_jsonld (CorReader *reader, GError **error)
{
  g_autoptr (GBytes) text = cor_reader_read_all (reader, error);
  g_auto (CorJsonldRun) run;
  CorJsonldScope scope = { &run };
  const CorJsonNode *root;

  cor_jsonld_run_init (&run, reader);
  if (text == NULL)
    return FALSE;

  root = cor_json_node_parse (&run, text, NULL);
  if (root->type != COR_JSON_OBJECT && root->type != COR_JSON_ARRAY)
    cor_jsonld_stop (&run, COR_ERROR_INPUT, root->place,
                     _ ("A JSON-LD document must be an object or an array."));

  scope.context = cor_jsonld_context_new (&run);
  if (convert_document (&run, cor_jsonld_expand (&scope, root)) == 0 &&
      g_hash_table_size (run.dropped_keys) > 0 && g_hash_table_size (run.known_contexts) == 0 &&
      !cor_reader_is_strict (reader))
    cor_jsonld_stop (&run, COR_ERROR_INPUT, root->place,
                     _ ("This is plain JSON, which holds no triples. JSON-LD needs a @context that "
                        "gives the keys their IRIs."));

  if (run.error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&run.error));
  return FALSE;
}
