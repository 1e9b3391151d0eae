#include "config.h"

#include "cor-jsonld-context.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* A longer chain of contexts is merged into one, which keeps finding a term quick. */
#define MAX_ANCESTORS 24
#define ENTRY_SIZE 32

/* A context that is scoped or remote is applied again and again. */
typedef struct
{
  const CorJsonldContext *active;
  const CorJsonNode *local;
  CorContextFlags flags;
} Application;

static const CorJsonldTerm no_term;

CorKeyword
cor_keyword_parse (const char *text)
{
  static const char *const names[] = {
    "base",      "container", "context",  "direction", "graph", "id",      "import", "included",
    "index",     "json",      "language", "list",      "nest",  "none",    "prefix", "propagate",
    "protected", "reverse",   "set",      "type",      "value", "version", "vocab",
  };
  G_STATIC_ASSERT (1 << (G_N_ELEMENTS (names) - 1) == COR_KEYWORD_VOCAB);

  for (guint i = 0; text != NULL && text[0] == '@' && i < G_N_ELEMENTS (names); i++)
    if (text[1] == names[i][0] && g_str_equal (text + 1, names[i]))
      return 1 << i;
  return 0;
}

gboolean
cor_keyword_is_reserved (const char *text)
{
  const char *next = text + 1;

  if (text[0] != '@')
    return FALSE;

  while (g_ascii_isalpha (*next))
    next++;
  return *next == '\0' && next > text + 1;
}

const CorJsonldTerm *
cor_jsonld_context_get_term (const CorJsonldContext *self, const char *name)
{
  gpointer term = NULL;

  while (name != NULL && self != NULL &&
         !g_hash_table_lookup_extended (self->terms, name, NULL, &term))
    self = self->parent;
  return term != NULL ? term : &no_term;
}

gboolean
cor_jsonld_context_defines (const CorJsonldContext *self, const char *name)
{
  return cor_jsonld_context_get_term (self, name) != &no_term;
}

CorKeyword
cor_jsonld_context_get_keyword (const CorJsonldContext *self, const char *name)
{
  CorKeyword keyword = cor_keyword_parse (name);

  return keyword != 0 ? keyword : cor_keyword_parse (cor_jsonld_context_get_term (self, name)->iri);
}

const char *
cor_jsonld_context_expand_iri (const CorJsonldContext *self,
                               CorJsonldRun *run,
                               const char *value,
                               CorIriFlags flags)
{
  const char *colon = value[0] != '\0' ? strchr (value + 1, ':') : NULL;
  const CorJsonldTerm *term;

  if (cor_keyword_is_reserved (value))
    return cor_keyword_parse (value) != 0 ? value : NULL;

  term = cor_jsonld_context_get_term (self, value);
  if (term != &no_term && ((flags & COR_IRI_USES_VOCAB) || cor_keyword_parse (term->iri) != 0))
    return term->iri;

  if (colon != NULL)
    {
      g_autofree char *prefix = NULL;

      if (cor_jsonld_is_blank (value) || g_str_has_prefix (colon, "://"))
        return value;

      prefix = g_strndup (value, colon - value);
      term = cor_jsonld_context_get_term (self, prefix);
      if (term->is_prefix && term->iri != NULL)
        return cor_jsonld_join (run, term->iri, colon + 1);
      if (cor_iri_is_absolute (value))
        return value;
    }

  if ((flags & COR_IRI_USES_VOCAB) && self->vocab != NULL)
    return cor_jsonld_join (run, self->vocab, value);
  return flags & COR_IRI_USES_BASE ? cor_jsonld_resolve (run, self->base, value) : value;
}

static CorJsonldContext *
new_empty (CorJsonldRun *run)
{
  CorJsonldContext *self = cor_jsonld_new (run, CorJsonldContext);

  self->base = cor_reader_get_base (run->reader);
  self->terms = cor_jsonld_new_table (run);
  return self;
}

