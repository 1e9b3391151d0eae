#include "cor-lexical.h"

#include <locale.h>
#include <stdlib.h>

/* The magnitudes that a datatype allows below and above zero. NULL is unbounded, and "" none. */
static const struct
{
  CorTerm datatype;
  gboolean has_zero;
  const char *lowest;
  const char *highest;
} integer_ranges[] = {
  { COR_XSD_INTEGER, TRUE, NULL, NULL },
  { COR_XSD_LONG, TRUE, "9223372036854775808", "9223372036854775807" },
  { COR_XSD_INT, TRUE, "2147483648", "2147483647" },
  { COR_XSD_SHORT, TRUE, "32768", "32767" },
  { COR_XSD_BYTE, TRUE, "128", "127" },
  { COR_XSD_UNSIGNED_LONG, TRUE, "", "18446744073709551615" },
  { COR_XSD_UNSIGNED_INT, TRUE, "", "4294967295" },
  { COR_XSD_UNSIGNED_SHORT, TRUE, "", "65535" },
  { COR_XSD_UNSIGNED_BYTE, TRUE, "", "255" },
  { COR_XSD_NON_NEGATIVE_INTEGER, TRUE, "", NULL },
  { COR_XSD_POSITIVE_INTEGER, FALSE, "", NULL },
  { COR_XSD_NON_POSITIVE_INTEGER, TRUE, NULL, "" },
  { COR_XSD_NEGATIVE_INTEGER, FALSE, NULL, "" },
};

CorDigits
cor_lexical_take_digits (CorLexical *self)
{
  const char *start = self->next;

  while (!cor_lexical_at_end (self) && g_ascii_isdigit (*self->next))
    self->next++;
  return (CorDigits){ start, self->next - start };
}

CorDigits
cor_digits_without_leading_zeros (CorDigits digits)
{
  while (digits.length > 0 && digits.start[0] == '0')
    digits = (CorDigits){ digits.start + 1, digits.length - 1 };
  return digits;
}

CorDigits
cor_digits_without_trailing_zeros (CorDigits digits)
{
  while (digits.length > 0 && digits.start[digits.length - 1] == '0')
    digits.length--;
  return digits;
}

static gboolean
is_within (CorDigits magnitude, const char *bound)
{
  return bound == NULL || magnitude.length < strlen (bound) ||
         (magnitude.length == strlen (bound) &&
          memcmp (magnitude.start, bound, magnitude.length) <= 0);
}

static void
add_integer_datatypes (CorLexical *self, gboolean is_negative, CorDigits magnitude)
{
  for (gsize i = 0; i < G_N_ELEMENTS (integer_ranges); i++)
    {
      const char *bound = is_negative ? integer_ranges[i].lowest : integer_ranges[i].highest;

      if (magnitude.length == 0 ? integer_ranges[i].has_zero : is_within (magnitude, bound))
        cor_lexical_add_datatype (self, integer_ranges[i].datatype);
    }
}

/* Returns whether the sign is a minus. */
static gboolean
take_sign (CorLexical *self)
{
  return !cor_lexical_accept (self, '+') && cor_lexical_accept (self, '-');
}

gboolean
cor_lexical_read_decimal (CorLexical *self)
{
  gboolean is_negative = take_sign (self);
  CorDigits whole = cor_lexical_take_digits (self);
  CorDigits fraction = { self->next, 0 };

  if (self->datatype == COR_XSD_DECIMAL && cor_lexical_accept (self, '.'))
    fraction = cor_lexical_take_digits (self);
  if (!cor_lexical_at_end (self) || whole.length + fraction.length == 0)
    return FALSE;

  whole = cor_digits_without_leading_zeros (whole);
  fraction = cor_digits_without_trailing_zeros (fraction);
  cor_lexical_add_datatype (self, COR_XSD_DECIMAL);
  if (fraction.length == 0)
    add_integer_datatypes (self, is_negative, whole);

  if (self->key != NULL)
    {
      g_string_append (self->key, is_negative && whole.length + fraction.length > 0 ? "-" : "+");
      g_string_append_len (self->key, whole.start, whole.length);
      g_string_append_c (self->key, '.');
      g_string_append_len (self->key, fraction.start, fraction.length);
    }
  return TRUE;
}

static gboolean
skip_floating (CorLexical *self)
{
  gsize n_digits;

  if (cor_lexical_rest_is (self, "NaN"))
    return TRUE;

  take_sign (self);
  if (cor_lexical_rest_is (self, "INF"))
    return TRUE;

  n_digits = cor_lexical_take_digits (self).length;
  if (cor_lexical_accept (self, '.'))
    n_digits += cor_lexical_take_digits (self).length;
  if (cor_lexical_accept (self, 'e') || cor_lexical_accept (self, 'E'))
    {
      take_sign (self);
      if (cor_lexical_take_digits (self).length == 0)
        return FALSE;
    }
  return n_digits > 0 && cor_lexical_at_end (self);
}

/* Going by way of a double would round twice, and GLib has no strtof() that ignores the locale. */
static float
parse_float (const char *text)
{
  static locale_t c_locale;

  if (g_once_init_enter (&c_locale))
    g_once_init_leave (&c_locale, newlocale (LC_ALL_MASK, "C", NULL));
  return strtof_l (text, NULL, c_locale);
}

gboolean
cor_lexical_read_floating (CorLexical *self)
{
  const char *start = self->next;

  if (!skip_floating (self))
    return FALSE;

  cor_lexical_add_datatype (self, self->datatype);
  if (self->key != NULL)
    {
      g_autofree char *text = g_strndup (start, self->end - start);
      char buffer[G_ASCII_DTOSTR_BUF_SIZE];
      double value =
          self->datatype == COR_XSD_FLOAT ? parse_float (text) : g_ascii_strtod (text, NULL);

      g_string_append (self->key, g_ascii_dtostr (buffer, sizeof buffer, value));
    }
  return TRUE;
}

gboolean
cor_lexical_read_boolean (CorLexical *self)
{
  gboolean is_true = cor_lexical_rest_is (self, "true") || cor_lexical_rest_is (self, "1");

  cor_lexical_add_datatype (self, COR_XSD_BOOLEAN);
  if (self->key != NULL)
    g_string_append_c (self->key, is_true ? '1' : '0');
  return is_true || cor_lexical_rest_is (self, "false") || cor_lexical_rest_is (self, "0");
}
