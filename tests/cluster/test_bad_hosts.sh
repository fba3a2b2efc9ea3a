#!/usr/bin/env bash
# Of three hosts, some cannot run a program, and one is cut off.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
enter with-hosts

program rival <<'END'
echo "$2" >>"$T/on-$(hostname)"
[[ $(hostname) == $1 || $2 == 7 ]] || exec sleep 0.1
echo 'no libcudd' >&2
exit 127
END

# run_with_bad HOSTS DIR STATUS: the job n=7 fails everywhere.
run_with_bad() {
    rm -f on-host?
    echo "{solvers: {rival: {command: [./rival, '$1', '{n}']}},
           suites: {s: [{specs: g1.tlsf, params: {n: {from: 1, to: 30}}}]}}" >study.yaml
    expect_exit "$3" mpirun -n 3 --bind-to none "$BUILD/shieldbench" run study.yaml -o "$2"
}

retired() {
    sed -n '/^retired:/,/^[a-z]/s/^- host: //p' "$1/meta.yaml" | sort
}

run_with_bad host1 one 1
expect_same "$(cells one/runs.csv params status | grep -v 'done$')" 'n=7 error'
expect_same "$(journal_results one) $(retired one)" '30 host1'
expect_text stderr 'host1 is retired'
expect_hosts one host2 host3
(($(wc -l <on-host1) < 20)) || fail "the bad host went on taking jobs"
expect_exit 1 shieldbench run study.yaml -o one
expect_same "$(retired one)" host1

run_with_bad 'host[23]' two 1
expect_same "$(cells two/runs.csv params status | grep -v 'done$')" 'n=7 error'
expect_same "$(retired two)" host2 host3

run_with_bad 'host?' all 1
expect_same "$(cells all/runs.csv status | uniq -c | xargs) $(retired all)" '30 error '
expect_same "$(sort on-host? | uniq -c | awk '$1 < 2 || $1 > 3')" ''

# A wrapper hides the failure: it exits 0 without an answer, or without its circuit.
program wrapper <<'END'
[[ $(hostname) == host2 ]] || { sleep 0.1 && shieldsynth "$1" -o "${2:-unasked.aag}" && echo REAL; }
END
for keys in "[./wrapper, '{specs}'], output: {'^REAL': done}" "[./wrapper, '{specs}', '{circuit}']"; do
    echo "{solvers: {rival: {command: $keys, env: {PATH: '$PATH'}}},
           suites: {s: [{specs: g1.tlsf, repeat: 20, verify: true}]}}" >study.yaml
    rm -rf hidden
    expect_exit 0 mpirun -n 3 --bind-to none "$BUILD/shieldbench" run study.yaml -o hidden
    expect_same "$(cells hidden/runs.csv verdict | grep -cxE 'proved|unconfirmed') $(retired hidden)" '20 host2'
done

# Only the first host has the program's file.
mkdir private
program private/rival <<<'sleep 0.1'
echo '{solvers: {rival: {command: private/rival}}, suites: {s: [{specs: g1.tlsf, repeat: 5}]}}' >study.yaml
ONLY_ON_HOST1=$SCRATCH/private expect_exit 0 mpirun -n 3 --bind-to none "$BUILD/shieldbench" \
    run study.yaml -o missing
expect_same "$(journal_results missing)" 5
expect_same "$(retired missing)" host2 host3
expect_text missing/meta.yaml 'cannot use'

# mpirun runs beside rank 0, as in a batch job.
program waiter <<'END'
echo >>"$T/waiting"
exec sleep 600
END
echo '{solvers: {waiter: {command: ./waiter}}, suites: {s: [{specs: g1.tlsf, repeat: 3}]}}' >study.yaml
start "$CLUSTER_DIR/enter" 10.77.0.1 exec mpirun -n 3 --bind-to none "$BUILD/shieldbench" \
    run study.yaml -o cut --rank-timeout 3s --status-file status
await has_lines waiting 3
ip link set port3 down
await are_gone "$run"
! wait "$run" || fail "mpirun exits 0 after a loss"
run=
expect_same "$(<status)" '3 host1' host3
expect_text stderr '0 of 3 jobs are finished'
