#include "cor-write-plan.h"

#include <string.h>

/* Deeper text is unreadable, and many parsers refuse it. */
#define MAX_DEPTH 16

typedef struct
{
  guint32 first; /* the statements whose subject it is, if they lie in one graph */
  guint32 end;
  guint32 use;   /* the statement whose object it is, if nested */
  CorTerm visit; /* the node from which the search for cycles reached it */
  guint8 form;
  guint8 depth;
  guint8 is_used;
} Node;

struct _CorWritePlan
{
  const CorDictionary *dictionary;
  CorQuad *quads;
  guint32 n_quads;
  Node *nodes; /* indexed by term */
  GArray *terms;
};

static inline CorTerm
get_field (const CorQuad *quad, gsize offset)
{
  return G_STRUCT_MEMBER (CorTerm, quad, offset);
}

/* A stable counting sort. Terms are ranked as in @order, or without one by their number. */
static void
sort_by_field (CorWritePlan *self, gsize offset, const GArray *order)
{
  g_autofree guint32 *places = g_new0 (guint32, cor_dictionary_get_size (self->dictionary));
  g_autofree CorQuad *unsorted = self->quads;
  guint n_keys = order != NULL ? order->len : cor_dictionary_get_size (self->dictionary);
  guint32 place = 0;

  for (guint32 i = 0; i < self->n_quads; i++)
    places[get_field (&unsorted[i], offset)]++;

  for (guint i = 0; i < n_keys; i++)
    {
      CorTerm key = order != NULL ? g_array_index (order, CorTerm, i) : i;
      guint32 count = places[key];

      places[key] = place;
      place += count;
    }

  self->quads = g_new (CorQuad, (gsize) self->n_quads + 1);
  for (guint32 i = 0; i < self->n_quads; i++)
    self->quads[places[get_field (&unsorted[i], offset)]++] = unsorted[i];
}

static void
note_term (CorWritePlan *self, CorTerm term)
{
  if (term == COR_TERM_NONE || self->nodes[term].is_used)
    return;

  self->nodes[term].is_used = TRUE;
  g_array_append_val (self->terms, term);
  if (cor_dictionary_get_kind (self->dictionary, term) == COR_TERM_BLANK)
    self->nodes[term].form = COR_FORM_ANONYMOUS;
  else if (cor_dictionary_get_kind (self->dictionary, term) == COR_TERM_LITERAL)
    {
      CorTermParts parts = cor_dictionary_get_parts (self->dictionary, term);

      if (parts.language == NULL && parts.datatype != COR_XSD_STRING)
        note_term (self, parts.datatype);
    }
}

static void
collect (CorWritePlan *self, CorWriteJob *job)
{
  GArray *quads = g_array_new (FALSE, FALSE, sizeof (CorQuad));
  CorQuad quad;

  while (cor_write_job_next (job, &quad))
    g_array_append_val (quads, quad);
  self->n_quads = job->error == NULL ? quads->len : 0;
  self->quads = (CorQuad *) g_array_free (quads, FALSE);

  /* So far the terms are the subjects, in the order that the input gave them. */
  for (guint32 i = 0; i < self->n_quads; i++)
    note_term (self, self->quads[i].triple.subject);
  sort_by_field (self, G_STRUCT_OFFSET (CorQuad, triple.predicate), NULL);
  sort_by_field (self, G_STRUCT_OFFSET (CorQuad, triple.subject), self->terms);
  sort_by_field (self, G_STRUCT_OFFSET (CorQuad, graph_name), NULL);

  for (guint32 i = 0; i < self->n_quads; i++)
    {
      note_term (self, self->quads[i].triple.predicate);
      note_term (self, self->quads[i].triple.object);
      note_term (self, self->quads[i].graph_name);
    }
}

