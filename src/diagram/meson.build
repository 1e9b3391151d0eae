diagram_lib = static_library(
  'diagram',
  'assemble/cor-assembly.c',
  'assemble/cor-captions.c',
  'assemble/cor-links.c',
  'assemble/cor-shortcuts.c',
  'choose/cor-branches.c',
  'choose/cor-focus.c',
  'choose/cor-groups.c',
  'choose/cor-hierarchy.c',
  'choose/cor-hubs.c',
  'choose/cor-lens.c',
  'choose/cor-sketch.c',
  'cor-census.c',
  'cor-diagram.c',
  'cor-drafter.c',
  'cor-proof-marks.c',
  'cor-uses.c',
  'cor-view.c',
  include_directories: include_directories('assemble', 'choose'),
  dependencies: explain_dep,
)

diagram_dep = declare_dependency(
  link_with: diagram_lib,
  include_directories: include_directories('.'),
  dependencies: explain_dep,
)
