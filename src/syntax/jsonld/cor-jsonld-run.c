#include "config.h"

#include "cor-jsonld-run.h"

#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BLOCK_SIZE ((gsize) 64 << 10)
#define TABLE_SIZE 256
#define MAX_QUOTED_CHARS 100

void
cor_jsonld_run_init (CorJsonldRun *self, CorReader *reader)
{
  *self = (CorJsonldRun){
    .reader = reader,
    .context_line = 1,
    .open_urls = g_ptr_array_new (),
    .blocks = g_ptr_array_new_with_free_func (g_free),
    .tables = g_ptr_array_new_with_free_func ((GDestroyNotify) g_hash_table_unref),
    .remotes = g_ptr_array_new_with_free_func ((GDestroyNotify) cor_remote_free),
    .allowance = COR_FREE_JSONLD_SIZE,
  };
  self->remote_by_url = cor_jsonld_new_table (self);
  self->dropped_keys = cor_jsonld_new_table (self);
}

void
cor_jsonld_run_clear (CorJsonldRun *self)
{
  g_clear_error (&self->error);
  g_clear_pointer (&self->known_contexts, g_hash_table_unref);
  g_ptr_array_unref (self->open_urls);
  g_ptr_array_unref (self->tables);
  g_ptr_array_unref (self->remotes);
  g_ptr_array_unref (self->blocks);
}

void
cor_jsonld_earn (CorJsonldRun *self, gsize size)
{
  self->allowance += (guint64) size * COR_MAX_JSONLD_RATIO;
}

void
cor_jsonld_spend (CorJsonldRun *self, gsize size)
{
  self->spent += size;
  if (self->spent > self->allowance)
    cor_jsonld_stop (self, COR_ERROR_LIMIT, (CorJsonPlace){ NULL, self->context_line },
                     _ ("The contexts make this JSON-LD more than %d times as large, which is past "
                        "the limit."),
                     COR_MAX_JSONLD_RATIO);
}

gpointer
cor_jsonld_alloc (CorJsonldRun *self, gsize size)
{
  size = (size + sizeof (gpointer)) & ~(sizeof (gpointer) - 1);
  if (size > self->free_size)
    {
      self->free_size = MAX (size, BLOCK_SIZE);
      self->free_space = g_malloc0 (self->free_size);
      g_ptr_array_add (self->blocks, self->free_space);

      cor_jsonld_spend (self, self->free_size);
      if (self->error == NULL)
        g_cancellable_set_error_if_cancelled (cor_reader_get_cancellable (self->reader),
                                              &self->error);
    }

  self->free_size -= size;
  self->free_space += size;
  return self->free_space - size;
}

const char *
cor_jsonld_join (CorJsonldRun *self, const char *first, const char *second)
{
  char *joined = cor_jsonld_alloc (self, strlen (first) + strlen (second) + 1);

  g_stpcpy (g_stpcpy (joined, first), second);
  return joined;
}

const char *
cor_jsonld_resolve (CorJsonldRun *self, const char *base, const char *reference)
{
  g_autofree char *resolved = NULL;

  if (base == NULL || cor_iri_is_absolute (reference))
    return reference;

  cor_jsonld_spend (self, strlen (base));
  resolved = cor_iri_resolve (base, reference);
  return cor_jsonld_join (self, resolved, "");
}

GHashTable *
cor_jsonld_new_table (CorJsonldRun *self)
{
  GHashTable *table = g_hash_table_new (g_str_hash, g_str_equal);

  cor_jsonld_spend (self, TABLE_SIZE);
  g_ptr_array_add (self->tables, table);
  return table;
}

void
cor_jsonld_keep_remote (CorJsonldRun *self, CorRemote *remote)
{
  g_ptr_array_add (self->remotes, remote);
}

void
cor_jsonld_stop (CorJsonldRun *self, CorError code, CorJsonPlace place, const char *format, ...)
{
  CorPosition position = cor_reader_at (self->reader, place.line, 0);
  g_autofree char *message = NULL;
  va_list arguments;

  if (self->error != NULL)
    return;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (place.remote != NULL)
    position.file = place.remote->name;
  cor_set_error_at (&self->error, code, position, "%s", message);
}

static char *
fill_in (const char *sentence, const char *name)
{
  g_autofree char *line =
      cor_spell_line (name, strnlen (name, 8 * MAX_QUOTED_CHARS), MAX_QUOTED_CHARS);

  return g_strdup_printf (sentence, line);
}

void
cor_jsonld_fail (CorJsonldRun *self,
                 CorJsonPlace place,
                 const char *code,
                 const char *sentence,
                 const char *name)
{
  g_autofree char *cause = fill_in (sentence, name);

  if (self->trial_depth > 0)
    code = "invalid scoped context";

  /* Translators: a sentence, and the English name that the specification has for the error. */
  cor_jsonld_stop (self, COR_ERROR_INPUT, place, _ ("%s JSON-LD calls this “%s”."), cause, code);
}

void
cor_jsonld_warn (CorJsonldRun *self, CorJsonPlace place, const char *sentence, const char *name)
{
  g_autofree char *message = fill_in (sentence, name);

  if (self->error == NULL)
    cor_reader_warn (self->reader, place.remote != NULL ? self->context_line : place.line, 0, "%s",
                     message);
}

void
cor_jsonld_tolerate (CorJsonldRun *self, CorJsonPlace place, const char *sentence, const char *name)
{
  g_autofree char *message = fill_in (sentence, name);

  if (cor_reader_is_strict (self->reader))
    cor_jsonld_stop (self, COR_ERROR_INPUT, place, "%s", message);
  else
    cor_jsonld_warn (self, place, "%s", message);
}
