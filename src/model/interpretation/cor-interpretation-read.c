/* The two JSON forms, as docs/interpretations.md defines them. Users keep such files, so whatever
 * is read today must be read in the same way for good. */

#include "config.h"

#include "cor-interpretation-private.h"
#include "cor-json-document.h"
#include "cor-loader.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_QUOTED_CHARS 100

/* Each two of them are compared. */
#define MAX_SETS 1000

typedef struct
{
  const char *file;
  const CorPrefixes *prefixes;
  GCancellable *cancellable;
  GError *error; /* the first one */

  CorInterpretation *interpretation;
  GHashTable *elements; /* by id */
  const char *key;      /* the one at the top that is being read */
  const char *inner_key;
} Reader;

typedef struct
{
  const char *key;
  CorJsonType type;
  gboolean is_needed;
  void (*read_child) (Reader *self, const CorJsonNode *child);
} Section;

static char *
quote (const char *text)
{
  return cor_spell_line (text, -1, MAX_QUOTED_CHARS);
}

/* @sentence is translated, and may have one %s for @text. */
static void
fail (Reader *self, const CorJsonNode *node, const char *sentence, const char *text)
{
  CorPosition position = { self->file, node->place.line };
  g_autofree char *quoted = quote (text != NULL ? text : "");
  g_autofree char *cause = g_strdup_printf (sentence, quoted);
  g_autofree char *inner_key = self->inner_key != NULL ? quote (self->inner_key) : NULL;

  if (self->error != NULL)
    return;

  if (inner_key != NULL)
    /* Translators: a key of a JSON file, a key inside it, and a sentence on what is wrong. */
    cor_set_error_at (&self->error, COR_ERROR_INPUT, position, _ ("In “%s”, at “%s”: %s"),
                      self->key, inner_key, cause);
  else if (self->key != NULL)
    /* Translators: a key of a JSON file, and a sentence on what is wrong. */
    cor_set_error_at (&self->error, COR_ERROR_INPUT, position, _ ("In “%s”: %s"), self->key, cause);
  else
    cor_set_error_at (&self->error, COR_ERROR_INPUT, position, "%s", cause);
}

static gboolean
expect_id (Reader *self, const CorJsonNode *node)
{
  if (node->type != COR_JSON_STRING && node->type != COR_JSON_NUMBER)
    fail (self, node, _ ("An element must be a string, such as \"1\"."), NULL);
  return self->error == NULL;
}

static gboolean
expect_list (Reader *self, const CorJsonNode *node)
{
  if (node->type != COR_JSON_ARRAY)
    fail (self, node, _ ("This must be a list, in square brackets."), NULL);
  return self->error == NULL;
}

static void
declare (Reader *self, const CorJsonNode *node, CorElementFlags flag)
{
  CorElement element;

  if (!expect_id (self, node))
    return;

  element = GPOINTER_TO_UINT (g_hash_table_lookup (self->elements, node->text));
  if (element == COR_ELEMENT_NONE)
    {
      element = cor_interpretation_add_element (self->interpretation, node->text, flag);
      g_hash_table_insert (self->elements, (char *) node->text, GUINT_TO_POINTER (element));
    }
  cor_interpretation_add_flags (self->interpretation, element, flag);
}

static void
read_resource (Reader *self, const CorJsonNode *node)
{
  declare (self, node, COR_ELEMENT_RESOURCE);
}

static void
read_property (Reader *self, const CorJsonNode *node)
{
  declare (self, node, COR_ELEMENT_PROPERTY);
}

/* The element called @id, which must have one of @flags. */
static CorElement
find (Reader *self, const CorJsonNode *node, const char *id, CorElementFlags flags)
{
  CorElement element = GPOINTER_TO_UINT (g_hash_table_lookup (self->elements, id));

  if (cor_interpretation_get_flags (self->interpretation, element) & flags)
    return element;

  if (cor_interpretation_has_sets (self->interpretation))
    fail (self, node, _ ("The element “%s” is not listed in “domain”."), id);
  else if (flags == COR_ELEMENT_RESOURCE)
    fail (self, node, _ ("The element “%s” is not listed in “IR”."), id);
  else if (flags == COR_ELEMENT_PROPERTY)
    fail (self, node, _ ("The element “%s” is not listed in “IP”."), id);
  else
    fail (self, node, _ ("The element “%s” is listed neither in “IR” nor in “IP”."), id);
  return COR_ELEMENT_NONE;
}

static CorElement
read_element (Reader *self, const CorJsonNode *node, CorElementFlags flags)
{
  return expect_id (self, node) ? find (self, node, node->text, flags) : COR_ELEMENT_NONE;
}

