#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* Makes graphs out of the premises of a regime's rules, so that each rule gets to apply. The few
 * names are used again and again, which gives cycles, and some are swapped for blank nodes,
 * literals or the vocabulary itself. */
typedef struct
{
  GRand *random;
  CorRegime regime;
  CorDictionary *dictionary;
  guint n_names;   /* of classes, of properties, and of individuals */
  double oddness;  /* the chance that a term is any term at all */
  GArray *triples; /* of CorTriple, all legal */
  guint n_cells;
} RandomGraph;

/* Adds the premises of @rule, or most of them. NULL stands for any rule of the regime. */
void random_graph_add_premises (RandomGraph *self, const CorRule *rule);

/* Adds a triple about individuals. */
void random_graph_add_fact (RandomGraph *self);

/* Any triple that a user might ask about. */
CorTriple random_graph_pick_question (RandomGraph *self);

void random_graph_shuffle (RandomGraph *self);

/* Datatypes with some values in common, which the literals of these graphs use. */
CorDatatypes random_graph_get_datatypes (void);

G_END_DECLS
