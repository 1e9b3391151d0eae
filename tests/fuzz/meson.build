fuzz_deps = [formats_support_dep, model_dep, value_dep]

fuzz_lib = static_library(
  'fuzz-targets',
  'fuzz-catalog.c',
  'fuzz-documents.c',
  'fuzz-interpretation.c',
  'fuzz-target.c',
  'fuzz-terms.c',
  'fuzz-values.c',
  dependencies: fuzz_deps,
)

test(
  'replay',
  executable('test-replay', 'test-replay.c', link_with: fuzz_lib, dependencies: fuzz_deps),
  suite: 'fuzz',
  kwargs: test_defaults,
)

# The script "run" sets up the build that this needs.
executable(
  'fuzzer',
  'fuzzer.c',
  link_with: fuzz_lib,
  link_args: '-fsanitize=fuzzer',
  dependencies: fuzz_deps,
  build_by_default: false,
)
