syntax_sources += files(
  'cor-html-nesting.c',
  'cor-page-html.c',
  'cor-page-literal.c',
  'cor-page-xml.c',
  'cor-page.c',
  'cor-rdfa-element.c',
  'cor-rdfa-names.c',
  'cor-rdfa-output.c',
  'cor-rdfa-sequence.c',
  'cor-rdfa.c',
)
syntax_includes += include_directories('.')
syntax_deps += [value_dep, dependency('gumbo', include_type: 'system')]
