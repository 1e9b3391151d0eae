#include "config.h"

#include "cor-world-drawing.h"

#include "cor-spelling.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* An interpretation is a teaching device; past these, the rest is counted and not drawn. */
#define MAX_ELEMENTS 80
#define MAX_PAIRS 200
#define MAX_BLANKS_IN_LABEL 3
#define MAX_COUNTERMODEL_RESOURCES 10

/* With more elements than this, those of the built-in vocabulary are left out. */
#define MAX_WITH_VOCABULARY 40

typedef struct
{
  const CorInterpretation *interpretation;
  const CorInterpretation *whole;  /* of which that is a part, or the same */
  const CorEvaluation *evaluation; /* NULL in a countermodel */
  const CorNames *names;
  gboolean hides_vocabulary;

  CorDiagram *diagram;
  guint *nodes; /* for each element, its node plus one */
  guint n_left_out;
} Drawing;

static const CorDictionary *
get_dictionary (const Drawing *self)
{
  return cor_interpretation_get_dictionary (self->interpretation);
}

static CorElementFlags
get_flags (const Drawing *self, CorElement element)
{
  return cor_interpretation_get_flags (self->interpretation, element);
}

/* COR_TERM_NONE unless @element has exactly one name. */
static CorTerm
get_only_name (const Drawing *self, CorElement element)
{
  guint n_names;
  const CorTerm *names = cor_interpretation_get_names (self->interpretation, element, &n_names);

  return n_names == 1 ? names[0] : COR_TERM_NONE;
}

static gboolean
is_literal (const Drawing *self, CorElement element)
{
  guint n_names;
  const CorTerm *names = cor_interpretation_get_names (self->interpretation, element, &n_names);

  return n_names > 0 &&
         cor_dictionary_get_kind (get_dictionary (self), names[0]) == COR_TERM_LITERAL;
}

static gboolean
is_built_in (const Drawing *self, CorElement element)
{
  CorTerm name = get_only_name (self, element);

  return name != COR_TERM_NONE && !is_literal (self, element) &&
         cor_iri_is_built_in (cor_dictionary_get_text (get_dictionary (self), name));
}

/* Such as the samples by which a countermodel shows that each datatype has values. */
static gboolean
is_unused_literal (const Drawing *self, CorElement element)
{
  return is_literal (self, element) &&
         cor_store_count (cor_interpretation_get_pairs (self->interpretation),
                          COR_TRIPLE (0, 0, element)) == 0;
}

static gboolean
is_class (const CorInterpretation *interpretation, CorElement element)
{
  static const struct
  {
    CorTerm property;
    gboolean is_object;
  } class_places[] = {
    { COR_RDF_TYPE, TRUE },    { COR_RDFS_SUBCLASS_OF, TRUE }, { COR_RDFS_SUBCLASS_OF, FALSE },
    { COR_RDFS_DOMAIN, TRUE }, { COR_RDFS_RANGE, TRUE },
  };
  const CorStore *pairs = cor_interpretation_get_pairs (interpretation);
  CorTriple declaration = { element, cor_interpretation_get_element (interpretation, COR_RDF_TYPE),
                            cor_interpretation_get_element (interpretation, COR_OWL_CLASS) };

  for (guint i = 0; i < G_N_ELEMENTS (class_places); i++)
    {
      CorElement property =
          cor_interpretation_get_element (interpretation, class_places[i].property);

      if (property != COR_ELEMENT_NONE &&
          cor_store_count (pairs, class_places[i].is_object
                                      ? COR_TRIPLE (0, property, element)
                                      : COR_TRIPLE (element, property, 0)) > 0)
        return TRUE;
    }
  return (cor_interpretation_get_flags (interpretation, element) & COR_ELEMENT_SET) ||
         cor_store_contains (pairs, declaration);
}

static CorLook
choose_look (const Drawing *self, CorElement element)
{
  CorElement original = cor_interpretation_get_element (self->whole, get_only_name (self, element));

  if (original != COR_ELEMENT_NONE ? is_class (self->whole, original)
                                   : is_class (self->interpretation, element))
    return COR_LOOK_CLASS;
  if (get_flags (self, element) & COR_ELEMENT_PROPERTY)
    return COR_LOOK_PROPERTY;
  return is_literal (self, element) ? COR_LOOK_LITERAL : COR_LOOK_INDIVIDUAL;
}

