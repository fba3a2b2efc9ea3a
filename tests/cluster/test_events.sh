#!/usr/bin/env bash
# SLURM suspends a study, and then requeues it: no figure is untrue, and no finished work is lost.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
enter with-slurm
export SHIELDBENCH=$BUILD/shieldbench

program waiter <<'END'
echo >>"$T/attempts"
[[ -e $T/released ]] || exec sleep 600
END
cat >study.yaml <<'YAML'
solvers: {default: {}, waiter: {command: ./waiter}}
suites:
  s:
    - {specs: p6.tlsf, params: {b: [1, 2, 3]}, solvers: default}
    - {specs: g1.tlsf, solvers: waiter, timeout: 100s}
YAML
touch attempts
has_attempts() {
    (($(wc -l <attempts) >= $1))
}
is_in_state() {
    [[ $(squeue --noheader --job "$job" --format=%T) == "$1" ]]
}
is_all_stopped() {
    [[ $(ps -C shieldbench -o state= | sort -u) == T ]]
}

job=$(sbatch --parsable -N 2 -n 2 "$SOURCE/slurm/run.sbatch" study.yaml out --fresh)
log=shieldbench-$job.out
await has_results out 3
await has_attempts 1
scontrol suspend "$job"
await is_all_stopped
scontrol resume "$job"
await has_attempts 2
expect_same "$(journal_results out)" 3

await grep -q 'runs again, since it was suspended' "$log"
scontrol requeue "$job"
await is_in_state PENDING
before=$(cells out/runs.csv params started)
touch released
sleep 1 # SLURM refuses a start in the second in which it revoked the job
scontrol update job="$job" starttime=now
expect_job "$job" 0
expect_text "$log" 'runs again, since it was suspended'
expect_text "$log" 'kept 3 from before'
expect_same "$(cells out/runs.csv params started | head -n 3)" "$before"
expect_same "$(cells out/runs.csv status)" shield shield shield 'done'
