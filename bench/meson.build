# Each folder has a program that times one part of the product. bench/run builds and runs them.
subdir('closure')
subdir('model')
subdir('proofs')
subdir('window')