/* In a countermodel each term stands for itself, and goes by the name that it has elsewhere. */
static char *
dup_name (const Drawing *self, CorElement element)
{
  const char *id = cor_interpretation_get_id (self->interpretation, element);
  CorTerm term = get_only_name (self, element);

  if (self->evaluation == NULL && g_str_has_prefix (id, "_:"))
    term = cor_dictionary_lookup (get_dictionary (self),
                                  &(CorTermParts){ COR_TERM_BLANK, id + 2, strlen (id + 2) });
  if (self->evaluation == NULL && term != COR_TERM_NONE)
    return cor_names_dup_name (self->names, term);
  return cor_interpretation_dup_label (self->interpretation, element,
                                       cor_names_get_prefixes (self->names));
}

static char *
dup_caption (const Drawing *self, CorElement element)
{
  g_autofree char *name = dup_name (self, element);
  GString *caption = g_string_new (name);
  guint n_blanks = 0, n_listed = 0;
  const CorTerm *blanks = self->evaluation != NULL
                              ? cor_evaluation_get_blank_nodes (self->evaluation, &n_blanks)
                              : NULL;

  for (guint i = 0; i < n_blanks && n_listed <= MAX_BLANKS_IN_LABEL; i++)
    if (cor_evaluation_get_assignment (self->evaluation, blanks[i]) == element)
      {
        g_autofree char *label =
            cor_spell_term (cor_names_get_dictionary (self->names), NULL, blanks[i]);

        if (!g_str_equal (label, name))
          g_string_append_printf (caption, "\n%s", n_listed++ < MAX_BLANKS_IN_LABEL ? label : "…");
      }
  return g_string_free (caption, FALSE);
}

static void
draw_element (Drawing *self, CorElement element)
{
  g_autofree char *caption = NULL;
  g_autofree char *key = NULL;

  if (!(get_flags (self, element) & (COR_ELEMENT_RESOURCE | COR_ELEMENT_SET)) ||
      (get_flags (self, element) & COR_ELEMENT_IMPLIED))
    return;

  if (cor_diagram_get_n_nodes (self->diagram) == MAX_ELEMENTS ||
      (self->hides_vocabulary &&
       (is_built_in (self, element) || is_unused_literal (self, element))))
    {
      self->n_left_out++;
      return;
    }

  /* A set may have the id of an element of the domain. */
  key = g_strconcat (get_flags (self, element) & COR_ELEMENT_SET ? "set " : "element ",
                     cor_interpretation_get_id (self->interpretation, element), NULL);
  caption = dup_caption (self, element);
  self->nodes[element] =
      1 + cor_diagram_add_node (
              self->diagram,
              &(CorNode){ .look = choose_look (self, element), .name = caption, .key = key });
}

static void
draw_edge (Drawing *self,
           CorTriple pair,
           CorEdgeKind kind,
           const char *label,
           const char *description)
{
  if (self->nodes[pair.subject] == 0 || self->nodes[pair.object] == 0 ||
      cor_diagram_get_n_edges (self->diagram) >= MAX_PAIRS)
    self->n_left_out++;
  else
    cor_diagram_add_edge (self->diagram,
                          &(CorEdge){ self->nodes[pair.subject] - 1, self->nodes[pair.object] - 1,
                                      kind, .label = label, .description = description });
}

/* Room on an edge is scarce, and everybody knows whose "type" and "domain" these are. */
static const char *
get_brief_name (CorTerm property)
{
  return property != COR_TERM_NONE && property < COR_VOCABULARY_END
             ? strchr (cor_vocabulary_get_iri (property), '#') + 1
             : NULL;
}

