#include "cli-checks.h"

#define JSON(s, p, o) "['" s "','" p "','" o "']"
#define NAN_IS_GOAT JSON (EX ("nan"), TYPE, EX ("Goat"))
#define NAN_IS_ANIMAL JSON (EX ("nan"), TYPE, EX ("Animal"))
#define GOATS_ARE_ANIMALS JSON (EX ("Goat"), SUBCLASS, EX ("Animal"))

static void
test_text (void)
{
  assert_prints (
      TEST_CLI ("explain", "--triple", ":nan a :Animal", "farm.ttl"), 0,
      "1. nan is an Animal\n"
      "   :nan a :Animal\n"
      "   rdfs9 (Subclass): Every Goat is an Animal, and nan is a Goat. So nan is an Animal.\n"
      "   2. Goat is a kind of Animal\n"
      "      :Goat rdfs:subClassOf :Animal\n"
      "      asserted in farm.ttl:2\n"
      "   3. nan is a Goat\n"
      "      :nan a :Goat\n"
      "      rdfs3 (Range): Every value of milks is a Goat, and ada milks nan. So nan is a Goat.\n"
      "      4. The object of milks is always a Goat\n"
      "         :milks rdfs:range :Goat\n"
      "         asserted in farm.ttl:5\n"
      "      5. ada milks nan\n"
      "         :ada :milks :nan\n"
      "         asserted in farm.ttl:6\n"
      "\n"
      "Smallest proof: 2 steps.\n");
}

static void
test_notation (void)
{
  g_autoptr (TestRun) run =
      TEST_CLI ("explain", "--notation", "dl", "--triple", ":nan a :Animal", "farm.ttl");

  test_assert_contains (run->out, "1. Animal(nan)\n");
  test_assert_contains (run->out, "2. Goat ⊑ Animal\n");
}

static void
test_json (void)
{
  g_autoptr (JsonObject) result = NULL;

  write_turtle ("two.trig", ":Goat rdfs:subClassOf :Animal .\n:g { :nan a :Goat }\n:nan a :Goat .");
  result =
      parse_result (TEST_CLI ("explain", "--json", "--triple", ":nan a :Animal", "two.trig"), 0);
  assert_member (result, "triple", NAN_IS_ANIMAL);
  assert_member (result, "entailed", "true");
  assert_member (result, "smallest", "true");
  assert_member (result, "steps",
                 "[{'id':0,'triple':" GOATS_ARE_ANIMALS ",'rule':'asserted','premises':[],"
                 "'sources':[{'file':'two.trig','line':2}]},"
                 "{'id':1,'triple':" NAN_IS_GOAT ",'rule':'asserted','premises':[],'sources':["
                 "{'file':'two.trig','line':3,'graph':'<http://example.org/g>'},"
                 "{'file':'two.trig','line':4}]},"
                 "{'id':2,'triple':" NAN_IS_ANIMAL ",'rule':'rdfs9','premises':[0,1]}]");
  g_assert_false (json_object_has_member (result, "justifications"));
}

static guint
count (JsonObject *result, const char *key)
{
  return json_array_get_length (json_object_get_array_member (result, key));
}

static void
test_all (void)
{
  g_autoptr (JsonObject) result = NULL;
  g_autoptr (JsonObject) cut = NULL;
  g_autoptr (TestRun) run = NULL;

  write_turtle ("more.ttl", ":nan a :Goat .");
  result = parse_result (
      TEST_CLI ("explain", "--json", "--all", "--triple", ":nan a :Animal", "farm.ttl", "more.ttl"),
      0);
  g_assert_cmpuint (count (result, "justifications"), ==, 2);
  g_assert_cmpuint (count (result, "repairs"), ==, 3);
  assert_member (result, "complete", "true");
  assert_member (result, "repairs_complete", "true");
  assert_member (result, "shared", "[" GOATS_ARE_ANIMALS "]");

  cut = parse_result (TEST_CLI ("explain", "--json", "--all", "--limit", "1", "--triple",
                                ":nan a :Animal", "farm.ttl", "more.ttl"),
                      0);
  assert_member (cut, "justifications", "[[" GOATS_ARE_ANIMALS "," NAN_IS_GOAT "]]");
  assert_member (cut, "complete", "false");
  assert_member (cut, "shared", "[" GOATS_ARE_ANIMALS "]");
  assert_member (cut, "repairs", "[[" GOATS_ARE_ANIMALS "]]");

  run = TEST_CLI ("explain", "--all", "--limit=1", "--triple", ":nan a :Animal", "farm.ttl",
                  "more.ttl");
  test_assert_contains (run->out, "The list is incomplete");
  test_assert_contains (run->out, ":nan a :Goat  (more.ttl:2)\n");
}

static void
test_asserted (void)
{
  g_autoptr (JsonObject) needed = parse_result (
      TEST_CLI ("explain", "--json", "--all", "--triple", ":milks rdfs:range :Goat", "farm.ttl"),
      0);
  g_autoptr (JsonObject) spare = NULL;

  assert_member (needed, "redundant", "false");
  assert_member (needed, "dependents", "[" NAN_IS_GOAT "," NAN_IS_ANIMAL "]");

  write_turtle ("more.ttl", ":nan a :Goat .");
  spare = parse_result (
      TEST_CLI ("explain", "--json", "--all", "--triple", ":nan a :Goat", "farm.ttl", "more.ttl"),
      0);
  assert_member (spare, "redundant", "true");
  assert_member (spare, "dependents", "[]");
}

