reading_support = static_library(
  'test-reading',
  'test-reading.c',
  dependencies: [syntax_dep, support_dep],
)

foreach name : [
  'fetch',
  'files',
  'imports',
  'limits',
  'pieces',
  'portal',
  'published',
  'rdfxml',
  'suites',
  'turtle',
]
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      c_args: get_option('b_sanitize') == 'none' ? [] : ['-DIS_SANITIZED'],
      link_with: reading_support,
      dependencies: [match_dep, syntax_dep, support_dep],
    ),
    depends: programs,
    suite: 'syntax',
    kwargs: test_defaults,
  )
endforeach
