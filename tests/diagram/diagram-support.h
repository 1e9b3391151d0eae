#pragma once

#include "cor-drafter.h"
#include "test-support.h"

G_BEGIN_DECLS

#define LOVERS                                                                                     \
  ":romeo :loves :juliet . :juliet a :Lady . :Lady rdfs:subClassOf :Person . "                     \
  ":loves rdfs:subPropertyOf :knows ; rdfs:domain :Lover ; rdfs:range :Beloved ."

/* A closed graph and a view of it. It owns what its request points to. */
typedef struct
{
  CorDiagramRequest request;
  CorView *view;
  GArray *marks;
} Subject;

Subject *subject_new (const char *turtle, CorRegime regime);
Subject *subject_new_for_graph (CorGraph *graph, CorRegime regime);
void subject_free (Subject *self);

CorTerm subject_term (const Subject *self, const char *text);
CorTriple subject_triple (const Subject *self, const char *text);

void subject_focus (Subject *self, const char *term);
void subject_mark_proof (Subject *self, CorTriple triple);
void subject_switch_off (Subject *self, const char *text);

CorDiagram *subject_draft (const Subject *self, guint budget);

/* These two return NULL if there is none. */
const CorNode *find_node (const CorDiagram *diagram, const char *name);
const CorEdge *find_edge (const Subject *self, const CorDiagram *diagram, const char *triple);

/* Without shortcuts. */
guint count_edges (const CorDiagram *diagram, CorEdgeKind kind);

/* @n_classes classes :C0, :C1, … with @fan children each, and @n_instances instances of the last.
 */
char *make_tree (guint n_classes, guint fan, guint n_instances);

/* With cycles, loops, blank nodes, lists, restrictions and equal things. */
char *make_random_graph (GRand *random, guint n_terms, guint n_triples);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Subject, subject_free)

G_END_DECLS
