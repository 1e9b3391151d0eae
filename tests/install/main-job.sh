# shellcheck shell=bash
# The main job of both programs, as cases for an installed Corollary. The script that sources this
# runs under in-session, and defines:
#   run_cli ARGUMENT…  runs corollary-cli, which can read and write the current folder
#   run_window FILE…   runs corollary
#   $outbox            a folder that the window can write to

# shellcheck source=tests/install/tap.sh
source "$(dirname "${BASH_SOURCE[0]}")/tap.sh"

id=$(sed -n "s/^application_id = '\(.*\)'/\1/p" "$root/meson.build")
outbox=$scratch

# eventually COMMAND…: repeats it until it succeeds, for a minute at most.
eventually() {
  local end=$((SECONDS + 60))

  until "$@" >attempt 2>&1; do
    [ $SECONDS -lt $end ] || fail "Still fails after a minute: $* $(cat attempt)" || return
    sleep 0.3
  done
}

call() { gdbus call --session --dest "$1" --object-path "$2" --method "${@:3}"; }
call_window() { call "$id" "/${id//./\/}/window/1" "$@"; }

is_running() {
  call org.freedesktop.DBus / org.freedesktop.DBus.NameHasOwner "$id" | grep -q true
}

is_enabled() { is_running && call_window org.gtk.Actions.Describe "$1" | grep -q '^((true'; }

# activate ACTION [PARAMETER]
activate() { call_window org.gtk.Actions.Activate "$1" "[${2:+<$2>}]" '{}' >/dev/null; }

close_window() {
  ! is_running || call "$id" "/${id//./\/}" org.gtk.Actions.Activate quit '[]' '{}' >/dev/null
  wait "$window"
}

open_window() {
  run_window "$@" &
  window=$!
  trap close_window EXIT
  eventually is_enabled reload
}

# export_has WHAT FORMAT TEXT: an export ends later, so it takes a second call to see it.
export_has() {
  local file=$outbox/${PWD##*/}-$1.$2

  grep -qF -- "$3" "$file" && return
  activate export-to "('$1', '$2', b'$file')"
  return 1
}

cli_explains() {
  cp "$root/data/examples/orchard.ttl" .
  run_cli explain --triple ':oldTom a :Plant' orchard.ttl >proof
  assert_contains proof "asserted in orchard.ttl:10"
}

cli_reads_every_syntax() {
  local syntax

  cp "$root/data/examples/orchard.ttl" .
  for syntax in ntriples nquads trig rdfxml jsonld; do
    run_cli convert --to $syntax -o $syntax orchard.ttl
    assert_equal "$(run_cli compare $syntax orchard.ttl)" isomorphic
  done
  echo '<!DOCTYPE html><p about="urn:a" property="urn:p">text</p>' >page.html
  assert_equal "$(run_cli convert page.html)" '<urn:a> <urn:p> "text" .'
}

cli_draws() {
  local layout

  cp "$root/data/examples/orchard.ttl" .
  for layout in hierarchy force; do
    # Without Graphviz there would still be a picture, and a warning.
    run_cli render --layout $layout -o $layout.svg orchard.ttl 2>messages
    assert_equal "$(cat messages)" ""
    assert_contains $layout.svg stroke-dasharray
  done
}

cli_speaks_german() {
  cp "$root/data/examples/orchard.ttl" .
  make_german_locale locales
  LOCPATH=$PWD/locales LC_ALL=de_DE.UTF-8 run_cli explain --triple ':oldTom a :Plant' orchard.ttl >proof
  assert_contains proof "Kleinster Beweis"
}

window_explains_and_draws() {
  cp "$root/data/examples/orchard.ttl" .
  open_window orchard.ttl
  eventually export_has picture svg stroke-dasharray
  activate explain "':oldTom a :Plant'"
  eventually export_has proof text "orchard.ttl:10"
}

window_opens_an_example() {
  run_window &
  window=$!
  trap close_window EXIT
  eventually is_enabled open-example
  activate open-example "'orchard.ttl'"
  eventually export_has inferred ntriples "orchard#Gardener"
}

window_reloads_on_save() {
  cp "$root/data/examples/orchard.ttl" .
  open_window orchard.ttl
  eventually export_has inferred ntriples "orchard#Gardener"

  echo ':Plant rdfs:subClassOf :WrittenInPlace .' >>orchard.ttl
  eventually export_has inferred ntriples WrittenInPlace
  sed -i 's/WrittenInPlace/RenamedOver/' orchard.ttl
  eventually export_has inferred ntriples RenamedOver
}

# shellcheck disable=SC2034 # read by the scripts that source this file
main_job=(cli_explains cli_reads_every_syntax cli_draws cli_speaks_german
  window_explains_and_draws window_opens_an_example window_reloads_on_save)
