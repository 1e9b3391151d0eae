/* Downloads, from a server that this program runs on loopback. */

#include "cor-installation.h"
#include "test-reading.h"

#include <stdio.h>

#define OK(type) "200 OK\r\nContent-Type: " type "\r\n"

static const struct
{
  const char *path;
  const char *request_part; /* which the request must hold too */
  const char *head;
  const char *body; /* in which LOCAL stands for the URL of the scratch folder */
} routes[] = {
  { "/moved", "", "303 See Other\r\nLocation: v2/pears\r\n", "" },
  { "/v2/pears", "Accept: text/turtle", OK ("text/turtle"),
    TEST_PREFIXES "<#it> owl:imports <plums>, <../moved> ." },
  { "/v2/plums", "If-None-Match: \"1\"", "304 Not Modified\r\n", "" },
  { "/v2/plums", "", OK ("text/plain") "ETag: \"1\"\r\nCache-Control: no-cache\r\n",
    TEST_PREFIXES ":plum a :Fruit ." },
  { "/loop", "", "302 Found\r\nLocation: /loop\r\n", "" },
  { "/cut", "", OK ("text/turtle") "Content-Length: 9999\r\n", TEST_PREFIXES },
  { "/huge", "", OK ("text/turtle") "Content-Length: 99999999999\r\n", "" },
  { "/page", "", OK ("text/html"), "<!DOCTYPE html><p>Nothing here" },
  { "/titled", "", OK ("text/html"), "<!DOCTYPE html><meta property=og:title content=Pears>" },
  { "/site", "",
    OK ("text/html") "Link: </context>; rel=\"alternate\"; type=\"application/ld+json\"\r\n",
    "<p>" },
  { "/context", "Accept: application/ld+json", OK ("application/ld+json"),
    "{\"@context\": {\"p\": \"http://example.org/p\"}}" },
  { "/to-file", "", "302 Found\r\nLocation: LOCAL/local.ttl\r\n", "" },
  { "/imports-file", "", OK ("text/turtle"),
    TEST_PREFIXES "@base <LOCAL/> . [] owl:imports <local.ttl>, <urn:example:local> ." },
  { "/file-context", "", OK ("application/ld+json"), "{\"@context\": \"LOCAL/local.json\"}" },
  { "/compressed", "Accept-Encoding: gzip", OK ("text/turtle") "Content-Encoding: gzip\r\n",
    TEST_PREFIXES ":fig a :Fruit ." },
  { "/endless", "", OK ("text/turtle"), "# and so on\n" },
};

static const CorLoadOptions offline = { .follow_imports = TRUE };
static const CorLoadOptions online = { .follow_imports = TRUE, .fetch = TRUE };

static char *local_url;
static guint16 port;
static int n_requests;
static GCancellable *cancelled_by_silence;

static GString *
make_response (const char *request)
{
  for (gsize i = 0; i < G_N_ELEMENTS (routes); i++)
    {
      g_autofree char *start = g_strdup_printf ("GET %s ", routes[i].path);

      if (g_str_has_prefix (request, start) && strstr (request, routes[i].request_part) != NULL)
        {
          GString *response = g_string_new (NULL);

          g_string_printf (response, "HTTP/1.1 %sConnection: close\r\n\r\n", routes[i].head);
          if (strstr (routes[i].head, "gzip") != NULL)
            {
              g_autoptr (GBytes) body = test_gzip (routes[i].body, strlen (routes[i].body));

              return g_string_append_len (response, g_bytes_get_data (body, NULL),
                                          g_bytes_get_size (body));
            }
          g_string_replace (g_string_append (response, routes[i].body), "LOCAL", local_url, 0);
          return response;
        }
    }
  return g_string_new ("HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n");
}

static void
answer (GIOStream *connection)
{
  GInputStream *in = g_io_stream_get_input_stream (connection);
  GOutputStream *out = g_io_stream_get_output_stream (connection);
  g_autoptr (GString) request = g_string_new (NULL);
  g_autoptr (GString) response = NULL;
  char byte;

  while (!g_str_has_suffix (request->str, "\r\n\r\n") &&
         g_input_stream_read (in, &byte, 1, NULL, NULL) == 1)
    g_string_append_c (request, byte);
  g_atomic_int_inc (&n_requests);

  if (g_str_has_prefix (request->str, "GET /silent "))
    {
      g_cancellable_cancel (cancelled_by_silence);
      g_input_stream_read (in, &byte, 1, NULL, NULL);
      return;
    }

  response = make_response (request->str);
  while (g_output_stream_write_all (out, response->str, response->len, NULL, NULL, NULL) &&
         g_str_has_prefix (request->str, "GET /endless "))
    continue;
}

