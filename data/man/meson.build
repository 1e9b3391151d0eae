man_config = {
  'APPLICATION_ID': application_id,
  'APPLICATION_PATH': '/' + application_id.replace('.', '/'),
  'DOCDIR': prefix / get_option('datadir') / 'doc' / meson.project_name(),
  'EXAMPLEDIR': prefix / get_option('datadir') / meson.project_name() / 'examples',
  'VERSION': meson.project_version(),
}

foreach page : ['corollary.1', 'corollary-cli.1']
  install_man(configure_file(input: page + '.in', output: page, configuration: man_config))
endforeach

install_subdir(
  meson.project_source_root() / 'docs',
  strip_directory: true,
  install_dir: man_config['DOCDIR'],
)
