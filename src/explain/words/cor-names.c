#include "cor-names.h"

#include "cor-known-prefixes.h"
#include "cor-namesakes.h"
#include "cor-spelling.h"
#include "cor-structure.h"

#include <string.h>

#define MAX_LABEL_CHARS 80
#define MAX_LITERAL_CHARS 60
#define MAX_COMMENT_CHARS 2000
#define MAX_KEY_BYTES 64
#define RANK_FOREIGN 1000

static const char *const label_iris[] = {
  COR_NAMESPACE_RDFS "label",       COR_NAMESPACE_SKOS "prefLabel",
  "http://purl.org/dc/terms/title", "http://purl.org/dc/elements/1.1/title",
  "https://schema.org/name",        "http://schema.org/name",
  "http://xmlns.com/foaf/0.1/name",
};

static const char *const comment_iris[] = {
  COR_NAMESPACE_SKOS "definition",
  "http://purl.obolibrary.org/obo/IAO_0000115",
  COR_NAMESPACE_RDFS "comment",
  "http://purl.org/dc/terms/description",
  "http://purl.org/dc/elements/1.1/description",
  "https://schema.org/description",
  "http://schema.org/description",
};

/* An IRI takes the first of these forms that no other IRI has. */
enum
{
  FORM_SHORT,
  FORM_ONE_PART, /* the label, with the prefixed name or else the last part of the IRI */
  FORM_TWO_PARTS,
  FORM_THREE_PARTS,
  FORM_FULL,
};

struct _CorNames
{
  CorNames *base;
  CorDictionary *dictionary;
  CorStore *store;
  CorPrefixes *prefixes;
  CorNameStyle style;
  GStrv languages;

  /* Those that the dictionary knows, best first, up to COR_TERM_NONE. */
  CorTerm label_properties[G_N_ELEMENTS (label_iris) + 1];
  CorTerm comment_properties[G_N_ELEMENTS (comment_iris) + 1];

  CorNamesakes *namesakes; /* made by the first thread that needs it */
};

static void
look_up_all (const CorDictionary *dictionary, const char *const *iris, gsize n_iris, CorTerm *terms)
{
  for (gsize i = 0; i < n_iris; i++)
    {
      *terms = cor_dictionary_lookup_iri (dictionary, iris[i]);
      terms += *terms != COR_TERM_NONE;
    }
}

/* The user's languages as language tags, then English. */
static GStrv
list_languages (void)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (const char *const *name = g_get_language_names (); *name != NULL; name++)
    if (strpbrk (*name, ".@") == NULL && !g_str_equal (*name, "C"))
      {
        g_autofree char *tag = g_strdelimit (g_strdup (*name), "_", '-');

        g_strv_builder_add (builder, tag);
      }
  g_strv_builder_add (builder, "en");
  return g_strv_builder_end (builder);
}

CorNames *
cor_names_new (CorDictionary *dictionary,
               CorStore *store,
               const CorPrefixes *prefixes,
               CorNameStyle style)
{
  CorNames *self = g_atomic_rc_box_new0 (CorNames);

  self->dictionary = cor_dictionary_ref (dictionary);
  self->store = cor_store_ref (store);
  self->style = style;
  self->languages = list_languages ();
  self->prefixes = cor_prefixes_new ();
  for (guint i = 0; i < cor_prefixes_get_size (prefixes); i++)
    cor_prefixes_add (self->prefixes, cor_prefixes_get_name (prefixes, i),
                      cor_prefixes_get_iri (prefixes, i));
  look_up_all (dictionary, label_iris, G_N_ELEMENTS (label_iris), self->label_properties);
  look_up_all (dictionary, comment_iris, G_N_ELEMENTS (comment_iris), self->comment_properties);
  return self;
}

CorNames *
cor_names_new_for_graph (const CorGraph *graph, CorNameStyle style)
{
  return cor_names_new (cor_graph_get_dictionary (graph), cor_graph_get_store (graph),
                        cor_graph_get_prefixes (graph), style);
}

CorNames *
cor_names_new_layer (CorNames *base, CorDictionary *dictionary)
{
  CorNames *self = cor_names_new (dictionary, base->store, base->prefixes, base->style);

  self->base = cor_names_ref (base->base != NULL ? base->base : base);
  return self;
}

