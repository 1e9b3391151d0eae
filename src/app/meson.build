app_includes = include_directories('.', 'canvas', 'dialogs', 'pages', 'panel', 'sidebar', 'widgets')
app_deps = [
  document_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system'),
  declare_dependency(
    # Pinned to Debian 12, as GLib is.
    compile_args: [
      '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
      '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
      '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
      '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
    ],
  ),
]

app_lib = static_library(
  'app',
  'cor-application.c',
  'cor-data.c',
  'cor-window-actions.c',
  'cor-window-export.c',
  'cor-window-files.c',
  'cor-window-reasoning.c',
  'cor-window-status.c',
  'cor-window.c',
  'canvas/cor-camera.c',
  'canvas/cor-canvas-items.c',
  'canvas/cor-canvas-keyboard.c',
  'canvas/cor-canvas-pointer.c',
  'canvas/cor-canvas.c',
  'dialogs/cor-datatypes-window.c',
  'dialogs/cor-export-dialog.c',
  'dialogs/cor-file-dialog.c',
  'dialogs/cor-url-dialog.c',
  'dialogs/cor-world-window.c',
  'pages/cor-graph-menu.c',
  'pages/cor-graph-page.c',
  'pages/cor-legend-bar.c',
  'pages/cor-show-popover.c',
  'pages/cor-source-page.c',
  'pages/cor-tally-list.c',
  'pages/cor-triples-page.c',
  'pages/cor-welcome-page.c',
  'panel/cor-assertion-row.c',
  'panel/cor-name-provider.c',
  'panel/cor-panel.c',
  'panel/cor-proof-view.c',
  'panel/cor-question-box.c',
  'panel/cor-step-card.c',
  'sidebar/cor-sidebar.c',
  'sidebar/cor-term-row.c',
  'sidebar/cor-term-tree.c',
  'widgets/cor-banner.c',
  'widgets/cor-panes.c',
  'widgets/cor-progress-pill.c',
  'widgets/cor-prose-bin.c',
  'widgets/cor-recent-list.c',
  'widgets/cor-regime-popover.c',
  'widgets/cor-report-row.c',
  'widgets/cor-report-view.c',
  'widgets/cor-size-bin.c',
  'widgets/cor-source-style.c',
  'widgets/cor-source-view.c',
  'widgets/cor-widgets.c',
  'widgets/cor-wrap-box.c',
  ui_resources,
  include_directories: app_includes,
  dependencies: app_deps,
)

# Whole, because nothing refers to the resources by name.
app_dep = declare_dependency(
  link_whole: app_lib,
  include_directories: app_includes,
  dependencies: app_deps,
)

corollary = executable('corollary', 'main.c', dependencies: app_dep, install: true)
programs += corollary
