#include "config.h"

#include "cor-fetch.h"

#include "cor-error.h"
#include "cor-installation.h"
#include "cor-iri.h"
#include "cor-spelling.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>

#define GROUP "Download"

static const char *const accept_options[] = {
  [COR_WANT_ONTOLOGY] =
      "--accept=text/turtle, application/rdf+xml;q=0.9, application/n-triples;q=0.8, "
      "application/trig;q=0.8, application/n-quads;q=0.8, application/ld+json;q=0.7, "
      "application/xhtml+xml;q=0.2, text/html;q=0.2, */*;q=0.1",
  [COR_WANT_CONTEXT] = "--accept=application/ld+json, application/json;q=0.9, */*;q=0.1",
};

/* A document's place in the cache: its body, and what corollary-fetch said about it. */
typedef struct
{
  char *url;
  char *body_path;
  char *record_path;
  GKeyFile *record; /* NULL unless cached */
} Entry;

static void
clear_entry (Entry *entry)
{
  g_free (entry->url);
  g_free (entry->body_path);
  g_free (entry->record_path);
  g_clear_pointer (&entry->record, g_key_file_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Entry, clear_entry)

static Entry
look_up (const char *url, CorWant want)
{
  Entry entry = { g_utf8_make_valid (url, strcspn (url, "#")) };
  g_autofree char *digest = g_compute_checksum_for_string (G_CHECKSUM_SHA256, entry.url, -1);

  entry.body_path =
      g_build_filename (g_get_user_cache_dir (), "corollary",
                        want == COR_WANT_CONTEXT ? "contexts" : "ontologies", digest, NULL);
  entry.record_path = g_strconcat (entry.body_path, ".ini", NULL);
  entry.record = g_key_file_new ();
  if (!g_file_test (entry.body_path, G_FILE_TEST_IS_REGULAR) ||
      !g_key_file_load_from_file (entry.record, entry.record_path, G_KEY_FILE_NONE, NULL))
    g_clear_pointer (&entry.record, g_key_file_unref);
  return entry;
}

static CorLocation *
get_location (const Entry *entry)
{
  CorLocation *location = g_new0 (CorLocation, 1);

  location->name = cor_spell_line (entry->url, -1, 0);
  location->uri = g_strdup (entry->url);
  location->base = g_key_file_get_string (entry->record, GROUP, "Url", NULL);
  location->media_type = g_key_file_get_string (entry->record, GROUP, "Type", NULL);
  location->path = g_strdup (entry->body_path);
  location->is_fetched = TRUE;
  return location;
}

CorLocation *
cor_fetch_from_cache (const char *url, CorWant want)
{
  g_auto (Entry) entry = look_up (url, want);

  return entry.record != NULL ? get_location (&entry) : NULL;
}

static void
add_validator (GStrvBuilder *arguments, const Entry *entry, const char *key, const char *option)
{
  g_autofree char *value =
      entry->record != NULL ? g_key_file_get_string (entry->record, GROUP, key, NULL) : NULL;

  if (value != NULL && g_str_is_ascii (value))
    g_strv_builder_add_many (arguments, option, value, NULL);
}

static GKeyFile *
run_helper (const Entry *entry,
            CorWant want,
            const char *path,
            GCancellable *cancellable,
            GError **error)
{
  g_autofree char *program = cor_find_helper_program ("syntax", "corollary-fetch");
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autoptr (GKeyFile) outcome = g_key_file_new ();
  g_autoptr (GSubprocess) process = NULL;
  g_auto (GStrv) arguments = NULL;
  g_autofree char *output = NULL;

  g_strv_builder_add_many (builder, program, accept_options[want], NULL);
  add_validator (builder, entry, "ETag", "--etag");
  add_validator (builder, entry, "LastModified", "--last-modified");
  g_strv_builder_add_many (builder, entry->url, path, NULL);
  arguments = g_strv_builder_end (builder);

  process =
      g_subprocess_newv ((const char *const *) arguments,
                         G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, error);
  if (process == NULL)
    return NULL;
  if (!g_subprocess_communicate_utf8 (process, NULL, cancellable, &output, NULL, error))
    {
      g_subprocess_force_exit (process);
      g_subprocess_wait (process, NULL, NULL);
      return NULL;
    }
  if (!g_subprocess_wait_check (process, NULL, error) ||
      !g_key_file_load_from_data (outcome, output, -1, G_KEY_FILE_NONE, error))
    return NULL;
  return g_steal_pointer (&outcome);
}

static gboolean
refuse_cache (const char *path, int cause, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);

  g_set_error (error, COR_ERROR, COR_ERROR_INPUT, _ ("Cannot write to the cache at %s: %s"), name,
               g_strerror (cause));
  return FALSE;
}

static gboolean
keep (Entry *entry, GKeyFile *outcome, const char *path, GError **error)
{
  g_autofree char *complaint = g_key_file_get_string (outcome, GROUP, "Error", NULL);

  if (complaint != NULL)
    {
      g_autofree char *line = cor_spell_line (complaint, -1, 0);

      g_set_error_literal (error, COR_ERROR,
                           g_key_file_get_boolean (outcome, GROUP, "PastLimit", NULL)
                               ? COR_ERROR_LIMIT
                               : COR_ERROR_INPUT,
                           line);
      return FALSE;
    }

  if (g_key_file_get_boolean (outcome, GROUP, "Unchanged", NULL))
    g_key_file_set_int64 (entry->record, GROUP, "Expires",
                          g_key_file_get_int64 (outcome, GROUP, "Expires", NULL));
  else if (g_rename (path, entry->body_path) != 0)
    return refuse_cache (entry->body_path, errno, error);
  else
    {
      g_clear_pointer (&entry->record, g_key_file_unref);
      entry->record = g_key_file_ref (outcome);
    }
  return g_key_file_save_to_file (entry->record, entry->record_path, error);
}

/* The cached copy is replaced only by one that is whole. */
static gboolean
download (Entry *entry, CorWant want, GCancellable *cancellable, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (entry->body_path);
  g_autofree char *path = g_strconcat (entry->body_path, ".XXXXXX", NULL);
  int fd = g_mkdir_with_parents (folder, 0700) == 0 ? g_mkstemp (path) : -1;
  g_autoptr (GKeyFile) outcome = NULL;
  gboolean is_kept;

  if (fd < 0)
    return refuse_cache (folder, errno, error);

  g_close (fd, NULL);
  outcome = run_helper (entry, want, path, cancellable, error);
  is_kept = outcome != NULL && keep (entry, outcome, path, error);
  g_unlink (path);
  return is_kept;
}

CorLocation *
cor_fetch (const char *url,
           CorWant want,
           gboolean trusts_cache,
           GCancellable *cancellable,
           GError **error)
{
  g_auto (Entry) entry = look_up (url, want);
  gboolean is_fresh = trusts_cache && entry.record != NULL &&
                      g_key_file_get_int64 (entry.record, GROUP, "Expires", NULL) >
                          g_get_real_time () / G_USEC_PER_SEC;
  g_autoptr (GError) cause = NULL;

  g_return_val_if_fail (cor_iri_is_web (url), NULL);

  if (is_fresh || download (&entry, want, cancellable, &cause))
    return get_location (&entry);

  if (!g_cancellable_set_error_if_cancelled (cancellable, error))
    g_set_error_literal (error, COR_ERROR,
                         cause->domain == COR_ERROR ? cause->code : COR_ERROR_INPUT,
                         cause->message);
  return NULL;
}
