value_lib = static_library(
  'value',
  'cor-datatypes.c',
  'cor-html-tree.c',
  'cor-lexical-markup.c',
  'cor-lexical-number.c',
  'cor-lexical-text.c',
  'cor-lexical-time.c',
  'cor-value-space.c',
  'cor-value.c',
  gnu_symbol_visibility: 'hidden',
  dependencies: [
    rdf_dep,
    dependency('gumbo', include_type: 'system'),
    dependency('libxml-2.0', include_type: 'system'),
  ],
)

value_dep = declare_dependency(
  link_with: value_lib,
  include_directories: include_directories('.'),
  dependencies: rdf_dep,
)
