/* Term definitions. */

#include "config.h"

#include "cor-jsonld-context.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define ENTRY_SIZE 64

#define SETTINGS                                                                                   \
  (COR_KEYWORD_BASE | COR_KEYWORD_DIRECTION | COR_KEYWORD_IMPORT | COR_KEYWORD_LANGUAGE |          \
   COR_KEYWORD_PROPAGATE | COR_KEYWORD_PROTECTED | COR_KEYWORD_VERSION | COR_KEYWORD_VOCAB)

#define TERM_KEYS                                                                                  \
  (COR_KEYWORD_ID | COR_KEYWORD_REVERSE | COR_KEYWORD_CONTAINER | COR_KEYWORD_CONTEXT |            \
   COR_KEYWORD_DIRECTION | COR_KEYWORD_INDEX | COR_KEYWORD_LANGUAGE | COR_KEYWORD_NEST |           \
   COR_KEYWORD_PREFIX | COR_KEYWORD_PROTECTED | COR_KEYWORD_TYPE)

typedef struct
{
  CorJsonldRun *run;
  CorJsonldContext *context;
  CorContextFlags flags;
  gboolean protects;
  GHashTable *waiting; /* the values of the terms that have not been begun */
  GHashTable *open;    /* the terms that have been begun and not finished */
  GPtrArray *scoped_contexts;
} Definer;

static void define (Definer *self, const CorJsonNode *value);

static void
require (Definer *self, const char *name, CorJsonPlace place)
{
  const CorJsonNode *value = g_hash_table_lookup (self->waiting, name);

  if (value != NULL)
    define (self, value);
  else if (g_hash_table_contains (self->open, name))
    cor_jsonld_fail (self->run, place, "cyclic IRI mapping", _ ("“%s” is defined through itself."),
                     name);
}

/* What comes before the colon of a compact IRI, or NULL if @name is none. */
static char *
dup_prefix (const char *name)
{
  const char *colon = name[0] != '\0' ? strchr (name + 1, ':') : NULL;

  if (colon == NULL || cor_jsonld_is_blank (name) || g_str_has_prefix (colon, "://"))
    return NULL;
  return g_strndup (name, colon - name);
}

/* Never NULL, so that what is ignored fails the test for an IRI. */
static const char *
expand (Definer *self, const char *text, CorJsonPlace place)
{
  g_autofree char *prefix = dup_prefix (text);
  const char *iri;

  cor_jsonld_spend (self->run, strlen (text));
  if (!cor_keyword_is_reserved (text))
    require (self, text, place);
  if (prefix != NULL && !cor_jsonld_context_defines (self->context, text))
    require (self, prefix, place);

  iri = cor_jsonld_context_expand_iri (self->context, self->run, text, COR_IRI_USES_VOCAB);
  return iri != NULL ? iri : "";
}

static gboolean
is_identifier (const char *text)
{
  return cor_iri_is_absolute (text) || cor_jsonld_is_blank (text);
}

static gboolean
read_boolean (Definer *self, const CorJsonNode *value, const char *code)
{
  return cor_json_node_expect (value, COR_JSON_BOOLEAN, self->run, code) &&
         g_str_equal (value->text, "true");
}

static void
fail_without_iri (Definer *self, const CorJsonNode *value, const char *name)
{
  cor_jsonld_fail (self->run, value->place, "invalid IRI mapping", _ ("“%s” is not an IRI."), name);
}

static void
read_type (Definer *self, CorJsonldTerm *term, const CorJsonNode *value)
{
  if (!cor_json_node_expect (value, COR_JSON_STRING, self->run, "invalid type mapping"))
    return;

  term->type = expand (self, value->text, value->place);
  if (!cor_iri_is_absolute (term->type) &&
      !(cor_keyword_parse (term->type) &
        (COR_KEYWORD_ID | COR_KEYWORD_JSON | COR_KEYWORD_NONE | COR_KEYWORD_VOCAB)))
    cor_json_node_reject (value, self->run, "invalid type mapping");
}

static void
read_reverse (Definer *self,
              CorJsonldTerm *term,
              const CorJsonNode *value,
              const CorJsonNode *reverse)
{
  const CorJsonNode *container = cor_json_node_get (value, "@container");

  if (cor_json_node_get (value, "@id") != NULL || cor_json_node_get (value, "@nest") != NULL)
    cor_json_node_reject (value, self->run, "invalid reverse property");
  if (!cor_json_node_expect (reverse, COR_JSON_STRING, self->run, "invalid IRI mapping"))
    return;

  term->is_reverse = TRUE;
  term->iri = expand (self, reverse->text, reverse->place);
  if (!is_identifier (term->iri))
    fail_without_iri (self, reverse, reverse->text);
  if (container != NULL && container->type != COR_JSON_NULL &&
      !cor_json_node_is (container, "@set") && !cor_json_node_is (container, "@index"))
    cor_json_node_reject (container, self->run, "invalid reverse property");
}

