model_includes = include_directories('.', 'countermodel', 'evaluation', 'interpretation')

model_lib = static_library(
  'model',
  'cor-asserted.c',
  'cor-comparison.c',
  'cor-logic.c',
  'countermodel/cor-countermodel-failure.c',
  'countermodel/cor-countermodel-view.c',
  'countermodel/cor-countermodel.c',
  'evaluation/cor-assignment.c',
  'evaluation/cor-checker-values.c',
  'evaluation/cor-checker.c',
  'evaluation/cor-conditions.c',
  'evaluation/cor-evaluation-reasons.c',
  'evaluation/cor-evaluation.c',
  'interpretation/cor-interpretation-read.c',
  'interpretation/cor-interpretation-sets.c',
  'interpretation/cor-interpretation-write.c',
  'interpretation/cor-interpretation.c',
  include_directories: model_includes,
  dependencies: [entail_dep, syntax_dep],
)

model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: model_includes,
  dependencies: [entail_dep, syntax_dep],
)
