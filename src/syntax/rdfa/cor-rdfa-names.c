#include "cor-rdfa-names.h"

#include "cor-known-prefixes.h"

#include <libxml/tree.h>
#include <string.h>

typedef struct _Binding Binding;

struct _Binding
{
  char *prefix; /* in lower case */
  char *spelling;
  char *iri;
  Binding *hidden; /* the one of an outer element with the same prefix */
};

static const char *const xhtml_terms[] = {
  "alternate",  "appendix", "bookmark", "chapter",  "cite",    "contents", "copyright",
  "first",      "glossary", "help",     "icon",     "index",   "last",     "meta",
  "next",       "p3pv1",    "prev",     "previous", "section", "start",    "stylesheet",
  "subsection", "top",      "up",       NULL,
};

static void
free_binding (gpointer data)
{
  Binding *binding = data;

  g_free (binding->prefix);
  g_free (binding->spelling);
  g_free (binding->iri);
  g_free (binding);
}

void
cor_rdfa_names_init (CorRdfaNames *self, CorRdfaOutput *output, CorRdfaHost host)
{
  *self = (CorRdfaNames){
    .output = output,
    .host = host,
    .base = cor_reader_get_base (output->reader),
    .bindings = g_ptr_array_new_with_free_func (free_binding),
    .bindings_by_prefix = g_hash_table_new (g_str_hash, g_str_equal),
  };
}

void
cor_rdfa_names_clear (CorRdfaNames *self)
{
  g_hash_table_unref (self->bindings_by_prefix);
  g_ptr_array_unref (self->bindings);
}

static void
offer_prefix (const CorRdfaNames *self, const char *prefix, const char *iri)
{
  g_autofree char *repaired = cor_iri_repair (iri);

  if (repaired == NULL && cor_iri_is_absolute (iri))
    cor_graph_add_prefix (cor_reader_get_graph (self->output->reader), prefix, iri);
}

static void
bind (CorRdfaNames *self, const char *prefix, const char *iri)
{
  Binding *binding;

  if ((prefix[0] != '\0' && xmlValidateNCName ((const xmlChar *) prefix, FALSE) != 0) ||
      g_str_equal (prefix, "_") || iri[0] == '\0')
    return;

  binding = g_new (Binding, 1);
  *binding = (Binding){ g_utf8_strdown (prefix, -1), g_strdup (prefix), g_strdup (iri) };
  binding->hidden = g_hash_table_lookup (self->bindings_by_prefix, binding->prefix);
  g_hash_table_replace (self->bindings_by_prefix, binding->prefix, binding);
  g_ptr_array_add (self->bindings, binding);
  self->n_bindings++;
  offer_prefix (self, binding->prefix, iri);
}

static void
unbind_last (CorRdfaNames *self)
{
  Binding *binding = g_ptr_array_index (self->bindings, self->bindings->len - 1);

  if (binding->hidden != NULL)
    g_hash_table_replace (self->bindings_by_prefix, binding->hidden->prefix, binding->hidden);
  else
    g_hash_table_remove (self->bindings_by_prefix, binding->prefix);
  g_ptr_array_set_size (self->bindings, self->bindings->len - 1);
}

/* Steps *@text over its next word and returns that, or NULL at the end. */
static char *
take_word (const char **text)
{
  const char *start = *text + strspn (*text, COR_PAGE_SPACES);

  *text = start + strcspn (start, COR_PAGE_SPACES);
  return *text > start ? g_strndup (start, *text - start) : NULL;
}

static void
bind_each (CorRdfaNames *self, const char *declarations)
{
  for (char *word; (word = take_word (&declarations)); g_free (word))
    if (g_str_has_suffix (word, ":"))
      {
        g_autofree char *iri = take_word (&declarations);

        word[strlen (word) - 1] = '\0';
        bind (self, word, iri != NULL ? iri : "");
      }
}

void
cor_rdfa_names_enter (CorRdfaNames *self, const CorPage *page, const CorPageNode *element)
{
  const CorPageAttribute *prefix = cor_page_find_attribute (page, element, "prefix");

  while (self->bindings->len > self->n_bindings)
    unbind_last (self);

  for (guint i = 0; i < element->n_attributes; i++)
    {
      const CorPageAttribute *attribute = cor_page_get_attribute (page, element, i);

      if (g_str_has_prefix (attribute->name, "xmlns:"))
        bind (self, attribute->name + strlen ("xmlns:"), attribute->value);
    }
  if (prefix != NULL)
    bind_each (self, prefix->value);
}

