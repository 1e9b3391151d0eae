/* corollary-fetch OPTION… URL FILE
 *
 * Downloads one document into FILE, and describes the outcome as a key file on standard output.
 * Its only caller is locate/cor-fetch.c. */

#include "config.h"

#include "../cor-limits.h"
#include "cor-installation.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <libsoup/soup.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GROUP "Download"
#define DEFAULT_LIFETIME_SECONDS (24 * 60 * 60)

static char *accept_types;
static char *known_tag;
static char *known_date;
static int timeout_seconds = COR_FETCH_TIMEOUT_SECONDS;
static gint64 max_size = COR_MAX_DOWNLOAD_SIZE;

static const GOptionEntry entries[] = { { "accept", 0, 0, G_OPTION_ARG_STRING, &accept_types },
                                        { "etag", 0, 0, G_OPTION_ARG_STRING, &known_tag },
                                        { "last-modified", 0, 0, G_OPTION_ARG_STRING, &known_date },
                                        { "timeout", 0, 0, G_OPTION_ARG_INT, &timeout_seconds },
                                        { "max-size", 0, 0, G_OPTION_ARG_INT64, &max_size },
                                        G_OPTION_ENTRY_NULL };

static gboolean
is_loopback (const char *host)
{
  g_autoptr (GInetAddress) address = g_inet_address_new_from_string (host);

  return address != NULL ? g_inet_address_get_is_loopback (address)
                         : g_str_equal (host, "localhost");
}

static SoupMessage *
new_request (const char *url, GError **error)
{
  g_autoptr (GUri) uri = g_uri_parse (url, SOUP_HTTP_URI_FLAGS | G_URI_FLAGS_PARSE_RELAXED, NULL);
  const char *scheme = uri != NULL ? g_uri_get_scheme (uri) : "";
  SoupMessageHeaders *headers;
  SoupMessage *message;

  if ((!g_str_equal (scheme, "http") && !g_str_equal (scheme, "https")) ||
      g_uri_get_host (uri) == NULL || *g_uri_get_host (uri) == '\0')
    {
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("<%s> is not an http or https address"),
                   url);
      return NULL;
    }

  message = soup_message_new_from_uri (SOUP_METHOD_GET, uri);
  soup_message_add_flags (message, SOUP_MESSAGE_NO_REDIRECT);
  headers = soup_message_get_request_headers (message);
  soup_message_headers_append (headers, "Accept", accept_types != NULL ? accept_types : "*/*");
  if (!g_str_has_suffix (g_uri_get_path (uri), ".gz"))
    soup_message_headers_append (headers, "Accept-Encoding", "gzip");
  if (known_tag != NULL)
    soup_message_headers_append (headers, "If-None-Match", known_tag);
  if (known_date != NULL)
    soup_message_headers_append (headers, "If-Modified-Since", known_date);
  return message;
}

static SoupSession *
new_session (SoupMessage *message)
{
  SoupSession *session = soup_session_new_with_options ("timeout", timeout_seconds, "user-agent",
                                                        "Corollary/" PACKAGE_VERSION, NULL);

  /* The reader decompresses, within its limits, and notices data that is cut short. */
  soup_session_remove_feature_by_type (session, SOUP_TYPE_CONTENT_DECODER);

  /* To a proxy, that address would mean itself. */
  if (is_loopback (g_uri_get_host (soup_message_get_uri (message))))
    soup_session_set_proxy_resolver (session, NULL);
  return session;
}

/* JSON-LD 1.1 lets a page point to its JSON-LD form with a Link header. */
static char *
find_alternate (SoupMessageHeaders *headers)
{
  const char *links = soup_message_headers_get_list (headers, "Link");
  GSList *list;
  char *target = NULL;

  if (links == NULL ||
      g_strcmp0 (soup_message_headers_get_content_type (headers, NULL), "text/html") != 0)
    return NULL;

  list = soup_header_parse_list (links);
  for (GSList *item = list; item != NULL && target == NULL; item = item->next)
    {
      const char *link = item->data;
      const char *end = *link == '<' ? strchr (link, '>') : NULL;

      if (end != NULL && strstr (end, "alternate") != NULL &&
          strstr (end, "application/ld+json") != NULL)
        target = g_strndup (link + 1, end - link - 1);
    }
  soup_header_free_list (list);
  return target;
}

static char *
find_next_url (SoupMessage *message, const char *url)
{
  SoupMessageHeaders *headers = soup_message_get_response_headers (message);
  g_autofree char *target = SOUP_STATUS_IS_REDIRECTION (soup_message_get_status (message))
                                ? g_strdup (soup_message_headers_get_one (headers, "Location"))
                                : find_alternate (headers);

  return target != NULL ? g_uri_resolve_relative (
                              url, target, G_URI_FLAGS_ENCODED | G_URI_FLAGS_PARSE_RELAXED, NULL)
                        : NULL;
}

static gboolean
check_size (gint64 size, GError **error)
{
  g_autofree char *limit = NULL;

  if (size <= max_size)
    return TRUE;

  limit = g_format_size_full (max_size, G_FORMAT_SIZE_IEC_UNITS);
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_MESSAGE_TOO_LARGE,
               _ ("The download is larger than the limit of %s"), limit);
  return FALSE;
}

