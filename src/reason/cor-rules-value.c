#include "config.h"

#include "cor-rule-table.h"

#include <glib/gi18n-lib.h>

const CorRule cor_rules_value_d[] = {
  {
      .id = "ill-typed",
      .name = N_ ("Ill-typed literal"),
      .sentence = N_ ("{y} is no value of its datatype, so what is said of {x} cannot be true."),
      IF ({ X, P, Y }),
      WHERE ({ &cor_builtin_ill_typed, { Y } }),
  },
  { 0 },
};

const CorRule cor_rules_value_rdf[] = {
  { 0 },
};

const CorRule cor_rules_value_rdfs[] = {
  { 0 },
};

const CorRule cor_rules_value_2004[] = {
  { 0 },
};