static void
read_id (Definer *self, CorJsonldTerm *term, const CorJsonNode *value, const CorJsonNode *id)
{
  const char *name = value->key;
  const char *colon = strchr (name + 1, ':');

  if (id->type == COR_JSON_NULL ||
      !cor_json_node_expect (id, COR_JSON_STRING, self->run, "invalid IRI mapping"))
    return;

  term->iri = expand (self, id->text, id->place);
  if (cor_keyword_parse (term->iri) == COR_KEYWORD_CONTEXT)
    cor_json_node_reject (id, self->run, "invalid keyword alias");
  else if (cor_keyword_parse (term->iri) == 0 && !is_identifier (term->iri))
    fail_without_iri (self, id, id->text);
  else if ((colon != NULL && colon[1] != '\0') || strchr (name, '/') != NULL)
    {
      g_hash_table_remove (self->open, name);
      if (!g_str_equal (expand (self, name, value->place), term->iri))
        cor_jsonld_fail (self->run, id->place, "invalid IRI mapping",
                         _ ("“%s” has the form of an IRI, so it cannot stand for another one."),
                         name);
    }
  else if (id == value && strchr (name, ':') == NULL)
    term->is_prefix = cor_jsonld_is_blank (term->iri) ||
                      strchr (":/?#[]@", term->iri[strlen (term->iri) - 1]) != NULL;
}

/* A term with no @id of its own stands for what its name expands to. */
static void
derive_iri (Definer *self, CorJsonldTerm *term, const CorJsonNode *value)
{
  const char *name = value->key;
  const char *colon = strchr (name + 1, ':');
  g_autofree char *prefix = dup_prefix (name);
  const char *start;

  if (prefix != NULL)
    require (self, prefix, value->place);
  start = cor_jsonld_context_get_term (self->context, prefix)->iri;

  if (start != NULL)
    term->iri = cor_jsonld_join (self->run, start, colon + 1);
  else if (colon != NULL || g_str_equal (name, "@type"))
    term->iri = name;
  else if (self->context->vocab != NULL)
    term->iri = cor_jsonld_join (self->run, self->context->vocab, name);
  else
    cor_jsonld_fail (self->run, value->place, "invalid IRI mapping",
                     _ ("“%s” has no @id, and there is no @vocab."), name);
}

static void
read_container (Definer *self, CorJsonldTerm *term, const CorJsonNode *value)
{
  const CorJsonNode *items = cor_json_node_first_value (value);
  CorKeyword type = cor_keyword_parse (term->type);

  for (guint i = 0; i < cor_json_node_count_values (value); i++)
    {
      CorKeyword keyword = items[i].type == COR_JSON_STRING ? cor_keyword_parse (items[i].text) : 0;

      if (keyword == 0)
        cor_json_node_reject (value, self->run, "invalid container mapping");
      term->container |= keyword;
    }

  switch (term->container == COR_KEYWORD_LIST ? 0 : term->container & ~COR_KEYWORD_SET)
    {
    case 0:
    case COR_KEYWORD_GRAPH:
    case COR_KEYWORD_GRAPH | COR_KEYWORD_ID:
    case COR_KEYWORD_GRAPH | COR_KEYWORD_INDEX:
    case COR_KEYWORD_ID:
    case COR_KEYWORD_INDEX:
    case COR_KEYWORD_LANGUAGE:
      break;

    case COR_KEYWORD_TYPE:
      if (term->type == NULL)
        term->type = "@id";
      else if (type != COR_KEYWORD_ID && type != COR_KEYWORD_VOCAB)
        cor_json_node_reject (value, self->run, "invalid type mapping");
      break;

    default:
      cor_json_node_reject (value, self->run, "invalid container mapping");
    }
}

static void
read_index (Definer *self, CorJsonldTerm *term, const CorJsonNode *value)
{
  if ((term->container & COR_KEYWORD_INDEX) && value->type == COR_JSON_STRING &&
      cor_iri_is_absolute (expand (self, value->text, value->place)))
    term->index = value->text;
  else
    cor_json_node_reject (value, self->run, "invalid term definition");
}

static void
read_nest (Definer *self, CorJsonldTerm *term, const CorJsonNode *value)
{
  if (value->type == COR_JSON_STRING && !(cor_keyword_parse (value->text) & ~COR_KEYWORD_NEST))
    term->nest = value->text;
  else
    cor_json_node_reject (value, self->run, "invalid @nest value");
}

static void
read_prefix (Definer *self, CorJsonldTerm *term, const char *name, const CorJsonNode *value)
{
  if (strpbrk (name, ":/") == NULL)
    term->is_prefix = read_boolean (self, value, "invalid @prefix value");
  if (strpbrk (name, ":/") != NULL || (term->is_prefix && cor_keyword_parse (term->iri) != 0))
    cor_jsonld_fail (self->run, value->place, "invalid term definition",
                     _ ("“%s” cannot be a prefix."), name);
}