static guint
hash_application (gconstpointer data)
{
  const Application *application = data;

  return g_direct_hash (application->active) * 31 + g_direct_hash (application->local);
}

static gboolean
applications_are_equal (gconstpointer a, gconstpointer b)
{
  const Application *first = a;
  const Application *second = b;

  return first->active == second->active && first->local == second->local &&
         first->flags == second->flags;
}

const CorJsonldContext *
cor_jsonld_context_new (CorJsonldRun *run)
{
  run->known_contexts = g_hash_table_new (hash_application, applications_are_equal);
  return new_empty (run);
}

static void
copy_terms (const CorJsonldContext *source, CorJsonldRun *run, GHashTable *terms)
{
  GHashTableIter iter;
  gpointer name, term;

  if (source->parent != NULL)
    copy_terms (source->parent, run, terms);

  g_hash_table_iter_init (&iter, source->terms);
  while (g_hash_table_iter_next (&iter, &name, &term))
    {
      cor_jsonld_spend (run, ENTRY_SIZE + strlen (name));
      g_hash_table_insert (terms, name, term);
    }
}

static CorJsonldContext *
derive (const CorJsonldContext *parent, CorJsonldRun *run)
{
  CorJsonldContext *self = cor_jsonld_new (run, CorJsonldContext);

  *self = *parent;
  self->terms = cor_jsonld_new_table (run);
  if (g_hash_table_size (parent->terms) > 0)
    {
      self->parent = parent;
      self->n_ancestors++;
    }

  if (self->n_ancestors > MAX_ANCESTORS)
    {
      copy_terms (parent, run, self->terms);
      self->parent = NULL;
      self->n_ancestors = 0;
    }
  return self;
}

static const char *
resolve_url (CorJsonldRun *run, const CorJsonNode *reference)
{
  const CorRemote *remote = reference->place.remote;

  cor_jsonld_spend (run, strlen (reference->text));
  return cor_jsonld_resolve (run, remote != NULL ? remote->url : cor_reader_get_base (run->reader),
                             reference->text);
}

/* The value of @context in the document at @url, or NULL. */
static const CorJsonNode *
load (CorJsonldRun *run, const char *url, CorJsonPlace place)
{
  const CorJsonNode *context = g_hash_table_lookup (run->remote_by_url, url);
  const CorJsonNode *root;
  CorRemote *remote;

  if (context != NULL || run->error != NULL)
    return context;

  if (strstr (url, COR_JSON_NUL) != NULL)
    cor_jsonld_fail (run, place, "loading document failed", _ ("“%s” is not an IRI."), url);
  else if (g_hash_table_size (run->remote_by_url) >= COR_MAX_IMPORTS)
    cor_jsonld_stop (run, COR_ERROR_LIMIT, place,
                     _ ("There are more than %d remote contexts, which is past the limit."),
                     COR_MAX_IMPORTS);
  if (run->error != NULL)
    return NULL;

  remote = cor_reader_load_context (run->reader, url, place.remote, run->context_line, &run->error);
  if (remote == NULL)
    return NULL;

  cor_jsonld_keep_remote (run, remote);
  root = cor_json_node_parse (run, remote->text, remote);
  context = cor_json_node_get (root, "@context");
  if (context == NULL)
    cor_jsonld_fail (run, place, "invalid remote context", _ ("“%s” holds no @context."), url);
  g_hash_table_insert (run->remote_by_url, (char *) url, (CorJsonNode *) context);
  return run->error == NULL ? context : NULL;
}

