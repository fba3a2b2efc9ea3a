#!/usr/bin/env bash
# What the SLURM scripts ask for on clusters that cannot be started here. SLURM's commands are mocks.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

mkdir mocks
PATH=$PWD/mocks:$PATH
mock() {
    printf '#!/bin/bash\n%s\n' "$2" >"mocks/$1"
    chmod +x "mocks/$1"
}

# Nodes a and b have 2 x 18 cores of two threads. So has c, where SLURM counts the cores alone.
mock sinfo "printf '%s\n' 'a 72 2 18' 'b 72 2 18' 'c 36 2 18'"
mock scontrol "printf '%s\n' a b c"
# shellcheck disable=SC2016
mock mpirun 'echo "$2 $SLURM_TASKS_PER_NODE"'

# expect_ranks "TOTAL PER-NODE" NAME=VALUE...
expect_ranks() {
    expect_exit 0 env SHIELDBENCH=shieldbench SLURM_JOB_{ID=1,NAME=study,NODELIST=a-c} "${@:2}" \
        bash "$SOURCE/slurm/run.sbatch" study.yaml out
    [[ $(<stdout) == "$1" ]] || fail "${*:2} gives the ranks $(<stdout), not $1"
}

expect_ranks '108 36,36,36' SLURM_JOB_CPUS_PER_NODE='72(x2),36'
expect_ranks '40 34,2,4' SLURM_JOB_CPUS_PER_NODE=68,4,4
expect_ranks '108 36,36,36' SLURM_JOB_CPUS_PER_NODE='36(x3)' SLURM_THREADS_PER_CORE=1
expect_ranks '45 18,18,9' SLURM_JOB_CPUS_PER_NODE='72(x2),36' SLURM_CPUS_PER_TASK=4
expect_ranks '15 5,5,5' SLURM_JOB_CPUS_PER_NODE='72(x2),36' SLURM_NTASKS_PER_NODE=5

# Node b is lost, c does not answer, and then every run loses a rank. The launcher exits 0 regardless.
# shellcheck disable=SC2016
mock mpirun 'echo "${*:1:4}" >>launches; printf "3 $(uname -n)\nb\n" >"${*: -1}"'
# shellcheck disable=SC2016
mock sinfo 'echo "${4#--nodes=}"'
mock srun 'exit 1'
expect_exit 3 env SHIELDBENCH=shieldbench SHIELDBENCH_RESTARTS=2 SLURM_JOB_{ID=1,NAME=study,NODELIST=a-c} \
    SLURM_NTASKS=5 SLURM_TASKS_PER_NODE='2(x2),1' bash "$SOURCE/slurm/run.sbatch" study.yaml out
printf '%s\n' '-n 5 --bind-to none' '-n 2 --host a:2'{,} | diff - launches || fail 'the restarts are wrong'

# A job that went to another cluster is released and cancelled there, where its number is ours.
touch study.yaml
# shellcheck disable=SC2016
mock sbatch '[[ $* != *--ntasks=3* ]] || exit 1; echo "$*" >>sbatch.log; echo "$(wc -l <sbatch.log);far"'
mock scontrol 'echo "$*" >>asked'
mock scancel 'echo "$*" >>asked'
expect_exit 0 "$SOURCE/slurm/scaling" study.yaml out 1 2
expect_text stdout 'Submitted jobs 1 2 on far.'
expect_exit 2 "$SOURCE/slurm/scaling" study.yaml out 3 4
diff - asked <<<$'--clusters=far release 1 2\n--clusters=far 4' || fail "the cluster was not named"
[[ $(grep -n -e --clusters=far sbatch.log | cut -d: -f1 | xargs) == '2 3' ]] ||
    fail "the later jobs do not follow the first: $(<sbatch.log)"
