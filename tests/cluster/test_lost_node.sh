#!/usr/bin/env bash
# One of three nodes drops off the network, and run.sbatch ends the study on the other two.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
SLURM_ON_HOSTS=1 enter with-slurm
export SHIELDBENCH=$BUILD/shieldbench SHIELDBENCH_LAUNCHER=${SHIELDBENCH_LAUNCHER:-mpirun}

# Each host ends its first job, and holds the second until the link is down.
program waiter <<'END'
echo "$1" >>"$T/on-$(hostname)"
(($(wc -l <"$T/on-$(hostname)") < 2)) || until [[ -e $T/cut ]]; do sleep 0.05; done
END
cat >study.yaml <<'YAML'
solvers: {waiter: {command: [./waiter, "{n}"]}}
suites: {s: [{specs: g1.tlsf, params: {n: {from: 1, to: 12}}}]}
YAML

job=$(sbatch --parsable -N 3 "$SOURCE/slurm/run.sbatch" study.yaml out --fresh --rank-timeout 3s)
log=shieldbench-$job.out
await has_results out 3
await has_lines on-host2 2
ip link set port2 down
touch cut
expect_job "$job" 0
expect_text "$log" 'host2 is lost'
expect_text "$log" 'goes on with 2 ranks on node1 node3'
expect_same "$(cells out/runs.csv status | uniq -c | xargs)" '12 done'
expect_same "$(grep -A1 '^lost:' out/meta.yaml)" 'lost:' '- host: host2'
# What was finished has run once, --fresh or not, and the job that was lost has run twice.
runs_of() {
    cat on-host? | grep -cxF -- "$(sed -n "$2p" "on-$1")"
}
expect_same "$(runs_of host1 1) $(runs_of host2 1) $(runs_of host3 1) $(runs_of host2 2)" '1 1 1 2'
