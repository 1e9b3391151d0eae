examples_dir = get_option('datadir') / meson.project_name() / 'examples'

# They are copied as well, for the window to find when it runs from the build folder.
foreach example : ['contradiction.ttl', 'orchard.ttl', 'rivers.ttl', 'surprise.ttl']
  configure_file(input: example, output: example, copy: true, install_dir: examples_dir)
endforeach

subdir('tutorial')
