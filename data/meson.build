foreach folder : ['icons', 'desktop', 'man', 'completion']
  if fs.exists(folder / 'meson.build')
    subdir(folder)
  endif
endforeach
