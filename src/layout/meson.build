layout_helper = executable(
  'corollary-layout',
  'helper/corollary-layout.c',
  dependencies: [
    dependency('libcgraph', include_type: 'system'),
    dependency('libgvc', include_type: 'system'),
  ],
  install: true,
  install_dir: get_option('libexecdir'),
)
programs += layout_helper

drawing_deps = [
  dependency('cairo-pdf', include_type: 'system'),
  dependency('cairo-svg', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
]

layout_lib = static_library(
  'layout',
  'cor-arrange.c',
  'cor-carry.c',
  'cor-columns.c',
  'cor-curve.c',
  'cor-dot.c',
  'cor-field.c',
  'cor-fit.c',
  'cor-graphviz.c',
  'cor-helper.c',
  'cor-judge.c',
  'cor-lanes.c',
  'cor-legend.c',
  'cor-maze.c',
  'cor-measure.c',
  'cor-packing.c',
  'cor-page.c',
  'cor-painter.c',
  'cor-palette.c',
  'cor-pen.c',
  'cor-picture.c',
  'cor-router.c',
  'cor-scene.c',
  'cor-typesetter.c',
  dependencies: [rdf_dep, diagram_dep, drawing_deps],
)

layout_dep = declare_dependency(
  link_with: layout_lib,
  include_directories: include_directories('.'),
  dependencies: [diagram_dep, drawing_deps],
)
