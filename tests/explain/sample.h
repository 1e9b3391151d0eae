#pragma once

#include "cor-proof.h"
#include "test-support.h"

G_BEGIN_DECLS

/* Graphs from Turtle, which needs no prefix declarations and starts on line 2. */

CorGraph *sample_load (const char *turtle);
CorClosure *sample_close (const char *turtle, CorRegime regime);
CorClosure *sample_close_graph (CorGraph *graph, const CorClosureOptions *options);

/* Its terms must be in the dictionary of @closure. */
CorTriple sample_parse (const CorClosure *closure, const char *triple);
CorTripleId sample_find (const CorClosure *closure, const char *triple);

/* The overlay in which to ask for @triple, whose terms may be new. */
CorClosure *sample_ask (CorClosure *closure, const char *triple, CorTriple *question);

/* A line for each of the CorTripleIds. */
char *sample_spell (const CorClosure *closure, const GArray *ids);

/* A small random graph over few terms, so that much follows, and in several ways. */
typedef struct
{
  guint32 seed;
  GRand *random;
  char *turtle; /* a line for each triple */
  CorGraph *graph;
  CorClosure *closure;
} Sample;

typedef void (*SampleFunc) (Sample *sample);

/* Adds a test for each regime under @path, which calls @func on @n_samples graphs of at most
 * @max_triples. Those of owl2-rl are more, and `-m thorough` takes a hundred times as many. */
void sample_add_tests (const char *path, SampleFunc func, guint n_samples, guint max_triples);

/* More random Turtle of the same kind. */
char *sample_dup_random_turtle (GRand *random, CorRegime regime, guint max_triples);

/* A triple of @closure. It is more often than not inferred and not trivial, if there is such. */
CorTripleId sample_pick (Sample *self, const CorClosure *closure);

/* Fails the test with what it takes to see the failure again. */
#define sample_assert(self, closure, id, condition)                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (!(condition))                                                                              \
      sample_fail (self, closure, id, G_STRLOC ": " #condition);                                   \
  }                                                                                                \
  G_STMT_END

G_NORETURN void sample_fail (const Sample *self,
                             const CorClosure *closure,
                             CorTripleId id,
                             const char *message);

G_END_DECLS
