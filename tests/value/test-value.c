#include "cor-value.h"

/* Lexical forms are separated by "|". */
static const struct
{
  CorTerm datatype;
  const char *well_typed;
  const char *ill_typed;
} forms[] = {
  { COR_XSD_STRING, "|a\tb\n|\xf0\x9f\x8c\xb9|\xef\xbf\xbd", "\x01|\xef\xbf\xbe|\xef\xbf\xbf" },
  { COR_XSD_NORMALIZED_STRING, "| a  b ", "a\tb|a\n|\r" },
  { COR_XSD_TOKEN, "|a b", " a|a |a  b" },
  { COR_XSD_NMTOKEN, "1st|-|a:b|é·", "|a b|a,b|×" },
  { COR_XSD_NAME, "a:b|:|_1|é", "|1st|-a|·" },
  { COR_XSD_NCNAME, "a.b|_", "|a:b|1" },
  { COR_XSD_LANGUAGE, "en|en-GB|de-1996|abcdefgh", "|en-|-en|1-a|en--a|abcdefghi|en_GB" },
  { COR_XSD_ANY_URI, "|not a uri|http://example.org/", "\x02" },
  { COR_XSD_BOOLEAN, "true|false|1|0", "|TRUE|01| true|yes" },
  { COR_XSD_DECIMAL, "1|+1.|-.5|0001.1000", "|.|+|1e3|1,5|INF|+-1|1.2.3" },
  { COR_XSD_INTEGER, "0|-0|+7|123456789012345678901234567890", "| 27 |1.0|1.|-|٣" },
  { COR_XSD_LONG, "9223372036854775807|-9223372036854775808",
    "9223372036854775808|-9223372036854775809" },
  { COR_XSD_INT, "2147483647|-2147483648|00000000000000000001", "2147483648|-2147483649" },
  { COR_XSD_SHORT, "32767|-32768", "32768|-32769" },
  { COR_XSD_BYTE, "127|-128", "128|-129" },
  { COR_XSD_UNSIGNED_LONG, "18446744073709551615|-0", "18446744073709551616|-1" },
  { COR_XSD_UNSIGNED_INT, "4294967295|+0", "4294967296|-1" },
  { COR_XSD_UNSIGNED_SHORT, "65535|0", "65536|-1" },
  { COR_XSD_UNSIGNED_BYTE, "255|0", "256|-1" },
  { COR_XSD_POSITIVE_INTEGER, "1|99999999999999999999999", "0|-1" },
  { COR_XSD_NON_NEGATIVE_INTEGER, "0|-0", "-1" },
  { COR_XSD_NEGATIVE_INTEGER, "-1", "0|-0|1" },
  { COR_XSD_NON_POSITIVE_INTEGER, "0|+0|-5", "1" },
  { COR_XSD_DOUBLE, "1|1.|.5e-3|1E400|INF|+INF|-INF|NaN", "|e3|1e|inf|-NaN|0x10|1d|1 " },
  { COR_XSD_FLOAT, "-0|1e39", "Infinity|." },
  { COR_XSD_DATE, "2024-02-29|2000-02-29|0000-02-29|-0004-02-29|12345-01-01Z|2001-01-01-14:00",
    "2023-02-29|1900-02-29|2001-04-31|01-01-01|01234-01-01|2001-1-1|2001-01-01+14:01|2001-00-01" },
  { COR_XSD_TIME, "00:00:00|24:00:00.000|23:59:59.999+01:30",
    "24:00:01|24:00:00.1|12:00|12:00:60|12:00:00.|12:00:00z|12:00:00+1:00|12:00:00ZZ" },
  { COR_XSD_DATE_TIME, "2001-10-26T21:32:52|2001-12-31T24:00:00Z",
    "2001-10-26|2001-10-26 21:32:52|2001-10-26T25:00:00" },
  { COR_XSD_DATE_TIME_STAMP, "2001-10-26T21:32:52-00:00", "2001-10-26T21:32:52" },
  { COR_XSD_G_YEAR, "2001|-0001|2001-05:00", "201|2001-05|+2001" },
  { COR_XSD_G_YEAR_MONTH, "2001-12|2001-12Z", "2001-13|2001" },
  { COR_XSD_G_MONTH, "--12", "--13|--12--|12" },
  { COR_XSD_G_DAY, "---31|---01Z", "---32|---00|--01" },
  { COR_XSD_G_MONTH_DAY, "--02-29", "--02-30|--06-31" },
  { COR_XSD_DURATION, "P1Y|-P1Y2M3DT4H5M6.7S|PT1M|P0D",
    "|P|PT|P1YT|P1S|P1M1Y|P1.5Y|P-1Y|+P1Y|PT1.S|P1W" },
  { COR_XSD_YEAR_MONTH_DURATION, "P1Y2M|-P0M", "P1D|P1Y0D|PT0S" },
  { COR_XSD_DAY_TIME_DURATION, "P1D|PT1M", "P1M|P0Y1D" },
  { COR_XSD_HEX_BINARY, "|0fB7", "0|0g|0f b7" },
  { COR_XSD_BASE64_BINARY,
    "|YQ==|YWI=|YWJj|Y W I =|YQ= =", "Y|YR==|YWJ=| YWJj|YWJj |YW  Jj|====|Y===|YQ==YQ==|YW\nJj" },
  { COR_RDF_XML_LITERAL, "|text|<a/><b x='1'>&amp;</b>|<p:a xmlns:p='a b'/>",
    "<|<a>|</all><all>|&nbsp;|<p:a/>|<a x='1' x='2'/>|<!DOCTYPE a><a/>|<?xml version='1.0'?>" },
  { COR_RDF_HTML, "|<|<b><i></b>|\x01", NULL },
  { COR_RDF_PLAIN_LITERAL, "@|a@|a@b@en", "|a|a@1" },
  { COR_RDF_LANG_STRING, NULL, "no tag" },
};

