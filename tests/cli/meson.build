foreach name : ['closure', 'diff', 'explain', 'options']
  test(
    name,
    executable(
      'test-cli-' + name,
      'test-@0@.c'.format(name),
      'cli-checks.c',
      dependencies: [support_dep, json_dep],
    ),
    suite: 'cli',
    depends: cli,
    kwargs: test_defaults,
  )
endforeach
