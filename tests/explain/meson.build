naive_proofs_dep = declare_dependency(
  link_with: static_library(
    'naive-proofs',
    'naive-instances.c',
    include_directories: reason_private,
    dependencies: explain_dep,
  ),
  include_directories: include_directories('.'),
  dependencies: explain_dep,
)

sample_deps = [naive_proofs_dep, syntax_dep, support_dep]
sample_lib = static_library('sample', 'sample.c', dependencies: sample_deps)

foreach name : ['diff', 'lookalike', 'outline', 'proofs', 'reasons', 'what-if', 'why-not', 'wording']
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      include_directories: include_directories('../../src/explain/search'),
      link_with: sample_lib,
      dependencies: sample_deps,
    ),
    suite: 'explain',
    kwargs: test_defaults,
  )
endforeach
