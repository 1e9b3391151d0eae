foreach name : ['isomorphism', 'lean', 'matcher']
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      'brute-force.c',
      dependencies: [match_dep, support_dep],
    ),
    suite: 'match',
    kwargs: test_defaults,
  )
endforeach
