project(
  'corollary',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

application_id = 'org.corollary.Corollary'

fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

prefix = get_option('prefix')

config = configuration_data()
config.set_quoted('APPLICATION_ID', application_id)
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('DATADIR', prefix / get_option('datadir'))
config.set_quoted('LOCALEDIR', prefix / get_option('localedir'))
config.set_quoted('LIBEXECDIR', prefix / get_option('libexecdir'))
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Corollary"',
  # Pinned to Debian 12, so that a build on a newer platform cannot use what that one lacks.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    '-Wno-format-nonliteral',
    '-Wno-missing-field-initializers',
    '-Wno-unused-parameter',
  ),
  language: 'c',
)

base_dep = declare_dependency(
  include_directories: include_directories('.'),
  dependencies: [
    dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
    cc.find_library('m'),
  ],
)
json_dep = dependency('json-glib-1.0', include_type: 'system')

subdir('data')
subdir('po')
subdir('ui')
subdir('src')

if get_option('tests')
  subdir('tests')
  subdir('bench')
  subdir('docs')
endif
