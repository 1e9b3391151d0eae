#include "cor-topic.h"

CorTopic *
cor_topic_new_triple (const char *triple)
{
  CorTopic *self = g_atomic_rc_box_new0 (CorTopic);

  self->triple = g_strdup (triple);
  return self;
}

CorTopic *
cor_topic_new_goal (CorClosure *closure, CorGoal goal, const char *note)
{
  CorTopic *self = g_atomic_rc_box_new0 (CorTopic);

  self->closure = cor_closure_ref (closure);
  self->goal = goal.clash != NULL ? COR_GOAL_CLASH (cor_instance_copy (goal.clash)) : goal;
  self->note = g_strdup (note);
  return self;
}

CorTopic *
cor_topic_new_lost (CorDiff *changes, CorGoal goal)
{
  CorTopic *self = cor_topic_new_goal (cor_diff_get_before (changes), goal, NULL);

  self->changes = cor_diff_ref (changes);
  return self;
}

CorTopic *
cor_topic_new_proof (CorProof *proof, const char *note)
{
  const CorProofStep *last = cor_proof_get_conclusion (proof);
  gboolean is_clash = last->triple.subject == COR_TERM_NONE;
  CorTopic *self = cor_topic_new_goal (
      cor_proof_get_closure (proof),
      is_clash ? COR_GOAL_CLASH (last->instance) : COR_GOAL_TRIPLE (last->id), note);

  self->proof = cor_proof_ref (proof);
  return self;
}

CorTopic *
cor_topic_ref (CorTopic *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_topic (gpointer data)
{
  CorTopic *self = data;

  g_free (self->triple);
  g_free (self->note);
  if (self->goal.clash != NULL)
    cor_instance_free ((CorInstance *) self->goal.clash);
  g_clear_pointer (&self->closure, cor_closure_unref);
  g_clear_pointer (&self->changes, cor_diff_unref);
  g_clear_pointer (&self->proof, cor_proof_unref);
  g_clear_pointer (&self->names, cor_names_unref);
}

void
cor_topic_unref (CorTopic *self)
{
  g_atomic_rc_box_release_full (self, clear_topic);
}
