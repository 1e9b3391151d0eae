/* Phrases for structures, in the manner of OWL's Manchester syntax or of description logic. The
 * keywords are notation, like Turtle's, and so are not translated. */

#include "config.h"

#include "cor-spelling.h"
#include "cor-structure.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_DEPTH 5
#define MAX_MEMBERS 12
#define MAX_CHARS 160
#define MAX_BYTES (4 * MAX_CHARS)

typedef struct
{
  const CorNames *names;
  GString *out;
  gboolean is_dl;
  CorTerm open[MAX_DEPTH]; /* the structures that are being written */
  guint depth;
} Phrase;

typedef struct
{
  CorTerm predicate;
  const char *word;
  const char *sign;
  gboolean counts;
} Keyword;

static void append_term (Phrase *self, CorTerm term, gboolean is_operand);

static CorTerm
get_object (const Phrase *self, CorTerm subject, CorTerm predicate)
{
  return cor_store_get_object (cor_names_get_store (self->names), subject, predicate);
}

static CorTerm
get_either_object (const Phrase *self, CorTerm subject, CorTerm first, CorTerm second)
{
  CorTerm object = get_object (self, subject, first);

  return object != COR_TERM_NONE ? object : get_object (self, subject, second);
}

static gboolean
has_type (const Phrase *self, CorTerm term, CorTerm type)
{
  return cor_store_contains (cor_names_get_store (self->names),
                             COR_TRIPLE (term, COR_RDF_TYPE, type));
}

static const char *
get_text (const Phrase *self, CorTerm term)
{
  return cor_dictionary_get_text (cor_names_get_dictionary (self->names), term);
}

static void
append_members (Phrase *self, const GArray *members, const char *separator)
{
  for (guint i = 0; i < members->len; i++)
    {
      if (i > 0)
        g_string_append (self->out, separator);
      append_term (self, i < MAX_MEMBERS ? g_array_index (members, CorTerm, i) : COR_TERM_NONE,
                   TRUE);
    }
}

static void
append_list (Phrase *self, CorTerm head, const char *open, const char *separator, const char *close)
{
  g_autoptr (GArray) members = cor_structure_dup_members (self->names, head, MAX_MEMBERS + 1);

  g_string_append (self->out, members->len == 0 && *open == '\0' ? "()" : open);
  append_members (self, members, separator);
  g_string_append (self->out, close);
}

/* The keyword of a restriction, and in *@value the class, value or number that goes with it. */
static const Keyword *
find_keyword (const Phrase *self, CorTerm term, CorTerm *value)
{
  static const Keyword keywords[] = {
    { COR_OWL_SOME_VALUES_FROM, " some ", "∃" },
    { COR_OWL_ALL_VALUES_FROM, " only ", "∀" },
    { COR_OWL_HAS_VALUE, " value ", "∃" },
    { COR_OWL_HAS_SELF, " Self", "∃" },
    { COR_OWL_CARDINALITY, " exactly ", "=", TRUE },
    { COR_OWL_QUALIFIED_CARDINALITY, " exactly ", "=", TRUE },
    { COR_OWL_MAX_CARDINALITY, " max ", "≤", TRUE },
    { COR_OWL_MAX_QUALIFIED_CARDINALITY, " max ", "≤", TRUE },
    { COR_OWL_MIN_CARDINALITY, " min ", "≥", TRUE },
    { COR_OWL_MIN_QUALIFIED_CARDINALITY, " min ", "≥", TRUE },
  };
  static const Keyword unknown = { COR_TERM_NONE, " …", "…" };

  for (gsize i = 0; i < G_N_ELEMENTS (keywords); i++)
    {
      *value = get_object (self, term, keywords[i].predicate);
      if (*value != COR_TERM_NONE)
        return &keywords[i];
    }
  return &unknown;
}

static void
append_restriction (Phrase *self, CorTerm term)
{
  CorTerm filler;
  const Keyword *keyword = find_keyword (self, term, &filler);
  const char *count = keyword->counts ? get_text (self, filler) : "";
  gboolean is_nominal = self->is_dl && keyword->predicate == COR_OWL_HAS_VALUE;

  if (keyword->counts)
    filler = get_either_object (self, term, COR_OWL_ON_CLASS, COR_OWL_ON_DATA_RANGE);

  if (self->is_dl)
    g_string_append_printf (self->out, "%s%s%s", keyword->sign, count, keyword->counts ? " " : "");
  append_term (self, get_object (self, term, COR_OWL_ON_PROPERTY), TRUE);
  if (!self->is_dl)
    g_string_append_printf (self->out, "%s%s", keyword->word, count);

  if (keyword->predicate == COR_OWL_HAS_SELF)
    g_string_append (self->out, self->is_dl ? ".Self" : "");
  else if (filler != COR_TERM_NONE)
    {
      g_string_append (self->out, is_nominal        ? ".{"
                                  : self->is_dl     ? "."
                                  : keyword->counts ? " "
                                                    : "");
      append_term (self, filler, TRUE);
      g_string_append (self->out, is_nominal ? "}" : "");
    }
}

