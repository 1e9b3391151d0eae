syntax_sources += files(
  'cor-free-form.c',
  'cor-json-canonical.c',
  'cor-json-document.c',
  'cor-json-tree.c',
  'cor-jsonld-context.c',
  'cor-jsonld-expand.c',
  'cor-jsonld-maps.c',
  'cor-jsonld-run.c',
  'cor-jsonld-term.c',
  'cor-jsonld-to-rdf.c',
)
syntax_includes += include_directories('.')
