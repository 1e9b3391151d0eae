#include "cor-interpretation-private.h"

#include "cor-spelling.h"

#define MAX_ID_CHARS 60
#define MAX_LABEL_NAMES 4

typedef struct
{
  char *id;
  CorElementFlags flags;
  GArray *names; /* NULL until there is one */
} Element;

struct _CorInterpretation
{
  CorDictionary *dictionary;
  gboolean has_sets;
  GArray *elements; /* the first is unused */
  GHashTable *denotations;
  CorStore *pairs;
};

static Element *
get_element (const CorInterpretation *self, CorElement element)
{
  return &g_array_index (self->elements, Element, element);
}

static void
clear_element (gpointer data)
{
  Element *element = data;

  g_free (element->id);
  g_clear_pointer (&element->names, g_array_unref);
}

CorInterpretation *
cor_interpretation_new (CorDictionary *dictionary, gboolean has_sets)
{
  CorInterpretation *self = g_atomic_rc_box_new0 (CorInterpretation);

  self->dictionary = cor_dictionary_ref (dictionary);
  self->has_sets = has_sets;
  self->elements = g_array_new (FALSE, TRUE, sizeof (Element));
  self->denotations = g_hash_table_new (NULL, NULL);
  self->pairs = cor_store_new ();
  g_array_set_clear_func (self->elements, clear_element);
  g_array_set_size (self->elements, 1);
  return self;
}

CorInterpretation *
cor_interpretation_ref (CorInterpretation *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_interpretation (gpointer data)
{
  CorInterpretation *self = data;

  cor_dictionary_unref (self->dictionary);
  g_array_unref (self->elements);
  g_hash_table_unref (self->denotations);
  cor_store_unref (self->pairs);
}

void
cor_interpretation_unref (CorInterpretation *self)
{
  g_atomic_rc_box_release_full (self, clear_interpretation);
}

CorElement
cor_interpretation_add_element (CorInterpretation *self, const char *id, CorElementFlags flags)
{
  Element element = { g_strdup (id), flags };

  g_array_append_val (self->elements, element);
  return self->elements->len - 1;
}

void
cor_interpretation_add_flags (CorInterpretation *self, CorElement element, CorElementFlags flags)
{
  get_element (self, element)->flags |= flags;
}

void
cor_interpretation_add_name (CorInterpretation *self, CorTerm name, CorElement element)
{
  Element *named = get_element (self, element);

  if (named->names == NULL)
    named->names = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_array_append_val (named->names, name);
  g_hash_table_insert (self->denotations, GUINT_TO_POINTER (name), GUINT_TO_POINTER (element));
}

void
cor_interpretation_add_pair (CorInterpretation *self, CorTriple pair)
{
  cor_store_add (self->pairs, pair, NULL);
}

gboolean
cor_interpretation_has_sets (const CorInterpretation *self)
{
  return self->has_sets;
}

guint
cor_interpretation_get_n_elements (const CorInterpretation *self)
{
  return self->elements->len - 1;
}

CorElementFlags
cor_interpretation_get_flags (const CorInterpretation *self, CorElement element)
{
  return get_element (self, element)->flags;
}

const char *
cor_interpretation_get_id (const CorInterpretation *self, CorElement element)
{
  return get_element (self, element)->id;
}

CorDictionary *
cor_interpretation_get_dictionary (const CorInterpretation *self)
{
  return self->dictionary;
}

CorElement
cor_interpretation_get_element (const CorInterpretation *self, CorTerm name)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->denotations, GUINT_TO_POINTER (name)));
}

const CorTerm *
cor_interpretation_get_names (const CorInterpretation *self, CorElement element, guint *n_names)
{
  const GArray *names = get_element (self, element)->names;

  *n_names = names != NULL ? names->len : 0;
  return names != NULL ? (const CorTerm *) names->data : NULL;
}

const CorStore *
cor_interpretation_get_pairs (const CorInterpretation *self)
{
  return self->pairs;
}

char *
cor_interpretation_dup_shown_id (const CorInterpretation *self, CorElement element)
{
  const char *id = cor_interpretation_get_id (self, element);

  return *id != '\0' ? cor_spell_line (id, -1, MAX_ID_CHARS) : g_strdup ("“”");
}

char *
cor_interpretation_dup_label (const CorInterpretation *self,
                              CorElement element,
                              const CorPrefixes *prefixes)
{
  const char *id = cor_interpretation_get_id (self, element);
  g_autofree char *head = cor_interpretation_dup_shown_id (self, element);
  g_autoptr (GString) list = g_string_new (NULL);
  guint n_names, n_listed = 0;
  const CorTerm *names = cor_interpretation_get_names (self, element, &n_names);

  for (guint i = 0; i < n_names && n_listed <= MAX_LABEL_NAMES; i++)
    {
      g_autofree char *full = cor_spell_term (self->dictionary, NULL, names[i]);
      g_autofree char *brief = cor_spell_term (self->dictionary, prefixes, names[i]);
      g_autofree char *line = cor_spell_line (brief, -1, MAX_ID_CHARS);

      if (g_str_equal (id, full) || g_str_equal (id, brief))
        {
          g_free (head);
          head = g_steal_pointer (&line);
          continue;
        }
      g_string_append (list, n_listed > 0 ? ", " : "");
      g_string_append (list, n_listed++ < MAX_LABEL_NAMES ? line : "…");
    }
  return n_listed > 0 ? g_strdup_printf ("%s (%s)", head, list->str) : g_steal_pointer (&head);
}
