# shellcheck shell=bash
# What the tests that are scripts share. Each case is a function, which fails with its first failing
# command, and runs in an empty folder of its own.
set -uo pipefail

# shellcheck disable=SC2034 # read by the scripts that source this file
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

readonly SKIPPED=77

skip() {
  echo "$1"
  exit $SKIPPED
}

fail() {
  echo "$1" >&2
  return 1
}

# assert_contains FILE TEXT
assert_contains() {
  grep -qF -- "$2" "$1" || fail "'$2' is not in $1: $(head -c 2000 "$1")"
}

# assert_equal ACTUAL EXPECTED
assert_equal() {
  [ "$1" = "$2" ] || fail "'$1' should be '$2'"
}

# make_german_locale FOLDER: for LOCPATH, since the system may not have one.
make_german_locale() {
  mkdir -p "$1"
  localedef -i de_DE -f UTF-8 "$1/de_DE.UTF-8"
}

# run_cases FUNCTION…: reports in TAP.
run_cases() {
  local name number=0 n_failed=0

  echo "1..$#"
  for name in "$@"; do
    number=$((number + 1))
    mkdir "$scratch/$name"
    # Not the condition of an “if”, where bash would ignore -e.
    (
      set -e
      shopt -s inherit_errexit
      cd "$scratch/$name"
      "$name"
    ) >"$scratch/log" 2>&1
    case $? in
      0) echo "ok $number $name" ;;
      "$SKIPPED") echo "ok $number $name # SKIP $(tail -n 1 "$scratch/log")" ;;
      *)
        echo "not ok $number $name"
        sed 's/^/# /' "$scratch/log" >&2
        n_failed=$((n_failed + 1))
        ;;
    esac
  done
  [ $n_failed -eq 0 ]
}
