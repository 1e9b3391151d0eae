# What a user runs, and what that starts in turn.
programs = []

# Each folder is a static library that sees only the headers of the layers it names.
foreach layer : [
  'rdf',
  'value',
  'match',
  'syntax',
  'reason',
  'explain',
  'entail',
  'model',
  'diagram',
  'layout',
  'document',
  'app',
  'cli',
]
  if fs.exists(layer / 'meson.build')
    subdir(layer)
  endif
endforeach

alias_target('programs', programs, compiled_schemas)
