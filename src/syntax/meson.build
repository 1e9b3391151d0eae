syntax_sources = files(
  'cor-iri.c',
)
syntax_includes = [include_directories('.')]
syntax_deps = [
  rdf_dep,
  dependency('serd-0', version: '>= 0.30.16', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('threads'),
]
syntax_args = []

foreach folder : ['jsonld', 'rdfa', 'write']
  if fs.exists(folder / 'meson.build')
    subdir(folder)
    syntax_args += '-DHAVE_' + folder.to_upper()
  endif
endforeach

syntax_lib = static_library(
  'syntax',
  syntax_sources,
  c_args: syntax_args,
  include_directories: syntax_includes,
  dependencies: syntax_deps,
)

syntax_dep = declare_dependency(
  link_with: syntax_lib,
  include_directories: syntax_includes,
  dependencies: rdf_dep,
)
