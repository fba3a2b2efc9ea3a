#!/usr/bin/env bash
# What the machine does to a job is never taken for the solver's answer.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

# A job that was suspended runs again, whether all of the run stood still or the job alone.
program patient <<'END'
mkdir "$T/begun" 2>/dev/null && exec sleep 60
exit 0
END
echo 'solvers: {p: {command: ./patient}}
suites: {s: [{specs: g1.tlsf, timeout: 50s}]}' >patient.yaml
for stopped in 1 3; do
    rm -rf begun out
    start shieldbench run patient.yaml -o out
    await test -d begun
    await has_family "$run" 3
    mapfile -t processes < <(family "$run" | tail -n +$stopped)
    kill -STOP "${processes[@]}"
    sleep 0.1
    kill -CONT "${processes[@]}" 2>/dev/null || true
    finish 0
    expect_text stderr 's/g1 k=min by p #1 runs again, since it was suspended'
    expect_same "$(cells out/runs.csv status) $(journal_results out)" 'done 1'
done

# So does one that the kernel killed within its limit, until that seems hopeless.
program victim <<'END'
kills=$(sed -n 's/^oom_kill //p' "$T/vmstat")
((kills < $1)) || exit 0
printf 'a 1\noom_kill %d\n' $((kills + 1)) >"$T/vmstat"
kill -KILL $$
END
printf 'a 1\noom_kill 0\n' >vmstat
echo 'solvers: {v: {command: [./victim, 4]}}
suites: {s: [{specs: g1.tlsf, memory: 8GiB}]}' >victim.yaml
expect_exit 3 on_mock MOCK_VMSTAT="$PWD/vmstat" shieldbench run victim.yaml -o killed
expect_text stderr 'is left without a result, since its host ran out of memory'
expect_same "$(journal_results killed)" 0
expect_exit 0 on_mock MOCK_VMSTAT="$PWD/vmstat" shieldbench run victim.yaml -o killed
expect_text stderr 'runs again, since its host ran out of memory'
expect_same "$(cells killed/runs.csv status)" 'done'

# A ulimit is not the job's limit. AddressSanitizer cannot start under one.
if ! grep -q __asan_init "$BUILD/shieldbench"; then
    echo 'suites: {s: [{specs: endless.aag, memory: 8GiB, timeout: 30s}]}' >large.yaml
    expect_exit 3 bash -c 'ulimit -d 8000 && exec shieldbench run large.yaml -o limited'
    expect_text stderr 'since its host or a ulimit refused it memory'
    expect_same "$(journal_results limited)" 0
fi

# On a busy core the times are marked, and a limit on CPU time still holds.
core=$(sed -n 's/^Cpus_allowed_list:.*[^0-9]//p' /proc/self/status)
program spinner <<<'while :; do :; done'
echo 'solvers: {default: {}, spinner: {command: ./spinner}}
suites: {s: [{specs: endless.aag, cpu_limit: 150ms}]}' >busy.yaml
start taskset -c "$core" ./spinner
expect_exit 0 taskset -c "$core" shieldbench run busy.yaml -o busy
kill "$run"
finish any
expect_same "$(grep -c 'warning: some jobs were disturbed' stderr)" 1
expect_same "$(cells busy/runs.csv status cpu_limit_s message disturbed | sed 's/[0-9]*%/N%/' | uniq -c | xargs)" \
    '2 timeout 0.15 over the CPU time limit of 0.15 s it waited for its core N% of the time'

# A reader of the output that goes away changes no status.
echo 'suites: {s: [{specs: g1.tlsf}]}' >small.yaml
{ await test -e closed && shieldbench run small.yaml -o piped 2>&1; } | { exec <&- && touch closed; }
expect_same "$(cells piped/runs.csv status)" shield
