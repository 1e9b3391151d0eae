#include "cor-xml-names.h"

#include <libxml/tree.h>
#include <string.h>

struct _CorXmlNames
{
  const CorDictionary *dictionary;
  const CorPrefixes *wishes;
  CorPrefixes *namespaces;
  GHashTable *prefixes_by_namespace;
  GHashTable *names_by_term;
  guint n_invented;
};

static const char *
declare (CorXmlNames *self, const char *prefix, const char *iri)
{
  guint index = cor_prefixes_get_size (self->namespaces);

  cor_prefixes_add (self->namespaces, prefix, iri);
  prefix = cor_prefixes_get_name (self->namespaces, index);
  g_hash_table_insert (self->prefixes_by_namespace, g_strdup (iri), (char *) prefix);
  return prefix;
}

CorXmlNames *
cor_xml_names_new (const CorDictionary *dictionary, const CorPrefixes *prefixes)
{
  CorXmlNames *self = g_new0 (CorXmlNames, 1);

  self->dictionary = dictionary;
  self->wishes = prefixes;
  self->namespaces = cor_prefixes_new ();
  self->prefixes_by_namespace = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->names_by_term = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  declare (self, "rdf", COR_NAMESPACE_RDF);
  return self;
}

void
cor_xml_names_free (CorXmlNames *self)
{
  g_hash_table_unref (self->names_by_term);
  g_hash_table_unref (self->prefixes_by_namespace);
  cor_prefixes_free (self->namespaces);
  g_free (self);
}

/* libxml2 judges by the fourth edition of XML here, whose names every parser accepts. */
static gboolean
is_xml_name (const char *text)
{
  return xmlValidateNCName ((const xmlChar *) text, FALSE) == 0;
}

static gboolean
may_follow (const char *before, const char *character)
{
  char name[8] = { 0 };

  memcpy (g_stpcpy (name, before), character, g_utf8_next_char (character) - character);
  return is_xml_name (name);
}

/* The longest end of @iri that is an XML name, or NULL. */
static const char *
find_local_name (const char *iri)
{
  const char *local = NULL;

  for (const char *next = g_utf8_find_prev_char (iri, iri + strlen (iri));
       next != NULL && next > iri && may_follow ("a", next);
       next = g_utf8_find_prev_char (iri, next))
    if (may_follow ("", next))
      local = next;
  return local;
}

static gboolean
is_syntax_word (const char *iri)
{
  static const char *const words[] = { "RDF",      "Description", "ID",        "about",
                                       "resource", "nodeID",      "datatype",  "parseType",
                                       "li",       "bagID",       "aboutEach", "aboutEachPrefix",
                                       NULL };

  return g_str_has_prefix (iri, COR_NAMESPACE_RDF) &&
         g_strv_contains (words, iri + strlen (COR_NAMESPACE_RDF));
}

static gboolean
is_free_prefix (const CorXmlNames *self, const char *prefix)
{
  return (*prefix == '\0' || is_xml_name (prefix)) && g_ascii_strncasecmp (prefix, "xml", 3) != 0 &&
         cor_prefixes_lookup (self->namespaces, prefix) == NULL;
}

static const char *
find_prefix (CorXmlNames *self, const char *iri)
{
  const char *known = g_hash_table_lookup (self->prefixes_by_namespace, iri);

  if (known != NULL)
    return known;

  for (guint i = 0; i < cor_prefixes_get_size (self->wishes); i++)
    if (g_str_equal (cor_prefixes_get_iri (self->wishes, i), iri) &&
        is_free_prefix (self, cor_prefixes_get_name (self->wishes, i)))
      return declare (self, cor_prefixes_get_name (self->wishes, i), iri);

  for (;;)
    {
      g_autofree char *invented = g_strdup_printf ("ns%u", ++self->n_invented);

      if (cor_prefixes_lookup (self->wishes, invented) == NULL)
        return declare (self, invented, iri);
    }
}

static char *
make_name (CorXmlNames *self, const char *iri)
{
  const char *local = find_local_name (iri);
  g_autofree char *namespace_iri = local != NULL ? g_strndup (iri, local - iri) : NULL;
  const char *prefix;

  if (local == NULL || is_syntax_word (iri) ||
      g_str_equal (namespace_iri, "http://www.w3.org/2000/xmlns/"))
    return NULL;

  prefix = find_prefix (self, namespace_iri);
  return g_strconcat (prefix, *prefix != '\0' ? ":" : "", local, NULL);
}

const char *
cor_xml_names_get (CorXmlNames *self, CorTerm term)
{
  gpointer name = NULL;

  if (cor_dictionary_get_kind (self->dictionary, term) == COR_TERM_IRI &&
      !g_hash_table_lookup_extended (self->names_by_term, GUINT_TO_POINTER (term), NULL, &name))
    {
      name = make_name (self, cor_dictionary_get_text (self->dictionary, term));
      g_hash_table_insert (self->names_by_term, GUINT_TO_POINTER (term), name);
    }
  return name;
}

const CorPrefixes *
cor_xml_names_get_namespaces (const CorXmlNames *self)
{
  return self->namespaces;
}

char *
cor_xml_names_dup_node_id (const CorXmlNames *self, CorTerm blank)
{
  const char *label = cor_dictionary_get_text (self->dictionary, blank);
  GString *id = g_string_new (label);

  if (!is_xml_name (label))
    {
      g_string_printf (id, "n%u", blank);
      while (cor_dictionary_lookup (self->dictionary,
                                    &(CorTermParts){ COR_TERM_BLANK, id->str, id->len }))
        g_string_append_c (id, '_');
    }
  return g_string_free (id, FALSE);
}
