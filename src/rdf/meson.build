rdf_lib = static_library(
  'rdf',
  'cor-dictionary.c',
  'cor-error.c',
  'cor-graph.c',
  'cor-installation.c',
  'cor-known-prefixes.c',
  'cor-memory.c',
  'cor-prefixes.c',
  'cor-progress.c',
  'cor-spelling.c',
  'cor-store.c',
  'cor-store-match.c',
  'cor-vocabulary.c',
  dependencies: [base_dep, dependency('libxxhash').partial_dependency(compile_args: true)],
  gnu_symbol_visibility: 'hidden',
)

rdf_dep = declare_dependency(
  link_with: rdf_lib,
  include_directories: include_directories('.'),
  dependencies: base_dep,
)
