#include "cor-equality.h"

/* Built-ins look at literals themselves, so a class keeps its literals active. Two different values
 * are a clash already, and a few are enough to show it. */
#define MAX_PINNED_LITERALS 8

typedef enum
{
  NOT_PINNED,
  PINNED_AS_LITERAL,
  PINNED_FOR_GOOD,
} Pin;

static void
clear_equals (CorEquals *equals)
{
  g_clear_pointer (&equals->members, g_array_unref);
  g_clear_pointer (&equals->pinned, g_array_unref);
}

static void
free_equals (gpointer data)
{
  clear_equals (data);
  g_free (data);
}

void
cor_equality_init_layer (CorEquality *self, const CorEquality *base)
{
  *self = (CorEquality){ .base = base, .largest = base->largest };
}

void
cor_equality_clear (CorEquality *self)
{
  cor_map_clear (&self->terms);
  g_clear_pointer (&self->classes, g_ptr_array_unref);
}

static CorEquals *
look_up (const CorEquality *self, CorTerm term, Pin *pin)
{
  for (; self != NULL; self = self->base)
    {
      const CorMapEntry *entry = cor_map_find (&self->terms, term);

      if (entry != NULL)
        {
          *pin = entry->extra;
          return entry->value > 0 ? g_ptr_array_index (self->classes, entry->value - 1) : NULL;
        }
    }
  *pin = NOT_PINNED;
  return NULL;
}

const CorEquals *
cor_equality_find (const CorEquality *self, CorTerm term)
{
  Pin pin;

  return self->largest > 0 ? look_up (self, term, &pin) : NULL;
}

CorTerm
cor_equality_get_root (const CorEquality *self, CorTerm term)
{
  const CorEquals *equals = cor_equality_find (self, term);

  return equals != NULL ? equals->root : term;
}

const CorTerm *
cor_equality_get_members (const CorEquality *self, const CorTerm *term, guint *n_members)
{
  const CorEquals *equals = cor_equality_find (self, *term);

  *n_members = equals != NULL ? equals->members->len : 1;
  return equals != NULL ? (const CorTerm *) equals->members->data : term;
}

gboolean
cor_equality_is_active (const CorEquality *self, CorTerm term)
{
  Pin pin;
  const CorEquals *equals = look_up (self, term, &pin);

  return equals == NULL || equals->root == term || pin != NOT_PINNED;
}

gboolean
cor_equality_is_active_triple (const CorEquality *self, CorTriple triple)
{
  return self->largest == 0 || (cor_equality_is_active (self, triple.subject) &&
                                cor_equality_is_active (self, triple.predicate) &&
                                cor_equality_is_active (self, triple.object));
}

static void
place_term (CorEquality *self, CorTerm term, guint place)
{
  CorMapEntry *entry;
  Pin pin;

  look_up (self, term, &pin);
  entry = cor_map_ensure (&self->terms, term);
  entry->value = place;
  entry->extra = pin;
}

static CorEquals *
new_singleton (CorTerm term)
{
  CorEquals *equals = g_new0 (CorEquals, 1);

  equals->root = equals->face = term;
  equals->members = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  equals->pinned = g_array_new (FALSE, FALSE, sizeof (CorTerm));
  g_array_append_val (equals->members, term);
  return equals;
}

static CorEquals *
copy_equals (const CorEquals *equals)
{
  CorEquals *copy = g_memdup2 (equals, sizeof *equals);

  copy->members = g_array_copy (equals->members);
  copy->pinned = g_array_copy (equals->pinned);
  return copy;
}

/* The class of @term in this layer, where it may change. */
static CorEquals *
own_class (CorEquality *self, CorTerm term)
{
  const CorMapEntry *entry = cor_map_find (&self->terms, term);
  const CorEquals *inherited;
  CorEquals *equals;

  if (entry != NULL && entry->value > 0)
    return g_ptr_array_index (self->classes, entry->value - 1);

  inherited = cor_equality_find (self, term);
  equals = inherited != NULL ? copy_equals (inherited) : new_singleton (term);
  if (self->classes == NULL)
    self->classes = g_ptr_array_new_with_free_func (free_equals);
  g_ptr_array_add (self->classes, equals);
  for (guint i = 0; i < equals->members->len; i++)
    place_term (self, g_array_index (equals->members, CorTerm, i), self->classes->len);
  return equals;
}

gboolean
cor_equality_pin (CorEquality *self, CorTerm term)
{
  gboolean was_active = cor_equality_is_active (self, term);
  Pin pin;
  CorEquals *equals = look_up (self, term, &pin);

  if (pin == PINNED_FOR_GOOD)
    return FALSE;

  if (equals != NULL)
    equals = own_class (self, term);
  if (!was_active)
    g_array_append_val (equals->pinned, term);
  cor_map_ensure (&self->terms, term)->extra = PINNED_FOR_GOOD;
  return !was_active;
}

/* Rules name the vocabulary outright, so it has to stay active. */
static void
keep_if_needed (CorEquality *self, const CorDictionary *dictionary, CorEquals *equals, CorTerm term)
{
  CorMapEntry *entry = cor_map_find (&self->terms, term);

  if (term < COR_VOCABULARY_END)
    entry->extra = PINNED_FOR_GOOD;
  else if (entry->extra != PINNED_FOR_GOOD)
    {
      gboolean is_kept = cor_dictionary_get_kind (dictionary, term) == COR_TERM_LITERAL &&
                         equals->n_pinned_literals < MAX_PINNED_LITERALS;

      entry->extra = is_kept ? PINNED_AS_LITERAL : NOT_PINNED;
      equals->n_pinned_literals += is_kept;
    }

  if (entry->extra != NOT_PINNED)
    g_array_append_val (equals->pinned, term);
}

static CorTerm
choose_face (const CorDictionary *dictionary, CorTerm a, CorTerm b)
{
  CorTermKind kind_of_a = cor_dictionary_get_kind (dictionary, a);
  CorTermKind kind_of_b = cor_dictionary_get_kind (dictionary, b);

  if (kind_of_a != kind_of_b)
    return kind_of_a < kind_of_b ? a : b;
  return MIN (a, b);
}

const CorEquals *
cor_equality_merge (CorEquality *self,
                    const CorDictionary *dictionary,
                    CorTerm winner,
                    CorTerm loser)
{
  CorEquals *joined = own_class (self, winner);
  CorEquals *joining = own_class (self, loser);
  guint place = cor_map_find (&self->terms, winner)->value;

  for (guint i = 0; i < joining->members->len; i++)
    cor_map_find (&self->terms, g_array_index (joining->members, CorTerm, i))->value = place;
  g_array_append_vals (joined->members, joining->members->data, joining->members->len);

  keep_if_needed (self, dictionary, joined, loser);
  for (guint i = 0; i < joining->pinned->len; i++)
    keep_if_needed (self, dictionary, joined, g_array_index (joining->pinned, CorTerm, i));

  joined->face = choose_face (dictionary, joined->face, joining->face);
  self->largest = MAX (self->largest, joined->members->len);
  clear_equals (joining);
  return joined;
}
