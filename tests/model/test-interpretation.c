/* Reading and writing the JSON forms. */

#include "cor-loader.h"
#include "model-support.h"

static void
test_stored_files (void)
{
  static const struct
  {
    const char *name;
    const char *flower; /* the element that _:flower must be assigned */
  } files[] = {
    { "standard-1.0.json", "" },
    { "sets-1.0.json", "3" },
    { "countermodel-1.0.json", "_:flower" },
  };
  const char *graph_path = g_test_get_filename (G_TEST_DIST, "model", "files", "graph.ttl", NULL);
  g_autoptr (CorGraph) graph =
      cor_load_files ((const char *const[]){ graph_path, NULL }, NULL, NULL, NULL, NULL);
  g_autoptr (CorGraph) falsehoods = read_turtle (
      ":bee :visits :bee . :clover a :Bee . :Insect rdfs:subClassOf :Bee . :bee :legs 7 .");

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      const char *path = g_test_get_filename (G_TEST_DIST, "model", "files", files[i].name, NULL);
      g_autoptr (GError) error = NULL;
      g_autoptr (CorInterpretation) world =
          cor_interpretation_load (path, cor_graph_get_prefixes (graph), NULL, &error);
      g_autoptr (CorEvaluation) truth = NULL;
      g_autoptr (CorEvaluation) falsity = NULL;
      guint n_nodes;
      CorTerm flower;

      g_assert_no_error (error);
      truth = evaluate (world, graph, COR_REGIME_SIMPLE);
      g_assert_true (cor_evaluation_is_true (truth));
      flower = *cor_evaluation_get_blank_nodes (truth, &n_nodes);
      g_assert_cmpstr (
          cor_interpretation_get_id (world, cor_evaluation_get_assignment (truth, flower)), ==,
          files[i].flower);

      falsity = evaluate (world, falsehoods, COR_REGIME_SIMPLE);
      for (CorTripleId id = 0; id < cor_store_get_size (cor_graph_get_store (falsehoods)); id++)
        g_assert_false (cor_evaluation_is_triple_true (falsity, id));
    }
}

#define START "{'IR': ['1'], 'IP': ['p'], "

static void
test_malformed (void)
{
  static const struct
  {
    const char *json;
    guint line;
    const char *message;
  } cases[] = {
    { "", 1, "ends too early" },
    { "[]", 1, "must be a JSON object" },
    { "{}", 1, "“IR” is missing" },
    { "{'classes': {}}", 1, "“domain” is missing" },
    { START "'IS': {}}", 1, "“IEXT” is missing" },
    { "{'domain': ['1'],\n'class': {}}", 2, "“class” does not belong" },
    { START "'IEXT': {}, 'IS': {}, 'domain': []}", 1, "“domain” does not belong" },
    { "{'domain': ['1']\n'classes': {}}", 2, "Expected a comma" },
    { "{'domain': []}", 1, "In “domain”: There must be at least one" },
    { "{'domain': '1'}", 1, "In “domain”: This must be a list" },
    { "{'domain': [null]}", 1, "In “domain”: An element must be a string" },
    { "{'domain': ['1'], 'classes': []}", 1, "In “classes”: This must be an object" },
    { "{'domain': ['1'], 'classes': {':A': '1'}}", 1, "at “:A”: This must be a list" },
    { "{'domain': ['1'], 'classes': {':A': [\n'1',\n'2']}}", 3,
      "In “classes”, at “:A”: The element “2” is not listed in “domain”" },
    { "{'domain': ['1'], 'classes': {':A': [], ':A': ['1']}}", 1, "“:A” comes again" },
    { "{'domain': ['1'], 'classes': {'x:%sA': []}}", 1, "at “x:%sA”: Cannot read “x:%sA”" },
    { "{'domain': ['1'], 'classes': {'5': []}}", 1, "must be an IRI" },
    { "{'domain': ['1'], 'individuals': {'_:b': '1'}}", 1, "A blank node is no name" },
    { "{'domain': ['1'], 'individuals': {':a': '1'}, 'classes': {':a': []}}", 1,
      "In “classes”, at “:a”: This name has been given a meaning" },
    { "{'domain': ['1'], 'properties': {'rdf:type': []}}", 1, "follows from the sets" },
    { "{'domain': ['1'], 'properties': {':p': ['1', '1']}}", 1, "A pair must be" },
    { START "'IEXT': {'1': []}, 'IS': {}}", 1,
      "In “IEXT”, at “1”: The element “1” is not listed in “IP”" },
    { START "'IEXT': {'p': [['1', 'p']]}, 'IS': {}}", 1, "“p” is not listed in “IR”" },
    { START "'IEXT': {'p': [['1', '1', '1']]}, 'IS': {}}", 1, "at “p”: A pair must be" },
    { START "'IEXT': {}, 'IS': {':a': '2'}}", 1,
      "In “IS”, at “:a”: The element “2” is listed neither" },
    { START "'IEXT': {}, 'IS': {':a': '1', '<http://example.org/a>': '1'}}", 1,
      "a meaning already" },
    { START "'IEXT': {}, 'IS': {}, 'IL': {':a': '1'}}", 1,
      "In “IL”, at “:a”: This key must be a literal" },
    { START "'IEXT': {}, 'IS': {}, 'IL': {'1': 'p'}}", 1, "“p” is not listed in “IR”" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (read_interpretation (cases[i].json, &error));
      g_assert_error (error, COR_ERROR, COR_ERROR_INPUT);
      test_assert_contains (error->message, cases[i].message);
      g_assert_cmpstr (cor_error_get_position (error).file, ==, "world.json");
      g_assert_cmpuint (cor_error_get_position (error).line, ==, cases[i].line);
    }
}

static void
test_too_many_sets (void)
{
  g_autoptr (GString) json = g_string_new ("{'domain': ['1'], 'classes': {':C': []");
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < 1000; i++)
    g_string_append_printf (json, ", ':C%u': []", i);
  g_string_append (json, "}}");

  g_assert_null (read_interpretation (json->str, &error));
  g_assert_error (error, COR_ERROR, COR_ERROR_LIMIT);
}

