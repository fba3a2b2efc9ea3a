#!/usr/bin/env bash
# Several ranks under mpirun.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

printf '//%300000s\n' '' >>g3.tlsf # too large for MPI to send in one piece
cat >study.yaml <<'YAML'
defaults: {verify: true, emit: [aag, aig]}
suites:
  s: [{subsets: {of: [g1.tlsf, g2.tlsf, g3.tlsf], sizes: [1, 2]}}]
YAML
expect_exit 0 shieldbench run study.yaml -o alone

# Only rank 0 can see the files, and the ranks outnumber the one core.
mkdir elsewhere
core=$(sed -n 's/^Cpus_allowed_list:.*[^0-9]//p' /proc/self/status)
command=(taskset -c "$core" "$BUILD/shieldbench" run study.yaml -o out)
start ranks 1 "${command[@]}" : -n 2 -wdir "$PWD/elsewhere" "${command[@]}"
finish 0
diff -r alone/shields out/shields
expect_same "$(ls elsewhere)" ''
expect_same "$(cells out/runs.csv case status k gates verified)" \
    "$(cells alone/runs.csv case status k gates verified)"
expect_same "$(cells out/runs.csv rank cpu | sort -u)" {0,1,2}" $core"
expect_same "$(grep warning stderr | grep -vc disturbed) $(grep -c 'ranks outnumber' stderr)" '1 1'
expect_same "$(grep -c 'Results are in' stdout)" 1
expect_text out/meta.yaml 'ranks: 3'

# More ranks than jobs
echo 'suites: {s: [{specs: g1.tlsf}]}' >one.yaml
start ranks 3 shieldbench run one.yaml -o one
finish 0
expect_same "$(cells one/runs.csv status)" shield

echo 'suites: {s: [{specs: g1.tlsf, timeot: 1}]}' >bad.yaml
start ranks 2 shieldbench run bad.yaml -o bad
finish 2
expect_same "$(grep -c "unknown key 'timeot'" stderr)" 1

rebuild_as xxxxxxxxxxxxxxxx
start ranks 1 shieldbench run one.yaml -o mixed : -n 1 ./rebuilt run one.yaml -o mixed
finish 3
expect_text stderr 'rank 1 has another build of the solver'

# Stopping, with one result in and a job on each rank
cat >endless.yaml <<'YAML'
suites:
  s:
    - {case: endless, specs: endless.aag, repeat: 2, timeout: 60s, memory: 2GiB}
    - {case: quick, specs: g3.tlsf}
YAML
start_endless() {
    rm -rf stopped
    start ranks 2 shieldbench run endless.yaml -o stopped "$@"
    await has_results stopped 1
    await has_family "$run" 7
    mapfile -t processes < <(family "$run")
    for follower in $(children "$run"); do
        grep -qzx OMPI_COMM_WORLD_RANK=1 "/proc/$follower/environ" && break
    done
}

expect_stopped() {
    await are_gone "${processes[@]}"
    expect_text stderr '1 of 3 jobs are finished'
    expect_same "$(cells stopped/runs.csv case) $(journal_results stopped)" 'quick 1'
}

start_endless
kill -USR1 "$run"
finish 3
expect_stopped

start_endless
kill -TERM "$follower"
finish 3
expect_stopped
expect_text stderr 'stopped by SIGTERM (on rank 1)'

start_endless
kill -KILL "$follower"
finish any
expect_stopped

# A rank that the launcher does not know to be lost
start_endless --rank-timeout 2s
kill -STOP "$follower"
await grep -q 'rank 1 has been silent for 2 s' stderr
finish 3
expect_stopped
