foreach example : ['loves.ttl', 'loves-world.json']
  example_copies += fs.copyfile(example, install: true, install_dir: examples_dir / 'tutorial')
endforeach
