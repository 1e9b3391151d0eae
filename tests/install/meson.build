test(
  'desktop',
  find_program('test-desktop'),
  args: [application_id, meson.project_version(), desktop_file, metainfo_file, mime_file],
  suite: 'install',
  kwargs: test_defaults,
)

test('translations', find_program('test-translations'), suite: 'install', kwargs: test_defaults)