/* Until the program ends. */
static gpointer
serve (gpointer listener)
{
  GSocket *socket;

  while ((socket = g_socket_accept (listener, NULL, NULL)) != NULL)
    {
      g_autoptr (GSocketConnection) connection =
          g_socket_connection_factory_create_connection (socket);

      answer (G_IO_STREAM (connection));
      g_object_unref (socket);
    }
  return NULL;
}

static void
start_server (void)
{
  GSocket *listener =
      g_socket_new (G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_TCP, NULL);
  g_autoptr (GSocketAddress) wanted = g_inet_socket_address_new_from_string ("127.0.0.1", 0);
  g_autoptr (GSocketAddress) bound = NULL;

  g_assert_true (g_socket_bind (listener, wanted, FALSE, NULL));
  g_assert_true (g_socket_listen (listener, NULL));
  bound = g_socket_get_local_address (listener, NULL);
  port = g_inet_socket_address_get_port (G_INET_SOCKET_ADDRESS (bound));
  g_thread_unref (g_thread_new ("server", serve, listener));
}

static char *
make_url (const char *path)
{
  return g_strdup_printf ("http://127.0.0.1:%u%s", port, path);
}

/* Loads a local text that has the URL of @path in place of its %s. */
static CorGraph *
load_referrer (const char *format, const char *path, const CorLoadOptions *options, GError **error)
{
  g_autofree char *url = make_url (path);
  g_autofree char *text = g_strdup_printf (format, url);
  g_autofree char *file = test_write_file ("main", text, -1);

  g_atomic_int_set (&n_requests, 0);
  return cor_load_files ((const char *[]){ file, NULL }, options, NULL, NULL, error);
}

static CorGraph *
load_importer (const char *path, const CorLoadOptions *options, GError **error)
{
  return load_referrer (TEST_PREFIXES "[] owl:imports <%s> .", path, options, error);
}

static void
empty_cache (void)
{
  g_autofree char *cache = test_scratch_path ("corollary");
  g_autofree char *old = test_scratch_path ("old-XXXXXX");

  if (g_file_test (cache, G_FILE_TEST_EXISTS))
    g_assert_no_errno (rename (cache, g_mkdtemp (old)));
}

static void
assert_import (const CorLoadOptions *options, guint n_files, int expected_requests)
{
  g_autoptr (CorGraph) graph = load_importer ("/moved", options, NULL);

  g_assert_cmpuint (cor_graph_get_n_files (graph), ==, n_files);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, n_files == 1);
  g_assert_cmpint (g_atomic_int_get (&n_requests), ==, expected_requests);
}

static void
test_imports_and_cache (void)
{
  empty_cache ();
  assert_import (&offline, 1, 0);
  assert_import (&online, 3, 3);
  assert_import (&online, 3, 1); /* for the one that is not to be cached */
  assert_import (&offline, 3, 0);
  empty_cache ();
}

static void
test_open_url (void)
{
  g_autofree char *url = make_url ("/moved");
  g_autoptr (CorGraph) graph = test_load_file (url, &offline);
  g_autofree char *description = test_describe_graph (graph);
  gboolean is_cut;
  g_autofree char *source =
      cor_load_source_text (cor_graph_get_file (graph, 0), 1, 1000, &is_cut, NULL, NULL);

  g_assert_cmpstr (cor_graph_get_file (graph, 0)->name, ==, url);
  g_assert_cmpuint (cor_graph_get_n_files (graph), ==, 1);
  test_assert_contains (description, "/v2/pears#it>");
  test_assert_contains (source, "<#it>");
}

static void
test_command_line (void)
{
  g_autofree char *url = make_url ("/v2/plums");
  g_autoptr (TestRun) refused = NULL;
  g_autoptr (TestRun) allowed = NULL;

  g_atomic_int_set (&n_requests, 0);
  refused = TEST_CLI ("closure", url);
  g_assert_cmpint (refused->status, ==, 2);
  test_assert_contains (refused->err, "--fetch");
  g_assert_cmpint (g_atomic_int_get (&n_requests), ==, 0);

  allowed = TEST_CLI ("closure", "--fetch", url);
  g_assert_cmpint (allowed->status, ==, 0);
  test_assert_contains (allowed->out, "<http://example.org/plum>");
}

