#pragma once

#include "cor-diff.h"
#include "cor-snapshot.h"

G_BEGIN_DECLS

/* Something that can be explained. It is immutable, and any thread may read it. */
typedef struct
{
  /* A triple as on the command line. It is looked up anew in each snapshot. */
  char *triple;

  /* Otherwise a goal in a closure of its own. */
  CorClosure *closure;
  CorGoal goal;

  CorDiff *changes; /* for a goal that was lost: tells which premise went */
  CorProof *proof;  /* if the proof to show is known already */
  CorNames *names;  /* if that proof has terms that the snapshot's names cannot word */
  char *note;       /* plain text to put above the proof */
} CorTopic;

CorTopic *cor_topic_new_triple (const char *triple);

/* Copies the goal's clash. @note may be NULL. */
CorTopic *cor_topic_new_goal (CorClosure *closure, CorGoal goal, const char *note);

/* A goal of the earlier closure of @changes. */
CorTopic *cor_topic_new_lost (CorDiff *changes, CorGoal goal);

CorTopic *cor_topic_new_proof (CorProof *proof, const char *note);

CorTopic *cor_topic_ref (CorTopic *self);
void cor_topic_unref (CorTopic *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorTopic, cor_topic_unref)

G_END_DECLS
