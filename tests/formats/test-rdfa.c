#include "formats-support.h"

#define HTML "<!DOCTYPE html><html prefix='ex: http://example.org/'>"
#define XHTML                                                                                      \
  "<?xml version='1.0'?><!DOCTYPE html PUBLIC '-//W3C//DTD XHTML+RDFa 1.1//EN' 'unread.dtd'>"      \
  "<html xmlns='http://www.w3.org/1999/xhtml' xmlns:ex='http://example.org/'>"

static void
assert_means (const char *name, const char *page, const char *trig)
{
  g_autoptr (CorGraph) graph = test_read (name, page);

  test_assert_dataset (graph, trig);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 0);
}

static void
test_tag_soup (void)
{
  assert_means (
      "page.html",
      HTML "<base href='/orchard#top'><title property=ex:title>A &amp; B</title>"
           "<ul about=#ann typeof=ex:Picker rel=ex:picks>"
           "<li typeof=ex:Tree><span property=EX:name lang=fr>coing&nbsp;<b>doux</span>"
           "</b><li resource=' pear '></ul>"
           "<a property=ex:see rel=license href=next>x</a><a href='not used'>y</a>"
           "<time property=ex:day>2024-02-29</time><time property=ex:day>2023-02-29</time>"
           "<template><p property=ex:hidden>z</template>",
      ":orchard :title 'A & B' ; :see :next ; :day '2024-02-29'^^xsd:date, '2023-02-29' ."
      "<orchard#ann> a :Picker ; :picks [ a :Tree ; :name 'coing\u00A0doux'@fr ], :pear .");
}

static void
test_lists_and_patterns (void)
{
  assert_means ("page.html",
                HTML
                "<div about=a><p property=ex:l inlist>1</p><a rel=ex:l inlist href=b></a>"
                "<p rel=ex:none inlist></p><link property=rdfa:copy href=#p></div>"
                "<div about=#p typeof=rdfa:Pattern><p property=ex:p>P</p>"
                "<link property=rdfa:copy href=#q></div>"
                "<div about=#q typeof='rdfa:Pattern ex:T'><link property=rdfa:copy href=#p></div>",
                ":a :l ('1' :b) ; :none () ; :p 'P' ; a :T .");
}

static void
test_markup_literals (void)
{
  assert_means ("page.html",
                HTML
                "<p about=a property=ex:p datatype=rdf:HTML>1 &lt; 2<br><my-tag x='\"'></my-tag>"
                "<p about=a property=ex:p datatype=rdf:XMLLiteral><i><br></i>",
                ":a :p '1 &lt; 2<br><my-tag x=\"&quot;\"></my-tag>'^^rdf:HTML,"
                "  '<i xmlns=\"http://www.w3.org/1999/xhtml\" xmlns:ex=\"http://example.org/\">"
                "<br></br></i>'^^rdf:XMLLiteral .");
}

static void
test_xhtml (void)
{
  assert_means (
      "page.xhtml",
      XHTML "<head><link rel='NEXT' href='two'/></head><body about='a'>"
            "<span property='ex:p'/><span property='ex:q' xml:lang='de' lang='fr'>"
            "<![CDATA[<]]>&nbsp;&auml;</span></body></html>",
      "<> <http://www.w3.org/1999/xhtml/vocab#next> :two . :a :p '' ; :q '<\u00A0ä'@de .");
  assert_means ("picture.svg",
                "<svg xmlns='http://www.w3.org/2000/svg' xml:base='pictures/one'>"
                "<desc property='dc:title' lang='fr'>Sun</desc></svg>",
                "<pictures/one> <http://purl.org/dc/terms/title> 'Sun' .");
}

static void
test_broken_xhtml (void)
{
  const char *page = XHTML "<body about='a'>\n<p property='ex:p'>one<br>two</p></body></html>";
  g_autoptr (CorGraph) graph = test_read ("page.html", page);

  test_assert_dataset (graph, ":a :p 'onetwo' .");
  test_assert_warning (graph, 0, 2, "read as HTML");
  test_assert_refused ("page.html", page, TRUE, COR_ERROR_INPUT, 2, "br");
  test_assert_refused ("page.xhtml", page, FALSE, COR_ERROR_INPUT, 2, "br");
}

static void
test_lines (void)
{
  const char *const starts[][2] = { { "page.html", HTML }, { "page.xhtml", XHTML } };

  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    {
      g_autofree char *page = g_strconcat (starts[i][1],
                                           "<body\n"
                                           "  typeof='x:T'><p property='ex:p'\r\n"
                                           "  content='first'></p><p property='ex:p'\n"
                                           "  >second</p><div rel='ex:p'>\n"
                                           "<a\n"
                                           "  href='x:third'></a></div></body></html>",
                                           NULL);
      g_autoptr (CorGraph) graph = test_read (starts[i][0], page);

      g_assert_cmpuint (test_find_line (graph, "x:T"), ==, 2);
      g_assert_cmpuint (test_find_line (graph, "first"), ==, 3);
      g_assert_cmpuint (test_find_line (graph, "second"), ==, 4);
      g_assert_cmpuint (test_find_line (graph, "x:third"), ==, 6);
      g_assert_cmpstr (cor_prefixes_lookup (cor_graph_get_prefixes (graph), "ex"), ==, TEST_BASE);
    }
}