static void
append_facet (Phrase *self, CorTerm facet)
{
  static const char *const signs[][2] = {
    { "minInclusive", "≥" },
    { "minExclusive", ">" },
    { "maxInclusive", "≤" },
    { "maxExclusive", "<" },
  };
  CorStoreIter iter;
  CorTriple triple;
  const char *name;

  cor_store_match (cor_names_get_store (self->names),
                   COR_TRIPLE (facet, COR_TERM_NONE, COR_TERM_NONE), &iter);
  if (!cor_store_iter_next (&iter, &triple, NULL))
    return;

  name = get_text (self, triple.predicate);
  if (strchr (name, '#') != NULL)
    name = strchr (name, '#') + 1;
  for (gsize i = 0; i < G_N_ELEMENTS (signs); i++)
    if (g_str_equal (name, signs[i][0]))
      name = signs[i][1];
  g_string_append_printf (self->out, "%s %s", name, get_text (self, triple.object));
}

static void
append_data_range (Phrase *self, CorTerm term)
{
  g_autoptr (GArray) facets = cor_structure_dup_members (
      self->names, get_object (self, term, COR_OWL_WITH_RESTRICTIONS), MAX_MEMBERS);

  append_term (self, get_object (self, term, COR_OWL_ON_DATATYPE), TRUE);
  g_string_append_c (self->out, '[');
  for (guint i = 0; i < facets->len; i++)
    {
      if (i > 0)
        g_string_append (self->out, ", ");
      append_facet (self, g_array_index (facets, CorTerm, i));
    }
  g_string_append_c (self->out, ']');
}

static void
append_container (Phrase *self, CorTerm term)
{
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  while (members->len <= MAX_MEMBERS)
    {
      g_autofree char *iri = g_strdup_printf (COR_NAMESPACE_RDF "_%u", members->len + 1);
      CorTerm property = cor_dictionary_lookup_iri (cor_names_get_dictionary (self->names), iri);
      CorTerm member = property != COR_TERM_NONE ? get_object (self, term, property) : property;

      if (member == COR_TERM_NONE)
        break;
      g_array_append_val (members, member);
    }

  g_string_append (self->out, has_type (self, term, COR_RDF_BAG)   ? "Bag ["
                              : has_type (self, term, COR_RDF_SEQ) ? "Seq ["
                              : has_type (self, term, COR_RDF_ALT) ? "Alt ["
                                                                   : "[");
  append_members (self, members, ", ");
  g_string_append_c (self->out, ']');
}

static void
append_statement (Phrase *self, CorTerm term)
{
  CorTerm denied = get_object (self, term, COR_OWL_ASSERTION_PROPERTY);
  CorTriple triple = {
    get_either_object (self, term, COR_RDF_SUBJECT, COR_OWL_ANNOTATED_SOURCE),
    get_either_object (self, term, COR_RDF_PREDICATE, COR_OWL_ANNOTATED_PROPERTY),
    get_either_object (self, term, COR_RDF_OBJECT, COR_OWL_ANNOTATED_TARGET),
  };

  if (denied != COR_TERM_NONE)
    {
      triple = COR_TRIPLE (
          get_object (self, term, COR_OWL_SOURCE_INDIVIDUAL), denied,
          get_either_object (self, term, COR_OWL_TARGET_INDIVIDUAL, COR_OWL_TARGET_VALUE));
      g_string_append (self->out, "not ");
    }

  g_string_append (self->out, "«");
  append_term (self, triple.subject, TRUE);
  g_string_append_c (self->out, ' ');
  append_term (self, triple.predicate, TRUE);
  g_string_append_c (self->out, ' ');
  append_term (self, triple.object, TRUE);
  g_string_append (self->out, "»");
}

