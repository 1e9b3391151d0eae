# The scripts learn commands and options from --help. Only the words that options take are here,
# each after its option, or after the command and the option where commands differ.
written = 'ntriples nquads turtle trig rdfxml jsonld'
choices = [
  '--datatypes all none',
  '--from turtle trig ntriples nquads rdfxml jsonld rdfa',
  '--graph default',
  '--layout automatic hierarchy force',
  '--notation sentence turtle dl',
  '--only asserted inferred redundant',
  '--regime simple d rdf rdfs rdfs-ext rdfs-2004 rdfs-2001 owl2-rl',
  '--theme light dark high-contrast high-contrast-dark',
  'closure--to ' + written,
  'convert--to ' + written + ' kif kif-holds dl',
  'render--to svg png pdf dot',
]

foreach shell, place : {
  'bash': ['corollary-cli', 'bash-completion' / 'completions'],
  'fish': ['corollary-cli.fish', 'fish' / 'vendor_completions.d'],
  'zsh': ['_corollary-cli', 'zsh' / 'site-functions'],
}
  configure_file(
    input: 'corollary-cli.@0@.in'.format(shell),
    output: place[0],
    configuration: {'CHOICES': '\n'.join(choices)},
    install_dir: get_option('datadir') / place[1],
  )
endforeach