static void
draw_pair (Drawing *self, CorTriple pair)
{
  CorTerm property = get_only_name (self, pair.predicate);
  g_autofree char *label = NULL;

  /* Of what the sets imply, only membership in the user's own classes says something new. */
  if ((get_flags (self, pair.object) & COR_ELEMENT_IMPLIED) ||
      ((get_flags (self, pair.predicate) & COR_ELEMENT_IMPLIED) && property != COR_RDF_TYPE))
    return;

  if (self->hides_vocabulary && pair.subject == pair.object && is_built_in (self, pair.predicate))
    {
      self->n_left_out++;
      return;
    }

  if (get_flags (self, pair.predicate) & COR_ELEMENT_IMPLIED)
    label = g_strdup ("∈");
  else if (self->evaluation == NULL && get_brief_name (property) != NULL)
    label = g_strdup (get_brief_name (property));
  else
    label = dup_name (self, pair.predicate);
  draw_edge (self, pair, COR_EDGE_ASSERTED, label, NULL);
}

/* A blank node is no name, but in a countermodel it is the id of its element. */
static CorElement
find_element (const Drawing *self, CorTerm term)
{
  g_autofree char *id =
      cor_spell_term (get_dictionary (self), cor_names_get_prefixes (self->names), term);

  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (self->interpretation);
       element++)
    if (g_str_equal (cor_interpretation_get_id (self->interpretation, element), id))
      return element;
  return cor_interpretation_get_element (self->interpretation, term);
}

static void
draw_absence (Drawing *self, CorTriple triple)
{
  g_autofree char *sentence =
      cor_word_triple (self->names, triple, COR_NOTATION_SENTENCE, COR_TEXT_PLAIN);
  /* Translators: this describes an edge. %s is a sentence such as "romeo is a Beloved". */
  g_autofree char *description = g_strdup_printf (_ ("False in this world: %s"), sentence);
  g_autofree char *name = cor_names_dup_name (self->names, triple.predicate);
  CorTriple pair = { find_element (self, triple.subject), 0, find_element (self, triple.object) };

  draw_edge (self, pair, COR_EDGE_GHOST,
             get_brief_name (triple.predicate) != NULL ? get_brief_name (triple.predicate) : name,
             description);
}

static CorDiagram *
draw (Drawing *self, const CorTriple *absent)
{
  const CorStore *pairs = cor_interpretation_get_pairs (self->interpretation);
  guint n_elements = cor_interpretation_get_n_elements (self->interpretation);
  g_autofree guint *nodes = g_new0 (guint, n_elements + 1);

  self->diagram = cor_diagram_new (COR_DIAGRAM_CUSTOM);
  self->nodes = nodes;
  for (CorElement element = 1; element <= n_elements; element++)
    draw_element (self, element);
  if (absent != NULL)
    draw_absence (self, *absent);
  for (CorTripleId id = 0; id < cor_store_get_size (pairs); id++)
    draw_pair (self, cor_store_get (pairs, id));

  if (self->n_left_out > 0)
    {
      g_autofree char *name = g_strdup_printf (
          ngettext ("+%u element or pair", "+%u elements and pairs", self->n_left_out),
          self->n_left_out);

      cor_diagram_add_node (self->diagram, &(CorNode){ .look = COR_LOOK_STUB, .name = name });
    }
  cor_diagram_finish (self->diagram);
  self->nodes = NULL;
  return self->diagram;
}

CorDiagram *
cor_draw_interpretation (const CorInterpretation *interpretation,
                         const CorEvaluation *evaluation,
                         const CorNames *names)
{
  gboolean is_large = !cor_interpretation_has_sets (interpretation) &&
                      cor_interpretation_get_n_elements (interpretation) > MAX_WITH_VOCABULARY;

  return draw (&(Drawing){ interpretation, interpretation, evaluation, names, is_large }, NULL);
}

CorDiagram *
cor_draw_countermodel (const CorCountermodel *countermodel, CorNames *names)
{
  g_autoptr (CorInterpretation) view =
      cor_countermodel_dup_view (countermodel, MAX_COUNTERMODEL_RESOURCES);
  g_autoptr (CorNames) all_names =
      cor_names_new_layer (names, cor_interpretation_get_dictionary (view));
  CorTriple absent;

  return draw (
      &(Drawing){ view, cor_countermodel_get_interpretation (countermodel), NULL, all_names },
      cor_countermodel_get_absent_triple (countermodel, &absent) ? &absent : NULL);
}
