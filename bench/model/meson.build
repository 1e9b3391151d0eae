executable('bench-compare', 'bench-compare.c', dependencies: model_dep)
