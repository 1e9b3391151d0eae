#include "cor-engine-private.h"

/* Equality by classes. Applied as written, its rules take k³ steps and k² triples for k equal
 * terms. Here each member is linked to its root both ways, its triples are copied to the root, and
 * other rules work on those. Every triple that this stores follows from older ones by one of the
 * rules. */

/* The copies for equal terms may make a closure this many times as large, and this much more. */
#define MAX_GROWTH 3
#define HARMLESS_COPIES 500000

static guint8
find_tag (const CorClosure *closure, const char *id)
{
  for (guint i = 0; i < closure->n_rules; i++)
    if (closure->rules[i]->kind == COR_RULE_EQUALITY && g_str_equal (closure->rules[i]->id, id))
      return i + 1;
  return 0;
}

void
cor_engine_init_equality (CorEngine *self)
{
  self->symmetry_tag = find_tag (self->closure, "eq-sym");
  self->transitivity_tag = find_tag (self->closure, "eq-trans");
  self->replacement_tags[0] = find_tag (self->closure, "eq-rep-s");
  self->replacement_tags[1] = find_tag (self->closure, "eq-rep-p");
  self->replacement_tags[2] = find_tag (self->closure, "eq-rep-o");
  self->has_equality = self->symmetry_tag != 0;
}

static void
link_both_ways (CorEngine *self, CorTerm a, CorTerm b)
{
  cor_engine_queue (self, COR_TRIPLE (a, COR_OWL_SAME_AS, b), self->transitivity_tag);
  cor_engine_queue (self, COR_TRIPLE (b, COR_OWL_SAME_AS, a), self->symmetry_tag);
}

static void
request_copies (CorEngine *self, CorTerm from, CorTerm to)
{
  g_array_append_vals (self->replacements, &(CorReplacement){ from, to }, 1);
}

static guint
count_members (const CorEquals *equals)
{
  return equals != NULL ? equals->members->len : 1;
}

static void
absorb (CorEngine *self, CorTerm winner, CorTerm loser)
{
  CorEquality *equality = &self->closure->equality;
  const CorEquals *equals = cor_equality_find (equality, winner);
  guint n_members = count_members (equals);
  guint n_pinned = equals != NULL ? equals->pinned->len : 0;

  equals = cor_equality_merge (equality, self->context->dictionary, winner, loser);
  for (guint i = n_members; i < equals->members->len; i++)
    link_both_ways (self, g_array_index (equals->members, CorTerm, i), winner);

  request_copies (self, loser, winner);
  for (guint i = n_pinned; i < equals->pinned->len; i++)
    request_copies (self, winner, g_array_index (equals->pinned, CorTerm, i));
}

void
cor_engine_merge (CorEngine *self, CorTriple link)
{
  const CorEquality *equality = &self->closure->equality;
  CorTerm a = cor_equality_get_root (equality, link.subject);
  CorTerm b = cor_equality_get_root (equality, link.object);
  guint size_of_a = count_members (cor_equality_find (equality, a));
  guint size_of_b = count_members (cor_equality_find (equality, b));

  if (a == b)
    return;

  cor_engine_queue (self, COR_TRIPLE (a, COR_OWL_SAME_AS, link.object), self->transitivity_tag);
  link_both_ways (self, a, b);
  if (size_of_a > size_of_b || (size_of_a == size_of_b && a < b))
    absorb (self, a, b);
  else
    absorb (self, b, a);
}

static CorTriple
with_term_at (CorTriple triple, guint position, CorTerm term)
{
  return COR_TRIPLE (position == 0 ? term : triple.subject, position == 1 ? term : triple.predicate,
                     position == 2 ? term : triple.object);
}

static void
copy (CorEngine *self, CorTriple triple, guint position, CorTerm term)
{
  cor_engine_queue (self, with_term_at (triple, position, term), self->replacement_tags[position]);
}

void
cor_engine_copy_to_equals (CorEngine *self, CorTriple triple)
{
  const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };

  for (guint position = 0; position < 3; position++)
    {
      const CorEquals *equals = cor_equality_find (&self->closure->equality, terms[position]);

      if (equals != NULL && equals->root != terms[position])
        copy (self, triple, position, equals->root);
      else if (equals != NULL)
        for (guint i = 0; i < equals->pinned->len; i++)
          copy (self, triple, position, g_array_index (equals->pinned, CorTerm, i));
    }
}

void
cor_engine_replace (CorEngine *self, CorReplacement replacement)
{
  for (guint position = 0; position < 3; position++)
    {
      CorFactsIter iter;
      CorTriple triple;
      CorTripleId id;

      cor_facts_match (&self->facts, with_term_at ((CorTriple){ 0 }, position, replacement.from),
                       &iter);
      while (self->error == NULL && cor_facts_iter_next (&iter, &triple, &id))
        copy (self, triple, position, replacement.to);
    }
}

void
cor_engine_pin (CorEngine *self, CorTerm term)
{
  CorEquality *equality = &self->closure->equality;

  if (cor_equality_pin (equality, term))
    request_copies (self, cor_equality_get_root (equality, term), term);
}

/* How many triples there would be with all copies for the classes of up to @limit terms. */
static guint64
count_unfolded (const CorClosure *closure, guint limit)
{
  guint64 count = 0;

  for (CorTripleId id = 0; id < cor_store_get_size (closure->store); id++)
    {
      CorTriple triple = cor_store_get (closure->store, id);
      const CorTerm terms[] = { triple.subject, triple.predicate, triple.object };
      guint n_copies = 1;

      for (guint i = 0; i < 3; i++)
        {
          const CorEquals *equals = cor_equality_find (&closure->equality, terms[i]);

          if (equals != NULL && equals->root != terms[i])
            n_copies = 0;
          else if (count_members (equals) <= limit)
            n_copies *= count_members (equals);
        }
      count += n_copies;
    }
  return count;
}

static guint
choose_max_unfolded (const CorClosure *closure)
{
  guint64 room = (guint64) cor_store_get_size (closure->store) * MAX_GROWTH + HARMLESS_COPIES;
  guint limit = COR_MAX_UNFOLDED_EQUALS;

  while (closure->equality.largest > 2 && limit > 2 && count_unfolded (closure, limit) > room)
    limit /= 2;
  return limit;
}

void
cor_engine_unfold (CorEngine *self)
{
  CorClosure *closure = self->closure;
  const GPtrArray *classes = closure->equality.classes;

  closure->max_unfolded =
      closure->base != NULL ? closure->base->max_unfolded : choose_max_unfolded (closure);
  for (guint i = 0; classes != NULL && i < classes->len; i++)
    {
      const CorEquals *equals = g_ptr_array_index (classes, i);

      if (equals->members != NULL && equals->members->len > closure->max_unfolded)
        cor_engine_pin (self, equals->face);
      else if (equals->members != NULL)
        for (guint j = 0; j < equals->members->len; j++)
          cor_engine_pin (self, g_array_index (equals->members, CorTerm, j));
    }
}
