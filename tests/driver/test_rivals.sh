#!/usr/bin/env bash
# A rival's circuit is counted and checked by us, and answers that cannot both be right are flagged.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

shieldsynth g1.tlsf g2.tlsf g4.tlsf -k 2 -o right.aag >/dev/null
read -r _ _ inputs latches _ gates <right.aag
# The same ports, with every output held low
awk -v first=$((inputs + latches + 1)) 'NR == 1 { last = first + $5 } NR > first && NR <= last { $0 = 0 } 1' \
    right.aag >wrong.aag
echo 'aag nonsense' >broken.aag
program hand-in <<'END'
cp "$1" "$2"
echo "{\"status\": \"shield\", \"k\": $3, \"gates\": 1, \"verified\": true}"
END
cat >study.yaml <<'YAML'
solvers:
  default: {}
  quick: {effort: 0}
  ours: {command: [shieldsynth, "{specs}", -k, "{k}", --json, -o, "{circuit}"], read: json}
  honest: {command: [./hand-in, ./right.aag, "{circuit}", 2], read: json}
  silent: {command: [cp, ./right.aag, "{circuit}"]}
  wrong: {command: [./hand-in, ./wrong.aag, "{circuit}", 2], read: json}
  boastful: {command: [./hand-in, ./right.aag, "{circuit}", 1], read: json}
  broken: {command: [./hand-in, ./broken.aag, "{circuit}", 2], read: json}
  denier: {command: "false", exit: {1: unrealizable}}
defaults: {specs: [g1.tlsf, g2.tlsf, g4.tlsf], verify: true, effort: 3}
suites:
  s:
    - {case: right, solvers: [default, quick, ours, honest, silent]}
    - {case: wrong, solvers: [wrong, boastful, broken]}
    - {case: late, solvers: honest, k: 1}
    - {case: disputed, solvers: [default, denier]}
YAML
expect_exit 1 shieldbench run study.yaml -o out
expect_same "$(cells out/runs.csv case solver status verified contradicts)" \
    'right '{default,quick,ours,honest}' shield true -' 'right silent done true -' \
    'wrong '{wrong,boastful}' wrong false -' 'wrong broken wrong - -' 'late honest wrong false -' \
    'disputed default shield true denier' 'disputed denier unrealizable - default'
expect_text stderr "s/disputed k=min by denier answered 'unrealizable', which is wrong"
expect_same "$(cells out/runs.csv solver k latches gates | sed -n 4,5p)" {honest,silent}" 2 $latches $gates"
cmp out/shields/s/{,ours/}right.aag
shieldsynth g1.tlsf g2.tlsf g4.tlsf --effort 0 -o quick.aag >/dev/null
cmp quick.aag out/shields/s/quick/right.aag

cp -R out first
rm -r out/{runs.csv,shields,logs}
expect_exit 1 shieldbench run study.yaml -o out
diff -r first out
