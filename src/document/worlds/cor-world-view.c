#include "config.h"

#include "cor-world-view.h"

#include "cor-evaluation.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

/* An interpretation is a teaching device; past these, the rest is counted and not drawn. */
#define MAX_ELEMENTS 150
#define MAX_PAIRS 400
#define MAX_ROWS 2000

typedef struct
{
  const CorInterpretation *interpretation;
  const CorPrefixes *prefixes;
  CorDiagram *diagram;
  guint *nodes; /* for each element, its node plus one */
  guint n_left_out;
} Drawing;

static CorElement
find_element (const CorInterpretation *interpretation, CorTerm name)
{
  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (interpretation);
       element++)
    {
      guint n_names = 0;
      const CorTerm *names = cor_interpretation_get_names (interpretation, element, &n_names);

      for (guint i = 0; i < n_names; i++)
        if (names[i] == name)
          return element;
    }
  return COR_ELEMENT_NONE;
}

static CorLook
choose_look (const CorInterpretation *interpretation, CorElement element, CorElement type)
{
  CorElementFlags flags = cor_interpretation_get_flags (interpretation, element);

  if ((flags & COR_ELEMENT_SET) ||
      (type != COR_ELEMENT_NONE && cor_store_count (cor_interpretation_get_pairs (interpretation),
                                                    COR_TRIPLE (0, type, element)) > 0))
    return COR_LOOK_CLASS;
  return flags & COR_ELEMENT_PROPERTY ? COR_LOOK_PROPERTY : COR_LOOK_INDIVIDUAL;
}

static void
draw_elements (Drawing *drawing)
{
  const CorInterpretation *interpretation = drawing->interpretation;
  CorElement type = find_element (interpretation, COR_RDF_TYPE);

  for (CorElement element = 1; element <= cor_interpretation_get_n_elements (interpretation);
       element++)
    {
      g_autofree char *label = NULL;

      if (!(cor_interpretation_get_flags (interpretation, element) &
            (COR_ELEMENT_RESOURCE | COR_ELEMENT_SET)))
        continue;
      if (cor_diagram_get_n_nodes (drawing->diagram) == MAX_ELEMENTS)
        {
          drawing->n_left_out++;
          continue;
        }

      label = cor_interpretation_dup_label (interpretation, element, drawing->prefixes);
      drawing->nodes[element] =
          1 + cor_diagram_add_node (
                  drawing->diagram,
                  &(CorNode){ .look = choose_look (interpretation, element, type),
                              .name = label,
                              .key = cor_interpretation_get_id (interpretation, element) });
    }
}

static void
draw_pair (Drawing *drawing, CorTriple pair, const char *label, CorEdgeKind kind)
{
  if (drawing->nodes[pair.subject] == 0 || drawing->nodes[pair.object] == 0 ||
      cor_diagram_get_n_edges (drawing->diagram) >= MAX_PAIRS)
    drawing->n_left_out += kind != COR_EDGE_GHOST;
  else
    cor_diagram_add_edge (drawing->diagram,
                          &(CorEdge){ drawing->nodes[pair.subject] - 1,
                                      drawing->nodes[pair.object] - 1, kind, .label = label });
}

static void
draw_pairs (Drawing *drawing)
{
  const CorInterpretation *interpretation = drawing->interpretation;
  const CorStore *pairs = cor_interpretation_get_pairs (interpretation);
  CorElement type = find_element (interpretation, COR_RDF_TYPE);

  for (CorTripleId id = 0; id < cor_store_get_size (pairs); id++)
    {
      CorTriple pair = cor_store_get (pairs, id);
      g_autofree char *label =
          cor_interpretation_dup_label (interpretation, pair.predicate, drawing->prefixes);

      /* Of the vocabulary that sets imply, only membership says something new. */
      if (pair.predicate == type ||
          !(cor_interpretation_get_flags (interpretation, pair.predicate) & COR_ELEMENT_IMPLIED))
        draw_pair (drawing, pair, label, COR_EDGE_ASSERTED);
    }
}

CorDiagram *
cor_world_draw (const CorInterpretation *interpretation,
                const CorPrefixes *prefixes,
                const CorTriple *absent)
{
  g_autofree guint *nodes = g_new0 (guint, cor_interpretation_get_n_elements (interpretation) + 1);
  Drawing drawing = { interpretation, prefixes, cor_diagram_new (COR_DIAGRAM_CUSTOM), nodes };

  draw_elements (&drawing);
  if (absent != NULL)
    {
      g_autofree char *label = cor_spell_term (cor_interpretation_get_dictionary (interpretation),
                                               prefixes, absent->predicate);

      draw_pair (&drawing,
                 COR_TRIPLE (find_element (interpretation, absent->subject), 0,
                             find_element (interpretation, absent->object)),
                 label, COR_EDGE_GHOST);
    }
  draw_pairs (&drawing);

  if (drawing.n_left_out > 0)
    {
      g_autofree char *name = g_strdup_printf (
          ngettext ("+%u element or pair", "+%u elements and pairs", drawing.n_left_out),
          drawing.n_left_out);

      cor_diagram_add_node (drawing.diagram, &(CorNode){ .look = COR_LOOK_STUB, .name = name });
    }
  cor_diagram_finish (drawing.diagram);
  return drawing.diagram;
}

