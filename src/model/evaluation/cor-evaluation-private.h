#pragma once

#include "cor-evaluation.h"

G_BEGIN_DECLS

struct _CorEvaluation
{
  CorInterpretation *interpretation;
  CorDictionary *dictionary;
  CorStore *store;
  CorPrefixes *prefixes;
  CorDatatypes datatypes; /* the recognised ones */

  CorElement *elements; /* for each term of the graph, what it denotes or is assigned */
  GArray *blank_nodes;
  gboolean is_true;

  GArray *breaches;
  char *unchecked;
};

G_END_DECLS
