asking_dep = declare_dependency(
  link_with: static_library(
    'test-asking',
    'asking.c',
    dependencies: [entail_dep, syntax_dep, support_dep],
  ),
  dependencies: [entail_dep, syntax_dep, support_dep],
)

foreach name : ['suites']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: asking_dep),
    suite: 'entail',
    kwargs: test_defaults,
  )
endforeach