CorNames *
cor_names_ref (CorNames *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_names (gpointer data)
{
  CorNames *self = data;

  g_clear_pointer (&self->base, cor_names_unref);
  cor_dictionary_unref (self->dictionary);
  cor_store_unref (self->store);
  cor_prefixes_free (self->prefixes);
  g_strfreev (self->languages);
  g_clear_pointer (&self->namesakes, cor_namesakes_free);
}

void
cor_names_unref (CorNames *self)
{
  g_atomic_rc_box_release_full (self, clear_names);
}

CorDictionary *
cor_names_get_dictionary (const CorNames *self)
{
  return self->dictionary;
}

CorStore *
cor_names_get_store (const CorNames *self)
{
  return self->store;
}

const CorPrefixes *
cor_names_get_prefixes (const CorNames *self)
{
  return self->prefixes;
}

CorNameStyle
cor_names_get_style (const CorNames *self)
{
  return self->style;
}

/* Lower is better. Text with no language ranks with English, the last of the list. */
static guint
rank_language (const CorNames *self, const char *tag)
{
  guint i;

  for (i = 0; self->languages[i] != NULL; i++)
    {
      gsize length = strlen (self->languages[i]);

      if (tag != NULL && g_ascii_strncasecmp (tag, self->languages[i], length) == 0 &&
          (tag[length] == '\0' || tag[length] == '-'))
        return 2 * i + (tag[length] != '\0');
    }
  return tag == NULL ? 2 * (i - 1) : RANK_FOREIGN;
}

/* Its text is NULL if there is none. */
static CorTermParts
find_best_text (const CorNames *self, CorTerm term, const CorTerm *properties, guint worst_rank)
{
  CorTermParts best = { 0 };
  guint best_rank = worst_rank + 1;

  for (; *properties != COR_TERM_NONE && best_rank > 0; properties++)
    {
      CorStoreIter iter;
      CorTriple triple;

      cor_store_match (self->store, COR_TRIPLE (term, *properties, COR_TERM_NONE), &iter);
      while (cor_store_iter_next (&iter, &triple, NULL))
        {
          CorTermParts parts = cor_dictionary_get_parts (self->dictionary, triple.object);
          guint rank = rank_language (self, parts.language);

          if (parts.kind == COR_TERM_LITERAL && rank < best_rank &&
              strspn (parts.text, " \t\r\n") < parts.length)
            {
              best = parts;
              best_rank = rank;
            }
        }
    }
  return best;
}

static char *
dup_line (CorTermParts parts, guint max_chars)
{
  g_autofree char *line =
      parts.text != NULL ? cor_spell_line (parts.text, parts.length, max_chars) : NULL;

  return line != NULL && *line != '\0' ? g_steal_pointer (&line) : NULL;
}

char *
cor_names_dup_label (const CorNames *self, CorTerm term)
{
  return dup_line (find_best_text (self, term, self->label_properties, RANK_FOREIGN),
                   MAX_LABEL_CHARS);
}

char *
cor_names_dup_comment (const CorNames *self, CorTerm term)
{
  return dup_line (find_best_text (self, term, self->comment_properties, RANK_FOREIGN),
                   MAX_COMMENT_CHARS);
}

static gboolean
is_among (const CorTerm *terms, CorTerm term)
{
  while (*terms != COR_TERM_NONE && *terms != term)
    terms++;
  return *terms != COR_TERM_NONE;
}

gboolean
cor_names_is_label_property (const CorNames *self, CorTerm predicate)
{
  return is_among (self->label_properties, predicate);
}

gboolean
cor_names_is_comment_property (const CorNames *self, CorTerm predicate)
{
  return is_among (self->comment_properties, predicate);
}

char *
cor_names_dup_prefixed_name (const CorNames *self, CorTerm term)
{
  g_autofree char *spelling = cor_spell_term (self->dictionary, self->prefixes, term);

  return cor_spell_line (spelling, -1, 0);
}

/* What follows the @count-th last "/", "#" or ":" that is not at the end. */
static const char *
get_last_parts (const char *iri, gsize length, guint count)
{
  const char *part = iri + length - (length > 0);

  while (part > iri &&
         !((part[-1] == '/' || part[-1] == '#' || part[-1] == ':') && *part != '/' && --count == 0))
    part--;
  return part;
}

/* A label in a language that the user may not read is still better than a serial number. */
static CorTermParts
find_usable_label (const CorNames *self, CorTerm term, CorTermParts iri)
{
  gboolean is_opaque = iri.length == 0 || g_ascii_isdigit (iri.text[iri.length - 1]);
  CorTermParts label =
      find_best_text (self, term, self->label_properties, RANK_FOREIGN - !is_opaque);

  return label.text != NULL && !cor_iri_is_built_in (iri.text) ? label : (CorTermParts){ 0 };
}

/* Where a file has no prefix for it, "foaf:Agent" tells a namesake apart better than "0.1/Agent".
 */
static char *
dup_customary_name (const CorNames *self, CorTermParts iri)
{
  const char *local = get_last_parts (iri.text, iri.length, 1);
  const char *prefix = cor_known_prefix_find (iri.text, local - iri.text);
  g_autofree char *line = NULL;

  if (prefix == NULL || cor_prefixes_lookup (self->prefixes, prefix) != NULL)
    return NULL;
  line = cor_spell_line (local, -1, MAX_LABEL_CHARS);
  return g_strconcat (prefix, ":", line, NULL);
}

static char *
dup_iri_name (CorTerm term, guint form, gconstpointer data)
{
  const CorNames *self = data;
  CorTermParts iri = cor_dictionary_get_parts (self->dictionary, term);
  g_autofree char *label = dup_line (find_usable_label (self, term, iri), MAX_LABEL_CHARS);
  g_autofree char *identifier = NULL;
  const char *local = NULL;
  const char *prefix;

  if (label != NULL && form == FORM_SHORT)
    return g_steal_pointer (&label);

  prefix = cor_prefixes_split (self->prefixes, iri.text, &local);
  if (prefix == NULL)
    local = get_last_parts (iri.text, iri.length, MAX (form, FORM_ONE_PART));

  if (form == FORM_FULL || *local == '\0' ||
      (prefix != NULL && (*prefix != '\0' || form != FORM_SHORT)))
    identifier = cor_names_dup_prefixed_name (self, term);
  else if (prefix == NULL && form == FORM_ONE_PART)
    identifier = dup_customary_name (self, iri);
  if (identifier == NULL)
    identifier = cor_spell_line (local, -1, MAX_LABEL_CHARS);

  if (label == NULL || g_str_equal (label, local))
    return g_steal_pointer (&identifier);
  return g_strdup_printf ("%s (%s)", label, identifier);
}

static gboolean
is_described (const CorNames *self, CorTerm term)
{
  return cor_store_count (self->store, COR_TRIPLE (term, COR_TERM_NONE, COR_TERM_NONE)) > 0;
}

static gboolean
is_iri_in_use (const CorNames *self, CorTerm term)
{
  return cor_dictionary_get_kind (self->dictionary, term) == COR_TERM_IRI &&
         (term >= COR_VOCABULARY_END || is_described (self, term) ||
          cor_store_count (self->store, COR_TRIPLE (COR_TERM_NONE, term, COR_TERM_NONE)) > 0 ||
          cor_store_count (self->store, COR_TRIPLE (COR_TERM_NONE, COR_TERM_NONE, term)) > 0);
}

/* A hash of what a name keeps of the label, or of the IRI's last part, whatever its spacing. */
static guint32
get_name_key (CorTerm term, gconstpointer data)
{
  const CorNames *self = data;
  CorTermParts iri;
  CorTermParts label;
  const char *next;
  guint32 hash = 0;

  if (!is_iri_in_use (self, term))
    return 0;

  iri = cor_dictionary_get_parts (self->dictionary, term);
  label = find_usable_label (self, term, iri);
  next = label.text != NULL ? get_last_parts (label.text, MIN (label.length, MAX_KEY_BYTES), 1)
                            : get_last_parts (iri.text, iri.length, 1);
  for (guint n_bytes = 0; *next != '\0' && n_bytes < MAX_KEY_BYTES; next++)
    if ((guchar) *next > ' ')
      hash = (hash ^ (guchar) *next) * 0x9E3779B1u + ++n_bytes;
  return (hash ^ hash >> 15) | 1u << 31;
}

static gboolean
has_type (const CorNames *self, CorTerm term, CorTerm type)
{
  return cor_store_contains (self->store, COR_TRIPLE (term, COR_RDF_TYPE, type));
}

/* A class keeps its name beside a property with the same label, and both keep theirs though a link
 * to a web page, or the ontology itself, ends in the same. */
static guint
get_rank (CorTerm term, gconstpointer data)
{
  const CorNames *self = data;

  if (!is_described (self, term) || has_type (self, term, COR_OWL_ONTOLOGY))
    return 0;
  return has_type (self, term, COR_OWL_CLASS) || has_type (self, term, COR_RDFS_CLASS) ? 2 : 1;
}

static CorNamesakes *
ensure_namesakes (const CorNames *self)
{
  static const CorNaming naming = { get_name_key, dup_iri_name, FORM_FULL, get_rank };
  CorNamesakes **namesakes = (CorNamesakes **) &self->namesakes;

  if (g_once_init_enter (namesakes))
    g_once_init_leave (
        namesakes, cor_namesakes_new (cor_dictionary_get_size (self->dictionary), &naming, self));
  return *namesakes;
}

void
cor_names_prepare (const CorNames *self)
{
  if (self->style == COR_NAMES_LABELS)
    ensure_namesakes (self->base != NULL ? self->base : self);
}

/* A question's own IRI is written in full unless it has a prefix: it is often a slip for one of
 * the graph's, with the same last part. */
static guint
get_form (const CorNames *self, CorTerm term)
{
  const CorNames *root = self->base != NULL ? self->base : self;

  return term < cor_dictionary_get_size (root->dictionary)
             ? cor_namesakes_get_form (ensure_namesakes (root), term)
             : FORM_FULL;
}

static gboolean
is_spelt_bare (const CorTermParts *parts)
{
  switch (parts->datatype)
    {
    case COR_XSD_BOOLEAN:
      return g_str_equal (parts->text, "true") || g_str_equal (parts->text, "false");
    case COR_XSD_INTEGER:
    case COR_XSD_DECIMAL:
      return parts->length > 0 && strspn (parts->text, "+-.0123456789") == parts->length &&
             (strchr (parts->text, '.') != NULL) == (parts->datatype == COR_XSD_DECIMAL);
    default:
      return FALSE;
    }
}

static char *
dup_literal_name (const CorNames *self, CorTerm term)
{
  CorTermParts parts = cor_dictionary_get_parts (self->dictionary, term);
  g_autofree char *text = cor_spell_line (parts.text, parts.length, MAX_LITERAL_CHARS);
  g_autofree char *suffix = NULL;

  if (is_spelt_bare (&parts))
    return g_steal_pointer (&text);
  if (parts.datatype == COR_XSD_STRING)
    return g_strdup_printf ("\"%s\"", text);

  suffix = parts.language != NULL ? cor_spell_line (parts.language, -1, MAX_LITERAL_CHARS)
                                  : cor_names_dup_prefixed_name (self, parts.datatype);
  return g_strdup_printf ("\"%s\"%s%s", text, parts.language != NULL ? "@" : "^^", suffix);
}

char *
cor_names_dup_name (const CorNames *self, CorTerm term)
{
  char *name = NULL;

  switch (cor_dictionary_get_kind (self->dictionary, term))
    {
    case COR_TERM_LITERAL:
      return dup_literal_name (self, term);

    case COR_TERM_BLANK:
      name = cor_structure_dup_phrase (self, term);
      if (name == NULL && self->style == COR_NAMES_LABELS)
        name = cor_names_dup_label (self, term);
      break;

    case COR_TERM_IRI:
      if (self->style == COR_NAMES_LABELS)
        name = dup_iri_name (term, get_form (self, term), self);
      break;
    }
  return name != NULL ? name : cor_names_dup_prefixed_name (self, term);
}
