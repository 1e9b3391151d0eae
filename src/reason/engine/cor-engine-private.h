#pragma once

#include "cor-closure-private.h"
#include "cor-join.h"

G_BEGIN_DECLS

/* The engine takes up each triple once, in the order of the store, and fires the triggers that are
 * filed under it. What they derive goes to the end of the store. A trigger on a schema premise
 * instead makes further triggers, which catch up on the triples that were taken up before. */

#define COR_BATCH_SIZE 256
#define COR_N_SHAPES 1024

/* A predicate and object that many conclusions share, with a bit for each subject that had them. */
typedef struct
{
  CorTerm predicate;
  CorTerm object;
  guint32 n_hits;
  guint32 n_subjects;
  CorBits *subjects;
} CorShape;

typedef struct
{
  CorTerm from;
  CorTerm to;
} CorReplacement;

typedef struct _CorEngine CorEngine;

struct _CorEngine
{
  CorClosure *closure;
  const CorRuleContext *context;
  CorFacts facts;
  CorProgress *progress;
  GCancellable *cancellable;
  GError *error; /* once it is set, every loop winds down */

  /* Conclusions wait here to be stored in bulk. */
  CorTriple batch[COR_BATCH_SIZE];
  guint8 batch_tags[COR_BATCH_SIZE];
  guint n_batched;
  guint64 n_ticks;
  guint64 max_triples;
  gboolean only_legal;
  CorShape *shapes; /* NULL in a small job */
  guint n_remembered_shapes;

  /* Work that must wait until no trigger is firing. */
  GArray *partials;
  GArray *replacements;
  guint n_read_list_uses;
  gboolean lists_have_changed;

  GArray *generated; /* of CorTerm: what the last guard gave */
  gboolean indexes_values;

  gboolean has_equality;
  gboolean only_copies; /* the rules are done, and equal terms get their copies */
  guint8 symmetry_tag;
  guint8 transitivity_tag;
  guint8 replacement_tags[3];

  /* Only for taking triples back. The first gets the batch in place of the store. While the second
   * is set, the triples that are taken up have given all conclusions but those that it wants. */
  void (*divert) (CorEngine *self);
  gboolean (*wants) (CorEngine *self, const CorRule *rule, const CorBindings *bindings);
  gpointer data;
};

/* cor-engine.c */

/* @finished, which may be NULL, holds the first triples of @closure: they count as taken up. */
void cor_engine_init (CorEngine *self,
                      CorClosure *closure,
                      const CorStore *finished,
                      CorProgress *progress,
                      GCancellable *cancellable);

/* Frees all that @self holds. Returns FALSE if it had to stop. */
gboolean cor_engine_finish (CorEngine *self, GError **error);

void cor_engine_start_rules (CorEngine *self);
void cor_engine_do_waiting_work (CorEngine *self);

/* Takes up triples until nothing more follows. */
void cor_engine_derive (CorEngine *self);

/* cor-engine-output.c */

void cor_engine_flush (CorEngine *self);

/* A rule concludes @triple, which is not known to be a repeat. */
void cor_engine_conclude_news (CorEngine *self, CorTriple triple, guint8 tag);

static inline CorShape *
cor_engine_get_shape (const CorEngine *self, CorTriple triple)
{
  return &self->shapes[(triple.object + triple.predicate * 389) % COR_N_SHAPES];
}

/* A rule concludes @triple. Most conclusions are repeats of "x is a C" for a few classes. A bit
 * tells so without a trip to the store, whose table does not fit in the cache. */
static inline void
cor_engine_conclude (CorEngine *self, CorTriple triple, guint8 tag)
{
  const CorShape *shape = self->shapes != NULL ? cor_engine_get_shape (self, triple) : NULL;

  if (shape != NULL && triple.subject < shape->n_subjects && shape->object == triple.object &&
      shape->predicate == triple.predicate)
    {
      if (cor_bits_contain (shape->subjects, triple.subject))
        return;
      cor_bits_add (shape->subjects, triple.subject);
    }
  cor_engine_conclude_news (self, triple, tag);
}

/* The same, with no checks: it goes to the store with the next batch. */
void cor_engine_queue (CorEngine *self, CorTriple triple, guint8 tag);

/* Counts a piece of work that may have concluded nothing. Returns FALSE if the engine must stop. */
gboolean cor_engine_tick (CorEngine *self);

void cor_engine_free_shapes (CorEngine *self);

/* cor-engine-triggers.c */

void cor_engine_fire (CorEngine *self,
                      const CorGuardedTrigger *trigger,
                      CorTriple triple,
                      guint8 tag);

/* Fires all triggers that are filed under @triple, whose own tag is @tag. */
void cor_engine_fire_all (CorEngine *self, CorTriple triple, guint8 tag);
void cor_engine_fire_for_term (CorEngine *self, CorTerm term, guint place);

/* Concludes what rule number @rule does, now that its variables stand for @terms. */
void cor_engine_apply (CorEngine *self, guint rule, const CorTerm *terms);

/* cor-engine-specialise.c */

/* Makes the first triggers of rule number @rule. */
void cor_engine_start_rule (CorEngine *self, guint rule);

/* Makes the triggers for what is left of a rule. No trigger may be firing. */
void cor_engine_advance (CorEngine *self, const CorPartial *partial);

/* Specialises rules to the lists that are new or have changed. */
void cor_engine_read_lists (CorEngine *self);

/* cor-engine-equality.c */

void cor_engine_init_equality (CorEngine *self);

/* Merges the classes of the two terms of @link, an owl:sameAs triple that is stored or queued. */
void cor_engine_merge (CorEngine *self, CorTriple link);

/* Copies @triple from members to their root, and from a root to its pinned members. */
void cor_engine_copy_to_equals (CorEngine *self, CorTriple triple);
void cor_engine_replace (CorEngine *self, CorReplacement replacement);
void cor_engine_pin (CorEngine *self, CorTerm term);

/* Pins every member of each small class, and the face of each large one. */
void cor_engine_unfold (CorEngine *self);

G_END_DECLS
