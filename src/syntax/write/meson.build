syntax_sources += files(
  'cor-output-file.c',
  'cor-write-job.c',
  'cor-write-lines.c',
  'cor-writer.c',
)
syntax_includes += include_directories('.')
syntax_deps += dependency('gio-unix-2.0', include_type: 'system')