CorPrefixes *
cor_rdfa_names_dup_prefixes (const CorRdfaNames *self)
{
  CorPrefixes *prefixes = cor_prefixes_new ();

  for (guint i = 0; i < self->n_bindings; i++)
    {
      const Binding *binding = g_ptr_array_index (self->bindings, i);

      cor_rdfa_output_spend (self->output,
                             sizeof *binding + strlen (binding->prefix) + strlen (binding->iri));
      if (binding->prefix[0] != '\0' &&
          g_hash_table_lookup (self->bindings_by_prefix, binding->prefix) == binding)
        cor_prefixes_add (prefixes, binding->spelling, binding->iri);
    }
  return prefixes;
}

static const char *
find_namespace (const CorRdfaNames *self, const char *prefix)
{
  const Binding *binding = g_hash_table_lookup (self->bindings_by_prefix, prefix);
  const char *known;

  if (binding != NULL)
    return binding->iri;
  if (prefix[0] == '\0')
    return COR_NAMESPACE_XHV;

  known = cor_known_prefix_get_iri (prefix);
  if (known != NULL)
    offer_prefix (self, prefix, known);
  return known;
}

static CorTerm
join (const CorRdfaNames *self, const char *namespace, const char *local)
{
  g_autofree char *iri = g_strconcat (namespace, local, NULL);

  return cor_rdfa_output_intern_iri (self->output, cor_reader_get_base (self->output->reader), iri);
}

static CorTerm
resolve_curie (const CorRdfaNames *self, const char *text)
{
  const char *colon = strchr (text, ':');
  g_autofree char *prefix = NULL;
  const char *namespace;

  if (colon == NULL || g_str_has_prefix (colon, "://"))
    return COR_TERM_NONE;
  if (g_str_has_prefix (text, "_:"))
    return cor_rdfa_output_intern_blank (self->output, colon + 1);

  prefix = g_utf8_strdown (text, colon - text);
  namespace = find_namespace (self, prefix);
  return namespace != NULL ? join (self, namespace, colon + 1) : COR_TERM_NONE;
}

static CorTerm
resolve_term (const CorRdfaNames *self, const char *word)
{
  g_autofree char *lower = g_ascii_strdown (word, -1);

  if (word[0] == '/' || xmlValidateNCName ((xmlChar *) g_strdelimit (lower, "/", '-'), FALSE) != 0)
    return COR_TERM_NONE;

  if (self->vocab != NULL)
    return join (self, self->vocab, word);
  if (g_str_equal (lower, "describedby"))
    return join (self, "http://www.w3.org/2007/05/powder-s#", lower);
  if (g_str_equal (lower, "license") || g_str_equal (lower, "role") ||
      (self->host == COR_HOST_XHTML1 && g_strv_contains (xhtml_terms, lower)))
    return join (self, COR_NAMESPACE_XHV, lower);
  return COR_TERM_NONE;
}

CorTerm
cor_rdfa_names_resolve_link (const CorRdfaNames *self, const char *value)
{
  g_autofree char *reference = g_strstrip (g_strdup (value));
  const char *authority = cor_iri_is_web (reference) ? strchr (reference, ':') + 1 : "";

  /* A link loses its "." and ".." even if it is absolute. */
  if (g_str_has_prefix (authority, "//") && strstr (authority, "/.") != NULL)
    return cor_rdfa_output_intern_iri (self->output, reference, authority);
  return cor_rdfa_output_intern_iri (self->output, self->base, reference);
}

CorTerm
cor_rdfa_names_resolve_resource (const CorRdfaNames *self, const char *value)
{
  g_autofree char *text = g_strstrip (g_strdup (value));
  CorTerm term;

  if (text[0] == '[' && g_str_has_suffix (text, "]"))
    {
      text[strlen (text) - 1] = '\0';
      return resolve_curie (self, text + 1);
    }

  term = resolve_curie (self, text);
  return term != COR_TERM_NONE ? term : cor_rdfa_names_resolve_link (self, text);
}

static CorTerm
resolve_word (const CorRdfaNames *self, const char *word, CorRdfaWordFlags flags)
{
  CorTerm term;

  if (strchr (word, ':') == NULL)
    return flags & COR_WORDS_MAY_BE_TERMS ? resolve_term (self, word) : COR_TERM_NONE;
  if (g_str_has_prefix (word, "_:") && !(flags & COR_WORDS_MAY_BE_BLANK))
    return COR_TERM_NONE;

  term = resolve_curie (self, word);
  return term == COR_TERM_NONE && cor_iri_is_absolute (word) ? join (self, word, "") : term;
}

GArray *
cor_rdfa_names_resolve_words (const CorRdfaNames *self,
                              const CorPageAttribute *attribute,
                              CorRdfaWordFlags flags)
{
  GArray *terms = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  const char *rest = attribute != NULL ? attribute->value : "";

  for (char *word; self->output->error == NULL && (word = take_word (&rest)); g_free (word))
    {
      CorTerm term = resolve_word (self, word, flags);

      if (term != COR_TERM_NONE)
        g_array_append_val (terms, term);
    }
  return terms;
}
