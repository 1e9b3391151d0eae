entail_lib = static_library(
  'entail',
  'cor-cases.c',
  'cor-clashes.c',
  'cor-definitions.c',
  'cor-entailment-decide.c',
  'cor-entailment.c',
  'cor-question.c',
  'cor-reduction.c',
  'cor-solution.c',
  'cor-sorts.c',
  'cor-supposition.c',
  'cor-unknown-values.c',
  dependencies: [explain_dep, match_dep, reason_dep],
)

entail_dep = declare_dependency(
  link_with: entail_lib,
  include_directories: include_directories('.'),
  dependencies: [explain_dep, match_dep, reason_dep],
)
