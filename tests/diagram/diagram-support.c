#include "diagram-support.h"

#include "cor-loader.h"
#include "cor-proof-marks.h"

Subject *
subject_new_for_graph (CorGraph *graph, CorRegime regime)
{
  Subject *self = g_new0 (Subject, 1);

  self->request.closure = cor_closure_new (graph, &COR_CLOSURE_OPTIONS (regime), NULL, NULL, NULL);
  self->request.names = cor_names_new_for_graph (graph, COR_NAMES_LABELS);
  self->request.view = self->view = cor_view_new ();
  return self;
}

Subject *
subject_new (const char *turtle, CorRegime regime)
{
  g_autofree char *text = g_strconcat (TEST_PREFIXES, turtle, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (CorGraph) graph = cor_load_text ("test.trig", text, -1, NULL, NULL, &error);

  g_assert_no_error (error);
  return subject_new_for_graph (graph, regime);
}

void
subject_free (Subject *self)
{
  cor_closure_unref (self->request.closure);
  g_clear_pointer (&self->request.before, cor_closure_unref);
  cor_names_unref (self->request.names);
  cor_view_free (self->view);
  g_clear_pointer (&self->marks, g_array_unref);
  g_free (self);
}

CorTriple
subject_triple (const Subject *self, const char *text)
{
  const CorGraph *graph = cor_closure_get_graph (self->request.closure);
  g_autoptr (CorDictionary) layer = cor_dictionary_new_layer (cor_graph_get_dictionary (graph));
  g_autoptr (GError) error = NULL;
  CorTriple triple;

  cor_parse_triple (text, cor_graph_get_prefixes (graph), NULL, layer, &triple, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (cor_dictionary_get_size (layer), ==,
                    cor_dictionary_get_size (cor_graph_get_dictionary (graph)));
  return triple;
}

CorTerm
subject_term (const Subject *self, const char *text)
{
  g_autofree char *triple = g_strconcat ("rdf:nil a ", text, NULL);

  return subject_triple (self, triple).object;
}

void
subject_focus (Subject *self, const char *term)
{
  cor_view_go_to (self->view, COR_VIEW_FOCUS, subject_term (self, term));
}

void
subject_mark_proof (Subject *self, CorTriple triple)
{
  CorClosure *closure = self->request.closure;
  CorTripleId id = cor_store_find (cor_closure_get_store (closure), triple);
  g_autoptr (CorProof) proof = cor_proof_new (closure, COR_GOAL_TRIPLE (id), NULL, NULL);
  g_autoptr (CorOutline) outline = cor_outline_new (proof, self->request.names);

  g_clear_pointer (&self->marks, g_array_unref);
  self->marks = cor_proof_marks_new (outline);
  self->request.marks = (const CorMark *) self->marks->data;
  self->request.n_marks = self->marks->len;
}

void
subject_switch_off (Subject *self, const char *text)
{
  CorTriple triple = subject_triple (self, text);
  CorClosureOptions options = *cor_closure_get_options (self->request.closure);

  options.without = &triple;
  options.n_without = 1;
  self->request.before = self->request.closure;
  self->request.closure =
      cor_closure_new (cor_closure_get_graph (self->request.before), &options, NULL, NULL, NULL);
}

CorDiagram *
subject_draft (const Subject *self, guint budget)
{
  g_autoptr (CorDrafter) drafter = cor_drafter_new (&self->request, NULL);

  return cor_drafter_draft (drafter, budget, NULL);
}

const CorNode *
find_node (const CorDiagram *diagram, const char *name)
{
  for (guint i = 0; i < cor_diagram_get_n_nodes (diagram); i++)
    if (g_str_equal (cor_diagram_get_node (diagram, i)->name, name))
      return cor_diagram_get_node (diagram, i);
  return NULL;
}

const CorEdge *
find_edge (const Subject *self, const CorDiagram *diagram, const char *triple)
{
  CorItem item = cor_diagram_find_triple (diagram, subject_triple (self, triple));

  return item.kind == COR_ITEM_EDGE ? cor_diagram_get_edge (diagram, item.index) : NULL;
}

guint
count_edges (const CorDiagram *diagram, CorEdgeKind kind)
{
  guint count = 0;

  for (guint i = 0; i < cor_diagram_get_n_edges (diagram); i++)
    count += cor_diagram_get_edge (diagram, i)->kind == kind &&
             !cor_diagram_get_edge (diagram, i)->is_shortcut;
  return count;
}

char *
make_tree (guint n_classes, guint fan, guint n_instances)
{
  GString *text = g_string_new (NULL);

  for (guint i = 1; i < n_classes; i++)
    g_string_append_printf (text, ":C%u rdfs:subClassOf :C%u .\n", i, (i - 1) / fan);
  for (guint i = 0; i < n_instances; i++)
    g_string_append_printf (text, ":i%u a :C%u .\n", i, n_classes - 1);
  return g_string_free (text, FALSE);
}

char *
make_random_graph (GRand *random, guint n_terms, guint n_triples)
{
  static const char *const formats[] = {
    ":n%d rdfs:subClassOf :n%d .",
    ":n%d rdfs:subClassOf :n%d .",
    ":n%d rdfs:subClassOf :n%d .",
    ":n%d a :n%d .",
    ":n%d a :n%d .",
    ":n%d :n0 :n%d .",
    ":n%d :n1 :n%d .",
    ":n%d :n2 \"value %d\" .",
    ":n%d rdfs:subPropertyOf :n%d .",
    ":n%d rdfs:domain :n%d .",
    ":n%d <http://www.w3.org/2004/02/skos/core#narrower> :n%d .",
    ":n%d :n1 [ :n0 :n%d ] .",
    ":n%d :n2 (:n%d 1) .",
    ":n%d rdfs:subClassOf [ owl:onProperty :n0 ; owl:someValuesFrom :n%d ] .",
    ":n%d owl:sameAs :n%d .",
    ":n%d owl:equivalentClass :n%d .",
  };
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n_triples; i++)
    {
      const char *format = formats[g_rand_int_range (random, 0, G_N_ELEMENTS (formats))];
      int subject = g_rand_int_range (random, 0, n_terms);

      g_string_append_printf (text, format, subject, g_rand_int_range (random, 0, n_terms));
      g_string_append_c (text, '\n');
    }
  return g_string_free (text, FALSE);
}
