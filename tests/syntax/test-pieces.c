/* The quick ways of reading give what the plain way does. */

#include "cor-plain-lines.h"
#include "cor-serd.h"
#include "test-reading.h"

#define PICK(random, choices) (choices)[g_rand_int_range (random, 0, G_N_ELEMENTS (choices))]

/* Enough for several pieces. */
#define LARGE_SIZE (1200 << 10)

static const char *const line_ends[] = { "\n", "\n", "\r\n", "\r", " # <a> \"\n", "\n\t\n" };

static void
append_random_line (GString *text, GRand *random)
{
  static const char *const nodes[] = {
    "<a:b>", "<http://example.org/é#x>", "<a:>", "_:b1", "_:B1", "_:a.b-c", "_:1é"
  };
  static const char *const strings[] = { "\"\"", "\"a:b\"", "\"<>#'\t\"",
                                         "\"\\t\\\"\\\\\\u00e9\\U0001F350\\u0000\"" };
  static const char *const suffixes[] = { "", "", "@en", "@de-CH-1996", "^^<a:b>" };
  static const char *const gaps[] = { " ", " ", " ", "\t ", "" };

  g_string_append (text, PICK (random, nodes));
  g_string_append_printf (text, "%s<a:p>", PICK (random, gaps));
  g_string_append (text, PICK (random, gaps));
  if (g_rand_boolean (random))
    g_string_append (text, PICK (random, nodes));
  else
    {
      g_string_append (text, PICK (random, strings));
      g_string_append (text, PICK (random, suffixes));
    }
  if (g_rand_int_range (random, 0, 4) == 0)
    g_string_append_printf (text, " %s", PICK (random, nodes));
  g_string_append_printf (text, "%s.", PICK (random, gaps));
  g_string_append (text, PICK (random, line_ends));
}

static void
damage (GString *text, GRand *random)
{
  static const char marks[] = "<>\"\\_:.@^#- \n\r\0u8,";
  gsize place = g_rand_int_range (random, 0, text->len);

  if ((guchar) text->str[place] >= 0x80)
    return;
  if (g_rand_boolean (random))
    g_string_erase (text, place, 1);
  if (g_rand_boolean (random))
    g_string_insert_len (text, place, &PICK (random, marks), 1);
}

static void
assert_equal_batches (const CorBatch *a, const CorBatch *b)
{
  g_assert_cmpmem (a->statements, a->n_statements * sizeof (CorStatement), b->statements,
                   b->n_statements * sizeof (CorStatement));
  g_assert_cmpuint (a->n_items, ==, b->n_items);
  for (guint i = 1; i < a->n_items; i++)
    {
      g_assert_cmpmem (a->items[i].text, a->items[i].length, b->items[i].text, b->items[i].length);
      g_assert_cmpuint (a->items[i].kind, ==, b->items[i].kind);
      g_assert_cmpuint (a->items[i].qualifier, ==, b->items[i].qualifier);
    }
}

/* Returns whether the quick reader took @text. */
static gboolean
compare_with_serd (const GString *text, gboolean allows_graphs)
{
  CorDialect dialect = { .is_line_based = TRUE, .allows_graphs = allows_graphs, .base = "a:" };
  g_autoptr (CorFilter) filter = cor_filter_new (&dialect, 1);
  g_autoptr (CorFiltered) filtered = cor_filtered_new ();
  g_autoptr (CorBatch) quick = cor_batch_new ();
  g_autoptr (CorBatch) reference = cor_batch_new ();
  gsize n_used;

  if (!cor_plain_lines_parse (text->str, text->len, 1, allows_graphs, quick))
    return FALSE;

  g_assert_true (cor_filter_run (filter, text->str, text->len, TRUE, filtered, &n_used, NULL));
  g_assert_true (cor_serd_parse (filtered, &dialect, reference, NULL));
  g_assert_cmpuint (filtered->lapses->len, ==, 0);
  assert_equal_batches (quick, reference);
  return TRUE;
}

static void
test_plain_lines (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_taken = 0;

  for (guint round = 0; round < 6000; round++)
    {
      g_autoptr (GString) text = g_string_new (NULL);

      for (guint i = 0; i < 3; i++)
        append_random_line (text, random);
      g_assert_true (compare_with_serd (text, TRUE));

      damage (text, random);
      n_taken += compare_with_serd (text, round % 2);
    }
  g_assert_cmpuint (n_taken, >, 500);
  g_assert_cmpuint (n_taken, <, 5500);
}

