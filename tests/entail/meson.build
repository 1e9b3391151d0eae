asking_deps = [entail_dep, naive_proofs_dep, syntax_dep, support_dep]
asking_lib = static_library('asking', 'asking.c', dependencies: asking_deps)

foreach name : ['arguments', 'clashes', 'commands', 'matches', 'soundness', 'suites', 'values']
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      link_with: asking_lib,
      dependencies: asking_deps,
    ),
    suite: 'entail',
    kwargs: test_defaults,
  )
endforeach