static void
read_options (Definer *self, CorJsonldTerm *term, const CorJsonNode *value)
{
  const CorJsonNode *entry = cor_json_node_get (value, "@container");

  if (entry != NULL && entry->type != COR_JSON_NULL)
    read_container (self, term, entry);
  if ((entry = cor_json_node_get (value, "@index")))
    read_index (self, term, entry);
  if ((term->context = cor_json_node_get (value, "@context")))
    g_ptr_array_add (self->scoped_contexts, (CorJsonNode *) term->context);

  if (cor_json_node_get (value, "@type") == NULL)
    {
      term->language = cor_json_node_get (value, "@language");
      term->direction = cor_json_node_get (value, "@direction");
    }
  if (term->language != NULL && term->language->type != COR_JSON_NULL)
    cor_json_node_expect (term->language, COR_JSON_STRING, self->run, "invalid language mapping");
  if (term->direction != NULL && term->direction->type != COR_JSON_NULL)
    cor_jsonld_check_direction (self->run, term->direction);

  if ((entry = cor_json_node_get (value, "@nest")))
    read_nest (self, term, entry);
  if ((entry = cor_json_node_get (value, "@prefix")))
    read_prefix (self, term, value->key, entry);

  for (guint i = 0; i < value->n_children; i++)
    if (!(cor_keyword_parse (value->children[i].key) & TERM_KEYS))
      cor_jsonld_fail (self->run, value->children[i].place, "invalid term definition",
                       _ ("“%s” cannot be used here."), value->children[i].key);
}

static gboolean
is_unknown_keyword (Definer *self, const char *text, CorJsonPlace place)
{
  if (!cor_keyword_is_reserved (text) || cor_keyword_parse (text) != 0)
    return FALSE;

  if (!(self->flags & COR_CONTEXT_IS_TRIAL))
    cor_jsonld_warn (self->run, place, _ ("“%s” is no keyword of JSON-LD 1.1, and is ignored."),
                     text);
  return TRUE;
}

/* NULL if the definition is to be ignored. */
static CorJsonldTerm *
read_term (Definer *self, const CorJsonNode *value)
{
  CorJsonldTerm *term = cor_jsonld_new (self->run, CorJsonldTerm);
  const CorJsonNode *id = value->type == COR_JSON_OBJECT ? cor_json_node_get (value, "@id") : value;
  const CorJsonNode *reverse = cor_json_node_get (value, "@reverse");
  const CorJsonNode *target = reverse != NULL ? reverse : id;
  const CorJsonNode *entry = cor_json_node_get (value, "@protected");

  if (target != NULL && target->type == COR_JSON_STRING &&
      is_unknown_keyword (self, target->text, target->place))
    return NULL;

  term->is_protected =
      entry != NULL ? read_boolean (self, entry, "invalid @protected value") : self->protects;
  if ((entry = cor_json_node_get (value, "@type")))
    read_type (self, term, entry);

  if (reverse != NULL)
    read_reverse (self, term, value, reverse);
  else if (id != NULL && !cor_json_node_is (id, value->key))
    read_id (self, term, value, id);
  else
    derive_iri (self, term, value);

  read_options (self, term, value);
  cor_jsonld_spend (self->run, term->iri != NULL ? strlen (term->iri) : 0);
  return term;
}

static gboolean
values_are_equal (CorJsonldRun *run, const CorJsonNode *a, const CorJsonNode *b)
{
  g_autoptr (GString) first = NULL;
  g_autoptr (GString) second = NULL;

  if (a == b || a == NULL || b == NULL)
    return a == b;

  cor_json_node_append_canonical (a, first = g_string_new (NULL));
  cor_json_node_append_canonical (b, second = g_string_new (NULL));
  cor_jsonld_spend (run, first->len + second->len);
  return g_string_equal (first, second);
}

static gboolean
terms_are_equal (CorJsonldRun *run, const CorJsonldTerm *a, const CorJsonldTerm *b)
{
  return g_strcmp0 (a->iri, b->iri) == 0 && g_strcmp0 (a->type, b->type) == 0 &&
         g_strcmp0 (a->index, b->index) == 0 && g_strcmp0 (a->nest, b->nest) == 0 &&
         a->container == b->container && a->is_prefix == b->is_prefix &&
         a->is_reverse == b->is_reverse && values_are_equal (run, a->language, b->language) &&
         values_are_equal (run, a->direction, b->direction) &&
         values_are_equal (run, a->context, b->context);
}