static void
test_failures (void)
{
  static const char *const cases[][2] = {
    { "/absent", "404" },   { "/loop", "redirects" },     { "/to-file", "not an http" },
    { "/page", "no RDFa" }, { "/cut", "before the end" },
  };
  g_autoptr (GError) limit = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (CorGraph) graph = load_importer (cases[i][0], &online, NULL);
      g_autofree char *url = make_url (cases[i][0]);
      g_autoptr (GError) error = NULL;

      g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 1);
      g_assert_cmpstr (cor_graph_get_warning (graph, 0)->iri, ==, url);
      test_assert_contains (cor_graph_get_warning (graph, 0)->message, cases[i][1]);

      g_assert_null (cor_load_files ((const char *[]){ url, NULL }, NULL, NULL, NULL, &error));
      test_assert_error (error, COR_ERROR_INPUT, 0, cases[i][1]);
    }

  g_assert_null (load_importer ("/huge", &online, &limit));
  test_assert_error (limit, COR_ERROR_LIMIT, 2, "limit");
}

static void
test_page_for_import (void)
{
  g_autoptr (CorGraph) graph = load_importer ("/titled", &online, NULL);

  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 1);
  g_assert_cmpint (cor_graph_get_warning (graph, 0)->kind, ==, COR_WARNING_MISSING_IMPORT);
}

static void
test_compressed (void)
{
  g_autoptr (CorGraph) graph = load_importer ("/compressed", &online, NULL);

  g_assert_cmpuint (test_count_triples (graph), ==, 2);
}

static void
test_context (void)
{
  static const char document[] = "{\"@context\": \"%s\", \"p\": 1}";
  g_autoptr (CorGraph) graph = NULL;

  g_assert_null (load_referrer (document, "/site", &offline, NULL));
  g_assert_cmpint (g_atomic_int_get (&n_requests), ==, 0);
  graph = load_referrer (document, "/site", &online, NULL);
  g_assert_cmpuint (test_count_triples (graph), ==, 1);
}

static void
test_no_local_files (void)
{
  g_autofree char *url = make_url ("/file-context");
  g_autoptr (CorGraph) graph = NULL;
  g_autoptr (GError) error = NULL;

  g_free (test_write_file ("local.ttl", TEST_PREFIXES "<urn:example:local> a owl:Ontology .", -1));
  g_free (test_write_file ("local.json", "{\"@context\": {}}", -1));

  graph = load_importer ("/imports-file", &online, NULL);
  g_assert_cmpuint (cor_graph_get_n_files (graph), ==, 2);
  g_assert_cmpuint (cor_graph_get_n_warnings (graph), ==, 2);

  g_assert_null (cor_load_files ((const char *[]){ url, NULL }, &online, NULL, NULL, &error));
  test_assert_error (error, COR_ERROR_INPUT, 1, "only to http");
  g_clear_error (&error);
  g_assert_null (load_referrer ("{\"@context\": \"%s\"}", "/file-context", &online, &error));
  test_assert_error (error, COR_ERROR_INPUT, 1, "only to http");
}

static void
test_cancel (void)
{
  g_autofree char *url = make_url ("/silent");
  g_autoptr (GError) error = NULL;

  g_cancellable_reset (cancelled_by_silence);
  g_assert_null (
      cor_load_files ((const char *[]){ url, NULL }, NULL, NULL, cancelled_by_silence, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* The program is run with lower limits than the loader gives it, to save time. */
static void
test_limits (void)
{
  static const char *const cases[][3] = {
    { "--timeout=1", "/silent", "too long" },
    { "--max-size=100000", "/endless", "PastLimit=true" },
  };
  g_autofree char *program = cor_find_helper_program ("syntax", "corollary-fetch");
  g_autofree char *path = test_scratch_path ("download");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *url = make_url (cases[i][1]);
      g_autoptr (GSubprocess) process = g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL,
                                                          program, cases[i][0], url, path, NULL);
      g_autofree char *outcome = NULL;

      g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &outcome, NULL, NULL));
      test_assert_contains (outcome, cases[i][2]);
    }
}

int
main (int argc, char **argv)
{
  g_autofree char *folder = test_scratch_path ("");

  g_setenv ("XDG_CACHE_HOME", folder, TRUE);
  g_test_init (&argc, &argv, NULL);
  local_url = g_filename_to_uri (folder, NULL, NULL);
  cancelled_by_silence = g_cancellable_new ();
  start_server ();

  g_test_add_func ("/fetch/imports-and-cache", test_imports_and_cache);
  g_test_add_func ("/fetch/open-url", test_open_url);
  g_test_add_func ("/fetch/command-line", test_command_line);
  g_test_add_func ("/fetch/page-for-import", test_page_for_import);
  g_test_add_func ("/fetch/compressed", test_compressed);
  g_test_add_func ("/fetch/context", test_context);
  g_test_add_func ("/fetch/no-local-files", test_no_local_files);
  g_test_add_func ("/fetch/cancel", test_cancel);
  g_test_add_func ("/fetch/limits", test_limits);
  g_test_add_func ("/fetch/failures", test_failures);
  return g_test_run ();
}