static void
read_pairs (Reader *self, const CorJsonNode *list, CorElement property)
{
  for (guint i = 0; expect_list (self, list) && i < list->n_children; i++)
    {
      const CorJsonNode *node = &list->children[i];
      CorTriple pair = { .predicate = property };

      if (node->type != COR_JSON_ARRAY || node->n_children != 2)
        {
          fail (self, node, _ ("A pair must be a list of two elements, such as [\"1\", \"2\"]."),
                NULL);
          return;
        }
      pair.subject = read_element (self, &node->children[0], COR_ELEMENT_RESOURCE);
      pair.object = read_element (self, &node->children[1], COR_ELEMENT_RESOURCE);
      if (self->error == NULL)
        cor_interpretation_add_pair (self->interpretation, pair);
    }
}

static void
read_extension (Reader *self, const CorJsonNode *node)
{
  read_pairs (self, node, find (self, node, node->key, COR_ELEMENT_PROPERTY));
}

/* The term that the key of @node spells, which has no meaning yet. */
static CorTerm
read_name (Reader *self, const CorJsonNode *node, gboolean may_be_iri, gboolean may_be_literal)
{
  CorDictionary *dictionary = cor_interpretation_get_dictionary (self->interpretation);
  g_autoptr (GError) cause = NULL;
  CorTerm name = cor_parse_term (node->key, self->prefixes, NULL, dictionary, &cause);
  CorElement element = cor_interpretation_get_element (self->interpretation, name);

  if (name == COR_TERM_NONE)
    {
      g_autoptr (GString) sentence = g_string_new (cause->message);

      g_string_replace (sentence, "%", "%%", 0);
      fail (self, node, sentence->str, NULL);
    }
  else if (cor_dictionary_get_kind (dictionary, name) == COR_TERM_BLANK)
    fail (self, node, _ ("A blank node is no name. The evaluation finds what it stands for."),
          NULL);
  else if (cor_dictionary_get_kind (dictionary, name) == COR_TERM_IRI && !may_be_iri)
    fail (self, node, _ ("This key must be a literal. An IRI belongs in “IS”."), NULL);
  else if (cor_dictionary_get_kind (dictionary, name) == COR_TERM_LITERAL && !may_be_literal)
    fail (self, node, _ ("This key must be an IRI, not a literal."), NULL);
  else if (cor_interpretation_get_flags (self->interpretation, element) & COR_ELEMENT_IMPLIED)
    fail (self, node, _ ("What this name means follows from the sets, so leave it out."), NULL);
  else if (element != COR_ELEMENT_NONE)
    fail (self, node, _ ("This name has been given a meaning already, and can have only one."),
          NULL);
  return name;
}

static void
read_denotation (Reader *self, const CorJsonNode *node, CorTerm name, CorElementFlags flags)
{
  CorElement element = read_element (self, node, flags);

  if (self->error == NULL)
    cor_interpretation_add_name (self->interpretation, name, element);
}

static void
read_iri (Reader *self, const CorJsonNode *node)
{
  read_denotation (self, node, read_name (self, node, TRUE, FALSE),
                   COR_ELEMENT_RESOURCE | COR_ELEMENT_PROPERTY);
}

static void
read_literal (Reader *self, const CorJsonNode *node)
{
  read_denotation (self, node, read_name (self, node, FALSE, TRUE), COR_ELEMENT_RESOURCE);
}

static void
read_individual (Reader *self, const CorJsonNode *node)
{
  read_denotation (self, node, read_name (self, node, TRUE, TRUE), COR_ELEMENT_RESOURCE);
}

/* A class or a relation is an element of its own, outside the domain. */
static CorElement
read_set_name (Reader *self, const CorJsonNode *node, CorElementFlags flag)
{
  CorTerm name = read_name (self, node, TRUE, FALSE);
  CorElement element = cor_interpretation_add_element (self->interpretation, node->key, flag);

  if (self->error == NULL)
    cor_interpretation_add_name (self->interpretation, name, element);
  return element;
}

static void
read_class (Reader *self, const CorJsonNode *node)
{
  CorElement type = cor_interpretation_get_element (self->interpretation, COR_RDF_TYPE);
  CorElement set = read_set_name (self, node, COR_ELEMENT_SET);

  for (guint i = 0; expect_list (self, node) && i < node->n_children; i++)
    {
      CorElement member = read_element (self, &node->children[i], COR_ELEMENT_RESOURCE);

      if (member != COR_ELEMENT_NONE)
        cor_interpretation_add_pair (self->interpretation, COR_TRIPLE (member, type, set));
    }
}

static void
read_relation (Reader *self, const CorJsonNode *node)
{
  read_pairs (self, node, read_set_name (self, node, COR_ELEMENT_PROPERTY));
}

/* In the order of reading. The first is the one that tells the forms apart. */
static const Section standard_form[] = {
  { "IR", COR_JSON_ARRAY, TRUE, read_resource },     { "IP", COR_JSON_ARRAY, TRUE, read_property },
  { "IEXT", COR_JSON_OBJECT, TRUE, read_extension }, { "IS", COR_JSON_OBJECT, TRUE, read_iri },
  { "IL", COR_JSON_OBJECT, FALSE, read_literal },    { NULL },
};

