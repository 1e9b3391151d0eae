#include "cor-list.h"

#define MAX_READINGS 64

typedef enum
{
  UNSEEN,
  ON_PATH,
  DEAD_END,
} CellState;

typedef struct
{
  CorTerm cell;
  CorFactsIter rests;
  guint n_earlier_entries;
  guint n_earlier_readings;
} Step;

typedef struct
{
  CorListReader *reader;
  GArray *path; /* of Step */
  GArray *rests;
  GArray *entries;
  CorMap states;
  guint n_readings;
} Walk;

static gboolean
may_read (const Walk *walk, CorTerm term)
{
  return walk->reader->only_active == NULL ||
         cor_equality_is_active (walk->reader->only_active, term);
}

static int
compare_entries (gconstpointer a, gconstpointer b, gpointer data)
{
  CorTripleId first = ((const CorListEntry *) a)->id;
  CorTripleId second = ((const CorListEntry *) b)->id;

  return (first > second) - (first < second);
}

static void
enter_cell (Walk *walk, CorTerm cell)
{
  Step step = { cell, .n_earlier_entries = walk->entries->len,
                .n_earlier_readings = walk->n_readings };
  CorListEntry entry = { walk->path->len };
  CorFactsIter firsts;
  CorTriple triple;

  cor_facts_match (walk->reader->facts, COR_TRIPLE (cell, COR_RDF_FIRST, COR_TERM_NONE), &firsts);
  while (cor_facts_iter_next (&firsts, &triple, &entry.id))
    if (may_read (walk, triple.object))
      {
        entry.member = triple.object;
        g_array_append_val (walk->entries, entry);
      }
  if (walk->entries->len == step.n_earlier_entries)
    return;

  g_qsort_with_data (&g_array_index (walk->entries, CorListEntry, step.n_earlier_entries),
                     walk->entries->len - step.n_earlier_entries, sizeof entry, compare_entries,
                     NULL);
  cor_facts_match (walk->reader->facts, COR_TRIPLE (cell, COR_RDF_REST, COR_TERM_NONE),
                   &step.rests);
  g_array_append_val (walk->path, step);
  cor_map_ensure (&walk->states, cell)->value = ON_PATH;
}

static void
leave_cell (Walk *walk)
{
  const Step *step = &g_array_index (walk->path, Step, walk->path->len - 1);

  cor_map_find (&walk->states, step->cell)->value =
      walk->n_readings > step->n_earlier_readings ? UNSEEN : DEAD_END;
  g_array_set_size (walk->entries, step->n_earlier_entries);
  g_array_set_size (walk->path, walk->path->len - 1);
}

/* Counts through the choices like an odometer. Returns FALSE after the last. */
static gboolean
choose_next (const Walk *walk, const CorList *list, CorListEntry *chosen)
{
  for (guint i = 0; i < list->n_entries; i++)
    {
      guint cell = list->entries[i].cell;
      gboolean is_last = i + 1 == list->n_entries || list->entries[i + 1].cell != cell;

      if (is_last)
        chosen[cell] = list->entries[g_array_index (walk->path, Step, cell).n_earlier_entries];
      else if (chosen[cell].id == list->entries[i].id)
        {
          chosen[cell] = list->entries[i + 1];
          return TRUE;
        }
    }
  return FALSE;
}

static gboolean
report_path (Walk *walk)
{
  g_autofree CorListEntry *chosen = g_new (CorListEntry, walk->path->len);
  CorList list = { walk->path->len, (const CorTripleId *) walk->rests->data, chosen,
                   (const CorListEntry *) walk->entries->data, walk->entries->len };

  for (guint i = 0; i < list.n_cells; i++)
    chosen[i] = list.entries[g_array_index (walk->path, Step, i).n_earlier_entries];

  do
    {
      if (walk->n_readings++ == MAX_READINGS)
        return TRUE;
      if (!walk->reader->found (&list, walk->reader->data))
        return FALSE;
    }
  while (walk->reader->every_choice && choose_next (walk, &list, chosen));
  return TRUE;
}

static gboolean
follow_rest (Walk *walk, CorTerm next, CorTripleId id)
{
  const CorMapEntry *state = cor_map_find (&walk->states, next);

  g_array_set_size (walk->rests, walk->path->len - 1);
  g_array_append_val (walk->rests, id);

  if (next == COR_RDF_NIL)
    return report_path (walk);
  if (may_read (walk, next) && (state == NULL || state->value == UNSEEN))
    enter_cell (walk, next);
  return TRUE;
}

gboolean
cor_list_read (CorListReader *reader, CorTerm head)
{
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (Step));
  g_autoptr (GArray) rests = g_array_new (FALSE, FALSE, sizeof (CorTripleId));
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (CorListEntry));
  Walk walk = { reader, path, rests, entries };
  gboolean go_on = TRUE;

  enter_cell (&walk, head);
  while (go_on && path->len > 0 && walk.n_readings <= MAX_READINGS)
    {
      CorTriple rest;
      CorTripleId id;

      if (cor_facts_iter_next (&g_array_index (path, Step, path->len - 1).rests, &rest, &id))
        go_on = follow_rest (&walk, rest.object, id);
      else
        leave_cell (&walk);
    }

  reader->was_cut_off = walk.n_readings > MAX_READINGS;
  cor_map_clear (&walk.states);
  return go_on;
}

guint
cor_rule_count_fixed_premises (const CorRule *rule)
{
  guint n_premises = cor_rule_count_premises (rule);

  for (guint i = 0; rule->list != COR_LIST_NONE && i < n_premises; i++)
    if (cor_pattern_mentions (rule->premises[i], COR_VARIABLE ('m')))
      return i;
  return n_premises;
}

static CorTerm
get_own_variable (guint cell)
{
  return COR_FIRST_VARIABLE + COR_N_VARIABLES + cell;
}

static CorTerm
apply_to_cell (const CorList *self, const CorRule *rule, guint cell, CorTerm term)
{
  if (term == COR_VARIABLE ('m'))
    return self->chosen[cell].member;
  if (rule->list == COR_LIST_EACH)
    return term == COR_VARIABLE ('v') ? get_own_variable (cell) : term;

  if (term == COR_VARIABLE ('x') && cell > 0)
    return get_own_variable (cell - 1);
  if (term == COR_VARIABLE ('y') && cell + 1 < self->n_cells)
    return get_own_variable (cell);
  return term;
}

void
cor_list_append_atoms (const CorList *self, const CorRule *rule, GArray *atoms)
{
  guint n_fixed = cor_rule_count_fixed_premises (rule);
  guint n_premises = cor_rule_count_premises (rule);

  if (!cor_rule_takes_whole_list (rule))
    {
      g_array_append_vals (atoms, rule->premises + n_fixed, n_premises - n_fixed);
      return;
    }

  for (guint cell = 0; cell < self->n_cells; cell++)
    for (guint i = n_fixed; i < n_premises; i++)
      {
        CorTriple atom = { apply_to_cell (self, rule, cell, rule->premises[i].subject),
                           apply_to_cell (self, rule, cell, rule->premises[i].predicate),
                           apply_to_cell (self, rule, cell, rule->premises[i].object) };

        g_array_append_val (atoms, atom);
      }
}
