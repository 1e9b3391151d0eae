cli_sources = files(
  'cor-answer-json.c',
  'cor-answer-text.c',
  'cor-answer.c',
  'cor-command-input.c',
  'cor-command-output.c',
  'cor-console.c',
  'cor-explanation.c',
  'cor-options.c',
  'cor-owl-advice.c',
  'cor-sandbox.c',
  'main.c',
)
cli_commands = ''
foreach command : [
  'closure',
  'explain',
  'render',
  'entails',
  'check',
  'diff',
  'convert',
  'compare',
  'evaluate',
  'countermodel',
]
  if fs.exists('cor-command-@0@.c'.format(command))
    cli_sources += files('cor-command-@0@.c'.format(command))
    cli_commands += '&cor_command_@0@,'.format(command)
  endif
endforeach

cli_deps = [json_dep, dependency('gio-unix-2.0', include_type: 'system')]
foreach layer : ['match', 'syntax', 'explain', 'entail', 'model', 'diagram', 'layout']
  cli_deps += get_variable(layer + '_dep', [])
endforeach

cli = executable(
  'corollary-cli',
  cli_sources,
  c_args: '-DCOMMANDS=' + cli_commands,
  dependencies: cli_deps,
  install: true,
)
programs += cli
