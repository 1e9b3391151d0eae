examples_dir = get_option('datadir') / meson.project_name() / 'examples'

# They are copied as well, for the window to find when it runs from the build folder.
example_copies = []
foreach example : ['contradiction.ttl', 'orchard.ttl', 'rivers.ttl', 'surprise.ttl']
  example_copies += fs.copyfile(example, install: true, install_dir: examples_dir)
endforeach

subdir('tutorial')
