#include "test-reading.h"

#define DOCUMENT(body) TEST_RDF_START "\n" body "</rdf:RDF>"
#define ABOUT_S(body) DOCUMENT ("<rdf:Description rdf:about='s'>" body "</rdf:Description>")

static void
test_lines (void)
{
  test_assert_reads (
      "a.rdf",
      DOCUMENT (
          "<e:C\n xmlns:f='http://example.org/f' rdf:about='s'\n e:a='1 >\n2'\n e:b = '3'>\n"
          "<e:p>x\ny</e:p>\n<e:p\n rdf:resource='o'\n/>\n<e:p>\n<e:D rdf:about='d'/></e:p></e:C>"),
      "2: :s a :C\n4: :s :a \"1 > 2\"\n6: :s :b \"3\"\n7: :s :p \"x\\ny\"\n10: :s :p :o\n13: :s :p "
      ":d\n13: :d a :D\n");
}

static void
test_languages (void)
{
  test_assert_reads ("a.rdf",
                     DOCUMENT ("<rdf:Description rdf:about='s' xml:lang='de' e:a='Birne'>"
                               "<e:p e:b='poire' xml:lang='fr'/><e:q xml:lang=''>x</e:q>"
                               "<e:r rdf:datatype='t'>y</e:r></rdf:Description>"),
                     "2: :s :a \"Birne\"@de\n2: :s :p _:b1\n2: _:b1 :b \"poire\"@fr\n2: :s :q "
                     "\"x\"\n2: :s :r \"y\"^^:t\n");
}

static void
test_parse_types (void)
{
  test_assert_reads (
      "a.rdf",
      ABOUT_S ("<e:p rdf:parseType='Collection'><rdf:Description rdf:nodeID='b1'/></e:p>"
               "<rdf:li rdf:parseType='Resource'><rdf:li/></rdf:li>"),
      "2: :s :p _:b2\n2: _:b2 rdf:first _:b1\n2: _:b2 rdf:rest rdf:nil\n2: :s rdf:_1 _:b3\n2: _:b3 "
      "rdf:_1 \"\"\n");
  test_assert_reads ("a.rdf",
                     ABOUT_S ("<e:p rdf:parseType='Literal'>a&amp;<e:b z='&lt;' e:y='1' "
                              "a='2'><e:c/><!--n--></e:b><![CDATA[>]]></e:p>"),
                     "2: :s :p \"a&amp;<e:b xmlns:e=\\\"http://example.org/\\\" a=\\\"2\\\" "
                     "z=\\\"&lt;\\\" e:y=\\\"1\\\">"
                     "<e:c></e:c><!--n--></e:b>&gt;\"^^rdf:XMLLiteral\n");
}

static void
test_entities (void)
{
  test_assert_reads (
      "a.rdf",
      "<!DOCTYPE rdf:RDF [<!ENTITY % d '<!ENTITY host \"example.org\">'> %d; <!ENTITY ns "
      "'http://&host;/'>"
      "<!ENTITY amp '&#38;#38;'><!ENTITY more '<q xmlns=\"&ns;\">&host;</q>'>]>" ABOUT_S (
          "<e:p rdf:resource='&ns;o?a&amp;b'/>&more;\n<e:r>&lt;&ns;</e:r>"),
      "2: :s :p <http://example.org/o?a&b>\n2: :s :q \"example.org\"\n3: :s :r "
      "\"<http://example.org/\"\n");
}

