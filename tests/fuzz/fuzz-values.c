/* Datatype values: one text as a literal of every datatype, whose answers have to agree. */

#include "cor-value.h"
#include "fuzz-target.h"

#include <string.h>

typedef struct
{
  char *key;
  CorTermParts parts;
  CorDatatypes containing;
} Value;

static gboolean
read_value (Value *value)
{
  CorDatatypes known = cor_datatypes_known ();
  g_autoptr (GString) key = g_string_new (NULL);
  CorValueStatus status = cor_value_classify (&value->parts, known, &value->containing);

  g_assert_cmpint (status, !=, COR_VALUE_UNKNOWN);
  g_assert_cmpint (cor_value_get_key (&value->parts, known, key), ==, status);
  if (status != COR_VALUE_KNOWN)
    return FALSE;

  g_assert_true (cor_datatypes_contains (value->containing, value->parts.datatype));
  g_assert_cmpuint (strlen (key->str), ==, key->len);
  value->key = g_strdup (key->str);
  return TRUE;
}

static void
compare_values (const Value *a, const Value *b)
{
  gboolean is_equal = g_str_equal (a->key, b->key);

  g_assert_cmpint (cor_value_equal (&a->parts, &b->parts, cor_datatypes_known ()), ==, is_equal);
  g_assert_cmpint (cor_value_differs (&a->parts, &b->parts, cor_datatypes_known ()), !=, is_equal);
  if (is_equal)
    g_assert_true (cor_datatypes_equal (a->containing, b->containing));
}

/* Readers give only UTF-8, in which NUL may occur. */
static gboolean
is_literal_text (const char *text, gsize length)
{
  for (const char *next = text; next < text + length; next += strlen (next) + 1)
    if (!g_utf8_validate (next, -1, NULL))
      return FALSE;
  return TRUE;
}

static void
run (const char *text, gsize length, guint variant)
{
  g_autofree char *lexical = memcpy (g_malloc0 (length + 1), text, length);
  Value previous = { NULL };

  if (!is_literal_text (lexical, length))
    return;

  COR_DATATYPES_FOREACH (datatype, cor_datatypes_known ())
    {
      Value value = { NULL,
                      { COR_TERM_LITERAL, lexical, length, datatype,
                        datatype == COR_RDF_LANG_STRING ? "en" : NULL } };

      if (!read_value (&value))
        continue;
      if (previous.key != NULL)
        compare_values (&previous, &value);
      g_free (previous.key);
      previous = value;
    }
  g_free (previous.key);
}

const FuzzTarget fuzz_values = { "values", 1, run };