static void
find_descriptions (CorWritePlan *self)
{
  for (guint32 i = 0; i < self->n_quads; i++)
    {
      const CorQuad *quad = &self->quads[i];
      Node *subject = &self->nodes[quad->triple.subject];

      if (subject->end == 0)
        subject->first = i;
      else if (self->quads[subject->first].graph_name != quad->graph_name)
        subject->form = COR_FORM_NAMED;
      subject->end = i + 1;

      self->nodes[quad->triple.predicate].form = COR_FORM_NAMED;
      self->nodes[quad->graph_name].form = COR_FORM_NAMED;
    }
}

static void
find_single_uses (CorWritePlan *self)
{
  for (guint32 i = 0; i < self->n_quads; i++)
    {
      const CorQuad *quad = &self->quads[i];
      Node *object = &self->nodes[quad->triple.object];
      gboolean is_described_elsewhere =
          object->end > 0 && self->quads[object->first].graph_name != quad->graph_name;

      object->form = object->form == COR_FORM_ANONYMOUS && !is_described_elsewhere ? COR_FORM_NESTED
                                                                                   : COR_FORM_NAMED;
      object->use = i;
    }
}

static Node *
get_parent (CorWritePlan *self, const Node *node)
{
  return &self->nodes[self->quads[node->use].triple.subject];
}

static void
break_cycle_above (CorWritePlan *self, CorTerm start)
{
  Node *node = &self->nodes[start];

  for (; node->form == COR_FORM_NESTED && node->visit == COR_TERM_NONE;
       node = get_parent (self, node))
    node->visit = start;

  if (node->visit == start)
    node->form = COR_FORM_NAMED;
}

/* Statements are sorted by predicate, which puts rdf:first before rdf:rest. */
G_STATIC_ASSERT (COR_RDF_FIRST < COR_RDF_REST);

static gboolean
is_cell (const CorWritePlan *self, const Node *node, gboolean may_hold_literal)
{
  const CorQuad *quads = self->quads + node->first;

  return node->form == COR_FORM_NESTED && node->end - node->first == 2 &&
         quads[0].triple.predicate == COR_RDF_FIRST && quads[1].triple.predicate == COR_RDF_REST &&
         (may_hold_literal ||
          cor_dictionary_get_kind (self->dictionary, quads[0].triple.object) != COR_TERM_LITERAL);
}

static void
find_lists (CorWritePlan *self, gboolean may_hold_literals)
{
  for (guint32 i = 0; i < self->n_quads; i++)
    {
      CorTriple link = self->quads[i].triple;

      if (link.object != COR_RDF_NIL)
        continue;
      while (link.predicate == COR_RDF_REST &&
             is_cell (self, &self->nodes[link.subject], may_hold_literals))
        {
          self->nodes[link.subject].form = COR_FORM_LIST;
          link = self->quads[self->nodes[link.subject].use].triple;
        }
    }
}

static gboolean
is_in_place (const Node *node)
{
  return node->form == COR_FORM_NESTED || node->form == COR_FORM_LIST;
}

static void
limit_depth (CorWritePlan *self)
{
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint32 i = 0; i < self->n_quads; i++)
    if (!is_in_place (&self->nodes[self->quads[i].triple.subject]) &&
        is_in_place (&self->nodes[self->quads[i].triple.object]))
      g_array_append_val (pending, i);

  for (guint next = 0; next < pending->len; next++)
    {
      CorTriple use = self->quads[g_array_index (pending, guint32, next)].triple;
      const Node *parent = &self->nodes[use.subject];
      Node *node = &self->nodes[use.object];

      node->depth =
          parent->depth + !(parent->form == COR_FORM_LIST && use.predicate == COR_RDF_REST);
      if (node->depth > MAX_DEPTH)
        {
          node->form = COR_FORM_NAMED;
          node->depth = 0;
        }
      for (guint32 i = node->first; i < node->end; i++)
        if (is_in_place (&self->nodes[self->quads[i].triple.object]))
          g_array_append_val (pending, i);
    }
}

