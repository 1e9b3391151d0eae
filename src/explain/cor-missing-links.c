/* Abduction. A rule that would conclude the question if one more premise held makes that premise a
 * missing link, and so does one that would conclude a missing link. They are visited in the order
 * of their doubt: a score that grows with each choice among alternatives, and with how much of the
 * graph a link would touch. Each is then tried out in an overlay. */

#include "cor-heap.h"
#include "cor-instance.h"
#include "cor-names.h"
#include "cor-why-not.h"

#define MAX_VISITS 400
#define MAX_INSTANCES 20000
#define TRIALS_PER_LINK 4

/* All trials together may add this much: a link can make everything a kind of everything. */
#define GROWTH_FACTOR 4
#define GROWTH_EXTRA 100000

enum
{
  DOUBT_STEP = 2,
  DOUBT_PER_BIT_OF_CHOICE = 4,
  DOUBT_INFERRED_PREMISE = 1,
  DOUBT_SIGNATURE = 6, /* a new domain, range or superproperty */
  DOUBT_OWL_AXIOM = 8,
  DOUBT_GUESSED_TERM = 12,
  DOUBT_BLANK_NODE = 16,
  DOUBT_CYCLE = 24,
  DOUBT_EQUALITY = 40,

  /* Such links redefine RDF itself, or take a restriction apart. They are a last resort. */
  DOUBT_ABSURD = 1000,
};

typedef enum
{
  STATE_QUEUED,
  STATE_VISITED, /* and queued again, to be tried later */
  STATE_DONE,
} State;

typedef struct
{
  CorTriple triple;
  const CorRule *rule;
  guint premise; /* which of the rule's was left open */
  guint doubt;
} Candidate;

typedef struct
{
  CorClosure *closure;
  const CorStore *store;
  const CorDictionary *dictionary;
  CorTriple question;

  CorStore *triples;  /* all that have been queued */
  GByteArray *states; /* a State for each */
  CorHeap queue;
  GArray *candidates; /* for the triple that is being visited */
  guint n_instances;

  CorNames *names;
  GHashTable *wordings; /* of the links that have been tried */
  guint64 growth_left;
} Search;

static gboolean
is_foreign_built_in (const Search *self, CorTerm term)
{
  return term != self->question.subject && term != self->question.object &&
         cor_dictionary_get_kind (self->dictionary, term) == COR_TERM_IRI &&
         cor_iri_is_built_in (cor_dictionary_get_text (self->dictionary, term));
}

static guint
count_bits (const Search *self, CorTerm predicate, CorTerm object)
{
  return g_bit_storage (
      cor_store_count (self->store, COR_TRIPLE (COR_TERM_NONE, predicate, object)));
}

static guint
doubt_predicate (const Search *self, CorTriple link)
{
  gboolean is_cycle =
      cor_store_contains (self->store, COR_TRIPLE (link.object, link.predicate, link.subject));

  switch (link.predicate)
    {
    case COR_RDF_TYPE:
      return link.object == COR_OWL_SYMMETRIC_PROPERTY || link.object == COR_OWL_TRANSITIVE_PROPERTY
                 ? DOUBT_OWL_AXIOM
             : is_foreign_built_in (self, link.object) ? DOUBT_EQUALITY
                                                       : DOUBT_STEP;
    case COR_RDFS_SUBCLASS_OF:
      return is_cycle * DOUBT_CYCLE + MAX (count_bits (self, COR_RDF_TYPE, link.subject),
                                           count_bits (self, link.predicate, link.subject));
    case COR_RDFS_SUBPROPERTY_OF:
    case COR_RDFS_DOMAIN:
    case COR_RDFS_RANGE:
      return is_cycle * DOUBT_CYCLE + DOUBT_SIGNATURE +
             count_bits (self, link.subject, COR_TERM_NONE);
    case COR_OWL_INVERSE_OF:
      return DOUBT_OWL_AXIOM;
    case COR_OWL_EQUIVALENT_CLASS:
    case COR_OWL_EQUIVALENT_PROPERTY:
      return DOUBT_CYCLE;
    case COR_OWL_SAME_AS:
      return DOUBT_EQUALITY;
    default:
      return link.predicate != self->question.predicate &&
                     is_foreign_built_in (self, link.predicate)
                 ? DOUBT_ABSURD
                 : DOUBT_STEP;
    }
}

static gboolean
is_blank (const Search *self, CorTerm term)
{
  return cor_dictionary_get_kind (self->dictionary, term) == COR_TERM_BLANK;
}

/* To be of an anonymous class is a plausible step on the way, but a poor link in itself. */
static gboolean
is_stepping_stone (const Search *self, CorTriple link)
{
  return link.predicate == COR_RDF_TYPE && is_blank (self, link.object);
}

