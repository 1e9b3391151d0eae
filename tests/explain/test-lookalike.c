#include "cor-lookalike.h"

#define EX "http://example.org/"
#define OTHER "http://example.org/other#"
#define RDFS "http://www.w3.org/2000/01/rdf-schema#"

static void
test_guesses (void)
{
  static const char *const iris[] = { EX "Farmer", EX "farms",   EX "Cat",     EX "Class",
                                      EX "T_0012", OTHER "Goat", OTHER "Farms" };
  static const struct
  {
    const char *typed;
    const char *meant;
  } cases[] = {
    { EX "farmer", EX "Farmer" },
    { EX "Famer", EX "Farmer" },
    { EX "Farmers", EX "Farmer" },
    { EX "Farner", EX "Farmer" },
    { EX "Framer", EX "Farmer" },
    { EX "Goat", OTHER "Goat" },
    { EX "goat", OTHER "Goat" },
    { OTHER "Got", OTHER "Goat" },
    { EX "Farms", EX "farms" },
    { OTHER "Class", EX "Class" },
    { RDFS "subclassOf", RDFS "subClassOf" },
    { EX "Framers", NULL },
    { EX "Car", NULL },
    { EX "T_0013", NULL },
    { OTHER "Famer", NULL },
    { EX, NULL },
  };
  g_autoptr (CorDictionary) known = cor_dictionary_new ();
  g_autoptr (CorDictionary) layer = NULL;
  CorTerm literal;

  for (gsize i = 0; i < G_N_ELEMENTS (iris); i++)
    cor_dictionary_intern_iri (known, iris[i]);
  cor_dictionary_intern_literal (known, EX "Framers", COR_TERM_NONE, NULL);
  layer = cor_dictionary_new_layer (known);

  literal = cor_dictionary_intern_literal (layer, EX "Famer", COR_TERM_NONE, NULL);
  g_assert_cmpuint (cor_find_lookalike (known, layer, literal), ==, COR_TERM_NONE);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      CorTerm typed = cor_dictionary_intern_iri (layer, cases[i].typed);
      CorTerm found = cor_find_lookalike (known, layer, typed);

      g_assert_cmpstr (found != COR_TERM_NONE ? cor_dictionary_get_text (known, found) : NULL, ==,
                       cases[i].meant);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lookalike/guesses", test_guesses);
  return g_test_run ();
}
