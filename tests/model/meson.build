model_support = static_library(
  'model-support',
  'model-support.c',
  dependencies: [model_dep, support_dep],
)

foreach name : ['interpretation', 'evaluation', 'countermodel', 'properties', 'commands']
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      link_with: model_support,
      dependencies: [model_dep, support_dep],
    ),
    suite: 'model',
    depends: cli,
    kwargs: test_defaults,
  )
endforeach

test(
  'tutorial',
  find_program('test-tutorial'),
  args: meson.project_source_root(),
  suite: 'model',
  depends: cli,
  kwargs: test_defaults,
)
