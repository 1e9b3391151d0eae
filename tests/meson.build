test_env = environment()
test_env.set('G_DEBUG', 'gc-friendly,fatal-warnings')
test_env.set('G_SLICE', 'always-malloc')
test_env.set('G_TEST_SRCDIR', meson.current_source_dir())
test_env.set('G_TEST_BUILDDIR', meson.current_build_dir())
test_env.set('GSETTINGS_BACKEND', 'memory')
test_env.set('GIO_USE_VFS', 'local')
test_env.set('LC_ALL', 'C.UTF-8')
test_env.set('LANGUAGE', 'C')
test_env.set('COROLLARY_SHARED', meson.project_source_root() / '..' / 'shared')
test_env.set('COROLLARY_CLI', meson.project_build_root() / 'src' / 'cli' / 'corollary-cli')
test_env.set(
  'LSAN_OPTIONS',
  'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
)

test_defaults = {'env': test_env, 'protocol': 'tap', 'timeout': 300}

subdir('support')
subdir('rdf')
subdir('value')
subdir('match')
subdir('syntax')
subdir('formats')
subdir('reason')
subdir('explain')
subdir('entail')
subdir('model')
subdir('diagram')
subdir('layout')
subdir('app')
subdir('cli')
subdir('fuzz')
subdir('install')
