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

test_defaults = {'env': test_env, 'protocol': 'tap', 'timeout': 300}

foreach folder : [
  'support',
  'rdf',
  'value',
  'match',
  'syntax',
  'formats',
  'reason',
  'explain',
  'entail',
  'model',
  'diagram',
  'layout',
  'document',
  'app',
  'cli',
  'fuzz',
  'install',
]
  if fs.exists(folder / 'meson.build')
    subdir(folder)
  endif
endforeach
