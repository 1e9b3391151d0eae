#include "cli-checks.h"

void
write_turtle (const char *name, const char *turtle)
{
  g_autofree char *text = g_strconcat (TEST_PREFIXES, turtle, NULL);

  g_free (test_write_file (name, text, -1));
}

void
write_farm (void)
{
  write_turtle ("farm.ttl", ":Goat rdfs:subClassOf :Animal .\n"
                            ":milks rdfs:subPropertyOf :keeps .\n"
                            ":milks rdfs:domain :Farmer .\n"
                            ":milks rdfs:range :Goat .\n"
                            ":ada :milks :nan .\n");
}

void
assert_prints (TestRun *run, int status, const char *out)
{
  g_assert_cmpstr (run->err, ==, "");
  g_assert_cmpstr (run->out, ==, out);
  g_assert_cmpint (run->status, ==, status);
  test_run_free (run);
}

void
assert_fails (TestRun *run, int status, const char *part)
{
  test_assert_contains (run->err, part);
  g_assert_cmpstr (run->out, ==, "");
  g_assert_cmpint (run->status, ==, status);
  test_run_free (run);
}

JsonObject *
parse_result (TestRun *run, int status)
{
  g_autoptr (JsonNode) root = json_from_string (run->out, NULL);

  if (run->status != status || root == NULL)
    g_error ("Status %d, with “%s” and “%s”", run->status, run->out, run->err);
  test_run_free (run);
  return json_node_dup_object (root);
}

void
assert_member (JsonObject *object, const char *key, const char *expected)
{
  g_autofree char *found = NULL;

  g_assert_true (json_object_has_member (object, key));
  found = json_to_string (json_object_get_member (object, key), FALSE);
  g_assert_cmpstr (g_strdelimit (found, "\"", '\''), ==, expected);
}
