reference_dep = declare_dependency(
  link_with: static_library(
    'reference',
    'closure-support.c',
    'comparison.c',
    'naive.c',
    'random-graph.c',
    include_directories: reason_private,
    dependencies: [reason_dep, syntax_dep, support_dep],
  ),
  dependencies: [reason_dep, syntax_dep, support_dep],
)

foreach name : ['closure', 'owl', 'properties', 'rules', 'what-if']
  test(
    'reason-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: reference_dep),
    suite: 'reason',
    kwargs: test_defaults,
  )
endforeach
