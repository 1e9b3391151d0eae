foreach name : ['graph', 'store']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [rdf_dep, support_dep]),
    suite: 'rdf',
    kwargs: test_defaults,
  )
endforeach
