# What a user runs, and what that starts in turn.
programs = []

# Each folder is a static library that sees only the headers of the layers it names.
subdir('rdf')
subdir('value')
subdir('match')
subdir('syntax')
subdir('reason')
subdir('explain')
subdir('entail')
subdir('model')
subdir('diagram')
subdir('layout')
subdir('document')
subdir('app')
subdir('cli')

alias_target('programs', programs, compiled_schemas, example_copies, translations[0])