static void
append_group (Phrase *self, CorTerm term)
{
  gboolean is_disjoint = has_type (self, term, COR_OWL_ALL_DISJOINT_CLASSES) ||
                         has_type (self, term, COR_OWL_ALL_DISJOINT_PROPERTIES);

  /* Translators: a list of names follows. */
  g_string_append (self->out, is_disjoint ? _ ("all disjoint:") : _ ("all different:"));
  append_list (self, get_either_object (self, term, COR_OWL_MEMBERS, COR_OWL_DISTINCT_MEMBERS), " ",
               ", ", "");
}

static void
append_structure (Phrase *self, CorTerm term, CorStructure kind)
{
  switch (kind)
    {
    case COR_STRUCTURE_RESTRICTION:
      append_restriction (self, term);
      break;
    case COR_STRUCTURE_INTERSECTION:
      append_list (self, get_object (self, term, COR_OWL_INTERSECTION_OF), "",
                   self->is_dl ? " ⊓ " : " and ", "");
      break;
    case COR_STRUCTURE_UNION:
      append_list (self, get_object (self, term, COR_OWL_UNION_OF), "",
                   self->is_dl ? " ⊔ " : " or ", "");
      break;
    case COR_STRUCTURE_COMPLEMENT:
      g_string_append (self->out, self->is_dl ? "¬" : "not ");
      append_term (
          self,
          get_either_object (self, term, COR_OWL_COMPLEMENT_OF, COR_OWL_DATATYPE_COMPLEMENT_OF),
          TRUE);
      break;
    case COR_STRUCTURE_ENUMERATION:
      append_list (self, get_object (self, term, COR_OWL_ONE_OF), "{", ", ", "}");
      break;
    case COR_STRUCTURE_DATA_RANGE:
      append_data_range (self, term);
      break;
    case COR_STRUCTURE_INVERSE:
      g_string_append (self->out, self->is_dl ? "" : "inverse ");
      append_term (self, get_object (self, term, COR_OWL_INVERSE_OF), TRUE);
      g_string_append (self->out, self->is_dl ? "⁻" : "");
      break;
    case COR_STRUCTURE_LIST:
      append_list (self, term, "(", ", ", ")");
      break;
    case COR_STRUCTURE_CONTAINER:
      append_container (self, term);
      break;
    case COR_STRUCTURE_STATEMENT:
      append_statement (self, term);
      break;
    case COR_STRUCTURE_GROUP:
      append_group (self, term);
      break;
    case COR_STRUCTURE_NONE:
      g_assert_not_reached ();
    }
}

static gboolean
is_open (const Phrase *self, CorTerm term)
{
  for (guint i = 0; i < self->depth; i++)
    if (self->open[i] == term)
      return TRUE;
  return FALSE;
}

static void
append_term (Phrase *self, CorTerm term, gboolean is_operand)
{
  CorStructure kind;
  gboolean needs_brackets;

  if (self->out->len > MAX_BYTES)
    return;

  kind = term != COR_TERM_NONE ? cor_structure_get_kind (self->names, term) : COR_STRUCTURE_NONE;
  if (term != COR_TERM_NONE && kind == COR_STRUCTURE_NONE)
    {
      g_autofree char *name = cor_names_dup_name (self->names, term);

      g_string_append (self->out, name);
      return;
    }
  if (term == COR_TERM_NONE || self->depth == MAX_DEPTH || is_open (self, term))
    {
      g_string_append (self->out, "…");
      return;
    }

  needs_brackets =
      is_operand && (kind == COR_STRUCTURE_INTERSECTION || kind == COR_STRUCTURE_UNION ||
                     (!self->is_dl && kind <= COR_STRUCTURE_COMPLEMENT));
  self->open[self->depth++] = term;
  g_string_append (self->out, needs_brackets ? "(" : "");
  append_structure (self, term, kind);
  g_string_append (self->out, needs_brackets ? ")" : "");
  self->depth--;
}

static char *
dup_phrase (const CorNames *names, CorTerm term, gboolean is_dl)
{
  g_autoptr (GString) out = NULL;

  if (cor_structure_get_kind (names, term) == COR_STRUCTURE_NONE)
    return NULL;

  out = g_string_new (NULL);
  append_term (&(Phrase){ names, out, is_dl }, term, is_dl);
  return cor_spell_line (out->str, out->len, MAX_CHARS);
}

char *
cor_structure_dup_phrase (const CorNames *names, CorTerm term)
{
  return dup_phrase (names, term, FALSE);
}

char *
cor_structure_dup_dl (const CorNames *names, CorTerm term)
{
  return dup_phrase (names, term, TRUE);
}
