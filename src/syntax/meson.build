syntax_sources = files(
  'cor-detect.c',
  'cor-iri.c',
  'cor-loader.c',
  'cor-location.c',
  'cor-read-document.c',
  'cor-reader.c',
  'cor-source-text.c',
  'input/cor-encoding.c',
  'input/cor-gzip-stream.c',
  'input/cor-input.c',
  'locate/cor-catalog.c',
  'locate/cor-fetch.c',
  'locate/cor-locator.c',
  'locate/cor-ontologies.c',
  'locate/cor-portal.c',
  'locate/cor-url-map.c',
  'turtle/cor-batch.c',
  'turtle/cor-pipeline.c',
  'turtle/cor-plain-lines.c',
  'turtle/cor-serd.c',
  'turtle/cor-term-parser.c',
  'turtle/cor-turtle-chars.c',
  'turtle/cor-turtle-filter.c',
  'turtle/cor-turtle-grammar.c',
  'turtle/cor-turtle-lexer.c',
  'turtle/cor-turtle.c',
  'xml/cor-rdfxml-tag.c',
  'xml/cor-rdfxml-terms.c',
  'xml/cor-rdfxml.c',
  'xml/cor-xml-literal.c',
  'xml/cor-xml.c',
)
syntax_includes = [include_directories('.', 'input', 'locate', 'turtle', 'xml')]
syntax_deps = [
  rdf_dep,
  dependency('serd-0', version: '>= 0.30.16', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('gio-unix-2.0', include_type: 'system'),
  dependency('threads'),
]

subdir('jsonld')
subdir('rdfa')
subdir('write')

# libsoup and its dependencies take longer to load than many a file does to read.
fetch_helper = executable(
  'corollary-fetch',
  'helper/corollary-fetch.c',
  dependencies: [rdf_dep, dependency('libsoup-3.0', include_type: 'system')],
  install: true,
  install_dir: get_option('libexecdir'),
)
programs += fetch_helper

syntax_lib = static_library(
  'syntax',
  syntax_sources,
  include_directories: syntax_includes,
  dependencies: syntax_deps,
)

syntax_dep = declare_dependency(
  link_with: syntax_lib,
  include_directories: syntax_includes,
  dependencies: rdf_dep,
)
