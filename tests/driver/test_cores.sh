#!/usr/bin/env bash
# `cores`: a job gets them, is told so, and has them alone.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"
need_tool python3

# Each job takes a folder for each of its processors, which fails while another job has it.
program holder <<'END'
held=$(python3 -c 'import os; print(*os.sched_getaffinity(0))')
for n in $held; do mkdir "$T/held-$n" || exit; done
echo "has=$(for n in $held; do cat "/sys/devices/system/cpu/cpu$n/topology/thread_siblings_list"; done | sort -u | wc -l) told=$1"
sleep 0.05
for n in $held; do rmdir "$T/held-$n"; done
END
cat >study.yaml <<'YAML'
solvers:
  one: {command: &command [./holder, "{cores}", "{n}"], read: &read {has: 'has=(\d+)', told: 'told=(\d+)'}}
  many: {command: *command, read: *read, cores: 9999}
suites: {s: [{case: c, params: {n: [1, 2, 3]}, frontier: n, repeat: 2}]}
YAML
expect_exit 2 shieldbench run study.yaml -o out
expect_text stderr "the solver 'many' asks for 9999 cores"
[[ ! -e out ]] || fail 'a refused study made its folder'
expect_exit 0 shieldbench run study.yaml -o out --only 'by one'

sed -i 's/cores: 9999/cores: 0/' study.yaml
expect_exit 2 shieldbench plan study.yaml
expect_text stderr 'study.yaml:3:'

(($(./holder | sed 's/has=//; s/ .*//') >= 2)) || skip 'there is one core'
sed -i 's/cores: 0/cores: 2/' study.yaml
for count in 1 2; do
    start ranks $count shieldbench run study.yaml -o "on-$count"
    finish 0
    expect_same "$(cells "on-$count/runs.csv" solver has told | sort | uniq -c | xargs)" '6 many 2 2 6 one 1 1'
done

sed -i 's/cores: 2/cores: 1/' study.yaml
expect_exit 0 shieldbench run study.yaml -o on-1
expect_text stdout 'and kept 6 from before'
