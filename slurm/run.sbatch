#!/usr/bin/env bash
# sbatch -N NODES run.sbatch CONFIG DIR [--fresh]
#
# Runs a study with a rank on every core of the nodes, or with as many ranks as -n asks for. It
# stops cleanly before the time limit, and goes on from there when it is submitted again.

#SBATCH --job-name=shieldbench
#SBATCH --output=shieldbench-%j.out
#SBATCH --exclusive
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

# The physical cores of each node of the allocation, as in "32,32,64".
cores_per_node() {
    awk 'NR == FNR { cores[$1] = $2 < $3 * $4 ? $2 : $3 * $4; next } { print cores[$1] }' \
        <(sinfo --all --noheader --Node --nodes="$SLURM_JOB_NODELIST" --format='%N %c %X %Y') \
        <(scontrol show hostnames "$SLURM_JOB_NODELIST") | paste -sd,
}

[[ ${SLURM_JOB_ID:-} && $# -ge 2 ]] || die "submit it as: sbatch -N NODES run.sbatch CONFIG DIR"
[[ ${SHIELDBENCH:-} ]] || SHIELDBENCH=$(find_program "$@") ||
    die "cannot find shieldbench; build it, or set SHIELDBENCH in the site settings"

ranks=${SLURM_NTASKS:-}
if [[ -z $ranks ]]; then
    # mpirun fills the nodes by this variable, in which SLURM has counted hyperthreads.
    SLURM_TASKS_PER_NODE=$(cores_per_node)
    ranks=$((${SLURM_TASKS_PER_NODE//,/+}))
fi

# The launcher must not bind the ranks: shieldbench binds each job itself.
case ${SHIELDBENCH_LAUNCHER:-mpirun} in
mpirun) launch=(mpirun -n "$ranks" --bind-to none) ;;
srun) launch=(srun -n "$ranks" --mpi=pmix --cpu-bind=none --kill-on-bad-exit) ;;
*) die "SHIELDBENCH_LAUNCHER is '$SHIELDBENCH_LAUNCHER', and must be mpirun or srun" ;;
esac

# The warning comes to this shell alone. It is passed on, and cuts a wait short.
warned=false
trap 'warned=true waiting=true; kill -USR1 $! 2>/dev/null || true' USR1 TERM
"${launch[@]}" "$SHIELDBENCH" run "$1" -o "$2" "${@:3}" &
waiting=true
while $waiting; do
    waiting=false status=0
    wait $! || status=$?
done

if $warned && ((status > 2)); then
    echo "The study was stopped. To go on, submit run.sbatch again with: ${1@Q} ${2@Q}" >&2
    exit 3
fi
exit "$status"
