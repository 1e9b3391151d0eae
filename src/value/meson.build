value_lib = static_library(
  'value',
  'cor-datatypes.c',
  dependencies: [rdf_dep],
)

value_dep = declare_dependency(
  link_with: value_lib,
  include_directories: include_directories('.'),
  dependencies: rdf_dep,
)
