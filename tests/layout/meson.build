foreach name : ['render', 'scene']
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      dependencies: [layout_dep, diagram_support_dep, dependency('libxml-2.0', include_type: 'system')],
    ),
    depends: [cli, layout_helper],
    suite: 'layout',
    kwargs: test_defaults,
  )
endforeach
