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
  'arrange/cor-arrange.c',
  'arrange/cor-carry.c',
  'arrange/cor-columns.c',
  'arrange/cor-component.c',
  'arrange/cor-graphviz.c',
  'arrange/cor-helper.c',
  'arrange/cor-lanes.c',
  'arrange/cor-packing.c',
  'arrange/cor-spine.c',
  'cor-curve.c',
  'cor-fit.c',
  'cor-judge.c',
  'cor-measure.c',
  'cor-scene.c',
  'cor-typesetter.c',
  'paint/cor-dot.c',
  'paint/cor-legend.c',
  'paint/cor-painter.c',
  'paint/cor-palette.c',
  'paint/cor-pen.c',
  'paint/cor-picture.c',
  'paint/cor-sheet.c',
  'route/cor-field.c',
  'route/cor-maze.c',
  'route/cor-router.c',
  include_directories: include_directories('arrange', 'paint', 'route'),
  dependencies: [diagram_dep, drawing_deps],
)

layout_dep = declare_dependency(
  link_with: layout_lib,
  include_directories: include_directories('.', 'paint'),
  dependencies: [diagram_dep, drawing_deps],
)
