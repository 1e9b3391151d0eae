#include "config.h"

#include "cor-rdfxml-terms.h"

#include "cor-spelling.h"
#include "cor-turtle-chars.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_QUOTED_CHARS 60
#define NAME_CACHE_SIZE 251

typedef struct
{
  const char *namespace;
  const char *local;
  CorTerm term;
} CachedName;

struct _CorRdfXmlTerms
{
  CorReader *reader;
  GHashTable *used_ids;
  GHashTable *odd_labels;
  GStringChunk *languages;
  CachedName names[NAME_CACHE_SIZE];
};

CorWord
cor_rdfxml_classify (const CorXmlName *name)
{
  static const char *const words[] = {
    "ID",  "about", "nodeID", "resource",  "datatype",        "parseType",  "Description",
    "RDF", "li",    "bagID",  "aboutEach", "aboutEachPrefix", "annotation", "annotationNodeID",
  };
  CorWord word = 0;

  G_STATIC_ASSERT (G_N_ELEMENTS (words) == COR_WORD_ORDINARY);
  if (name->namespace == NULL || strcmp (name->namespace, COR_NAMESPACE_RDF) != 0)
    return COR_WORD_ORDINARY;

  while (word < COR_WORD_ORDINARY &&
         (*words[word] != *name->local || strcmp (words[word], name->local) != 0))
    word++;
  return word;
}

CorRdfXmlTerms *
cor_rdfxml_terms_new (CorReader *reader)
{
  CorRdfXmlTerms *self = g_new0 (CorRdfXmlTerms, 1);

  self->reader = reader;
  self->used_ids = g_hash_table_new (NULL, NULL);
  self->odd_labels = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->languages = g_string_chunk_new (256);
  return self;
}

void
cor_rdfxml_terms_free (CorRdfXmlTerms *self)
{
  g_hash_table_unref (self->used_ids);
  g_hash_table_unref (self->odd_labels);
  g_string_chunk_free (self->languages);
  g_free (self);
}

/* @format has one %s, for the value. */
static gboolean
tolerate_value (CorRdfXmlTerms *self,
                const CorXmlAttribute *attribute,
                const char *format,
                GError **error)
{
  g_autofree char *quoted = cor_spell_line (attribute->value, -1, MAX_QUOTED_CHARS);

  return cor_reader_tolerate (self->reader, attribute->line, 0, error, format, quoted);
}

static CorTerm
resolve (CorRdfXmlTerms *self, const char *reference, const char *base, guint line, GError **error)
{
  const char *start = reference + strspn (reference, " ");
  g_autofree char *iri = cor_iri_is_absolute (start) ? NULL : cor_iri_resolve (base, reference);

  return cor_reader_intern_iri (self->reader, iri != NULL ? iri : reference, line, error);
}

CorTerm
cor_rdfxml_terms_from_name (CorRdfXmlTerms *self,
                            const CorXmlName *name,
                            const char *base,
                            guint line,
                            GError **error)
{
  CachedName *cached = &self->names[GPOINTER_TO_SIZE (name->local) % NAME_CACHE_SIZE];
  g_autofree char *iri = NULL;
  CorTerm term;

  if (cached->local == name->local && cached->namespace == name->namespace)
    return cached->term;

  if (name->namespace == NULL)
    {
      cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (self->reader, line, 0),
                        _ ("“%s” has no namespace, so it stands for no IRI"), name->local);
      return COR_TERM_NONE;
    }

  iri = g_strconcat (name->namespace, name->local, NULL);
  term = resolve (self, iri, base, line, error);
  if (term != COR_TERM_NONE && cor_iri_is_absolute (iri))
    *cached = (CachedName){ name->namespace, name->local, term };
  return term;
}

static gboolean
is_label (const char *text)
{
  return *text != '\0' && *cor_turtle_skip_label (text) == '\0';
}

/* An NCName is a blank node label that starts with no digit, and that may end in dots. */
static gboolean
is_xml_name (const char *text)
{
  const char *end = cor_turtle_skip_label (text);

  return end != text && !g_ascii_isdigit (*text) && end[strspn (end, ".")] == '\0';
}

static CorTerm
intern_blank (CorRdfXmlTerms *self, const char *label)
{
  CorGraph *graph = cor_reader_get_graph (self->reader);
  CorTerm blank;

  if (is_label (label))
    return cor_graph_intern_blank (graph, label);

  /* Other syntaxes could not spell it. */
  blank = GPOINTER_TO_UINT (g_hash_table_lookup (self->odd_labels, label));
  if (blank == COR_TERM_NONE)
    {
      blank = cor_graph_intern_blank (graph, NULL);
      g_hash_table_insert (self->odd_labels, g_strdup (label), GUINT_TO_POINTER (blank));
    }
  return blank;
}

CorTerm
cor_rdfxml_terms_from_value (CorRdfXmlTerms *self,
                             CorWord word,
                             const CorXmlAttribute *attribute,
                             const char *base,
                             GError **error)
{
  g_autofree char *fragment = NULL;
  CorTerm term;

  if (word != COR_WORD_ID && word != COR_WORD_NODE_ID)
    return resolve (self, attribute->value, base, attribute->line, error);

  if (!is_xml_name (attribute->value) &&
      !tolerate_value (self, attribute, _ ("The identifier “%s” is not an XML name"), error))
    return COR_TERM_NONE;
  if (word == COR_WORD_NODE_ID)
    return intern_blank (self, attribute->value);

  fragment = g_strconcat ("#", attribute->value, NULL);
  term = resolve (self, fragment, base, attribute->line, error);
  if (term != COR_TERM_NONE && !g_hash_table_add (self->used_ids, GUINT_TO_POINTER (term)) &&
      !tolerate_value (self, attribute, _ ("The rdf:ID “%s” is used twice"), error))
    return COR_TERM_NONE;
  return term;
}

const char *
cor_rdfxml_terms_get_language (CorRdfXmlTerms *self,
                               const CorXmlAttribute *attribute,
                               GError **error)
{
  g_autofree char *repaired = NULL;

  if (*cor_turtle_skip_language (attribute->value) == '\0')
    return g_string_chunk_insert_const (self->languages, attribute->value);

  if (!tolerate_value (self, attribute, _ ("“%s” is not a well-formed language tag"), error))
    return NULL;

  repaired = g_strdelimit (g_strstrip (g_strdup (attribute->value)), "_", '-');
  repaired[cor_turtle_skip_language (repaired) - repaired] = '\0';
  return g_string_chunk_insert_const (self->languages, repaired);
}

gboolean
cor_rdfxml_terms_check_base (CorRdfXmlTerms *self, const char *iri, guint line, GError **error)
{
  if (strlen (iri) <= COR_MAX_BASE_LENGTH)
    return TRUE;

  cor_set_error_at (error, COR_ERROR_LIMIT, cor_reader_at (self->reader, line, 0),
                    _ ("A namespace or base IRI is longer than the limit of %d bytes"),
                    COR_MAX_BASE_LENGTH);
  return FALSE;
}
