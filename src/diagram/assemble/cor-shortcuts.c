#include "cor-shortcuts.h"

/* So many edges of a sort that could be put away are still better drawn. */
#define FEW_IN_WHOLE 16
#define FEW_PARALLEL 3
#define FEW_GHOSTS 12

/* Steps of search for one link, after which it is drawn. */
#define MAX_STEPS 20000

typedef struct
{
  const CorSketch *sketch;
  GPtrArray **ways; /* for each node, the links along which a path may leave it */
  guint *visits;    /* for each node, before and after the leap: the last search to reach it */
  guint search;
  GArray *queue;
} Finder;

static guint
get_place (const Finder *self, CorTerm node)
{
  return cor_sketch_find (self->sketch, node) - cor_sketch_get (self->sketch, 0);
}

static gboolean
is_equivalence (CorTerm predicate)
{
  return predicate == COR_OWL_EQUIVALENT_CLASS || predicate == COR_OWL_EQUIVALENT_PROPERTY ||
         predicate == COR_OWL_SAME_AS;
}

static gboolean
is_class_step (CorTerm predicate)
{
  return predicate == COR_RDFS_SUBCLASS_OF || predicate == COR_OWL_EQUIVALENT_CLASS;
}

static gboolean
is_property_step (CorTerm predicate)
{
  return predicate == COR_RDFS_SUBPROPERTY_OF || predicate == COR_OWL_EQUIVALENT_PROPERTY;
}

/* A path for a type, a domain or a range leaps once along that predicate, and then climbs classes.
 * Any other path keeps to its relation. Returns whether @step may come next. */
static gboolean
may_follow (CorTerm goal, CorTerm step, gboolean *has_leapt)
{
  if (goal == COR_RDF_TYPE || goal == COR_RDFS_DOMAIN || goal == COR_RDFS_RANGE)
    {
      if (*has_leapt)
        return is_class_step (step);
      *has_leapt = step == goal;
      return step == goal || (goal != COR_RDF_TYPE && is_property_step (step));
    }
  *has_leapt = TRUE;
  return step == goal || (goal == COR_RDFS_SUBCLASS_OF && is_class_step (step)) ||
         (goal == COR_RDFS_SUBPROPERTY_OF && is_property_step (step));
}

static gboolean
can_carry (const CorLink *step, const CorLink *link)
{
  return step != link && !step->is_shortcut && !step->is_optional &&
         (step->fact.kind != COR_EDGE_GHOST || link->fact.kind == COR_EDGE_GHOST);
}

static gboolean
has_other_path (Finder *self, const CorLink *link)
{
  CorTriple goal = link->fact.link;
  guint start = get_place (self, goal.subject) * 2, n_steps = 0;

  self->search++;
  g_array_set_size (self->queue, 0);
  g_array_append_val (self->queue, start);
  for (guint i = 0; i < self->queue->len && n_steps < MAX_STEPS; i++)
    {
      guint state = g_array_index (self->queue, guint, i);
      CorTerm here = cor_sketch_get (self->sketch, state / 2)->node;
      const GPtrArray *ways = self->ways[state / 2];

      for (guint j = 0; j < ways->len; j++)
        {
          const CorLink *step = ways->pdata[j];
          CorTriple ends = step->fact.link;
          CorTerm there = ends.subject == here ? ends.object : ends.subject;
          gboolean has_leapt = state % 2;
          guint next;

          if (!can_carry (step, link) || !may_follow (goal.predicate, ends.predicate, &has_leapt))
            continue;
          if (there == goal.object && has_leapt)
            return TRUE;
          n_steps++;
          next = get_place (self, there) * 2 + has_leapt;
          if (self->visits[next] != self->search)
            g_array_append_val (self->queue, next);
          self->visits[next] = self->search;
        }
    }
  return FALSE;
}

static gboolean
has_parallel (const Finder *self, const CorLink *link)
{
  CorTerm ends[] = { link->fact.link.subject, link->fact.link.object };

  for (guint end = 0; end < 2; end++)
    {
      const GPtrArray *ways = self->ways[get_place (self, ends[end])];

      for (guint i = 0; i < ways->len; i++)
        {
          const CorLink *other = ways->pdata[i];

          if (other->fact.link.object == ends[1 - end] && can_carry (other, link))
            return TRUE;
        }
    }
  return FALSE;
}

static gboolean
is_repeated (Finder *self, const CorLink *link)
{
  return link->fact.link.subject != self->sketch->focus && has_parallel (self, link);
}

/* Puts away the links that pass @test, unless they are at most @few. The later of two that repeat
 * each other goes. */
static void
put_away (Finder *self, GPtrArray *links, gboolean (*test) (Finder *, const CorLink *), guint few)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new ();
  guint n_drawn = 0;

  for (guint i = links->len; i-- > 0;)
    {
      CorLink *link = links->pdata[i];

      if (link->fact.rule != NULL && !link->is_shortcut &&
          !g_cancellable_is_cancelled (self->sketch->lens->cancellable) && test (self, link))
        {
          link->is_shortcut = TRUE;
          n_drawn += !link->is_optional;
          g_ptr_array_add (found, link);
        }
    }
  for (guint i = 0; i < found->len && n_drawn <= few; i++)
    ((CorLink *) found->pdata[i])->is_shortcut = ((CorLink *) found->pdata[i])->is_optional;
}

/* What a what-if has lost is the news. */
static void
bring_out_ghosts (GPtrArray *links)
{
  g_autoptr (GPtrArray) ghosts = g_ptr_array_new ();

  for (guint i = 0; i < links->len; i++)
    {
      CorLink *link = links->pdata[i];

      if (link->fact.kind == COR_EDGE_GHOST && link->is_shortcut && !link->is_optional)
        g_ptr_array_add (ghosts, link);
    }
  for (guint i = 0; i < ghosts->len && ghosts->len <= FEW_GHOSTS; i++)
    ((CorLink *) ghosts->pdata[i])->is_shortcut = FALSE;
}

void
cor_find_shortcuts (const CorSketch *sketch, GPtrArray *links)
{
  guint n_nodes = sketch->picks->len;
  gboolean is_whole = sketch->kind == COR_DIAGRAM_WHOLE;
  g_autoptr (GPtrArray) ways = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  g_autofree guint *visits = g_new0 (guint, n_nodes * 2);
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));
  Finder self = { sketch, NULL, visits, 0, queue };

  while (ways->len < n_nodes)
    g_ptr_array_add (ways, g_ptr_array_new ());
  self.ways = (GPtrArray **) ways->pdata;
  for (guint i = 0; i < links->len; i++)
    {
      CorLink *link = links->pdata[i];

      g_ptr_array_add (self.ways[get_place (&self, link->fact.link.subject)], link);
      if (is_equivalence (link->fact.link.predicate))
        g_ptr_array_add (self.ways[get_place (&self, link->fact.link.object)], link);
    }

  put_away (&self, links, has_other_path,
            is_whole || sketch->kind == COR_DIAGRAM_EVERYTHING ? FEW_IN_WHOLE : 0);
  if (!is_whole)
    put_away (&self, links, is_repeated, FEW_PARALLEL);
  bring_out_ghosts (links);
}