typedef struct
{
  CorTerm a_datatype;
  const char *a;
  CorTerm b_datatype;
  const char *b;
} Pair;

#define BOTH(datatype, a, b)                                                                       \
  {                                                                                                \
    datatype, a, datatype, b                                                                       \
  }

static const Pair equal_pairs[] = {
  { COR_XSD_INTEGER, "010", COR_XSD_DECIMAL, "+10.00" },
  { COR_XSD_BYTE, "-0", COR_XSD_DECIMAL, ".0" },
  { COR_XSD_TOKEN, "a b", COR_XSD_STRING, "a b" },
  { COR_RDF_PLAIN_LITERAL, "a@", COR_XSD_STRING, "a" },
  { COR_XSD_DATE_TIME_STAMP, "2001-01-01T00:00:00Z", COR_XSD_DATE_TIME,
    "2001-01-01T00:00:00.0-00:00" },
  { COR_XSD_YEAR_MONTH_DURATION, "P0Y", COR_XSD_DAY_TIME_DURATION, "-PT0.0S" },
  BOTH (COR_XSD_BOOLEAN, "1", "true"),
  BOTH (COR_XSD_FLOAT, "16777205.5", "16777206.5"),
  BOTH (COR_XSD_FLOAT, "1e39", "INF"),
  BOTH (COR_XSD_FLOAT, "1.00000005960464477539062501", "1.0000001"),
  BOTH (COR_XSD_DOUBLE, "-1e-999", "-0"),
  BOTH (COR_XSD_DOUBLE, "NaN", "NaN"),
  BOTH (COR_XSD_TIME, "24:00:00", "00:00:00"),
  BOTH (COR_XSD_DATE_TIME, "9999-12-31T24:00:00", "10000-01-01T00:00:00"),
  BOTH (COR_XSD_DATE_TIME, "-0001-12-31T24:00:00", "0000-01-01T00:00:00"),
  BOTH (COR_XSD_DATE_TIME, "-1000-12-31T24:00:00", "-0999-01-01T00:00:00"),
  BOTH (COR_XSD_DATE_TIME, "2024-02-28T24:00:00", "2024-02-29T00:00:00"),
  BOTH (COR_XSD_DURATION, "P1Y1DT0.50S", "P12MT23H59M60.5S"),
  BOTH (COR_XSD_DURATION, "P100000000000000000000Y", "P1200000000000000000000M"),
  BOTH (COR_XSD_HEX_BINARY, "0fb7", "0FB7"),
  BOTH (COR_XSD_BASE64_BINARY, "Y Q = =", "YQ=="),
  BOTH (COR_RDF_XML_LITERAL, "<a y='2' x=\"1\">&#65;</a><b/>", "<a x='1'  y='2'>A</a><b></b>"),
  BOTH (COR_RDF_HTML, "<P CLASS=a>&eacute;<X-Y>", "<p class=\"a\">é<x-y></x-y></p>"),
};

static const Pair different_pairs[] = {
  { COR_XSD_FLOAT, "1", COR_XSD_DOUBLE, "1" },
  { COR_XSD_DECIMAL, "1", COR_XSD_DOUBLE, "1" },
  { COR_XSD_BOOLEAN, "1", COR_XSD_INTEGER, "1" },
  { COR_XSD_ANY_URI, "a", COR_XSD_STRING, "a" },
  { COR_XSD_HEX_BINARY, "", COR_XSD_BASE64_BINARY, "" },
  { COR_RDF_PLAIN_LITERAL, "a@en", COR_XSD_STRING, "a@en" },
  BOTH (COR_XSD_INTEGER, "18446744073709551616", "18446744073709551617"),
  BOTH (COR_XSD_DECIMAL, "0.1", "0.10000000000000000000000001"),
  BOTH (COR_XSD_DECIMAL, "-1", "1"),
  BOTH (COR_XSD_FLOAT, "0", "-0"),
  BOTH (COR_XSD_DOUBLE, "16777205.5", "16777206.5"),
  BOTH (COR_XSD_TIME, "12:00:00Z", "13:00:00+01:00"),
  BOTH (COR_XSD_DATE, "2001-01-01", "2001-01-01Z"),
  BOTH (COR_XSD_G_YEAR, "-0001", "0001"),
  BOTH (COR_XSD_DURATION, "P1M", "P30D"),
  BOTH (COR_XSD_DURATION, "P1M", "PT1S"),
  BOTH (COR_RDF_XML_LITERAL, "<a/>b", "<a>b</a>"),
  BOTH (COR_RDF_XML_LITERAL, "<a x='1'/>", "<a x='2'/>"),
  BOTH (COR_RDF_HTML, "<x-y>", "<x-z>"),
};

