icon_theme_dir = get_option('datadir') / 'icons' / 'hicolor'

install_data('app.svg', rename: application_id + '.svg', install_dir: icon_theme_dir / 'scalable' / 'apps')
install_data(
  'app-symbolic.svg',
  rename: application_id + '-symbolic.svg',
  install_dir: icon_theme_dir / 'symbolic' / 'apps',
)

gnome.post_install(gtk_update_icon_cache: true)

# For the window to find when it runs from the build folder.
fs.copyfile('app.svg', application_id + '.svg')