static void
add_truths (CorReport *report,
            const CorEvaluation *evaluation,
            const CorSnapshot *snapshot,
            const CorStore *store)
{
  CorSection *false_ones = cor_report_add_section (report, _ ("False Triples"), NULL);
  CorSection *true_ones = cor_report_add_section (report, _ ("True Triples"), NULL);

  for (CorTripleId id = 0; id < cor_store_get_size (store); id++)
    {
      gboolean is_true = cor_evaluation_is_triple_true (evaluation, id);
      CorSection *section = is_true ? true_ones : false_ones;
      CorRow *row;

      if (cor_section_get_n_rows (section) == MAX_ROWS)
        {
          if (section->note == NULL)
            section->note = g_strdup (_ ("There are more than are listed here."));
          continue;
        }

      row = cor_section_take_row (section,
                                  cor_word_triple (snapshot->names, cor_store_get (store, id),
                                                   COR_NOTATION_TURTLE, COR_TEXT_MARKUP));
      row->tone = is_true ? COR_TONE_GOOD : COR_TONE_BAD;
      row->detail = cor_evaluation_dup_reason (evaluation, id);
    }
}

static void
add_assignment (CorReport *report,
                const CorEvaluation *evaluation,
                const CorInterpretation *interpretation,
                const CorNames *names)
{
  CorSection *section = cor_report_add_section (report, _ ("Blank Nodes"), NULL);
  guint n_nodes = 0;
  const CorTerm *nodes = cor_evaluation_get_blank_nodes (evaluation, &n_nodes);

  for (guint i = 0; i < MIN (n_nodes, MAX_ROWS); i++)
    {
      CorElement element = cor_evaluation_get_assignment (evaluation, nodes[i]);
      g_autofree char *label = NULL;

      if (element == COR_ELEMENT_NONE)
        continue;
      label =
          cor_interpretation_dup_label (interpretation, element, cor_names_get_prefixes (names));
      cor_section_take_row (
          section,
          g_markup_printf_escaped (
              _ ("_:%s stands for <b>%s</b>"),
              cor_dictionary_get_text (cor_names_get_dictionary (names), nodes[i]), label));
    }
}

static void
add_breaches (CorReport *report, const CorEvaluation *evaluation, CorRegime regime)
{
  /* Translators: the placeholder is a regime, such as “RDFS”. */
  g_autofree char *title =
      g_strdup_printf (_ ("Broken Conditions of %s"), cor_regime_get_title (regime));
  CorSection *section = cor_report_add_section (report, title, NULL);

  for (guint i = 0; i < cor_evaluation_get_n_breaches (evaluation); i++)
    cor_section_add_text (section, cor_evaluation_get_breach (evaluation, i)->message)->tone =
        COR_TONE_WARNING;
  if (cor_evaluation_get_unchecked (evaluation) != NULL)
    cor_report_add_text (report, COR_TONE_NEUTRAL, cor_evaluation_get_unchecked (evaluation));
}

static CorStore *
collect_asserted (const CorClosure *closure)
{
  CorStore *store = cor_store_new ();

  for (CorTripleId id = 0; id < cor_store_get_size (cor_closure_get_store (closure)); id++)
    if (cor_closure_is_asserted (closure, id))
      cor_store_add (store, cor_store_get (cor_closure_get_store (closure), id), NULL);
  return store;
}

CorReport *
cor_world_evaluate (CorInterpretation *interpretation,
                    const CorSnapshot *snapshot,
                    GCancellable *cancellable,
                    GError **error)
{
  const CorClosureOptions *options = cor_closure_get_options (snapshot->closure);
  g_autoptr (CorStore) store = collect_asserted (snapshot->closure);
  CorEvaluationRequest request = { cor_snapshot_get_dictionary (snapshot), store,
                                   cor_names_get_prefixes (snapshot->names), options->regime,
                                   options->datatypes };
  g_autoptr (CorEvaluation) evaluation =
      cor_evaluation_new (interpretation, &request, cancellable, error);
  CorReport *report;

  if (evaluation == NULL)
    return NULL;

  report = cor_report_new (cor_evaluation_is_true (evaluation) ? _ ("The graph is true here")
                                                               : _ ("The graph is false here"));
  add_truths (report, evaluation, snapshot, store);
  add_assignment (report, evaluation, interpretation, snapshot->names);
  add_breaches (report, evaluation, options->regime);
  return report;
}

CorReport *
cor_world_describe_countermodel (const CorCountermodel *countermodel, const CorSnapshot *snapshot)
{
  CorReport *report = cor_report_new (_ ("A world in which it fails"));
  CorSection *section = cor_report_add_section (report, NULL, NULL);

  cor_section_take_row (section,
                        cor_countermodel_describe (countermodel, snapshot->names, COR_TEXT_MARKUP));
  cor_report_add_text (report, COR_TONE_NEUTRAL,
                       _ ("Every triple of the open files is true in this world, and the question "
                          "is not. So it does not follow. It may still be true: this is only one "
                          "of the worlds that the files allow."));
  if (cor_countermodel_get_note (countermodel) != NULL)
    cor_report_add_text (report, COR_TONE_WARNING, cor_countermodel_get_note (countermodel));
  cor_report_add_text (report, COR_TONE_NEUTRAL,
                       _ ("The picture shows the part about your own terms. The vocabulary of RDFS "
                          "is folded away."));
  return report;
}
