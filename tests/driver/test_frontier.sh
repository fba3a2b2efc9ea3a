#!/usr/bin/env bash
# `frontier`: sizes run in rising order, and stop at the first limit.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

# rival NAME LAST N: it hits a limit above LAST, and fails at 1.
program rival <<'END'
echo "$3" >>"$T/starts-$1"
(($3 > 1)) || exit 9
(($3 <= $2)) || exit 124
END
cat >study.yaml <<'YAML'
solvers:
  weak: {command: [./rival, "weak{w}", "4", "{n}"], exit: {124: timeout}}
  strong: {command: [./rival, "strong{w}", "99", "{n}"]}
suites:
  s: [{case: c, params: {w: [1, 2], n: [32, 2, 16, 4, 8]}, frontier: n, repeat: 3, timeout: 100s}]
YAML
start ranks 3 shieldbench run study.yaml -o out
finish 0
expect_text stdout '12 skipped beyond a frontier'
expect_same "$(sort -nu starts-weak1 | xargs), $(sort -nu starts-strong2 | xargs)" '2 4 8, 2 4 8 16 32'
expect_same "$(awk '!seen[$1]++' starts-strong1 | xargs)" '2 4 8 16 32'
expect_same "$(cells out/frontier.csv solver skipped_after | sort | uniq -c | xargs)" \
    '10 strong - 6 weak - 4 weak 8'

expect_exit 0 shieldbench table out --frontier --format csv
expect_same "$(cells stdout case solver largest_solved limit_hit_at skipped)" \
    'c w=1 weak 4 8 2' 'c w=1 strong 32 - 0' 'c w=2 weak 4 8 2' 'c w=2 strong 32 - 0'
expect_exit 0 shieldbench table out --format csv
expect_same "$(cells stdout params solver status | grep -c 'weak skipped')" 4
expect_exit 0 shieldbench table out
expect_text stdout Frontiers
grep -qE '^c +1 +16 +done +skipped ' stdout || fail "the table does not mark what was skipped: $(<stdout)"
! grep -q 'not finished' stdout || fail 'skipped jobs read as missing'

# What was skipped is unsolved, at twice the limit.
expect_exit 0 shieldbench table out --totals --format csv
expect_same "$(cells stdout solver solved par2_n | xargs)" 'weak 4 10 strong 10 10'
awk '$1 < 1200 || $1 > 1600 { exit 1 }' <(cells stdout par2_s | head -n 1) || fail "PAR-2: $(<stdout)"
if command -v gnuplot >/dev/null; then
    expect_exit 0 shieldbench report out -o page.html
    expect_text page.html 'how far each solver gets'
    expect_text page-plots/frontier-s.svg 'c w=1 n=32 by weak: skipped'
    expect_text page-plots/time-s-n-c.svg 's/c w=1 n=32 by weak: skipped'
    cp -R out mistaken
    sed -i '/n=32/s/,unconfirmed,/,wrong,/' mistaken/runs.csv
    expect_exit 0 shieldbench report mistaken -o mistaken.html
    expect_text mistaken-plots/frontier-s.svg '>wrong<'
fi

rm starts-*
expect_exit 0 shieldbench run study.yaml -o out
expect_exit 0 shieldbench run study.yaml -o out --only n=32
expect_same "$(find . -name 'starts-*')" ''
sed -i 's/100s/200s/' study.yaml
expect_exit 0 shieldbench run study.yaml -o out
expect_same "$(cat starts-* | sort -u)" 8

# A line stays in one part, and a merge knows what it skipped.
for part in 1 2; do
    expect_exit 0 shieldbench run study.yaml -o part$part --part $part/2
done
expect_exit 0 shieldbench merge part1 part2 -o merged
! grep missing stderr || fail 'a merge takes skipped jobs for missing'
cmp out/frontier.csv merged/frontier.csv

# Without the frontier, the rest runs.
sed -i 's/frontier: n, //' study.yaml
expect_exit 0 shieldbench run study.yaml -o out
expect_same "$(sort -nu starts-weak1 | xargs)" '2 4 8 16 32'
[[ ! -e out/frontier.csv ]] || fail 'frontier.csv outlives the frontier'

# An error is no limit, and lack of memory is one.
rm starts-*
cat >study.yaml <<'YAML'
solvers: {small: {command: [./rival, small, "2", "{n}"], exit: {124: memout}}}
suites: {s: [{case: c, params: {n: {from: 1, to: 5}}, frontier: n, memory: 1GiB}]}
YAML
expect_exit 1 shieldbench run study.yaml -o small
expect_same "$(xargs <starts-small)" '1 2 3'

sed -i 's/frontier: n/frontier: m/' study.yaml
expect_exit 2 shieldbench plan study.yaml
expect_text stderr "study.yaml:2:"
expect_text stderr "unknown parameter 'm'"
sed -i 's/frontier: m/frontier: n/; s/{from: 1, to: 5}/[1, many]/' study.yaml
expect_exit 2 shieldbench plan study.yaml
expect_text stderr "'many' is none"
