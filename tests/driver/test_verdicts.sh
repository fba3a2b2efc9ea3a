#!/usr/bin/env bash
# Each answer is held against our check, the known answers and the others, and scored by its verdict.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

cp g1.tlsf yes.tlsf
sed 's/!hready -> X !start/start <-> X hready/' g1.tlsf >no.tlsf
program say <<'END'
echo >>"$T/starts"
echo "$1"
END
solvers="solvers:
  default: {}
  honest: {command: [shieldsynth, '{specs}', -o, '{circuit}'], exit: {1: unrealizable}}
  idle: {command: [./say, nothing, '{circuit}']}
  hopeful: {command: [./say, REAL], output: &words {'^REAL': done, '^UNREAL': unrealizable}}
  gloomy: {command: [./say, UNREAL], output: *words}
  mute: {command: [./say, hm], output: *words}
  unasked: {command: [./say, hello]}
  one: {command: [./say, k=1], exit: &shield {0: shield}, read: &k {k: 'k=(\\d+)'}}
  two: {command: [./say, k=2], exit: *shield, read: *k}
  slack: {command: [shieldsynth, '{specs}', -k, 3, -o, '{circuit}'], exit: *shield, read: {k: 'k: (\\d+)'}}
  lenient: {second_violation: restart}
defaults: {timeout: 60s}"

# judge STATUS KEYS
judge() {
    printf '%s\nsuites: {s: [{%s}]}\n' "$solvers" "$2" >study.yaml
    expect_exit "$1" shieldbench run study.yaml -o out
}

# expect_totals LINE...: each solver with its solved, failed and wrong tasks.
expect_totals() {
    shieldbench table out --totals --format csv >totals.csv
    expect_same "$(cells totals.csv solver solved failed wrong)" "$@"
}

# A proof confirms and refutes. A program that owes a circuit and leaves none is wrong.
judge 1 'specs: yes.tlsf, verify: true, solvers: [default, honest, idle, hopeful, mute, unasked, one, two]'
expect_cells 'solver status verdict' 'default shield proved' 'honest done proved' 'idle done wrong' \
    'hopeful done agrees' 'mute done -' 'unasked done unconfirmed' 'one shield agrees' 'two shield wrong'
expect_same "$(cells out/summary.csv verdict)" "$(cells out/runs.csv verdict)"
expect_same "$(cells out/runs.csv check_s | sed -E 's/^[0-9.]*[1-9][0-9]*$/time/' | xargs)" 'time time - - - - - -'
expect_text stdout '; 2 failed'
expect_text stderr "by idle answered 'done', which is wrong, since it left no circuit to verify"
expect_totals {default,honest}' 1 0 0' 'idle 0 1 1' 'hopeful 1 0 0' 'mute 0 1 0' {unasked,one}' 1 0 0' 'two 0 1 1'

# The checker's own game confirms and refutes "unrealizable", whoever says it.
judge 1 'each: "{yes,no}.tlsf", verify: true, solvers: [gloomy]'
expect_cells 'case status verdict' 'yes unrealizable wrong' 'no unrealizable proved'
expect_text stderr 'which is wrong, since the checker finds the specification realizable'
judge 1 'specs: no.tlsf, verify: true, solvers: [default, hopeful]'
expect_cells 'status verified verdict' 'unrealizable - proved' 'done - wrong'
expect_same "$(cells out/runs.csv check_s | grep -c '[1-9]')" 1
expect_totals 'default 1 0 0' 'hopeful 0 1 1'
echo 'another format' >foreign.tlsf
judge 0 'specs: foreign.tlsf, verify: true, solvers: [gloomy]'
expect_cells 'status verdict' 'unrealizable unconfirmed'

# A circuit shows that its k is enough, and not that a smaller one is impossible.
judge 1 'specs: yes.tlsf, verify: true, solvers: [one, slack]'
expect_cells 'solver k verdict' 'one 1 agrees' 'slack 3 proved'