static const CorJsonldContext *
apply_remote (const CorJsonldContext *self,
              CorJsonldRun *run,
              const CorJsonNode *reference,
              CorContextFlags flags)
{
  const char *url = resolve_url (run, reference);
  const CorJsonNode *local;

  if (g_ptr_array_find_with_equal_func (run->open_urls, url, g_str_equal, NULL))
    {
      if (!(flags & COR_CONTEXT_IS_TRIAL))
        cor_jsonld_fail (run, reference->place, "context overflow",
                         _ ("The context “%s” includes itself."), url);
      return self;
    }

  local = load (run, url, reference->place);
  if (local == NULL)
    return self;

  g_ptr_array_add (run->open_urls, (char *) url);
  self = cor_jsonld_context_apply (self, run, local, flags | COR_CONTEXT_IS_REMOTE);
  g_ptr_array_set_size (run->open_urls, run->open_urls->len - 1);
  return self;
}

static const CorJsonNode *
load_import (CorJsonldRun *run, const CorJsonNode *local)
{
  const CorJsonNode *reference = cor_json_node_get (local, "@import");
  const CorJsonNode *imported;

  if (reference == NULL ||
      !cor_json_node_expect (reference, COR_JSON_STRING, run, "invalid @import value"))
    return NULL;

  imported = load (run, resolve_url (run, reference), reference->place);
  if (imported == NULL ||
      !cor_json_node_expect (imported, COR_JSON_OBJECT, run, "invalid remote context"))
    return NULL;

  if (cor_json_node_get (imported, "@import") != NULL)
    cor_jsonld_fail (run, reference->place, "invalid context entry",
                     _ ("The imported context “%s” has an @import of its own."), reference->text);
  return imported;
}

static const CorJsonNode *
get_setting (const CorJsonNode *local, const CorJsonNode *imported, const char *key)
{
  const CorJsonNode *value = cor_json_node_get (local, key);

  return value == NULL && imported != NULL ? cor_json_node_get (imported, key) : value;
}

static const char *
read_string_or_null (CorJsonldRun *run, const CorJsonNode *value, const char *code)
{
  if (value->type == COR_JSON_NULL || !cor_json_node_expect (value, COR_JSON_STRING, run, code))
    return NULL;
  return value->text;
}

static void
set_base (CorJsonldContext *self, CorJsonldRun *run, const CorJsonNode *value)
{
  const char *base = read_string_or_null (run, value, "invalid base IRI");

  self->base = base != NULL ? cor_jsonld_resolve (run, self->base, base) : NULL;
  if (self->base != NULL && !cor_iri_is_absolute (self->base))
    cor_json_node_reject (value, run, "invalid base IRI");
}

static void
set_vocab (CorJsonldContext *self, CorJsonldRun *run, const CorJsonNode *value)
{
  const char *vocab = read_string_or_null (run, value, "invalid vocab mapping");

  if (vocab != NULL)
    {
      vocab =
          cor_jsonld_context_expand_iri (self, run, vocab, COR_IRI_USES_VOCAB | COR_IRI_USES_BASE);
      if (vocab == NULL || !(cor_iri_is_absolute (vocab) || cor_jsonld_is_blank (vocab)))
        cor_json_node_reject (value, run, "invalid vocab mapping");
    }
  self->vocab = vocab;
}

void
cor_jsonld_check_direction (CorJsonldRun *run, const CorJsonNode *value)
{
  if (!cor_json_node_is (value, "ltr") && !cor_json_node_is (value, "rtl"))
    cor_json_node_reject (value, run, "invalid base direction");
}

static const CorJsonldContext *
apply_definition (const CorJsonldContext *parent,
                  CorJsonldRun *run,
                  const CorJsonNode *local,
                  CorContextFlags flags)
{
  CorJsonldContext *self = derive (parent, run);
  const CorJsonNode *imported;
  const CorJsonNode *value = cor_json_node_get (local, "@version");

  if (value != NULL &&
      (value->type != COR_JSON_NUMBER || g_ascii_strtod (value->text, NULL) != 1.1))
    cor_json_node_reject (value, run, "invalid @version value");

  imported = load_import (run, local);
  if ((value = get_setting (local, imported, "@base")) && !(flags & COR_CONTEXT_IS_REMOTE))
    set_base (self, run, value);
  if ((value = get_setting (local, imported, "@vocab")))
    set_vocab (self, run, value);
  if ((value = get_setting (local, imported, "@language")))
    self->language = read_string_or_null (run, value, "invalid default language");
  if ((value = get_setting (local, imported, "@direction")) && value->type != COR_JSON_NULL)
    cor_jsonld_check_direction (run, value);
  if ((value = get_setting (local, imported, "@propagate")))
    cor_json_node_expect (value, COR_JSON_BOOLEAN, run, "invalid @propagate value");

  cor_jsonld_context_define_terms (self, run, local, imported, flags);
  return self;
}

