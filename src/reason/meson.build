reason_lib = static_library(
  'reason',
  'cor-rules-value.c',
  dependencies: value_dep,
)

reason_dep = declare_dependency(
  link_with: reason_lib,
  include_directories: include_directories('.'),
  dependencies: value_dep,
)