static void
test_missing (void)
{
  g_autoptr (TestRun) run = TEST_CLI ("explain", "--triple", ":ada a :Animal", "farm.ttl");
  g_autoptr (TestRun) slip = TEST_CLI ("explain", "--triple", ":ada a :Famer", "farm.ttl");
  g_autoptr (JsonObject) result = parse_result (
      TEST_CLI ("explain", "--json", "--limit=1", "--triple", ":ada a :Animal", "farm.ttl"), 1);

  g_assert_cmpint (run->status, ==, 1);
  test_assert_contains (run->out, "“ada is an Animal” does not follow under rdfs.");
  test_assert_contains (run->out, "It would follow if Farmer were a kind of Goat.");
  test_assert_contains (slip->out, "The input does not mention :Famer. Did you mean :Farmer?");
  assert_member (result, "entailed", "false");
  assert_member (result, "missing", "[" JSON (EX ("Farmer"), SUBCLASS, EX ("Animal")) "]");
  g_assert_false (json_object_has_member (result, "stronger_regime"));
}

static void
test_stronger_regime (void)
{
  g_autoptr (JsonObject) result = NULL;

  write_turtle ("more.ttl", ":keeps owl:inverseOf :keptBy .");
  result = parse_result (
      TEST_CLI ("explain", "--json", "--triple", ":nan :keptBy :ada", "farm.ttl", "more.ttl"), 1);
  assert_member (result, "stronger_regime", "'owl2-rl'");
}

static void
assert_explains (const char *file, const char *triple, const char *part)
{
  g_autoptr (TestRun) run = TEST_CLI ("explain", "--triple", triple, file);

  test_assert_contains (run->out, part);
  g_assert_cmpint (run->status, ==, 0);
}

static void
test_terms_of_the_question (void)
{
  write_turtle ("terms.ttl", "_:kid :age 1 . :age rdfs:domain :Goat . :Čeněk a :Kůzle .");
  assert_explains ("terms.ttl", "_:kid a :Goat .", "rdfs2 ");
  assert_explains ("terms.ttl", "_:kid :age 01", "value-equal ");
  assert_explains ("terms.ttl", "1 a xsd:integer", "GrdfD1 ");
  assert_explains ("terms.ttl", ":new a rdfs:Resource", "rdfs-term ");
  assert_explains ("terms.ttl", "rdf:_9 rdfs:subPropertyOf rdfs:member", "rdfs12 ");
  assert_explains ("terms.ttl", ":Čeněk a :Kůzle", "Čeněk is a Kůzle");
}

/* Two spellings of one value are two reasons, though only one is needed for the proof. */
static void
test_reasons_by_value (void)
{
  g_autoptr (JsonObject) result = NULL;

  write_turtle ("values.ttl", ":x :p 1, 01 .");
  result = parse_result (
      TEST_CLI ("explain", "--json", "--all", "--triple", ":x :p 1", "values.ttl"), 0);
  g_assert_cmpuint (count (result, "justifications"), ==, 2);
}

static void
test_schema_org (void)
{
  g_autofree char *path = test_find_shared ("ontologies/schemaorg-current-https.ttl");
  g_autoptr (TestRun) run = NULL;

  if (path == NULL)
    return;

  run = TEST_CLI ("explain", "--triple", "schema:Hospital rdfs:subClassOf schema:LocalBusiness",
                  path);
  test_assert_contains (run->out, "rdfs11 ");
  test_assert_contains (run->out, "Hospital is a kind of EmergencyService");
  test_assert_contains (run->out, ".ttl:2375\n");
  test_assert_contains (run->out, ".ttl:1783\n");
}

static void
test_usage (void)
{
  assert_fails (TEST_CLI ("explain", "farm.ttl"), 2, "--triple");
  assert_fails (TEST_CLI ("explain", "--triple", ":nan a", "farm.ttl"), 2, ":nan a");
  assert_fails (TEST_CLI ("explain", "--triple", "zoo:nan a :Goat", "farm.ttl"), 2, "zoo");
  assert_fails (TEST_CLI ("explain", "--triple", ":a :b :c", "--limit=0", "farm.ttl"), 2,
                "--limit");
  assert_fails (TEST_CLI ("explain", "--triple", ":a :b :c", "--notation=n3", "farm.ttl"), 2,
                "not “n3”");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  write_farm ();
  g_test_add_func ("/explain/text", test_text);
  g_test_add_func ("/explain/notation", test_notation);
  g_test_add_func ("/explain/json", test_json);
  g_test_add_func ("/explain/all", test_all);
  g_test_add_func ("/explain/asserted", test_asserted);
  g_test_add_func ("/explain/missing", test_missing);
  g_test_add_func ("/explain/stronger-regime", test_stronger_regime);
  g_test_add_func ("/explain/terms-of-the-question", test_terms_of_the_question);
  g_test_add_func ("/explain/reasons-by-value", test_reasons_by_value);
  g_test_add_func ("/explain/schema-org", test_schema_org);
  g_test_add_func ("/explain/usage", test_usage);
  return g_test_run ();
}
