diagram_lib = static_library(
  'diagram',
  'cor-assembly.c',
  'cor-captions.c',
  'cor-census.c',
  'cor-diagram.c',
  'cor-drafter.c',
  'cor-focus.c',
  'cor-groups.c',
  'cor-hierarchy.c',
  'cor-hubs.c',
  'cor-lens.c',
  'cor-links.c',
  'cor-proof-marks.c',
  'cor-shortcuts.c',
  'cor-sketch.c',
  'cor-view.c',
  dependencies: [explain_dep, reason_dep],
)

diagram_dep = declare_dependency(
  link_with: diagram_lib,
  include_directories: include_directories('.'),
  dependencies: [explain_dep, reason_dep],
)
