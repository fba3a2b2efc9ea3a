#!/usr/bin/env bash
# Under MPICH, whose launcher may exit 0 after a stop, SLURM still gets the study's own status.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
need_tool mpirun.mpich
export SHIELDBENCH=$BUILD/tests/shieldbench_mpich
[[ -x $SHIELDBENCH ]] || skip 'there is no build with MPICH'
enter with-slurm
mkdir mpich
program mpich/mpirun <<'END'
echo $$ >"$T/launcher"
exec mpirun.mpich -localhost 127.0.0.1 "$@"
END
PATH=$PWD/mpich:$PATH

program waiter <<'END'
echo >>"$T/waiting"
[[ -e $T/released ]] || exec sleep 600
END
echo '{solvers: {waiter: {command: ./waiter}}, suites: {s: [{specs: g1.tlsf, repeat: 2}]}}' >study.yaml
submit() {
    rm -f waiting
    job=$(sbatch --parsable -N 2 -n 2 "$SOURCE/slurm/run.sbatch" study.yaml out)
    await has_lines waiting 2
}

submit
scancel --batch --signal=USR1 "$job"
expect_job "$job" 3

submit
kill -TERM "$(<launcher)"
expect_job "$job" 3

touch released
submit
expect_job "$job" 0
expect_hosts out node1 node2
