explain_test_lib = static_library(
  'explain-test',
  'naive-instances.c',
  'sample.c',
  dependencies: [explain_dep, syntax_dep, support_dep],
)

foreach name : ['diff', 'outline', 'proofs', 'reasons', 'what-if', 'why-not', 'wording']
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      link_with: explain_test_lib,
      dependencies: [explain_dep, syntax_dep, support_dep],
    ),
    suite: 'explain',
    kwargs: test_defaults,
  )
endforeach
