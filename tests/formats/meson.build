formats_support_dep = declare_dependency(
  link_with: static_library(
    'formats-support',
    'formats-support.c',
    dependencies: [syntax_dep, match_dep, support_dep],
  ),
  include_directories: include_directories('.'),
  dependencies: [syntax_dep, match_dep, support_dep, json_dep],
)

foreach name : [
  'convert',
  'jsonld',
  'jsonld-suite',
  'output-file',
  'rdfa',
  'rdfa-suite',
  'round-trip',
  'writers',
]
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: formats_support_dep),
    depends: programs,
    suite: 'formats',
    kwargs: test_defaults,
  )
endforeach
