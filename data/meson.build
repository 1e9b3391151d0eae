schema = configure_file(
  input: 'app.gschema.xml.in',
  output: application_id + '.gschema.xml',
  configuration: {
    'APPLICATION_ID': application_id,
    'APPLICATION_PATH': '/' + application_id.replace('.', '/'),
  },
  install_dir: get_option('datadir') / 'glib-2.0' / 'schemas',
)
gnome.post_install(glib_compile_schemas: true)

# For the window to run from the build folder.
compiled_schemas = custom_target(
  input: schema,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '@OUTDIR@'],
  build_by_default: true,
)

subdir('examples')

subdir('icons')
subdir('desktop')
subdir('man')
subdir('completion')
