foreach name : ['value', 'value-space']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [value_dep, support_dep]),
    suite: 'value',
    kwargs: test_defaults,
  )
endforeach