static void
test_other_encodings (void)
{
  static const char text[] = "\xEF\xBB\xBF{\r\n\"domain\": [\"é\"]\r\n}\r\n";
  gsize length;
  g_autofree char *wide = g_convert (text, -1, "UTF-16LE", "UTF-8", NULL, &length, NULL);
  g_autoptr (CorInterpretation) narrow_world = cor_interpretation_parse ("a", text, -1, NULL, NULL);
  g_autoptr (CorInterpretation) wide_world =
      cor_interpretation_parse ("b", wide, length, NULL, NULL);
  CorElement last = 0;

  g_assert_nonnull (narrow_world);
  g_assert_nonnull (wide_world);
  while (!(cor_interpretation_get_flags (wide_world, ++last) & COR_ELEMENT_RESOURCE))
    continue;
  g_assert_cmpstr (cor_interpretation_get_id (narrow_world, last), ==, "é");
  g_assert_cmpstr (cor_interpretation_get_id (wide_world, last), ==, "é");
}

static void
test_odd_ids (void)
{
  g_autoptr (CorInterpretation) world =
      read_interpretation ("{'IR': ['\\u001b[2J\\n\\u0000', '', '<http://example.org/c>'], 'IP': "
                           "[''], 'IEXT': {'': [['', '\\u001b[2J\\n\\u0000']]},"
                           " 'IS': {':a': '', ':b': '', ':c': '<http://example.org/c>'}}",
                           NULL);
  g_autofree char *json = cor_interpretation_to_json (world);
  g_autoptr (CorInterpretation) again = cor_interpretation_parse ("again", json, -1, NULL, NULL);
  g_autofree char *json_again = cor_interpretation_to_json (again);
  g_autoptr (CorGraph) graph = read_turtle ("");
  g_autofree char *wild = cor_interpretation_dup_label (world, 1, NULL);
  g_autofree char *empty = cor_interpretation_dup_label (world, 2, cor_graph_get_prefixes (graph));
  g_autofree char *itself = cor_interpretation_dup_label (world, 3, cor_graph_get_prefixes (graph));

  test_assert_contains (json, "[\"\", \"\\u001b[2J\\n\\u0000\"]");
  g_assert_cmpstr (json_again, ==, json);
  g_assert_true (g_utf8_validate (wild, -1, NULL));
  g_assert_null (strpbrk (wild, "\033\n"));
  g_assert_cmpstr (empty, ==, "“” (:a, :b)");
  g_assert_cmpstr (itself, ==, ":c");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/interpretation/stored-files", test_stored_files);
  g_test_add_func ("/interpretation/malformed", test_malformed);
  g_test_add_func ("/interpretation/too-many-sets", test_too_many_sets);
  g_test_add_func ("/interpretation/other-encodings", test_other_encodings);
  g_test_add_func ("/interpretation/odd-ids", test_odd_ids);
  return g_test_run ();
}
