foreach example : ['loves.ttl', 'loves-world.json']
  configure_file(input: example, output: example, copy: true, install_dir: examples_dir / 'tutorial')
endforeach
