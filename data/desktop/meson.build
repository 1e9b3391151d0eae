# RDFa is left out: a web page belongs to the browser.
media_types = [
  'text/turtle',
  'application/trig',
  'application/n-triples',
  'application/n-quads',
  'application/rdf+xml',
  'application/ld+json',
]

desktop_config = {
  'APPLICATION_ID': application_id,
  'BINDIR': prefix / get_option('bindir'),
  'MEDIA_TYPES': ';'.join(media_types),
  'MEDIA_TYPE_ELEMENTS': '</mediatype>\n    <mediatype>'.join(media_types),
}
po_dir = meson.project_source_root() / 'po'

desktop_file = i18n.merge_file(
  input: configure_file(input: 'app.desktop.in.in', output: '@BASENAME@', configuration: desktop_config),
  output: application_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: get_option('datadir') / 'applications',
)

configure_file(
  input: 'app.service.in',
  output: application_id + '.service',
  configuration: desktop_config,
  install_dir: get_option('datadir') / 'dbus-1' / 'services',
)

metainfo_file = i18n.merge_file(
  input: configure_file(input: 'app.metainfo.xml.in.in', output: '@BASENAME@', configuration: desktop_config),
  output: application_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: get_option('datadir') / 'metainfo',
)

mime_file = i18n.merge_file(
  input: 'app.mime.xml.in',
  output: application_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: get_option('datadir') / 'mime' / 'packages',
)

gnome.post_install(update_desktop_database: true, update_mime_database: true)
