diagram_support_dep = declare_dependency(
  link_with: static_library(
    'diagram-support',
    'diagram-support.c',
    dependencies: [diagram_dep, syntax_dep, support_dep],
  ),
  include_directories: include_directories('.'),
  dependencies: [diagram_dep, syntax_dep, support_dep],
)

foreach name : ['drafter', 'explore', 'view']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: diagram_support_dep),
    suite: 'diagram',
    kwargs: test_defaults,
  )
endforeach