static CorTermParts
literal (CorTerm datatype, const char *text)
{
  return (CorTermParts){ COR_TERM_LITERAL, text, strlen (text), datatype };
}

static void
assert_forms (CorTerm datatype, const char *list, CorValueStatus expected)
{
  g_auto (GStrv) texts = g_strsplit (list != NULL ? list : "", "|", -1);
  g_autoptr (GString) key = g_string_new (NULL);

  for (guint i = 0; texts[i] != NULL; i++)
    {
      CorTermParts parts = literal (datatype, texts[i]);

      if (cor_value_classify (&parts, cor_datatypes_known (), NULL) != expected ||
          cor_value_get_key (&parts, cor_datatypes_known (), key) != expected)
        g_test_fail_printf ("“%s” as %s", texts[i], cor_vocabulary_get_iri (datatype));
      g_assert_cmpint (cor_value_classify (&parts, COR_DATATYPES_NONE, NULL), ==,
                       COR_VALUE_UNKNOWN);
    }
}

static void
test_lexical_spaces (void)
{
  CorDatatypes covered = COR_DATATYPES_NONE;

  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      assert_forms (forms[i].datatype, forms[i].well_typed, COR_VALUE_KNOWN);
      assert_forms (forms[i].datatype, forms[i].ill_typed, COR_VALUE_ILL_TYPED);
      covered = cor_datatypes_with (covered, forms[i].datatype);
    }
  g_assert_true (cor_datatypes_equal (covered, cor_datatypes_known ()));
}

static void
assert_pairs (const Pair *pairs, gsize n_pairs, gboolean are_equal)
{
  for (gsize i = 0; i < n_pairs; i++)
    {
      CorTermParts a = literal (pairs[i].a_datatype, pairs[i].a);
      CorTermParts b = literal (pairs[i].b_datatype, pairs[i].b);

      if (cor_value_equal (&a, &b, cor_datatypes_known ()) != are_equal ||
          cor_value_differs (&a, &b, cor_datatypes_known ()) == are_equal)
        g_test_fail_printf ("“%s” and “%s”", a.text, b.text);
      g_assert_false (cor_value_differs (&a, &b, COR_DATATYPES_NONE));
    }
}

static void
test_identity (void)
{
  assert_pairs (equal_pairs, G_N_ELEMENTS (equal_pairs), TRUE);
  assert_pairs (different_pairs, G_N_ELEMENTS (different_pairs), FALSE);
}

static void
test_tags_and_nul (void)
{
  CorTermParts lower = { COR_TERM_LITERAL, "a\0b", 3, COR_RDF_LANG_STRING, "en-gb" };
  CorTermParts upper = { COR_TERM_LITERAL, "a\0b", 3, COR_RDF_LANG_STRING, "en-GB" };
  CorTermParts other = { COR_TERM_LITERAL, "a\0c", 3, COR_RDF_LANG_STRING, "en-GB" };
  CorTermParts string = { COR_TERM_LITERAL, "a\0b", 3, COR_XSD_STRING };

  g_assert_true (cor_value_equal (&lower, &upper, cor_datatypes_all ()));
  g_assert_true (cor_value_differs (&upper, &other, cor_datatypes_all ()));
  g_assert_cmpint (cor_value_classify (&string, cor_datatypes_all (), NULL), ==,
                   COR_VALUE_ILL_TYPED);
}

static void
test_deep_markup (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  CorTermParts parts;

  for (guint i = 0; i < 100000; i++)
    g_string_append (text, i < 50000 ? "<b>" : "</b>");

  parts = literal (COR_RDF_HTML, text->str);
  g_assert_true (cor_value_equal (&parts, &parts, cor_datatypes_all ()));
  parts = literal (COR_RDF_XML_LITERAL, text->str);
  g_assert_true (cor_value_equal (&parts, &parts, cor_datatypes_all ()));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/value/lexical-spaces", test_lexical_spaces);
  g_test_add_func ("/value/identity", test_identity);
  g_test_add_func ("/value/tags-and-nul", test_tags_and_nul);
  g_test_add_func ("/value/deep-markup", test_deep_markup);
  return g_test_run ();
}
