test(
  'desktop',
  find_program('test-desktop'),
  args: [application_id, meson.project_version(), desktop_file, metainfo_file, mime_file],
  suite: 'install',
  kwargs: test_defaults,
)

test(
  'translations',
  find_program('test-translations'),
  args: cli,
  depends: translations[0],
  suite: 'install',
  kwargs: test_defaults,
)

test(
  'manual',
  find_program('test-manual'),
  args: [cli, corollary, meson.project_build_root() / 'data'],
  depends: programs,
  suite: 'install',
  kwargs: test_defaults,
)
