#!/usr/bin/env bash
# sbatch -N NODES run.sbatch CONFIG DIR [--fresh]
#
# Runs a study with a rank on every core of the nodes, or with as many ranks as -n asks for. It
# stops cleanly before the time limit, and goes on from there when it is submitted again.

#SBATCH --job-name=shieldbench
#SBATCH --output=shieldbench-%j.out
#SBATCH --open-mode=append
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --ntasks-per-core=1
#SBATCH --signal=B:USR1@60

# ---- Site settings. To use a line, remove its first "#". ----------------------------------------
##SBATCH --partition=compute
##SBATCH --account=my-project
##SBATCH --time=24:00:00
#module load openmpi hwloc
#SHIELDBENCH_LAUNCHER=srun              # mpirun, the default, or srun for `srun --mpi=pmix`
#SHIELDBENCH=$HOME/bin/shieldbench      # by default the one that came with this script, or on PATH
# ---- End of the site settings. ------------------------------------------------------------------

set -euo pipefail

die() {
    echo "run.sbatch: error: $*" >&2
    exit 2
}

# SLURM runs a copy of this script, but remembers the command with which it was submitted.
find_program() {
    local submitted folder program
    submitted=$(scontrol show job "$SLURM_JOB_ID" | sed -n 's/^ *Command=//p')
    folder=$(dirname "${submitted%" $*"}")
    for program in "$folder"/{../build,../../../bin}/shieldbench; do
        [[ ! -x $program ]] || { realpath "$program" && return; }
    done
    command -v shieldbench
}

# The ranks for each node of the allocation, as in "32,32,64": one for each physical core that it
# grants there, unless --ntasks-per-node or --cpus-per-task asks for fewer. SLURM's CPUs may be
# hyperthreads, and it writes "72(x2),36" for 72, 72 and 36 of them.
ranks_per_node() {
    awk -v granted="$SLURM_JOB_CPUS_PER_NODE" -v asked="${SLURM_NTASKS_PER_NODE:-}" \
        -v per_task="${SLURM_CPUS_PER_TASK:-1}" -v per_core="${SLURM_THREADS_PER_CORE:-}" '
        function max(a, b) { return a > b ? a : b }
        BEGIN {
            groups = split(granted, group, ",")
            for (i = 1; i <= groups; i++)
                for (times = split(group[i], part, /\(x/) > 1 ? part[2] + 0 : 1; times > 0; times--)
                    cpus[++nodes] = part[1]
        }
        NR == FNR { threads[$1] = per_core ? per_core : int($2 / ($3 * $4)); next }
        { print asked ? asked : max(1, int(cpus[FNR] / max(threads[$1], per_task))) }' \
        <(sinfo --all --noheader --Node --nodes="$SLURM_JOB_NODELIST" --format='%N %c %X %Y') \
        <(scontrol show hostnames "$SLURM_JOB_NODELIST") | paste -sd,
}

[[ ${SLURM_JOB_ID:-} && $# -ge 2 ]] || die "submit it as: sbatch -N NODES run.sbatch CONFIG DIR"
[[ ${SHIELDBENCH:-} ]] || SHIELDBENCH=$(find_program "$@") ||
    die "cannot find shieldbench; build it, or set SHIELDBENCH in the site settings"

ranks=${SLURM_NTASKS:-}
if [[ -z $ranks ]]; then
    # mpirun fills the nodes by this variable, in which SLURM has counted hyperthreads.
    SLURM_TASKS_PER_NODE=$(ranks_per_node)
    export SLURM_TASKS_PER_NODE
    ranks=$((${SLURM_TASKS_PER_NODE//,/+}))
fi

# A requeued job goes on where it was, even with --fresh. But a scaling run counts only in one piece.
[[ $SLURM_JOB_NAME != shieldbench-scaling ]] || unset SLURM_RESTART_COUNT

# srun exits 1 once the kernel has killed any process of its step for lack of memory, though that is
# just one job's end. So rank 0, which runs on this node, leaves its own status in a file.
status_file=$(mktemp)
trap 'rm -f "$status_file"' EXIT
# shellcheck disable=SC2016 # the rank's shell expands it
keep_status='[[ $SLURM_PROCID == 0 ]] || exec "$@"
    trap : USR1 TERM; "$@"; status=$?; echo $status >"$0"; exit $status'

# The launcher must not bind the ranks: shieldbench binds each job itself.
case ${SHIELDBENCH_LAUNCHER:-mpirun} in
mpirun) launch=(mpirun -n "$ranks" --bind-to none) ;;
srun) launch=(srun -n "$ranks" --mpi=pmix --cpu-bind=none --kill-on-bad-exit --job-name=shieldbench
    bash -c "$keep_status" "$status_file") ;;
*) die "SHIELDBENCH_LAUNCHER is '$SHIELDBENCH_LAUNCHER', and must be mpirun or srun" ;;
esac

# The warning comes to this shell alone. It is passed on, and cuts a wait short.
export PRTE_MCA_ess_base_forward_signals=SIGUSR1 # Open MPI 5's list of what to pass on
warned=false
trap 'warned=true waiting=true; kill -USR1 $! 2>/dev/null || true' USR1 TERM
"${launch[@]}" "$SHIELDBENCH" run "$1" -o "$2" "${@:3}" &
waiting=true
while $waiting; do
    waiting=false status=0
    wait $! || status=$?
done
[[ ! -s $status_file ]] || status=$(<"$status_file")

if $warned && ((status > 2)); then
    echo "The study was stopped. To go on, submit run.sbatch again with: ${1@Q} ${2@Q}" >&2
    exit 3
fi
exit "$status"