static const CorJsonldContext *
apply_null (const CorJsonldContext *self,
            CorJsonldRun *run,
            const CorJsonNode *local,
            CorContextFlags flags)
{
  CorJsonldContext *empty = new_empty (run);

  if (self->n_protected > 0 && !(flags & COR_CONTEXT_OVERRIDES))
    cor_jsonld_fail (run, local->place, "invalid context nullification",
                     _ ("“%s” cannot be null here, since some terms are protected."), local->key);
  if (flags & COR_CONTEXT_DOES_NOT_PROPAGATE)
    empty->previous = self->previous;
  return empty;
}

static const CorJsonldContext *
apply_each (const CorJsonldContext *self,
            CorJsonldRun *run,
            const CorJsonNode *local,
            CorContextFlags flags)
{
  const CorJsonNode *propagate = cor_json_node_get (local, "@propagate");
  const CorJsonNode *items = cor_json_node_first_value (local);

  if (propagate != NULL && propagate->type == COR_JSON_BOOLEAN)
    flags = g_str_equal (propagate->text, "true") ? flags & ~COR_CONTEXT_DOES_NOT_PROPAGATE
                                                  : flags | COR_CONTEXT_DOES_NOT_PROPAGATE;
  if ((flags & COR_CONTEXT_DOES_NOT_PROPAGATE) && self->previous == NULL)
    {
      CorJsonldContext *scoped = derive (self, run);

      scoped->previous = self;
      self = scoped;
    }

  for (guint i = 0; i < cor_json_node_count_values (local) && run->error == NULL; i++)
    {
      cor_jsonld_spend (run, ENTRY_SIZE);
      if (items[i].place.remote == NULL)
        run->context_line = items[i].place.line;

      if (items[i].type == COR_JSON_NULL)
        self = apply_null (self, run, &items[i], flags);
      else if (items[i].type == COR_JSON_STRING)
        self = apply_remote (self, run, &items[i], flags);
      else if (items[i].type == COR_JSON_OBJECT)
        self = apply_definition (self, run, &items[i], flags);
      else
        cor_json_node_reject (&items[i], run, "invalid local context");
    }
  return self;
}

gboolean
cor_jsonld_descend (CorJsonldRun *run, CorJsonPlace place)
{
  if (run->context_depth >= COR_MAX_CONTEXT_DEPTH)
    cor_jsonld_stop (run, COR_ERROR_LIMIT, place,
                     _ ("More than %d contexts or terms are defined through one another, which is "
                        "past the limit."),
                     COR_MAX_CONTEXT_DEPTH);
  run->context_depth += run->error == NULL;
  return run->error == NULL;
}

const CorJsonldContext *
cor_jsonld_context_apply (const CorJsonldContext *self,
                          CorJsonldRun *run,
                          const CorJsonNode *local,
                          CorContextFlags flags)
{
  Application application = { self, local, flags };
  const CorJsonldContext *result = g_hash_table_lookup (run->known_contexts, &application);
  Application *key;

  if (result != NULL)
    return result;
  if (!cor_jsonld_descend (run, local->place))
    return self;

  result = apply_each (self, run, local, flags);
  run->context_depth--;

  key = cor_jsonld_new (run, Application);
  *key = application;
  g_hash_table_insert (run->known_contexts, key, (CorJsonldContext *) result);
  return result;
}
