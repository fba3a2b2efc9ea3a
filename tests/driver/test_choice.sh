#!/usr/bin/env bash
# Which jobs a run takes, and in what order.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

order() {
    sed -nE 's/.*\tresult\t.*\tcase\t([^\t]*)\t.*\trepetition\t([0-9]+)\t.*/\2\1/p' "$1/journal"
}

# Repetitions go round by round, and end once the median is a time-out.
cat >study.yaml <<'YAML'
defaults: {repeat: 5}
suites:
  s: [{case: a, specs: g1.tlsf}, {case: b, specs: g2.tlsf}, {case: slow, specs: endless.aag, cpu_limit: 60ms}]
YAML
expect_exit 0 shieldbench run study.yaml -o out
expect_same "$(order out | cut -c 1 | tr -d '\n')" 1112223334455
expect_text stdout '13 jobs: 10 shield, 3 timeout; 2 skipped after time-outs'
expect_exit 0 shieldbench run study.yaml -o out
expect_text stdout 'Ran 0'

# --only takes a text or a regular expression, and leaves the other results, failures too.
echo nonsense >bad.tlsf
echo 'suites: {s: [{case: a+b, specs: g1.tlsf}, {case: c, specs: g2.tlsf}, {specs: bad.tlsf}]}' >some.yaml
expect_exit 0 shieldbench run some.yaml -o some --only a+b
expect_text stdout '1 job: 1 shield; 2 not run'
expect_exit 1 shieldbench run some.yaml -o some --only '^s/(c|bad) '
cells some/runs.csv case status started >before
expect_exit 0 shieldbench run some.yaml -o some --only g2.tlsf --fresh
expect_same "$(cells some/runs.csv case status started | grep -xFf before | cut -d ' ' -f 1,2)" \
    'a+b shield' 'bad error'
expect_same "$(cells some/runs.csv case)" a+b c bad
expect_exit 2 shieldbench run some.yaml -o some --only nothing
expect_text stderr "--only 'nothing' matches no line"

# A batch job has one fresh start, however often it is requeued.
SLURM_JOB_ID=7 expect_exit 0 shieldbench run study.yaml -o out --fresh
SLURM_JOB_ID=7 SLURM_RESTART_COUNT=1 expect_exit 0 shieldbench run study.yaml -o out --fresh
expect_text stdout 'Ran 0'
SLURM_JOB_ID=8 SLURM_RESTART_COUNT=1 expect_exit 0 shieldbench run study.yaml -o out --fresh
expect_text stdout 'Ran 13'
