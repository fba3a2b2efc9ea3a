#!/usr/bin/env bash
# Signals, to the run or to parts of it, in one process.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

# Bulkier jobs go first, so the endless one comes last.
printf '//%100000s\n' '' >>g1.tlsf
cat >study.yaml <<'YAML'
suites:
  s:
    - {case: endless, specs: endless.aag, timeout: 60s, memory: 2GiB}
    - {case: quick, specs: g1.tlsf}
YAML

# Sets $spawner and $job once the endless job runs.
start_study() {
    rm -rf out
    start shieldbench run study.yaml -o out
    await has_results out 1
    await has_family "$run" 3
    spawner=$(children "$run")
    job=$(children "$spawner")
}

expect_stopped_well() {
    finish 3
    await are_gone "$spawner" "$job"
    expect_text stderr "$1"
    expect_text stderr '1 of 2 jobs are finished'
    expect_text stderr 'shieldbench run study.yaml -o out'
    expect_same "$(cells out/runs.csv case) $(cells out/summary.csv case)" 'quick quick'
    expect_same "$(journal_results out)" 1
}

for signal in TERM USR1 INT; do
    start_study
    kill -s "$signal" "$run"
    expect_stopped_well "stopped by SIG$signal"
done

# A batch system signals every process.
start_study
kill -TERM "$job" "$spawner" "$run"
expect_stopped_well 'stopped by SIGTERM'

start_study
kill -KILL "$spawner"
expect_stopped_well 'the process that starts the jobs has died'

# While it runs: the job is bound, the tables follow, and the folder is not shared.
start_study
await grep -q quick out/runs.csv
expect_same "$(sed -n 's/^Cpus_allowed_list:\t//p' "/proc/$job/status")" \
    "$(cells out/runs.csv cpu | tr -d '"')"
node=$(cells out/runs.csv numa_node)
[[ $node == - ]] || grep -qE " prefer[^:]*:$node " "/proc/$job/numa_maps" ||
    fail "the job does not just prefer node $node"
kill -STOP "$job"
shieldbench run study.yaml -o out --fresh 2>second && fail 'a second run shared the folder'
expect_text second 'in use by another run'
kill -KILL "$run"
finish any
await are_gone "$spawner" "$job"
expect_same "$(cells out/runs.csv case)" quick

# A kill from outside is a crash, not a time-out, and is tried again.
start_study
kill -KILL "$job"
finish 1
expect_same "$(cells out/runs.csv status message | head -n 1)" \
    'crashed "killed by signal 9 (SIGKILL, Killed)"'
start shieldbench run study.yaml -o out
await grep -q '1/2 done, 1 running' stderr
kill "$run"
finish 3
