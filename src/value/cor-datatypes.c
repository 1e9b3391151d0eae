#include "config.h"

#include "cor-datatypes.h"

#include "cor-error.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

/* The XSD datatypes take the low bits in the vocabulary's order, and RDF's follow. */
#define N_XSD (COR_XSD_NCNAME - COR_XSD_STRING + 1)
#define N_KNOWN (N_XSD + COR_RDF_PLAIN_LITERAL - COR_RDF_LANG_STRING + 1)

G_STATIC_ASSERT (N_KNOWN < 64);

static guint64
get_bit (CorTerm term)
{
  if (term >= COR_XSD_STRING && term <= COR_XSD_NCNAME)
    return (guint64) 1 << (term - COR_XSD_STRING);
  if (term >= COR_RDF_LANG_STRING && term <= COR_RDF_PLAIN_LITERAL)
    return (guint64) 1 << (term - COR_RDF_LANG_STRING + N_XSD);
  return 0;
}

CorDatatypes
cor_datatypes_known (void)
{
  return (CorDatatypes){ ((guint64) 1 << N_KNOWN) - 1 };
}

CorDatatypes
cor_datatypes_all (void)
{
  return cor_datatypes_without (cor_datatypes_known (), COR_RDF_PLAIN_LITERAL);
}

CorDatatypes
cor_datatypes_with (CorDatatypes self, CorTerm datatype)
{
  return (CorDatatypes){ self.bits | get_bit (datatype) };
}

CorDatatypes
cor_datatypes_without (CorDatatypes self, CorTerm datatype)
{
  return (CorDatatypes){ self.bits & ~get_bit (datatype) };
}

gboolean
cor_datatypes_contains (CorDatatypes self, CorTerm term)
{
  return (self.bits & get_bit (term)) != 0;
}

CorTerm
cor_datatypes_next (CorDatatypes self, CorTerm previous)
{
  guint64 rest = previous == COR_TERM_NONE ? self.bits : self.bits & ~(get_bit (previous) * 2 - 1);
  int index;

  if (rest == 0)
    return COR_TERM_NONE;

  index = __builtin_ctzll (rest);
  return index < N_XSD ? COR_XSD_STRING + index : COR_RDF_LANG_STRING + index - N_XSD;
}

char *
cor_datatype_dup_name (CorTerm datatype)
{
  const char *iri = cor_vocabulary_get_iri (datatype);

  return g_strconcat (
      g_str_has_prefix (iri, COR_NAMESPACE_XSD) ? "xsd:" : "rdf:", strchr (iri, '#') + 1, NULL);
}

static CorTerm
find_datatype (const char *text)
{
  COR_DATATYPES_FOREACH (datatype, cor_datatypes_known ())
    {
      const char *iri = cor_vocabulary_get_iri (datatype);
      g_autofree char *name = cor_datatype_dup_name (datatype);
      g_autofree char *bracketed = g_strconcat ("<", iri, ">", NULL);

      if (g_str_equal (text, name) || g_str_equal (text, iri) || g_str_equal (text, bracketed))
        return datatype;
    }
  return COR_TERM_NONE;
}

gboolean
cor_datatypes_parse (const char *text, CorDatatypes *result, GError **error)
{
  g_auto (GStrv) names = g_strsplit (text, ",", -1);
  CorDatatypes set = COR_DATATYPES_NONE;

  for (guint i = 0; names[i] != NULL; i++)
    {
      const char *name = g_strstrip (names[i]);
      CorTerm datatype = find_datatype (name);

      if (datatype != COR_TERM_NONE)
        set = cor_datatypes_with (set, datatype);
      else if (g_str_equal (name, "all"))
        set = cor_datatypes_union (set, cor_datatypes_all ());
      else if (!g_str_equal (name, "none"))
        {
          g_autofree char *quoted = cor_spell_line (name, -1, 0);

          g_set_error (error, COR_ERROR, COR_ERROR_INPUT,
                       _ ("“%s” is not a datatype whose values Corollary knows"), quoted);
          return FALSE;
        }
    }
  *result = set;
  return TRUE;
}

char *
cor_datatypes_to_string (CorDatatypes self)
{
  GString *text = g_string_new (NULL);

  if (cor_datatypes_equal (self, cor_datatypes_all ()))
    g_string_assign (text, "all");
  else if (cor_datatypes_get_size (self) == 0)
    g_string_assign (text, "none");
  else
    COR_DATATYPES_FOREACH (datatype, self)
      {
        g_autofree char *name = cor_datatype_dup_name (datatype);

        g_string_append_printf (text, "%s%s", text->len > 0 ? "," : "", name);
      }
  return g_string_free (text, FALSE);
}
