# These need an X server of their own, which in-session provides.
x11_dep = dependency('gtk4-x11', include_type: 'system', required: false, disabler: true)
atspi_dep = dependency('atspi-2', include_type: 'system', required: false, disabler: true)
in_session = find_program('../install/in-session')

window_env = test_env
window_env.set('ADW_DISABLE_PORTAL', '1')
window_env.set('GIO_USE_PROXY_RESOLVER', 'dummy')
window_env.set('GIO_USE_VOLUME_MONITOR', 'unix')
# Mesa leaks, and is unloaded before a suppression could name it.
window_env.set('GDK_DEBUG', 'gl-disable')
# GLib has no frame pointers, so the quick way cannot tell our allocations from GTK's.
window_env.set('ASAN_OPTIONS', 'fast_unwind_on_malloc=0:malloc_context_size=12')
window_env.set('COROLLARY_APP', corollary.full_path())
window_defaults = test_defaults + {
  'env': window_env,
  'depends': [programs, compiled_schemas, example_copies],
  'suite': 'app',
}

input_lib = static_library('test-input', 'test-input.c', dependencies: support_dep)
driver_lib = static_library(
  'test-driver',
  'test-driver.c',
  'test-server.c',
  'test-widgets.c',
  link_with: input_lib,
  dependencies: [app_dep.partial_dependency(compile_args: true, includes: true), support_dep, x11_dep],
)

foreach name : ['explaining', 'exploring', 'files', 'interface']
  program = executable(
    'test-' + name,
    'test-@0@.c'.format(name),
    link_with: driver_lib,
    dependencies: [app_dep, support_dep, x11_dep],
  )
  if name != 'files'
    test(name, in_session, args: program, kwargs: window_defaults)
    continue
  endif

  # The file chooser of GTK 4.8 leaks in GIO's threads, where no suppression can tell it from us.
  chooser = '/files/locating-an-import'
  test(name, in_session, args: [program, '-s', chooser], kwargs: window_defaults)
  test(
    'file-chooser',
    in_session,
    args: ['env', 'ASAN_OPTIONS=detect_leaks=0', program, '-p', chooser],
    kwargs: window_defaults,
  )
endforeach

program = executable(
  'test-screen-reader',
  'test-screen-reader.c',
  link_with: input_lib,
  dependencies: [atspi_dep, support_dep],
)
# The tests above look for our leaks; tracing them would make each AT-SPI call too slow.
test(
  'screen-reader',
  in_session,
  args: ['env', 'ASAN_OPTIONS=detect_leaks=0', program],
  kwargs: window_defaults,
)