# Without evidence, answers that exclude each other are both unsolved.
judge 1 'each: "{yes,no}.tlsf", solvers: [hopeful, gloomy, unasked]'
expect_same "$(cells out/runs.csv verdict | uniq)" unconfirmed
expect_totals {hopeful,gloomy}' 0 2 0' 'unasked 2 0 0'

# Known answers settle that without running anything, and a wrong answer costs no other solver.
rm starts
printf 'file,answer,k\nyes.tlsf,realizable,\nno.tlsf,unrealizable,\n' >known.csv
judge 1 'each: "{yes,no}.tlsf", answers: known.csv, solvers: [hopeful, gloomy, unasked]'
[[ ! -e starts ]] || fail 'known answers made jobs run again'
expect_cells 'case solver verdict' 'yes hopeful agrees' 'yes gloomy wrong' 'yes unasked unconfirmed' \
    'no hopeful wrong' 'no gloomy agrees' 'no unasked unconfirmed'
expect_text stderr "s/no k=min by hopeful answered 'done', which is wrong by known.csv:3"
expect_totals {hopeful,gloomy}' 1 1 1' 'unasked 2 0 0'

# Two that agree on all that is known can still differ in k, until that is known too.
judge 1 'specs: yes.tlsf, answers: known.csv, solvers: [one, two]'
expect_totals {one,two}' 0 1 0'
sed -i '2s/$/1/' known.csv
judge 1 'specs: yes.tlsf, answers: known.csv, solvers: [default, one, two, lenient]'
expect_cells 'solver verdict' {default,one}' agrees' 'two wrong' 'lenient unconfirmed'

# A proof overrules the table.
printf 'file,answer\nyes.tlsf,unrealizable\n' >known.csv
judge 0 'specs: yes.tlsf, answers: known.csv, verify: true, solvers: [default, hopeful]'
expect_cells verdict proved agrees
expect_text stderr "known.csv:2: warning: this differs from the proved answer 'shield' with k=1"
judge 1 'specs: yes.tlsf, verify: true, solvers: [default, hopeful], expect: {verdict: proved}'
expect_text stderr "by hopeful missed its 'expect': verdict is agrees, expected proved"

# One wrong repetition is not hidden by the others.
program fickle <<'END'
exit $(($1 == 2 ? 20 : 10))
END
printf 'file,answer\nyes.tlsf,realizable\n' >known.csv
status=1 study "command: [./fickle, '{repetition}'], exit: {10: done, 20: no-k, 30: unrealizable}" \
    'specs: yes.tlsf, repeat: 3, answers: known.csv, expect: {verdict: agrees}'
expect_cells verdict agrees unconfirmed agrees
status=1 resume "command: [./fickle, '{repetition}'], exit: {10: done, 20: unrealizable}" \
    'specs: yes.tlsf, repeat: 3, answers: known.csv'
expect_cells verdict agrees wrong agrees
expect_same "$(cells out/summary.csv verdict)" wrong
expect_totals 'x 0 1 1'

# A repetition that exits in silence has not finished, and lends its short time to no other.
program moody <<'END'
(($1 > $2)) || echo "UNREAL in $(($1 * 10))"
END
for answers in 1 2; do
    study "command: [./moody, '{repetition}', $answers], read: {solve_s: 'in (\\d+)'},
           output: {'^REAL': done, '^UNREAL': unrealizable}" 'repeat: 3, timeout: 50s'
    expect_text stderr "some jobs of x printed none of the answers that its 'output' lists"
    shieldbench table out --totals --format csv >totals.csv
    echo "$(cells out/summary.csv status finished solve_s) $(cells totals.csv solved par2_s)"
done >scores
expect_same "$(<scores)" 'done 1 - 0 100' 'unrealizable 2 20.000000 1 20.0'

# A program's own column of one of our new names stays its own.
status=1 study "command: [./say, proved], exit: {0: unrealizable}, read: {verdict: '(.+)'}" \
    'specs: yes.tlsf, answers: known.csv, expect: {verdict: proved}'
expect_cells 'verdict our_verdict' 'proved wrong'
grep -q expect stderr && fail "'expect' took our column for the program's"
expect_totals 'x 0 1 1'
