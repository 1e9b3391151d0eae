# shellcheck shell=bash
# What the script of each group of benchmarks starts with. bench/run builds the programs first.
set -euo pipefail
export LC_ALL=C

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${BENCH_BUILD:-$root/_build}
shared=${COROLLARY_SHARED:-$root/../shared}
cache=${BENCH_CACHE:-${TMPDIR:-/tmp}/corollary-bench}
runs=${BENCH_RUNS:-3}

# shellcheck disable=SC2034 # read by the scripts that source this file
cli=$build/src/cli/corollary-cli

mkdir -p "$cache"

# cached NAME COMMAND…: prints the path of a file that holds the output of COMMAND.
cached() {
  local file=$cache/$1
  shift
  if [ ! -e "$file" ]; then
    "$@" >"$file.part" || return
    mv "$file.part" "$file"
  fi
  echo "$file"
}

# workload SHAPE SIZE: prints the path of that graph, as N-Triples.
workload() {
  cached "$1-$2.nt" "$shared/tools/workload" "$1" "$2"
}

# seconds COMMAND…: prints the least wall time of $runs runs. Fails if the command does.
seconds() {
  local best='' run start elapsed

  for ((run = 0; run < runs; run++)); do
    start=${EPOCHREALTIME/./}
    "$@" >/dev/null 2>"$cache/errors" || {
      echo "Failed: $*" | cat - "$cache/errors" >&2
      return 1
    }
    elapsed=$((${EPOCHREALTIME/./} - start))
    if [ -z "$best" ] || [ "$elapsed" -lt "$best" ]; then best=$elapsed; fi
  done
  printf '%d.%06d\n' $((best / 1000000)) $((best % 1000000))
}

# report LABEL OURS THEIRS [TARGET]: prints a row with the ratio of two times in seconds, and
# whether that is at most TARGET, which may be a fraction such as 1/20.
report() {
  awk -v label="$1" -v ours="$2" -v theirs="$3" -v target="${4:-}" 'BEGIN {
    if (ours == "" || theirs + 0 == 0) { printf "%-58s FAILED\n", label; exit 1 }
    ratio = ours / theirs
    shown = ratio < 0.1 && ratio > 0 ? sprintf("1/%.0f", 1 / ratio) : sprintf("%.2f", ratio)
    most = split(target, part, "/") == 2 ? part[1] / part[2] : target + 0
    verdict = target == "" ? "" : sprintf(" %7s  %s", target, ratio <= most ? "met" : "MISSED")
    printf "%-58s %8.3f %8.3f %7s%s\n", label, ours, theirs, shown, verdict
  }'
}

# report_amount LABEL AMOUNT [TARGET]: the same for a figure that is no ratio of times.
report_amount() {
  awk -v label="$1" -v amount="$2" -v target="${3:-}" 'BEGIN {
    if (amount == "") { printf "%-58s FAILED\n", label; exit 1 }
    verdict = target == "" ? "" : sprintf(" %7s  %s", target, amount <= target + 0 ? "met" : "MISSED")
    printf "%-76s %7s%s\n", label, amount, verdict
  }'
}