/* The one keyword that may be defined is @type, and only as a set or as protected. */
static gboolean
redefines_keyword (const CorJsonNode *value)
{
  const CorJsonNode *container = cor_json_node_get (value, "@container");
  guint n_allowed = (container != NULL && cor_json_node_is (container, "@set")) +
                    (cor_json_node_get (value, "@protected") != NULL);

  if (g_str_equal (value->key, "@type"))
    return n_allowed == 0 || n_allowed != value->n_children;
  return cor_keyword_parse (value->key) != 0;
}

static void
replace (Definer *self, const CorJsonNode *value)
{
  CorJsonldContext *context = self->context;
  const CorJsonldTerm *old = cor_jsonld_context_get_term (context, value->key);
  const CorJsonldTerm *term;

  g_hash_table_insert (context->terms, (char *) value->key, NULL);
  term = read_term (self, value);
  if (self->run->error != NULL)
    return;

  if (old->is_protected && !(self->flags & COR_CONTEXT_OVERRIDES))
    {
      if (term == NULL || !terms_are_equal (self->run, old, term))
        cor_jsonld_fail (self->run, value->place, "protected term redefinition",
                         _ ("“%s” is protected, and cannot be given another meaning."), value->key);
      term = old;
    }
  context->n_protected += (term != NULL && term->is_protected) - old->is_protected;
  g_hash_table_insert (context->terms, (char *) value->key, (CorJsonldTerm *) term);
}

static void
define (Definer *self, const CorJsonNode *value)
{
  const char *name = value->key;

  g_hash_table_remove (self->waiting, name);
  if (!cor_jsonld_descend (self->run, value->place))
    return;

  g_hash_table_add (self->open, (char *) name);
  if (redefines_keyword (value))
    cor_jsonld_fail (self->run, value->place, "keyword redefinition",
                     _ ("The keyword “%s” cannot be redefined."), name);
  else if (name[0] == '\0' || !(value->type == COR_JSON_NULL || value->type == COR_JSON_STRING ||
                                value->type == COR_JSON_OBJECT))
    cor_json_node_reject (value, self->run, "invalid term definition");
  else if (!is_unknown_keyword (self, name, value->place))
    replace (self, value);
  g_hash_table_remove (self->open, name);
  self->run->context_depth--;
}

static void
offer_prefix (CorJsonldRun *run, const char *name, const char *iri)
{
  g_autofree char *repaired = iri != NULL ? cor_iri_repair (iri) : NULL;

  if (iri != NULL && repaired == NULL && cor_iri_is_absolute (iri) &&
      g_utf8_validate (name, -1, NULL) && g_utf8_validate (iri, -1, NULL))
    cor_graph_add_prefix (cor_reader_get_graph (run->reader), name, iri);
}

static void
note_members (Definer *self, const CorJsonNode *local)
{
  for (guint i = 0; local != NULL && i < local->n_children; i++)
    {
      const CorJsonNode *value = &local->children[i];
      CorKeyword keyword = cor_keyword_parse (value->key);

      cor_jsonld_spend (self->run, ENTRY_SIZE + strlen (value->key));
      if (keyword == COR_KEYWORD_PROTECTED)
        self->protects = read_boolean (self, value, "invalid @protected value");
      if (!(keyword & SETTINGS))
        g_hash_table_insert (self->waiting, (char *) value->key, (CorJsonNode *) value);
    }
}

static void
define_members (Definer *self, const CorJsonNode *local)
{
  for (guint i = 0; local != NULL && i < local->n_children && self->run->error == NULL; i++)
    {
      const char *name = local->children[i].key;
      const CorJsonldTerm *term;

      require (self, name, local->place);
      if (self->flags & COR_CONTEXT_IS_TRIAL)
        continue;

      term = cor_jsonld_context_get_term (self->context, name);
      if (term->is_prefix)
        offer_prefix (self->run, name, term->iri);
      else if (g_str_equal (name, "@vocab"))
        offer_prefix (self->run, "", self->context->vocab);
    }
}

void
cor_jsonld_context_define_terms (CorJsonldContext *self,
                                 CorJsonldRun *run,
                                 const CorJsonNode *local,
                                 const CorJsonNode *imported,
                                 CorContextFlags flags)
{
  g_autoptr (GHashTable) waiting = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) open = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) scoped_contexts = g_ptr_array_new ();
  Definer definer = { run, self, flags, FALSE, waiting, open, scoped_contexts };

  note_members (&definer, imported);
  note_members (&definer, local);
  define_members (&definer, imported);
  define_members (&definer, local);

  /* A scoped context has to be valid even if it is never used. It may use any of its siblings. */
  run->trial_depth++;
  for (guint i = 0; i < scoped_contexts->len && run->error == NULL; i++)
    cor_jsonld_context_apply (self, run, g_ptr_array_index (scoped_contexts, i),
                              COR_CONTEXT_OVERRIDES | COR_CONTEXT_IS_TRIAL);
  run->trial_depth--;
}