static guint
doubt_link (const Search *self, CorTriple link)
{
  guint doubt = doubt_predicate (self, link);

  if (is_foreign_built_in (self, link.subject) ||
      (link.predicate != COR_RDF_TYPE && is_foreign_built_in (self, link.object)) ||
      cor_closure_is_trivial_triple (self->closure, link))
    doubt += DOUBT_ABSURD;
  if (is_blank (self, link.subject) ||
      (is_blank (self, link.object) && !is_stepping_stone (self, link)))
    doubt += DOUBT_BLANK_NODE;
  return doubt;
}

/* Whether an absurd link is worth trying. Where there is equality, most make all terms one. */
static gboolean
is_last_resort (const Search *self, CorTriple link)
{
  return cor_closure_get_regime (self->closure) != COR_REGIME_OWL2_RL ||
         (link.predicate == COR_RDFS_SUBCLASS_OF && link.subject == COR_RDFS_RESOURCE &&
          !cor_iri_is_built_in (cor_dictionary_get_text (self->dictionary, link.object)));
}

/* Where any term will do, take one that the predicate already has in that place. */
static CorTriple
guess_terms (const Search *self, CorTriple open)
{
  CorTerm known = open.subject != COR_TERM_NONE ? open.subject : open.object;
  CorTriple example = COR_TRIPLE (known, open.predicate, known);
  CorStoreIter iter;

  cor_store_match (self->store, COR_TRIPLE (COR_TERM_NONE, open.predicate, COR_TERM_NONE), &iter);
  cor_store_iter_next (&iter, &example, NULL);
  if (open.subject == COR_TERM_NONE)
    open.subject = example.subject != known ? example.subject : example.object;
  else
    open.object = example.object != known ? example.object : example.subject;
  return open;
}

static gboolean
add_candidate (const CorInstance *instance, gpointer data)
{
  Search *self = data;
  Candidate candidate = { instance->open, instance->rule, 0, DOUBT_STEP };
  guint n_unknown = !candidate.triple.subject + !candidate.triple.object;

  if (candidate.triple.predicate == COR_TERM_NONE || n_unknown == 2)
    return ++self->n_instances < MAX_INSTANCES;

  if (n_unknown == 1)
    {
      candidate.triple = guess_terms (self, candidate.triple);
      candidate.doubt += DOUBT_GUESSED_TERM;
    }

  for (guint i = 0; i < instance->n_premises; i++)
    if (instance->premises[i] == COR_TRIPLE_ID_NONE)
      candidate.premise = i;
    else if (!cor_closure_is_asserted (self->closure, instance->premises[i]))
      candidate.doubt += DOUBT_INFERRED_PREMISE;

  if (!cor_store_contains (self->store, candidate.triple))
    {
      candidate.doubt += doubt_link (self, candidate.triple);
      if (candidate.doubt < DOUBT_ABSURD || is_last_resort (self, candidate.triple))
        g_array_append_val (self->candidates, candidate);
    }
  return ++self->n_instances < MAX_INSTANCES;
}

static void
enqueue (Search *self, CorTriple triple, guint64 doubt)
{
  CorTripleId index;

  if (cor_store_add (self->triples, triple, &index))
    g_byte_array_append (self->states, &(guint8){ STATE_QUEUED }, 1);
  if (self->states->data[index] == STATE_QUEUED)
    cor_heap_push (&self->queue, doubt, index);
}

/* Candidates that leave the same premise of the same rule open are alternatives. They are listed
 * in a row. */
static void
enqueue_candidates (Search *self, guint64 doubt)
{
  const Candidate *candidates = (const Candidate *) self->candidates->data;

  for (guint start = 0, end = 0; start < self->candidates->len; start = end)
    {
      guint n_serious = 0;

      for (; end < self->candidates->len && candidates[end].rule == candidates[start].rule &&
             candidates[end].premise == candidates[start].premise;
           end++)
        n_serious += candidates[end].doubt < DOUBT_ABSURD &&
                     !cor_store_contains (self->triples, candidates[end].triple);

      for (guint i = start; i < end; i++)
        enqueue (self, candidates[i].triple,
                 doubt + candidates[i].doubt +
                     DOUBT_PER_BIT_OF_CHOICE * (g_bit_storage (n_serious) - 1));
    }
}

static void
visit (Search *self, CorTriple triple, guint64 doubt)
{
  self->n_instances = 0;
  g_array_set_size (self->candidates, 0);
  cor_closure_foreach_open_instance (self->closure, triple, add_candidate, self);
  enqueue_candidates (self, doubt);
}

static gboolean
is_symmetric (CorTerm predicate)
{
  return predicate == COR_OWL_SAME_AS || predicate == COR_OWL_EQUIVALENT_CLASS ||
         predicate == COR_OWL_EQUIVALENT_PROPERTY || predicate == COR_OWL_INVERSE_OF;
}