static void
test_external_entities (void)
{
  g_autofree char *text_path = test_write_file ("outside.txt", "outside", -1);
  g_autofree char *dtd_path = test_write_file ("outside.dtd", "<!ENTITY x 'outside'>", -1);
  g_autofree char *general = g_strdup_printf (
      "<!DOCTYPE rdf:RDF [<!ENTITY x SYSTEM 'file://%s'>]>" ABOUT_S ("<e:p>&x;</e:p>"), text_path);
  g_autofree char *parameter = g_strdup_printf (
      "<!DOCTYPE rdf:RDF [<!ENTITY %% d SYSTEM 'file://%s'> %%d;]>" ABOUT_S ("<e:p>&x;</e:p>"),
      dtd_path);
  g_autofree char *subset = g_strdup_printf (
      "<!DOCTYPE rdf:RDF SYSTEM 'file://%s'>" ABOUT_S ("<e:p e:q='&x;'/>"), dtd_path);
  g_autofree char *unused =
      g_strdup_printf ("<!DOCTYPE rdf:RDF SYSTEM 'file://%s'>" ABOUT_S ("<e:p/>"), dtd_path);

  test_assert_refuses ("a.rdf", general, 2, "external entity");
  test_assert_refuses ("a.rdf", parameter, 2, "'x'");
  test_assert_refuses ("a.rdf", subset, 2, "'x'");
  test_assert_reads ("a.rdf", unused, "2: :s :p \"\"\n");
}

static void
test_errors (void)
{
  test_assert_refuses ("a.rdf", ABOUT_S ("\n<e:p></e:q>"), 3, "not well-formed");
  test_assert_refuses ("a.rdf", ABOUT_S ("\n<f:p/>"), 3, "prefix f");
  test_assert_refuses ("a.rdf", ABOUT_S ("\n<p/>"), 3, "no namespace");
  test_assert_refuses ("a.rdf", ABOUT_S ("\n<e:p><e:C/><e:C/></e:p>"), 3, "already has its object");
  test_assert_refuses ("a.rdf", ABOUT_S ("\n<e:p>a <e:b/></e:p>"), 3, "parseType");
  test_assert_refuses ("a.rdf", ABOUT_S ("stray"), 2, "not the value");
  test_assert_refuses ("a.rdf", ABOUT_S ("<e:p rdf:about='o'/>"), 2, "rdf:about");
  test_assert_refuses ("a.rdf", ABOUT_S ("<e:p rdf:parseType='Triple'/>"), 2, "RDF 1.2");
  test_assert_refuses ("a.rdf", TEST_RDF_START "\n<e:C rdf:about='s'/>", 2, "ends too early");
  test_assert_refuses (
      "a.rdf", "<!DOCTYPE rdf:RDF [<!ENTITY a '&b;'><!ENTITY b '&a;'>]>" ABOUT_S ("<e:p>&a;</e:p>"),
      2, "loop");
}

static void
test_lapses (void)
{
  test_assert_tolerates ("a.rdf", ABOUT_S ("<e:p rdf:resource='a b'/>"), 2,
                         "2: :s :p <http://example.org/a%20b>\n");
  test_assert_tolerates ("a.rdf", ABOUT_S ("<e:p xml:lang='en_GB'>x</e:p>"), 2,
                         "2: :s :p \"x\"@en-GB\n");
  test_assert_tolerates ("a.rdf", ABOUT_S ("<e:p rdf:nodeID='a b'/>"), 2, "2: :s :p _:b1\n");
  test_assert_tolerates ("a.rdf", ABOUT_S ("<e:p class='wide'>x</e:p>"), 2, "2: :s :p \"x\"\n");
  test_assert_tolerates ("a.rdf", DOCUMENT ("<e:C rdf:ID='1'/>"), 2,
                         "2: <http://example.org/#1> a :C\n");
  test_assert_tolerates ("a.rdf", DOCUMENT ("<e:C rdf:ID='s'/>\n<e:D rdf:ID='s'/>"), 3,
                         "2: <http://example.org/#s> a :C\n3: <http://example.org/#s> a :D\n");
  test_assert_tolerates ("a.rdf", "\n<?xml version='1.0'?>" ABOUT_S ("<e:p/>"), 1,
                         "3: :s :p \"\"\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rdfxml/lines", test_lines);
  g_test_add_func ("/rdfxml/languages", test_languages);
  g_test_add_func ("/rdfxml/parse-types", test_parse_types);
  g_test_add_func ("/rdfxml/entities", test_entities);
  g_test_add_func ("/rdfxml/external-entities", test_external_entities);
  g_test_add_func ("/rdfxml/lapses", test_lapses);
  g_test_add_func ("/rdfxml/errors", test_errors);
  return g_test_run ();
}