CorWritePlan *
cor_write_plan_new (CorWriteJob *job, gboolean lists_hold_literals)
{
  CorWritePlan *self = g_new0 (CorWritePlan, 1);

  self->dictionary = job->dictionary;
  self->nodes = g_new0 (Node, cor_dictionary_get_size (job->dictionary));
  self->terms = g_array_new (FALSE, FALSE, sizeof (CorTerm));

  collect (self, job);
  find_descriptions (self);
  find_single_uses (self);
  for (guint i = 0; i < self->terms->len; i++)
    break_cycle_above (self, g_array_index (self->terms, CorTerm, i));
  find_lists (self, lists_hold_literals);
  limit_depth (self);
  return self;
}

void
cor_write_plan_free (CorWritePlan *self)
{
  g_array_unref (self->terms);
  g_free (self->nodes);
  g_free (self->quads);
  g_free (self);
}

CorSpan
cor_write_plan_get_all (const CorWritePlan *self)
{
  return (CorSpan){ self->quads, self->quads + self->n_quads };
}

CorForm
cor_write_plan_get_form (const CorWritePlan *self, CorTerm term)
{
  return self->nodes[term].form;
}

const CorTerm *
cor_write_plan_get_terms (const CorWritePlan *self, guint *n_terms)
{
  *n_terms = self->terms->len;
  return (const CorTerm *) self->terms->data;
}

CorPrefixes *
cor_write_plan_choose_prefixes (const CorWritePlan *self, const CorPrefixes *candidates)
{
  g_autoptr (GHashTable) used = g_hash_table_new (NULL, NULL);
  CorPrefixes *chosen = cor_prefixes_new ();

  for (guint i = 0; i < self->terms->len; i++)
    {
      CorTerm term = g_array_index (self->terms, CorTerm, i);
      const char *text = cor_dictionary_get_text (self->dictionary, term);
      const char *local;

      if (cor_dictionary_get_kind (self->dictionary, term) == COR_TERM_IRI)
        g_hash_table_add (used, (char *) cor_prefixes_split (candidates, text, &local));
    }

  for (guint i = 0; i < cor_prefixes_get_size (candidates); i++)
    if (g_hash_table_contains (used, cor_prefixes_get_name (candidates, i)))
      cor_prefixes_add (chosen, cor_prefixes_get_name (candidates, i),
                        cor_prefixes_get_iri (candidates, i));
  return chosen;
}

CorSpan
cor_write_plan_describe (const CorWritePlan *self, CorTerm node)
{
  return (CorSpan){ self->quads + self->nodes[node].first, self->quads + self->nodes[node].end };
}

CorTerm
cor_write_plan_next_item (const CorWritePlan *self, CorTerm *cell)
{
  const CorQuad *quads = self->quads + self->nodes[*cell].first;

  if (*cell == COR_RDF_NIL)
    return COR_TERM_NONE;

  *cell = quads[1].triple.object;
  return quads[0].triple.object;
}

static gboolean
take_run (CorSpan *rest, CorSpan *part, gsize offset)
{
  part->first = rest->first;
  while (rest->first < rest->end &&
         get_field (rest->first, offset) == get_field (part->first, offset))
    rest->first++;
  part->end = rest->first;
  return part->first < part->end;
}

gboolean
cor_span_take_graph (CorSpan *rest, CorSpan *part)
{
  return take_run (rest, part, G_STRUCT_OFFSET (CorQuad, graph_name));
}

gboolean
cor_write_plan_take_subject (const CorWritePlan *self, CorSpan *rest, CorSpan *part)
{
  while (take_run (rest, part, G_STRUCT_OFFSET (CorQuad, triple.subject)))
    if (!is_in_place (&self->nodes[part->first->triple.subject]))
      return TRUE;
  return FALSE;
}

gboolean
cor_span_take_predicate (CorSpan *rest, CorSpan *part)
{
  return take_run (rest, part, G_STRUCT_OFFSET (CorQuad, triple.predicate));
}

void
cor_start_line (GString *out, guint n_spaces)
{
  g_string_append_c (out, '\n');
  g_string_set_size (out, out->len + n_spaces);
  memset (out->str + out->len - n_spaces, ' ', n_spaces);
}
