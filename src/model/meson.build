model_lib = static_library(
  'model',
  'cor-asserted.c',
  'cor-assignment.c',
  'cor-checker-values.c',
  'cor-checker.c',
  'cor-comparison.c',
  'cor-conditions.c',
  'cor-countermodel-failure.c',
  'cor-countermodel-view.c',
  'cor-countermodel.c',
  'cor-evaluation-reasons.c',
  'cor-evaluation.c',
  'cor-interpretation-read.c',
  'cor-interpretation-sets.c',
  'cor-interpretation-write.c',
  'cor-interpretation.c',
  'cor-logic.c',
  dependencies: [entail_dep, syntax_dep],
)

model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: include_directories('.'),
  dependencies: [entail_dep, syntax_dep],
)