/* Returns FALSE for a link that says the same as an earlier one: the other way round, or about
 * another copy of a restriction. */
static gboolean
note_wording (Search *self, CorTriple link)
{
  g_autofree char *subject = cor_names_dup_name (self->names, link.subject);
  g_autofree char *object = cor_names_dup_name (self->names, link.object);
  gboolean is_turned = is_symmetric (link.predicate) && strcmp (subject, object) > 0;

  return g_hash_table_add (self->wordings,
                           g_strdup_printf ("%s\n%u\n%s", is_turned ? object : subject,
                                            link.predicate, is_turned ? subject : object));
}

/* Appends @link to one of the two arrays if it does give the question. */
static void
try_link (Search *self, CorTriple link, GArray *links, GArray *clashing, GCancellable *cancellable)
{
  CorOverlay overlay = {
    .question = &self->question,
    .n_question = 1,
    .triples = &link,
    .n_triples = 1,
    .max_new_triples = self->growth_left / 2 + 1,
  };
  g_autoptr (CorClosure) trial = cor_closure_extend (self->closure, &overlay, cancellable, NULL);
  guint64 growth = trial != NULL ? cor_store_get_size (cor_closure_get_store (trial)) -
                                       cor_store_get_size (self->store)
                                 : overlay.max_new_triples;

  self->growth_left -= MIN (growth, self->growth_left);
  if (trial != NULL && cor_store_contains (cor_closure_get_store (trial), self->question))
    {
      CorMissingLink found = { link, cor_closure_is_consistent (self->closure) &&
                                         !cor_closure_is_consistent (trial) };

      g_array_append_val (found.causes_clash ? clashing : links, found);
    }
}

static void
search (Search *self, guint limit, GArray *links, GCancellable *cancellable)
{
  g_autoptr (GArray) clashing = g_array_new (FALSE, FALSE, sizeof (CorMissingLink));
  guint64 n_visits = 0;
  guint64 n_trials = 0;
  CorHeapEntry entry;

  enqueue (self, self->question, 0);
  while (links->len < limit && n_visits < (guint64) MAX_VISITS + limit &&
         n_trials < (guint64) TRIALS_PER_LINK * limit &&
         !g_cancellable_is_cancelled (cancellable) && cor_heap_pop (&self->queue, &entry))
    {
      CorTriple triple = cor_store_get (self->triples, entry.value);
      State state = self->states->data[entry.value];
      gboolean is_put_off = state == STATE_QUEUED && is_stepping_stone (self, triple);

      if (state == STATE_DONE)
        continue;
      if (entry.key >= DOUBT_ABSURD && links->len + clashing->len > 0)
        break;

      self->states->data[entry.value] = is_put_off ? STATE_VISITED : STATE_DONE;
      if (is_put_off)
        cor_heap_push (&self->queue, entry.key + DOUBT_BLANK_NODE, entry.value);
      else if (!cor_triple_equal (triple, self->question) &&
               cor_dictionary_is_legal_triple (self->dictionary, triple) &&
               note_wording (self, triple))
        {
          try_link (self, triple, links, clashing, cancellable);
          n_trials++;
        }

      if (state == STATE_QUEUED)
        {
          visit (self, triple, entry.key);
          n_visits++;
        }
    }
  g_array_append_vals (links, clashing->data, MIN (clashing->len, limit - links->len));
}

GArray *
cor_find_missing_links (CorClosure *closure,
                        CorTriple question,
                        guint limit,
                        GCancellable *cancellable,
                        GError **error)
{
  const CorGraph *graph = cor_closure_get_graph (closure);
  g_autoptr (CorNames) names =
      cor_names_new (cor_closure_get_dictionary (closure), cor_graph_get_store (graph),
                     cor_graph_get_prefixes (graph), COR_NAMES_PREFIXED);
  g_autoptr (GHashTable) wordings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (CorMissingLink));
  g_autoptr (CorStore) triples = cor_store_new ();
  g_autoptr (GByteArray) states = g_byte_array_new ();
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  Search self = {
    .closure = closure,
    .store = cor_closure_get_store (closure),
    .dictionary = cor_closure_get_dictionary (closure),
    .question = question,
    .triples = triples,
    .states = states,
    .names = names,
    .wordings = wordings,
    .candidates = candidates,
    .growth_left = (guint64) cor_store_get_size (cor_closure_get_store (closure)) * GROWTH_FACTOR +
                   GROWTH_EXTRA,
  };

  search (&self, limit, links, cancellable);
  cor_heap_clear (&self.queue);
  return g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL
                                                                   : g_steal_pointer (&links);
}
