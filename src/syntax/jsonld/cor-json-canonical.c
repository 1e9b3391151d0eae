/* Canonical spellings of JSON values and numbers. */

#include "cor-json-tree.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MAX_DIGITS 17

/* The number d.ddd × 10^exponent. */
typedef struct
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  int exponent;
} Decimal;

/* The fewest digits that read back as the finite, unsigned @number. */
static Decimal
find_shortest (double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  Decimal decimal = { 0 };
  const char *next = text;

  for (int precision = 0; precision < MAX_DIGITS; precision++)
    {
      char format[8];

      g_snprintf (format, sizeof format, "%%.%de", precision);
      if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, format, number), NULL) == number)
        break;
    }

  for (guint length = 0; *next != 'e'; next++)
    if (*next != '.')
      decimal.digits[length++] = *next;
  decimal.exponent = g_ascii_strtoll (next + 1, NULL, 10);
  return decimal;
}

void
cor_json_append_xsd_double (GString *out, double number)
{
  Decimal decimal;

  if (signbit (number))
    g_string_append_c (out, '-');
  if (isinf (number))
    {
      g_string_append (out, "INF");
      return;
    }

  decimal = find_shortest (fabs (number));
  g_string_append_printf (out, "%c.%sE%d", decimal.digits[0],
                          decimal.digits[1] != '\0' ? decimal.digits + 1 : "0", decimal.exponent);
}

/* As ECMAScript prints it. A number that no double holds has no canonical form, and stays. */
static void
append_number (GString *out, const char *text)
{
  static const char zeros[] = "00000000000000000000";
  double number = g_ascii_strtod (text, NULL);
  Decimal decimal;
  int n_digits, n_whole;

  if (isinf (number))
    {
      g_string_append (out, text);
      return;
    }

  decimal = find_shortest (fabs (number));
  n_digits = strlen (decimal.digits);
  n_whole = decimal.exponent + 1;
  if (number < 0)
    g_string_append_c (out, '-');

  if (n_whole > 21 || n_whole <= -6)
    g_string_append_printf (out, "%c%s%se%+d", decimal.digits[0], n_digits > 1 ? "." : "",
                            decimal.digits + 1, decimal.exponent);
  else if (n_whole >= n_digits)
    g_string_append_printf (out, "%s%.*s", decimal.digits, n_whole - n_digits, zeros);
  else if (n_whole > 0)
    g_string_append_printf (out, "%.*s.%s", n_whole, decimal.digits, decimal.digits + n_whole);
  else
    g_string_append_printf (out, "0.%.*s%s", -n_whole, zeros, decimal.digits);
}

static void
append_string (GString *out, const char *text)
{
  static const char raw[] = "\"\\\b\f\n\r\t";
  static const char letters[] = "\"\\bfnrt";

  g_string_append_c (out, '"');
  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar c = g_utf8_get_char (text);
      const char *special = strchr (raw, *text);

      if (special != NULL)
        g_string_append_printf (out, "\\%c", letters[special - raw]);
      else if (c < ' ')
        g_string_append_printf (out, "\\u%04x", c);
      else
        g_string_append_unichar (out, c);
    }
  g_string_append_c (out, '"');
}

/* Keys are ordered as UTF-16 is, where the surrogates come before U+E000. */
static int
rank_character (const char *text)
{
  gunichar c = g_utf8_get_char (text);

  if (*text == '\0')
    return -1;
  return c >= 0xE000 && c <= 0xFFFF ? c + 0x110000 : c;
}

static int
compare_keys (gconstpointer a, gconstpointer b)
{
  const char *first = ((const CorJsonNode *) a)->key;
  const char *second = ((const CorJsonNode *) b)->key;

  while (*first != '\0' && rank_character (first) == rank_character (second))
    {
      first = g_utf8_next_char (first);
      second = g_utf8_next_char (second);
    }
  return rank_character (first) - rank_character (second);
}

static void
append_children (const CorJsonNode *self, GString *out)
{
  g_autofree CorJsonNode *children = g_memdup2 (self->children, self->n_children * sizeof *self);

  if (self->type == COR_JSON_OBJECT && self->n_children > 1)
    qsort (children, self->n_children, sizeof *children, compare_keys);

  for (guint i = 0; i < self->n_children; i++)
    {
      if (i > 0)
        g_string_append_c (out, ',');
      if (self->type == COR_JSON_OBJECT)
        {
          append_string (out, children[i].key);
          g_string_append_c (out, ':');
        }
      cor_json_node_append_canonical (&children[i], out);
    }
}

void
cor_json_node_append_canonical (const CorJsonNode *self, GString *out)
{
  switch (self->type)
    {
    case COR_JSON_NULL:
    case COR_JSON_BOOLEAN:
      g_string_append (out, self->text);
      break;

    case COR_JSON_NUMBER:
      append_number (out, self->text);
      break;

    case COR_JSON_STRING:
      append_string (out, self->text);
      break;

    case COR_JSON_ARRAY:
    case COR_JSON_OBJECT:
      g_string_append_c (out, self->type == COR_JSON_ARRAY ? '[' : '{');
      append_children (self, out);
      g_string_append_c (out, self->type == COR_JSON_ARRAY ? ']' : '}');
      break;
    }
}