static gboolean
copy_body (GInputStream *body, gint64 promised_size, FILE *file, GError **error)
{
  g_autoptr (GTimer) timer = g_timer_new ();
  char buffer[65536];
  gint64 size = 0;
  gssize n_read;

  while ((n_read = g_input_stream_read (body, buffer, sizeof buffer, NULL, error)) > 0)
    {
      size += n_read;
      if (!check_size (size, error))
        return FALSE;
      if (g_timer_elapsed (timer, NULL) >
          timeout_seconds + (double) size / COR_MIN_BYTES_PER_SECOND)
        {
          g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT, "");
          return FALSE;
        }
      if (fwrite (buffer, n_read, 1, file) != 1 || fflush (file) != 0)
        {
          g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED, g_strerror (errno));
          return FALSE;
        }
    }

  /* libsoup overlooks this if the server has said that it will close the connection. */
  if (n_read == 0 && size < promised_size)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_PARTIAL_INPUT,
                           _ ("The server stopped before the end of the document"));
      return FALSE;
    }
  return n_read == 0;
}

static gint64
get_lifetime (SoupMessageHeaders *headers)
{
  const char *control = soup_message_headers_get_list (headers, "Cache-Control");
  const char *max_age = control != NULL ? strstr (control, "max-age=") : NULL;

  if (control != NULL &&
      (soup_header_contains (control, "no-cache") || soup_header_contains (control, "no-store")))
    return 0;
  if (max_age != NULL)
    return CLAMP (g_ascii_strtoll (max_age + strlen ("max-age="), NULL, 10), 0, G_MAXINT32);
  return DEFAULT_LIFETIME_SECONDS;
}

static void
set_text (GKeyFile *outcome, const char *key, const char *value)
{
  g_autofree char *valid = value != NULL ? g_utf8_make_valid (value, -1) : NULL;

  if (valid != NULL)
    g_key_file_set_string (outcome, GROUP, key, valid);
}

static gboolean
receive (SoupMessage *message, GInputStream *body, FILE *file, GKeyFile *outcome, GError **error)
{
  SoupMessageHeaders *headers = soup_message_get_response_headers (message);
  SoupStatus status = soup_message_get_status (message);
  gint64 size = soup_message_headers_get_content_length (headers);

  g_key_file_set_int64 (outcome, GROUP, "Expires",
                        g_get_real_time () / G_USEC_PER_SEC + get_lifetime (headers));
  if (status == SOUP_STATUS_NOT_MODIFIED && (known_tag != NULL || known_date != NULL))
    {
      g_key_file_set_boolean (outcome, GROUP, "Unchanged", TRUE);
      return TRUE;
    }
  if (!SOUP_STATUS_IS_SUCCESSFUL (status))
    {
      /* Translators: an HTTP status, such as "404 Not Found". */
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The server answered “%u %s”"), status,
                   soup_status_get_phrase (status));
      return FALSE;
    }

  set_text (outcome, "Type", soup_message_headers_get_content_type (headers, NULL));
  set_text (outcome, "ETag", soup_message_headers_get_one (headers, "ETag"));
  set_text (outcome, "LastModified", soup_message_headers_get_one (headers, "Last-Modified"));
  return check_size (size, error) && copy_body (body, size, file, error);
}

static gboolean
download (const char *first_url, FILE *file, GKeyFile *outcome, GError **error)
{
  g_autofree char *next_url = g_strdup (first_url);

  for (guint i = 0; i <= COR_MAX_REDIRECTS; i++)
    {
      g_autofree char *url = g_steal_pointer (&next_url);
      g_autoptr (SoupMessage) message = new_request (url, error);
      g_autoptr (SoupSession) session = message != NULL ? new_session (message) : NULL;
      g_autoptr (GInputStream) body =
          message != NULL ? soup_session_send (session, message, NULL, error) : NULL;
      gboolean is_received;

      if (body == NULL)
        return FALSE;

      next_url = find_next_url (message, url);
      is_received = next_url == NULL && receive (message, body, file, outcome, error);

      /* Closing the body would otherwise read it to its end, if it has one. */
      soup_session_abort (session);
      set_text (outcome, "Url", url);
      if (next_url == NULL)
        return is_received;
    }

  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The server redirects more than %d times"),
               COR_MAX_REDIRECTS);
  return FALSE;
}

int
main (int argc, char **argv)
{
  g_autoptr (GOptionContext) context = g_option_context_new ("URL FILE");
  g_autoptr (GKeyFile) outcome = g_key_file_new ();
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;
  FILE *file;

  cor_set_up_locale ();

  g_option_context_add_main_entries (context, entries, NULL);
  if (!g_option_context_parse (context, &argc, &argv, NULL) || argc != 3 ||
      (file = fopen (argv[2], "w")) == NULL)
    return EXIT_FAILURE;

  if (!download (argv[1], file, outcome, &error))
    {
      set_text (outcome, "Error",
                g_error_matches (error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT)
                    ? _ ("The server took too long to answer")
                    : error->message);
      g_key_file_set_boolean (outcome, GROUP, "PastLimit",
                              g_error_matches (error, G_IO_ERROR, G_IO_ERROR_MESSAGE_TOO_LARGE));
    }

  text = g_key_file_to_data (outcome, NULL, NULL);
  return fclose (file) == 0 && fputs (text, stdout) >= 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
