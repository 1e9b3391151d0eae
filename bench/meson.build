# Each folder has a program that times one part of the product. bench/run builds and runs them.
foreach folder : ['closure', 'model', 'proofs', 'questions', 'window']
  if fs.exists(folder / 'meson.build')
    subdir(folder)
  endif
endforeach
