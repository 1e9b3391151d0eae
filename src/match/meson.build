match_lib = static_library(
  'match',
  'cor-colours.c',
  'cor-graph-copy.c',
  'cor-isomorphism.c',
  'cor-lean.c',
  'cor-matcher.c',
  'cor-network-load.c',
  'cor-network.c',
  'cor-pairing.c',
  'cor-parts.c',
  'cor-refiner.c',
  'cor-skolem.c',
  dependencies: [rdf_dep, dependency('libxxhash').partial_dependency(compile_args: true)],
)

match_dep = declare_dependency(
  link_with: match_lib,
  include_directories: include_directories('.'),
  dependencies: rdf_dep,
)
