syntax_sources += files(
  'cor-output-file.c',
  'cor-write-job.c',
  'cor-write-jsonld.c',
  'cor-write-lines.c',
  'cor-write-plan.c',
  'cor-write-rdfxml.c',
  'cor-write-turtle.c',
  'cor-writer.c',
  'cor-xml-names.c',
)
syntax_includes += include_directories('.')
syntax_deps += dependency('gio-unix-2.0', include_type: 'system')