static void
test_plain_faults (void)
{
  const char *page = HTML "\n<a rel=ex:p href='a b'></a>\n<p property=ex:p lang=en_GB>colour";
  g_autoptr (CorGraph) graph = test_read ("page.html", page);

  test_assert_dataset (graph, "<> :p <a%20b>, 'colour'@en-GB .");
  test_assert_warning (graph, 0, 2, "IRI");
  test_assert_warning (graph, 1, 3, "en_GB");
  test_assert_refused ("page.html", page, TRUE, COR_ERROR_INPUT, 2, "IRI");
}

static void
test_dot_segments (void)
{
  assert_means ("page.html", HTML "<a rel=ex:p href='https://example.org/a/b/../.c#/..'></a>",
                "<> :p <https://example.org/a/.c#/..> .");
}

static void
test_no_rdfa (void)
{
  test_assert_refused ("page.html",
                       "<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.0 Strict//EN' 'unread.dtd'>"
                       "<link rel=stylesheet href=a.css><a rel=next href=b>On</a>",
                       FALSE, COR_ERROR_INPUT, 0, "no RDFa");
}

static char *
repeat (const char *start, const char *first, guint n_first, const char *second, guint n_second)
{
  GString *page = g_string_new (start);

  test_append_repeated (page, first, n_first);
  test_append_repeated (page, second, n_second);
  return g_string_free (page, FALSE);
}

static void
test_depth (void)
{
  g_autofree char *deep = repeat (HTML, "<span rel=ex:p resource=#>", 1990, "", 0);
  g_autofree char *sloppy =
      repeat (HTML, "<div><span property=ex:p>#</div><p><li><br>", 3000, "", 0);
  g_autofree char *too_deep = repeat (HTML "\n", "<div>", 200000, "", 0);
  g_autofree char *hidden = repeat (HTML "\n", "<div/>", 2100, "", 0);
  g_autoptr (CorGraph) deep_graph = test_read ("page.html", deep);
  g_autoptr (CorGraph) sloppy_graph = test_read ("page.html", sloppy);

  g_assert_cmpuint (cor_store_get_size (cor_graph_get_store (deep_graph)), ==, 1990);
  g_assert_cmpuint (cor_store_get_size (cor_graph_get_store (sloppy_graph)), ==, 3000);
  test_assert_refused ("page.html", too_deep, FALSE, COR_ERROR_LIMIT, 2, "nested");
  test_assert_refused ("page.html", hidden, FALSE, COR_ERROR_LIMIT, 2, "nested");
}

static void
test_blow_up (void)
{
  g_autofree char *literals = repeat (HTML, "<span property=ex:p>", 1900, "0123456789", 30000);
  g_autofree char *bold = repeat (HTML "<p>", "<b id=#>", 1000, "<p>x", 20000);

  test_assert_refused ("page.html", literals, FALSE, COR_ERROR_LIMIT, 1, "times as large");
  test_assert_refused ("page.html", bold, FALSE, COR_ERROR_LIMIT, 0, "tangled");
}

/* Random tags, among them those that HTML treats specially. Some make Gumbo 0.10 fail. */
static void
test_random_soup (void)
{
  static const char *const names[] = {
    "table",    "tr",       "td",
    "th",       "caption",  "colgroup",
    "col",      "tbody",    "select",
    "option",   "template", "svg",
    "desc",     "title",    "foreignObject",
    "math",     "mi",       "annotation-xml",
    "html",     "head",     "body",
    "frameset", "form",     "a",
    "b",        "nobr",     "p",
    "li",       "button",   "isindex",
    "input",    "noscript", "x-y",
  };
  static const char *const texts[] = { "x", " ", "<![CDATA[c]]>", "<!-- c -->", "</>", "&" };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint round = 0; round < (g_test_thorough () ? 100000 : 1000); round++)
    {
      g_autoptr (GString) page = g_string_new ("<p about=a property=dc:title datatype=rdf:HTML>");
      g_autoptr (GError) error = NULL;
      g_autoptr (CorGraph) graph = NULL;

      for (guint i = 0; i < 16; i++)
        if (g_rand_int_range (random, 0, 8) == 0)
          g_string_append (page, texts[g_rand_int_range (random, 0, G_N_ELEMENTS (texts))]);
        else
          {
            const char *name = names[g_rand_int_range (random, 0, G_N_ELEMENTS (names))];

            g_string_append_printf (page, g_rand_int_range (random, 0, 4) ? "<%s>" : "</%s>", name);
          }

      graph = cor_load_text ("page.html", page->str, page->len, &(CorLoadOptions){ .from = "rdfa" },
                             NULL, &error);
      if (graph == NULL)
        test_assert_contains (error->message, "misnested");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rdfa/tag-soup", test_tag_soup);
  g_test_add_func ("/rdfa/lists-and-patterns", test_lists_and_patterns);
  g_test_add_func ("/rdfa/markup-literals", test_markup_literals);
  g_test_add_func ("/rdfa/xhtml", test_xhtml);
  g_test_add_func ("/rdfa/broken-xhtml", test_broken_xhtml);
  g_test_add_func ("/rdfa/lines", test_lines);
  g_test_add_func ("/rdfa/plain-faults", test_plain_faults);
  g_test_add_func ("/rdfa/dot-segments", test_dot_segments);
  g_test_add_func ("/rdfa/no-rdfa", test_no_rdfa);
  g_test_add_func ("/rdfa/depth", test_depth);
  g_test_add_func ("/rdfa/blow-up", test_blow_up);
  g_test_add_func ("/rdfa/random-soup", test_random_soup);
  return g_test_run ();
}
