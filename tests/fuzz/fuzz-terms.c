/* What a user types. A term or triple that is read must be read again from the way we spell it. */

#include "cor-datatypes.h"
#include "cor-loader.h"
#include "cor-spelling.h"
#include "fuzz-target.h"

#define BASE "http://example.org/a/b?c#d"

static void
check_term (const char *text, const CorPrefixes *prefixes, CorDictionary *dictionary)
{
  g_autoptr (GError) error = NULL;
  CorTerm term = cor_parse_term (text, prefixes, BASE, dictionary, &error);
  g_autofree char *spelling = NULL;
  CorTerm again;

  if (term == COR_TERM_NONE)
    {
      fuzz_check_error (error);
      return;
    }

  spelling = cor_spell_term (dictionary, prefixes, term);
  fuzz_check_message (spelling);
  again = cor_parse_term (spelling, prefixes, BASE, dictionary, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (again, ==, term);
}

static void
check_triple (const char *text, const CorPrefixes *prefixes, CorDictionary *dictionary)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *spelling = NULL;
  CorTriple triple, again;

  if (!cor_parse_triple (text, prefixes, BASE, dictionary, &triple, &error))
    {
      fuzz_check_error (error);
      return;
    }

  spelling = cor_spell_triple (dictionary, prefixes, triple);
  cor_parse_triple (spelling, prefixes, BASE, dictionary, &again, &error);
  g_assert_no_error (error);
  g_assert_true (cor_triple_equal (again, triple));
}

static void
check_datatypes (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *spelling = NULL;
  CorDatatypes datatypes, again;

  if (!cor_datatypes_parse (text, &datatypes, &error))
    {
      fuzz_check_error (error);
      return;
    }

  spelling = cor_datatypes_to_string (datatypes);
  g_assert_true (cor_datatypes_parse (spelling, &again, NULL));
  g_assert_true (cor_datatypes_equal (again, datatypes));
}

static void
run (const char *text, gsize length, guint variant)
{
  g_autofree char *typed = g_strndup (text, length);
  g_autoptr (CorDictionary) dictionary = cor_dictionary_new ();
  g_autoptr (CorPrefixes) prefixes = cor_prefixes_new ();

  cor_prefixes_add (prefixes, "", "http://example.org/");
  cor_prefixes_add (prefixes, "a", "http://example.org/a#");
  cor_prefixes_add (prefixes, "true", "urn:x:");
  cor_prefixes_add_standard (prefixes);

  check_term (typed, variant ? prefixes : NULL, dictionary);
  check_triple (typed, variant ? prefixes : NULL, dictionary);
  check_datatypes (typed);
}

const FuzzTarget fuzz_terms = { "terms", 2, run };
