#!/usr/bin/env bash
# Seeded kills of any or all processes, at many moments and rank counts, lose and double nothing.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

RANDOM=${SEED:-1}
cat >study.yaml <<YAML
suites:
  s: [{specs: p6.tlsf, params: {b: [$(seq -s , 0 9)]}, k: [1, 2, 3], repeat: 5}]
YAML
jobs=150

# Every result that has counted, other than a job's own crash, as it was first seen.
remember() {
    [[ -e out/journal ]] || return 0
    head -n "$(wc -l <out/journal)" out/journal |
        sed -n 's/.*\tstatus\tshield\t.*\tstarted\t\([^\t]*\)\twall_s\t\([^\t]*\).*/\1 \2/p' >>counted
    [[ ! -e out/runs.csv ]] || cells out/runs.csv status started wall_s | sed -n 's/^shield //p' >>counted
}

cut_short=0
for round in $(seq 16); do
    goal=$(($(journal_results out) + RANDOM % 4))
    if ((round % 8 == 0)); then
        start ranks $((round / 8 + 1)) shieldbench run study.yaml -o out
        goal=$((goal + 1))
    else
        start shieldbench run study.yaml -o out
    fi
    # Builtins only, since a job takes no longer than starting a program does.
    lines=()
    until ((${#lines[@]} > goal + round)) || ! kill -0 "$run" 2>/dev/null; do
        [[ ! -e out/journal ]] || mapfile lines <out/journal
        ((round % 4 == 1)) && break
    done
    kill -STOP "$run" 2>/dev/null || break
    mapfile -t processes < <(family "$run")
    victims=("${processes[@]}")
    ((RANDOM % 2 && round % 8)) && victims=("${processes[RANDOM % ${#processes[@]} % 2]}")
    kill -KILL "${victims[@]}" 2>/dev/null || true
    kill -CONT "$run" 2>/dev/null || true
    finish any
    await are_gone "${processes[@]}"
    remember
    (($(journal_results out) < jobs)) && cut_short=$((cut_short + 1))
done
((cut_short >= 3)) || fail "only $cut_short runs were cut short"

expect_exit 0 shieldbench run study.yaml -o out
expect_same "$(cells out/runs.csv params k_asked repetition status)" b={0..9}\ {1..3}\ {1..5}\ shield
expect_same "$(grep -c $'\tstatus\tshield\t' out/journal)" "$jobs"
cells out/runs.csv started wall_s >final
[[ -s counted ]] || fail 'no result counted before the last run'
expect_same "$(grep -vxFf final counted)" ''
sed -i 's/repeat: 5/repeat: 1/' study.yaml
expect_exit 0 shieldbench run study.yaml -o whole
diff -r whole/shields out/shields