/* A document, and how it must be described. */
typedef struct
{
  GString *text;
  GString *expected;
  GRand *random;
  guint line;
  guint n_blanks;
} Sample;

static void
end_line (Sample *sample)
{
  const char *end = PICK (sample->random, line_ends);

  g_string_append (sample->text, end);
  sample->line += 1 + g_str_equal (end, "\n\t\n");
}

static void
append_quad (Sample *sample, guint number)
{
  /* The escape sends some pieces to serd. */
  g_string_append_printf (sample->text,
                          "<http://example.org/%s%u> <http://example.org/p> \"€🍐€🍐€🍐€🍐\" _:g%u .",
                          number % 7000 == 6999 ? "\\u0073" : "s", number, number / 100);
  g_string_append_printf (sample->expected, "%u: :s%u :p \"€🍐€🍐€🍐€🍐\" _:g%u\n", sample->line,
                          number, number / 100);
  end_line (sample);
}

static void
append_trig (Sample *sample, guint number)
{
  guint graph = number / 2500;

  if (number % 2500 == 0)
    g_string_append_printf (sample->text, "%s @prefix e: <http://example.org/v%u-> . e:g {",
                            number > 0 ? "}" : "", graph);

  g_string_append_printf (sample->text, "e:s%u", number);
  end_line (sample);
  g_string_append (sample->text, " e:p [ e:q '''€ . a rather long first line }\n# and a second one "
                                 "that is just as long\n''' ]");
  sample->n_blanks++;
  g_string_append_printf (sample->expected, "%u: :v%u-s%u :v%u-p _:b%u :v%u-g\n", sample->line,
                          graph, number, graph, sample->n_blanks, graph);
  g_string_append_printf (sample->expected,
                          "%u: _:b%u :v%u-q \"€ . a rather long first line }\\n# and a second one "
                          "that is just as long\\n\" :v%u-g\n",
                          sample->line, sample->n_blanks, graph, graph);
  sample->line += 2;
  end_line (sample);
  g_string_append (sample->text, ". ");
}

static void
check_large_file (const char *name, void (*append) (Sample *, guint), const char *ending)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GString) expected = g_string_new (NULL);
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  g_autoptr (GError) error = NULL;
  Sample sample = { text, expected, random, 1 };

  for (guint number = 0; text->len < LARGE_SIZE; number++)
    append (&sample, number);
  g_string_append (text, ending);

  /* Each space moves the places at which the file is cut. */
  for (guint shift = 0; shift < 6; shift++, g_string_prepend (text, "         "))
    {
      g_autoptr (CorGraph) graph = test_load_text (name, text->str, text->len, NULL);
      g_autofree char *description = test_describe_graph (graph);

      g_assert_true (g_str_equal (description, expected->str));
    }

  g_string_append (text, "junk");
  test_assert_refuses (name, text->str, sample.line, "“junk”");

  text->str[strcspn (text->str, "\r\n") + 1] = '?';
  g_assert_null (cor_load_text (name, text->str, text->len, NULL, NULL, &error));
  g_assert_cmpuint (cor_error_get_position (error).line, <=, 2);
}

static void
test_large_files (void)
{
  check_large_file ("a.nq", append_quad, "");
  check_large_file ("a.trig", append_trig, "}");
}

static void
test_long_statement (void)
{
  g_autoptr (GString) text = g_string_new (TEST_PREFIXES ":s :p '''");
  g_autoptr (CorGraph) graph = NULL;
  CorSource source;

  for (guint i = 0; i < LARGE_SIZE / 4; i++)
    g_string_append (text, "a .\n");
  g_string_append (text, "''', :o .");

  graph = test_load_text ("a.ttl", text->str, text->len, NULL);
  g_assert_cmpuint (cor_dictionary_get_parts (cor_graph_get_dictionary (graph),
                                              cor_store_get (cor_graph_get_store (graph), 0).object)
                        .length,
                    ==, LARGE_SIZE);
  g_assert_true (cor_graph_get_source (graph, 1, 0, &source));
  g_assert_cmpuint (source.line, ==, 2 + LARGE_SIZE / 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pieces/plain-lines", test_plain_lines);
  g_test_add_func ("/pieces/large-files", test_large_files);
  g_test_add_func ("/pieces/long-statement", test_long_statement);
  return g_test_run ();
}
