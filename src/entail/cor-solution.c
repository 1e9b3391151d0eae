#include "cor-solution.h"

#include "cor-matcher.h"

/* Looking for further matches, or for the triples to blame, must not hold the answer up. */
#define SIDE_STEPS 2000000
#define MAX_BLAME_TRIPLES 200

/* The matches of the whole are counted like the digits of a number, with a digit for each part. */
typedef struct
{
  guint first_instance;
  guint n_matches;
  guint stride;
} Digit;

struct _CorSolution
{
  const CorQuestion *question;
  const CorTriple *triples;
  CorClosure *closure;
  guint max_matches;

  guint8 *standings;  /* by triple */
  guint8 *is_decided; /* by part */
  Digit *digits;
  GArray *instances;
  guint n_matches;
  gboolean has_more;
};

typedef struct
{
  CorSolution *solution;
  const CorStore *store;
  const guint8 *is_variable;
  CorMatcher *matcher;
  CorMatcher *side_matcher;
  GCancellable *cancellable;
} Search;

static void
set_part_standing (CorSolution *self, guint part, CorStanding standing)
{
  const CorParts *parts = self->question->parts;

  for (guint i = parts->starts[part]; i < parts->starts[part + 1]; i++)
    self->standings[parts->rows[i]] = standing;
}

static gboolean
surely_fails (Search *self, const CorTriple *triples, guint n_triples)
{
  g_autoptr (GError) error = NULL;

  cor_matcher_start (self->side_matcher, triples, n_triples);
  return !cor_matcher_next (self->side_matcher, self->cancellable, &error) && error == NULL;
}

/* Blames the triples that fail alone, or else a set from which none can be dropped. */
static void
blame_triples (Search *self, guint part, const GArray *pattern)
{
  const CorParts *parts = self->solution->question->parts;
  const guint *rows = parts->rows + parts->starts[part];
  g_autoptr (GArray) rest = g_array_copy ((GArray *) pattern);
  guint8 *standings = self->solution->standings;
  gboolean is_explained = FALSE;

  for (guint i = 0; i < pattern->len; i++)
    if (surely_fails (self, &g_array_index (pattern, CorTriple, i), 1))
      {
        standings[rows[i]] = COR_STANDING_FAILS;
        is_explained = TRUE;
      }

  for (guint i = pattern->len; !is_explained && i-- > 0;)
    {
      if (pattern->len <= MAX_BLAME_TRIPLES)
        {
          g_array_remove_index (rest, i);
          if (surely_fails (self, (const CorTriple *) rest->data, rest->len))
            continue;
          g_array_insert_val (rest, i, g_array_index (pattern, CorTriple, i));
        }
      standings[rows[i]] = COR_STANDING_FAILS;
    }
}

static void
record_match (Search *self, CorMatcher *matcher, Digit *digit, const GArray *pattern)
{
  digit->n_matches++;
  for (guint i = 0; i < pattern->len; i++)
    {
      CorTriple instance =
          cor_matcher_get_instance (matcher, g_array_index (pattern, CorTriple, i));

      g_array_append_val (self->solution->instances, instance);
    }
}

/* Replaces the part's one match by as many as are wanted, unless they are too hard to find. */
static void
collect_more_matches (Search *self, Digit *digit, const GArray *pattern)
{
  CorSolution *solution = self->solution;
  guint wanted = (solution->max_matches + digit->stride - 1) / digit->stride;
  g_autoptr (GError) error = NULL;

  cor_matcher_start (self->side_matcher, (const CorTriple *) pattern->data, pattern->len);
  if (cor_matcher_next (self->side_matcher, self->cancellable, &error))
    {
      g_array_set_size (solution->instances, digit->first_instance);
      digit->n_matches = 0;
      do
        record_match (self, self->side_matcher, digit, pattern);
      while (digit->n_matches <= wanted &&
             cor_matcher_next (self->side_matcher, self->cancellable, &error));
    }

  solution->n_matches = MIN ((guint64) digit->stride * digit->n_matches, solution->max_matches);
  solution->has_more =
      error != NULL || (guint64) digit->stride * digit->n_matches > solution->max_matches;
}

/* The graph may have triples that the closure was told to leave out. */
static gboolean
is_in_closure (const Search *self, const GArray *pattern)
{
  const CorStore *store = cor_closure_get_store (self->solution->closure);

  for (guint i = 0; store != self->store && i < pattern->len; i++)
    if (!cor_store_contains (
            store, cor_matcher_get_instance (self->matcher, g_array_index (pattern, CorTriple, i))))
      return FALSE;
  return TRUE;
}

static CorStanding
match_part (Search *self, guint part, const GArray *pattern)
{
  CorTriple first = g_array_index (pattern, CorTriple, 0);
  Digit *digit = &self->solution->digits[part];
  g_autoptr (GError) error = NULL;

  if (!self->is_variable[first.subject] && !self->is_variable[first.predicate] &&
      !self->is_variable[first.object])
    return cor_store_contains (cor_closure_get_store (self->solution->closure), first)
               ? COR_STANDING_MATCHED
               : COR_STANDING_FAILS;

  cor_matcher_start (self->matcher, (const CorTriple *) pattern->data, pattern->len);
  if (!cor_matcher_next (self->matcher, self->cancellable, &error))
    return error != NULL ? COR_STANDING_UNTRIED : COR_STANDING_FAILS;
  if (!is_in_closure (self, pattern))
    return COR_STANDING_UNTRIED;

  *digit = (Digit){ self->solution->instances->len, 0, self->solution->n_matches };
  record_match (self, self->matcher, digit, pattern);
  if (self->solution->max_matches > 1 && !self->solution->has_more)
    collect_more_matches (self, digit, pattern);
  return COR_STANDING_MATCHED;
}

