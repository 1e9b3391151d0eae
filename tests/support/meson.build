support_dep = declare_dependency(
  link_with: static_library('test-support', 'test-support.c', dependencies: base_dep),
  include_directories: include_directories('.'),
  dependencies: base_dep,
)