static const Section form_with_sets[] = {
  { "domain", COR_JSON_ARRAY, TRUE, read_resource },
  { "individuals", COR_JSON_OBJECT, FALSE, read_individual },
  { "classes", COR_JSON_OBJECT, FALSE, read_class },
  { "properties", COR_JSON_OBJECT, FALSE, read_relation },
  { NULL },
};

static gboolean
has_key (const Section *form, const char *key)
{
  while (form->key != NULL && !g_str_equal (form->key, key))
    form++;
  return form->key != NULL;
}

static const Section *
choose_form (const CorJsonNode *root)
{
  for (guint i = 0; cor_json_node_get (root, "IR") == NULL && i < root->n_children; i++)
    if (has_key (form_with_sets, root->children[i].key))
      return form_with_sets;
  return standard_form;
}

static void
check_keys (Reader *self, const CorJsonNode *root, const Section *form)
{
  for (guint i = 0; i < root->n_children; i++)
    if (!has_key (form, root->children[i].key) && !g_str_equal (root->children[i].key, "comment"))
      fail (self, &root->children[i],
            _ ("The key “%s” does not belong here. An interpretation has either “IR”, “IP”, "
               "“IEXT”, “IS” and “IL”, or “domain”, “individuals”, “classes” and “properties”."),
            root->children[i].key);

  for (; form->key != NULL; form++)
    if (form->is_needed && cor_json_node_get (root, form->key) == NULL)
      fail (self, root, _ ("The key “%s” is missing."), form->key);
}

static void
read_section (Reader *self, const Section *section, const CorJsonNode *node)
{
  self->key = section->key;
  self->inner_key = NULL;

  if (section->type == COR_JSON_ARRAY)
    expect_list (self, node);
  else if (node->type != COR_JSON_OBJECT)
    fail (self, node, _ ("This must be an object, in curly braces."), NULL);

  if (self->error != NULL)
    return;

  if (section->read_child == read_resource && node->n_children == 0)
    fail (self, node, _ ("There must be at least one element."), NULL);
  else if ((section->read_child == read_class || section->read_child == read_relation) &&
           node->n_children > MAX_SETS)
    cor_set_error_at (&self->error, COR_ERROR_LIMIT, (CorPosition){ self->file, node->place.line },
                      _ ("“%s” has more than %d entries, which is past the limit."), section->key,
                      MAX_SETS);

  for (guint i = 0; self->error == NULL && i < node->n_children; i++)
    {
      self->inner_key = node->type == COR_JSON_OBJECT ? node->children[i].key : NULL;
      if (!g_cancellable_set_error_if_cancelled (self->cancellable, &self->error))
        section->read_child (self, &node->children[i]);
    }
}

static void
read_form (Reader *self, const CorJsonNode *root, const Section *form)
{
  g_autoptr (CorDictionary) dictionary = cor_dictionary_new ();
  g_autoptr (GHashTable) elements = g_hash_table_new (g_str_hash, g_str_equal);

  self->interpretation = cor_interpretation_new (dictionary, form == form_with_sets);
  self->elements = elements;
  if (form == form_with_sets)
    cor_interpretation_add_vocabulary (self->interpretation);

  check_keys (self, root, form);
  for (const Section *section = form; self->error == NULL && section->key != NULL; section++)
    if (cor_json_node_get (root, section->key) != NULL)
      read_section (self, section, cor_json_node_get (root, section->key));

  if (self->error == NULL && form == form_with_sets)
    cor_interpretation_imply_pairs (self->interpretation, self->cancellable, &self->error);
  self->elements = NULL;
}

static gboolean
read_root (const CorJsonNode *root, gpointer data, GError **error)
{
  Reader *self = data;

  if (root->type == COR_JSON_OBJECT)
    read_form (self, root, choose_form (root));
  else
    fail (self, root, _ ("An interpretation must be a JSON object, with the key “IR” or “domain”."),
          NULL);

  if (self->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&self->error));
  return FALSE;
}

static CorInterpretation *
read_location (const CorLocation *location,
               const CorPrefixes *prefixes,
               GCancellable *cancellable,
               GError **error)
{
  Reader reader = { location->name, prefixes, cancellable };

  if (!cor_read_json (location, read_root, &reader, cancellable, error))
    g_clear_pointer (&reader.interpretation, cor_interpretation_unref);
  return reader.interpretation;
}

CorInterpretation *
cor_interpretation_parse (const char *name,
                          const char *text,
                          gssize length,
                          const CorPrefixes *prefixes,
                          GError **error)
{
  g_autoptr (CorLocation) location =
      cor_location_new_for_text (name, text, length < 0 ? strlen (text) : (gsize) length);

  return read_location (location, prefixes, NULL, error);
}

CorInterpretation *
cor_interpretation_load (const char *path,
                         const CorPrefixes *prefixes,
                         GCancellable *cancellable,
                         GError **error)
{
  g_autoptr (CorLocation) location = cor_location_new_for_path (path);

  return read_location (location, prefixes, cancellable, error);
}