static void
match_parts (Search *self, CorPass pass)
{
  CorSolution *solution = self->solution;
  const CorParts *parts = solution->question->parts;
  g_autoptr (GArray) pattern = g_array_new (FALSE, FALSE, sizeof (CorTriple));

  cor_matcher_set_limit (self->side_matcher, SIDE_STEPS);
  if (pass != COR_PASS_SEARCH)
    cor_matcher_set_limit (self->matcher, pass == COR_PASS_SURVEY ? SIDE_STEPS : 0);

  for (guint part = 0; part < parts->n_parts && !g_cancellable_is_cancelled (self->cancellable);
       part++)
    {
      CorStanding standing;

      if (solution->is_decided[part])
        continue;

      cor_parts_get_triples (parts, part, solution->triples, pattern);
      standing = match_part (self, part, pattern);
      if (pass == COR_PASS_ASSERTED && standing != COR_STANDING_MATCHED)
        continue;

      solution->is_decided[part] = standing != COR_STANDING_UNTRIED;
      if (standing == COR_STANDING_FAILS && pass != COR_PASS_GLANCE && pattern->len > 1)
        blame_triples (self, part, pattern);
      else
        set_part_standing (solution, part, standing);

      if (standing != COR_STANDING_MATCHED && pass != COR_PASS_SURVEY)
        break;
    }
}

gboolean
cor_solution_match (CorSolution *self, CorPass pass, GCancellable *cancellable, GError **error)
{
  const CorStore *store = pass == COR_PASS_ASSERTED
                              ? cor_graph_get_store (cor_closure_get_graph (self->closure))
                              : cor_closure_get_store (self->closure);
  guint32 n_terms = MAX (cor_dictionary_get_size (cor_closure_get_dictionary (self->closure)),
                         cor_dictionary_get_size (self->question->dictionary));
  g_autofree guint8 *is_variable = cor_question_mark_variables (self->question, n_terms);
  g_autoptr (CorMatcher) matcher = cor_matcher_new (store, is_variable, n_terms);
  g_autoptr (CorMatcher) side_matcher = cor_matcher_new (store, is_variable, n_terms);

  match_parts (&(Search){ self, store, is_variable, matcher, side_matcher, cancellable }, pass);
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}

CorSolution *
cor_solution_new (const CorQuestion *question,
                  const CorTriple *triples,
                  CorClosure *closure,
                  guint max_matches)
{
  CorSolution *self = g_new0 (CorSolution, 1);

  self->question = question;
  self->triples = triples;
  self->closure = closure;
  self->max_matches = max_matches;
  self->standings = g_new0 (guint8, question->n_triples);
  self->is_decided = g_new0 (guint8, question->parts->n_parts);
  self->digits = g_new0 (Digit, question->parts->n_parts);
  self->instances = g_array_new (FALSE, FALSE, sizeof (CorTriple));
  self->n_matches = 1;
  return self;
}

void
cor_solution_free (CorSolution *self)
{
  g_free (self->standings);
  g_free (self->is_decided);
  g_free (self->digits);
  g_array_unref (self->instances);
  g_free (self);
}

CorStanding
cor_solution_get_standing (const CorSolution *self, guint index)
{
  return self->standings[index];
}

void
cor_solution_set_standing (CorSolution *self, guint index, CorStanding standing)
{
  self->standings[index] = standing;
}

void
cor_solution_excuse (CorSolution *self)
{
  for (guint i = 0; i < self->question->n_triples; i++)
    if (self->standings[i] == COR_STANDING_FAILS)
      self->standings[i] = COR_STANDING_UNTRIED;
}

gboolean
cor_solution_has_standing (const CorSolution *self, CorStanding standing)
{
  return self->question->n_triples > 0 &&
         memchr (self->standings, standing, self->question->n_triples) != NULL;
}

gboolean
cor_solution_is_whole (const CorSolution *self)
{
  return !cor_solution_has_standing (self, COR_STANDING_FAILS) &&
         !cor_solution_has_standing (self, COR_STANDING_UNTRIED);
}

guint
cor_solution_get_n_matches (const CorSolution *self)
{
  return self->n_matches;
}

gboolean
cor_solution_has_more_matches (const CorSolution *self)
{
  return self->has_more;
}

CorTriple
cor_solution_get_instance (const CorSolution *self, guint match, guint index)
{
  const CorQuestion *question = self->question;
  guint part = question->part_of[index];
  guint size = question->parts->starts[part + 1] - question->parts->starts[part];
  const Digit *digit = &self->digits[part];

  if (digit->n_matches == 0)
    return question->triples[index];
  return g_array_index (self->instances, CorTriple,
                        digit->first_instance + match / digit->stride % digit->n_matches * size +
                            question->place_in_part[index]);
}
