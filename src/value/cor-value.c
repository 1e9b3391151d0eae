#include "cor-value.h"

#include "cor-lexical.h"

static gboolean
read_form (CorLexical *lexical, const char *language)
{
  CorTerm datatype = lexical->datatype;

  switch (datatype)
    {
    case COR_XSD_BOOLEAN:
      return cor_lexical_read_boolean (lexical);
    case COR_XSD_DECIMAL:
    case COR_XSD_INTEGER:
      return cor_lexical_read_decimal (lexical);
    case COR_XSD_DOUBLE:
    case COR_XSD_FLOAT:
      return cor_lexical_read_floating (lexical);
    case COR_XSD_HEX_BINARY:
      return cor_lexical_read_hex (lexical);
    case COR_XSD_BASE64_BINARY:
      return cor_lexical_read_base64 (lexical);
    case COR_XSD_ANY_URI:
      return cor_lexical_read_uri (lexical);
    case COR_RDF_LANG_STRING:
      return cor_lexical_read_tagged_string (lexical, language);
    case COR_RDF_PLAIN_LITERAL:
      return cor_lexical_read_plain_literal (lexical);
    case COR_RDF_XML_LITERAL:
      return cor_lexical_read_xml (lexical);
    case COR_RDF_HTML:
      return cor_lexical_read_html (lexical);
    default:
      break;
    }

  if (datatype >= COR_XSD_DATE && datatype <= COR_XSD_G_MONTH_DAY)
    return cor_lexical_read_moment (lexical);
  if (datatype >= COR_XSD_DURATION && datatype <= COR_XSD_DAY_TIME_DURATION)
    return cor_lexical_read_duration (lexical);
  if (datatype >= COR_XSD_BYTE && datatype <= COR_XSD_NON_POSITIVE_INTEGER)
    return cor_lexical_read_decimal (lexical);
  return cor_lexical_read_string (lexical);
}

static CorValueStatus
read_value (const CorTermParts *term,
            CorDatatypes recognised,
            GString *key,
            CorDatatypes *containing)
{
  CorLexical lexical = { term->text, term->text + term->length, term->datatype, key };

  if (containing != NULL)
    *containing = COR_DATATYPES_NONE;
  if (!cor_datatypes_contains (recognised, term->datatype))
    return COR_VALUE_UNKNOWN;

  /* Most literals are plain strings, and most callers ask only whether they are well-typed. */
  if (term->datatype == COR_XSD_STRING && containing == NULL)
    return cor_lexical_is_xml_text (&lexical) ? COR_VALUE_KNOWN : COR_VALUE_ILL_TYPED;

  if (!read_form (&lexical, term->language) ||
      !cor_datatypes_contains (lexical.containing, term->datatype))
    return COR_VALUE_ILL_TYPED;

  if (containing != NULL)
    *containing = lexical.containing;
  return COR_VALUE_KNOWN;
}

CorValueStatus
cor_value_classify (const CorTermParts *term, CorDatatypes recognised, CorDatatypes *containing)
{
  CorValueStatus status = read_value (term, recognised, NULL, containing);

  if (containing != NULL)
    *containing = cor_datatypes_intersection (*containing, recognised);
  return status;
}

CorValueStatus
cor_value_get_key (const CorTermParts *term, CorDatatypes recognised, GString *key)
{
  CorDatatypes containing;
  CorValueStatus status;

  g_string_assign (key, " ");
  status = read_value (term, recognised, key, &containing);

  /* The first datatype that holds a value is its primitive one, and those are disjoint. */
  if (status == COR_VALUE_KNOWN)
    key->str[0] = '0' + __builtin_ctzll (containing.bits);
  return status;
}

/* Returns whether both are known. */
static gboolean
compare_values (const CorTermParts *a,
                const CorTermParts *b,
                CorDatatypes recognised,
                gboolean *are_equal)
{
  g_autoptr (GString) a_key = g_string_new (NULL);
  g_autoptr (GString) b_key = g_string_new (NULL);
  gboolean are_known = cor_value_get_key (a, recognised, a_key) == COR_VALUE_KNOWN &&
                       cor_value_get_key (b, recognised, b_key) == COR_VALUE_KNOWN;

  *are_equal = g_string_equal (a_key, b_key);
  return are_known;
}

gboolean
cor_value_equal (const CorTermParts *a, const CorTermParts *b, CorDatatypes recognised)
{
  gboolean are_equal;

  return compare_values (a, b, recognised, &are_equal) && are_equal;
}

gboolean
cor_value_differs (const CorTermParts *a, const CorTermParts *b, CorDatatypes recognised)
{
  gboolean are_equal;

  return compare_values (a, b, recognised, &are_equal) && !are_equal;
}
