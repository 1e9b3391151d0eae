#include "cor-prefixes.h"

#include "cor-vocabulary.h"

#include <string.h>

typedef struct
{
  char *name;
  char *iri;
  gsize iri_length;
} Prefix;

struct _CorPrefixes
{
  GArray *prefixes;
  GHashTable *iris_by_name;
};

static void
clear_prefix (gpointer data)
{
  Prefix *prefix = data;

  g_free (prefix->name);
  g_free (prefix->iri);
}

CorPrefixes *
cor_prefixes_new (void)
{
  CorPrefixes *self = g_new0 (CorPrefixes, 1);

  self->prefixes = g_array_new (FALSE, FALSE, sizeof (Prefix));
  g_array_set_clear_func (self->prefixes, clear_prefix);
  self->iris_by_name = g_hash_table_new (g_str_hash, g_str_equal);
  return self;
}

CorPrefixes *
cor_prefixes_new_completed (const CorPrefixes *given)
{
  CorPrefixes *self = cor_prefixes_new ();

  for (guint i = 0; given != NULL && i < cor_prefixes_get_size (given); i++)
    cor_prefixes_add (self, cor_prefixes_get_name (given, i), cor_prefixes_get_iri (given, i));
  cor_prefixes_add_standard (self);
  return self;
}

void
cor_prefixes_free (CorPrefixes *self)
{
  g_hash_table_unref (self->iris_by_name);
  g_array_unref (self->prefixes);
  g_free (self);
}

void
cor_prefixes_add (CorPrefixes *self, const char *name, const char *iri)
{
  Prefix prefix;

  if (cor_prefixes_lookup (self, name) != NULL)
    return;

  prefix = (Prefix){ g_strdup (name), g_strdup (iri), strlen (iri) };
  g_array_append_val (self->prefixes, prefix);
  g_hash_table_insert (self->iris_by_name, prefix.name, prefix.iri);
}

void
cor_prefixes_add_standard (CorPrefixes *self)
{
  cor_prefixes_add (self, "rdf", COR_NAMESPACE_RDF);
  cor_prefixes_add (self, "rdfs", COR_NAMESPACE_RDFS);
  cor_prefixes_add (self, "owl", COR_NAMESPACE_OWL);
  cor_prefixes_add (self, "xsd", COR_NAMESPACE_XSD);
}

guint
cor_prefixes_get_size (const CorPrefixes *self)
{
  return self->prefixes->len;
}

const char *
cor_prefixes_get_name (const CorPrefixes *self, guint index)
{
  return g_array_index (self->prefixes, Prefix, index).name;
}

const char *
cor_prefixes_get_iri (const CorPrefixes *self, guint index)
{
  return g_array_index (self->prefixes, Prefix, index).iri;
}

const char *
cor_prefixes_lookup (const CorPrefixes *self, const char *name)
{
  return g_hash_table_lookup (self->iris_by_name, name);
}

static gboolean
is_plain_name (const char *name)
{
  if (*name == '-' || *name == '.' || g_str_has_suffix (name, "."))
    return FALSE;

  for (; *name != '\0'; name = g_utf8_next_char (name))
    {
      gunichar c = g_utf8_get_char (name);

      if (c < 0x80 ? !g_ascii_isalnum (c) && strchr ("_-.", c) == NULL
                   : c < 0xC0 || !g_unichar_isalpha (c))
        return FALSE;
    }
  return TRUE;
}

const char *
cor_prefixes_split (const CorPrefixes *self, const char *iri, const char **local)
{
  const Prefix *best = NULL;

  for (guint i = 0; i < self->prefixes->len; i++)
    {
      const Prefix *prefix = &g_array_index (self->prefixes, Prefix, i);

      if ((best == NULL || prefix->iri_length > best->iri_length) &&
          strncmp (iri, prefix->iri, prefix->iri_length) == 0 &&
          is_plain_name (iri + prefix->iri_length) && is_plain_name (prefix->name) &&
          prefix->name[0] != '_' && !g_ascii_isdigit (prefix->name[0]))
        best = prefix;
    }
  if (best == NULL)
    return NULL;

  *local = iri + best->iri_length;
  return best->name;
}
