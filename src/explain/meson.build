explain_lib = static_library(
  'explain',
  'cor-names.c',
  'cor-phrase.c',
  'cor-structure.c',
  dependencies: rdf_dep,
)

explain_dep = declare_dependency(
  link_with: explain_lib,
  include_directories: include_directories('.'),
  dependencies: rdf_dep,
)
