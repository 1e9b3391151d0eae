#include "cor-error.h"
#include "cor-value-space.h"
#include "cor-value.h"

static CorDatatypes
parse (const char *text)
{
  CorDatatypes set;

  g_assert_true (cor_datatypes_parse (text, &set, NULL));
  return set;
}

static void
test_sets (void)
{
  g_autoptr (GError) error = NULL;
  CorDatatypes set = parse ("rdf:HTML, <" COR_NAMESPACE_XSD "int>," COR_NAMESPACE_XSD "string");
  g_autofree char *text = cor_datatypes_to_string (set);

  g_assert_cmpstr (text, ==, "xsd:string,xsd:int,rdf:HTML");
  g_assert_cmpuint (cor_datatypes_get_size (parse ("none")), ==, 0);
  g_assert_cmpuint (cor_datatypes_get_size (parse ("all")), ==, 42);
  g_assert_false (cor_datatypes_contains (parse ("all"), COR_RDF_PLAIN_LITERAL));
  g_assert_false (cor_datatypes_parse ("xsd:int,xsd:QName", &set, &error));
  g_assert_error (error, COR_ERROR, COR_ERROR_INPUT);
}

static void
test_relations (void)
{
  CorValueSpace space = cor_value_space_intersect (parse ("xsd:byte,xsd:nonNegativeInteger"));

  g_assert_true (cor_value_space_is_contained (COR_XSD_UNSIGNED_BYTE, COR_XSD_SHORT));
  g_assert_true (cor_value_space_is_contained (COR_XSD_LANGUAGE, COR_XSD_NMTOKEN));
  g_assert_false (cor_value_space_is_contained (COR_XSD_UNSIGNED_BYTE, COR_XSD_BYTE));
  g_assert_false (cor_value_space_is_contained (COR_XSD_DATE_TIME, COR_XSD_DATE_TIME_STAMP));
  g_assert_true (cor_value_space_is_disjoint (COR_XSD_FLOAT, COR_XSD_DOUBLE));
  g_assert_true (cor_value_space_is_disjoint (COR_XSD_STRING, COR_RDF_LANG_STRING));
  g_assert_false (cor_value_space_is_disjoint (COR_XSD_BYTE, COR_XSD_POSITIVE_INTEGER));

  g_assert_cmpuint (space.size, ==, 128);
  g_assert_true (cor_datatypes_contains (space.containing, COR_XSD_UNSIGNED_BYTE));
  space = cor_value_space_intersect (parse ("xsd:yearMonthDuration,xsd:dayTimeDuration"));
  g_assert_cmpuint (space.size, ==, 1);
  g_assert_cmpuint (cor_value_space_intersect (parse ("xsd:int")).size, ==, (guint64) 1 << 32);
  g_assert_true (cor_value_space_intersect (parse ("xsd:long")).is_finite);
  g_assert_false (cor_value_space_intersect (parse ("xsd:negativeInteger")).is_finite);
}

static void
assert_has_sample (const CorTermParts *literal)
{
  CorDatatypes known = cor_datatypes_known ();
  CorDatatypes containing, of_sample;
  CorTermParts sample;

  g_assert_cmpint (cor_value_classify (literal, known, &containing), ==, COR_VALUE_KNOWN);
  g_assert_true (cor_value_space_get_sample (containing, known, 0, &sample));
  cor_value_classify (&sample, known, &of_sample);
  g_assert_true (cor_datatypes_equal (cor_datatypes_union (containing, of_sample), of_sample));
  g_assert_true (
      cor_datatypes_equal (cor_value_space_intersect (containing).containing, containing));
}

/* The table of cells must know each combination of datatypes that a value has, or the relations are
 * wrong. */
static void
test_samples_stand_for_all (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 5000; i++)
    {
      guint64 magnitude = ((guint64) 1 << g_rand_int_range (random, 0, 64)) - i % 2;
      g_autofree char *number = g_strdup_printf ("%c%" G_GUINT64_FORMAT "%s", "+-"[i / 2 % 2],
                                                 magnitude, i % 7 ? "" : "9");
      char word[4] = { 0 };

      for (guint j = 0; j < i % 4; j++)
        word[j] = "a1 :_-\n,"[g_rand_int_range (random, 0, 8)];
      assert_has_sample (&(CorTermParts){ COR_TERM_LITERAL, word, i % 4, COR_XSD_STRING });
      assert_has_sample (
          &(CorTermParts){ COR_TERM_LITERAL, number, strlen (number), COR_XSD_INTEGER });
    }
}

static void
test_each_datatype_has_a_sample (void)
{
  COR_DATATYPES_FOREACH (datatype, cor_datatypes_all ())
    {
      CorDatatypes only = cor_datatypes_with (COR_DATATYPES_NONE, datatype);
      CorTermParts sample;

      g_assert_true (cor_value_space_get_sample (only, only, 0, &sample));
      g_assert_cmpint (cor_value_classify (&sample, only, NULL), ==, COR_VALUE_KNOWN);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/value-space/sets", test_sets);
  g_test_add_func ("/value-space/relations", test_relations);
  g_test_add_func ("/value-space/samples-stand-for-all", test_samples_stand_for_all);
  g_test_add_func ("/value-space/each-has-a-sample", test_each_datatype_has_a_sample);
  return g_test_run ();
}
