rule_reference = executable('rule-reference', 'rule-reference.c', dependencies: reason_dep)
rules_page = meson.current_source_dir() / 'rules.md'

run_target(
  'update-rule-reference',
  command: ['sh', '-c', '"$0" >"$1"', rule_reference, rules_page],
)

test(
  'rule-reference-is-current',
  find_program('sh'),
  args: ['-c', '"$0" | diff -u "$1" -', rule_reference, rules_page],
  suite: 'reason',
)
