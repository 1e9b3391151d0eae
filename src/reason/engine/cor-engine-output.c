#include "config.h"

#include "cor-engine-private.h"
#include "cor-memory.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define TICKS_BETWEEN_CHECKS 256
#define TICKS_BEFORE_SHAPES 64
#define MAX_REMEMBERED_SHAPES 96

static void
refuse_size (CorEngine *self)
{
  g_autofree char *limit = cor_spell_count (self->max_triples);

  g_set_error (
      &self->error, COR_ERROR, COR_ERROR_LIMIT,
      self->closure->options.max_triples > 0
          ? ngettext ("The closure has more than %s triple, which is the limit",
                      "The closure has more than %s triples, which is the limit", self->max_triples)
          : ngettext ("The closure has more than %s triple, which is all that fits in memory",
                      "The closure has more than %s triples, which is all that fits in memory",
                      self->max_triples),
      limit);
}

gboolean
cor_engine_tick (CorEngine *self)
{
  if (self->error == NULL && self->n_ticks++ % TICKS_BETWEEN_CHECKS == 0)
    {
      guint32 size = cor_store_get_size (self->closure->store);

      cor_progress_report (self->progress, COR_STAGE_REASONING,
                           size - self->closure->first_inferred, -1);
      g_cancellable_set_error_if_cancelled (self->cancellable, &self->error);
    }
  return self->error == NULL;
}

static void
store_batch (CorEngine *self)
{
  CorClosure *closure = self->closure;
  gsize n_inferred = cor_store_get_size (closure->store) - closure->first_inferred;
  guint32 new_places[COR_BATCH_SIZE];
  guint32 n_new;

  /* What comes back after it was taken back may be a link of a path that has stayed. */
  guint8 tag_mask = self->wants != NULL ? COR_TAG_RULE : G_MAXUINT8;

  if (n_inferred + self->n_batched > closure->n_tags)
    {
      gsize n_tags = closure->n_tags * 2 + COR_BATCH_SIZE;

      closure->tags = cor_memory_grow (closure->tags, closure->n_tags, n_tags);
      closure->n_tags = n_tags;
    }

  n_new = cor_store_add_all (closure->store, self->batch, self->n_batched, new_places);
  for (guint i = 0; i < n_new; i++)
    closure->tags[n_inferred++] = self->batch_tags[new_places[i]] & tag_mask;

  if (closure->first_inferred + n_inferred > self->max_triples)
    refuse_size (self);
}

void
cor_engine_flush (CorEngine *self)
{
  if (cor_engine_tick (self))
    (self->divert != NULL ? self->divert : store_batch) (self);
  self->n_batched = 0;

  if (self->shapes == NULL && self->divert == NULL && self->n_ticks >= TICKS_BEFORE_SHAPES)
    self->shapes = g_new0 (CorShape, COR_N_SHAPES);
}

void
cor_engine_queue (CorEngine *self, CorTriple triple, guint8 tag)
{
  cor_store_prefetch (self->closure->store, triple);
  self->batch[self->n_batched] = triple;
  self->batch_tags[self->n_batched] = tag;
  if (++self->n_batched == COR_BATCH_SIZE)
    cor_engine_flush (self);
}

/* Shapes compete for a place, and one that has come often enough to pay for its bits keeps it. */
static void
count_shape (CorEngine *self, CorShape *shape, CorTriple triple)
{
  if (shape->predicate != triple.predicate || shape->object != triple.object)
    {
      if (shape->n_hits > 0)
        shape->n_hits--;
      else
        *shape = (CorShape){ triple.predicate, triple.object };
    }
  else if (++shape->n_hits % 256 == 0 && self->n_remembered_shapes < MAX_REMEMBERED_SHAPES)
    {
      guint32 n_terms = cor_dictionary_get_size (self->context->dictionary);

      if (shape->n_hits >= n_terms / 256)
        {
          shape->subjects = cor_bits_new (n_terms);
          shape->n_subjects = n_terms;
          self->n_remembered_shapes++;
        }
    }
}

/* Of the k² links among k equal terms, only those that join two classes are news. */
static void
conclude_equal (CorEngine *self, CorTriple link, guint8 tag)
{
  const CorEquality *equality = &self->closure->equality;

  if (cor_equality_get_root (equality, link.subject) !=
      cor_equality_get_root (equality, link.object))
    {
      cor_engine_queue (self, link, tag);
      cor_engine_merge (self, link);
    }
}

void
cor_engine_conclude_news (CorEngine *self, CorTriple triple, guint8 tag)
{
  if (self->shapes != NULL && cor_engine_get_shape (self, triple)->subjects == NULL)
    count_shape (self, cor_engine_get_shape (self, triple), triple);

  if (triple.predicate == COR_OWL_SAME_AS && self->has_equality && triple.subject != triple.object)
    conclude_equal (self, triple, tag);
  else if (!self->only_legal || cor_dictionary_is_legal_triple (self->context->dictionary, triple))
    cor_engine_queue (self, triple, tag);
}

void
cor_engine_free_shapes (CorEngine *self)
{
  for (guint i = 0; self->shapes != NULL && i < COR_N_SHAPES; i++)
    g_free (self->shapes[i].subjects);
  g_clear_pointer (&self->shapes, g_free);
}
