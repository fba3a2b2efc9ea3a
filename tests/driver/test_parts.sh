#!/usr/bin/env bash
# How a study is split, and that parts which ran side by side are shown so.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

# shares COUNT COLUMN: that column of each part, a part a line.
shares() {
    local part
    rm -rf part-*
    for part in $(seq "$1"); do
        expect_exit 0 shieldbench run study.yaml -o "part-$part" --part "$part/$1"
        cells "part-$part/runs.csv" "$2" | xargs
    done
}

# Every part gets its share of each size, although their number is the number of sizes.
cat >study.yaml <<'YAML'
solvers: {x: {command: ["true", "{n}", "{specs}"]}}
suites: {s: [{each: "g[1-3].tlsf", params: {n: [1, 10, 100]}}]}
YAML
expect_same "$(shares 3 params | while read -r line; do xargs -n 1 <<<"$line" | sort | xargs; done | uniq)" \
    'n=1 n=10 n=100'
before=$(shares 3 case)
printf '//%100000s\n' '' >>g2.tlsf
expect_same "$(shares 3 case)" "$before"

# Limits and repetitions are work.
cat >study.yaml <<'YAML'
solvers: {x: {command: "true"}}
defaults: {timeout: 100s}
suites: {s: [{case: a}, {case: b}, {case: long, timeout: 400s}, {case: c, repeat: 2}]}
YAML
expect_same "$(shares 2 case)" long 'a b c c'

need_tool gnuplot
program meeting <<'END'
touch "$T/here-$1"
until [[ -e $T/here-1 && -e $T/here-2 ]]; do sleep 0.01; done
sleep 0.05
END
echo '{solvers: {x: {command: [./meeting, "{n}"]}}, suites: {s: [{case: c, params: {n: [1, 2]}}]}}' >study.yaml
start shieldbench run study.yaml -o first --part 1/2
shieldbench run study.yaml -o second --part 2/2 &>log
finish 0
expect_exit 0 shieldbench merge first second -o both
expect_exit 0 shieldbench report both -o page.html
expect_text page.html 'Parts that ran side by side have rows of their own'
