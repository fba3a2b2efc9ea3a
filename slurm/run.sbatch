#!/usr/bin/env bash
# sbatch -N NODES run.sbatch CONFIG DIR [--fresh]
#
# Runs a study with a rank on every core of the nodes, or with as many ranks as -n asks for. It
# stops cleanly before the time limit, and goes on from there when it is submitted again. When a
# node is lost, it goes on by itself on the others.
#
# `bash run.sbatch --alone COMMAND...` runs one command of shieldbench under the site settings.

#SBATCH --job-name=shieldbench
#SBATCH --output=shieldbench-%j.out
#SBATCH --open-mode=append
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --ntasks-per-core=1
#SBATCH --no-kill
#SBATCH --signal=B:USR1@60

# ---- Site settings. To use a line, remove its first "#". ----------------------------------------
##SBATCH --partition=compute
##SBATCH --account=my-project
##SBATCH --time=24:00:00
#module load openmpi hwloc
#SHIELDBENCH_LAUNCHER=srun              # mpirun, the default, or srun for `srun --mpi=pmix`
#SHIELDBENCH=$HOME/bin/shieldbench      # by default the one that came with this script, or on PATH
#SHIELDBENCH_RESTARTS=3                 # how often to go on after a node was lost
# ---- End of the site settings. ------------------------------------------------------------------

set -euo pipefail

die() {
    echo "run.sbatch: error: $*" >&2
    exit 2
}

# SLURM runs a copy of this script, but remembers the command with which it was submitted. Under
# `array`, the script runs from its own place.
find_program() {
    local submitted=$0 program
    [[ $0 == *.sbatch ]] || submitted=$(scontrol show job "$SLURM_JOB_ID" | sed -n 's/^ *Command=//p')
    for program in "$(dirname "${submitted%" $*"}")"/{../build,../../../bin}/shieldbench; do
        [[ ! -x $program ]] || { realpath "$program" && return; }
    done
    command -v shieldbench
}

# expand LIST: a line for each node, where SLURM writes "72(x2),36" for 72, 72 and 36.
expand() {
    awk -v RS=, -F '[(]x' 'NF { for (times = NF > 1 ? $2 + 0 : 1; times > 0; times--) print $1 + 0 }' <<<"$1"
}

# The ranks for each node of the allocation, as in "32,32,64": one for each physical core that it
# grants there, unless --ntasks-per-node or --cpus-per-task asks for fewer. SLURM's CPUs may be
# hyperthreads.
ranks_per_node() {
    awk -v asked="${SLURM_NTASKS_PER_NODE:-}" -v per_task="${SLURM_CPUS_PER_TASK:-1}" \
        -v per_core="${SLURM_THREADS_PER_CORE:-}" '
        function max(a, b) { return a > b ? a : b }
        NR == FNR { threads[$1] = per_core ? per_core : int($2 / ($3 * $4)); next }
        { print asked ? asked : max(1, int($2 / max(threads[$1], per_task))) }' \
        <(sinfo --all --noheader --Node --nodes="$SLURM_JOB_NODELIST" --format='%N %c %X %Y') \
        <(paste <(scontrol show hostnames "$SLURM_JOB_NODELIST") <(expand "$SLURM_JOB_CPUS_PER_NODE")) |
        paste -sd,
}

# guard PID: ends a launcher that outlives rank 0, as it does while it waits for a lost node.
guard() {
    until [[ $(head -n 1 "$status_file") == *" $(uname -n)" ]] && flock --nonblock "$status_file" true; do
        sleep 1
    done
    sleep 6
    kill -KILL "$1"
}

# launch ARGUMENT...: runs the study once, and sets `status`. That is rank 0's own where it left
# one, since srun exits 1 once any job has run out of memory, and MPICH's launcher may exit 0 after
# a stop. Rank 0 runs on this node. The launcher must not bind: shieldbench binds each job itself.
launch() {
    local command launcher guard
    case ${SHIELDBENCH_LAUNCHER:-mpirun} in
    mpirun) command=(mpirun -n "$ranks" "${mpirun_places[@]}" --bind-to none) ;;
    srun) command=(srun -n "$ranks" "${srun_places[@]}" --mpi=pmix --cpu-bind=none
        --kill-on-bad-exit --job-name=shieldbench) ;;
    *) die "SHIELDBENCH_LAUNCHER is '$SHIELDBENCH_LAUNCHER', and must be mpirun or srun" ;;
    esac
    : >"$status_file"
    "${command[@]}" "$SHIELDBENCH" run "$1" -o "$2" --status-file "$status_file" "${@:3}" &
    launcher=$!
    guard "$launcher" >/dev/null 2>&1 &
    guard=$!
    # The warning comes to this shell alone. It is passed on, and cuts a wait short.
    trap 'warned=true waiting=true; kill -USR1 "$launcher" 2>/dev/null || true' USR1 TERM
    waiting=true
    while $waiting; do
        waiting=false status=0
        wait "$launcher" 2>/dev/null || status=$?
    done
    trap 'warned=true' USR1 TERM
    { kill -KILL "$guard" && wait "$guard"; } 2>/dev/null || true
    flock --wait 60 "$status_file" true || true # rank 0 may outlive its launcher
    if [[ -s $status_file ]]; then
        read -r status _ <"$status_file"
    elif $warned; then
        status=3
    fi
}

# A launcher that fails before rank 0 begins has a status of its own, and 1 is common.
is_cut_short() {
    if [[ -s $status_file ]]; then ((status > 2)); else ((status != 0)); fi
}

is_lost() {
    tail -n +2 "$status_file" | grep -qxF -- "$1"
}

# is_sound NODE: it answers, and rank 0 has not named it. SLURM's name need not be the host's own.
is_sound() {
    local name
    ! is_lost "$(sinfo --all --noheader --Node --nodes="$1" --format=%n | head -n 1)" &&
        name=$(timeout -k 1 20 srun --nodes=1 --ntasks=1 --nodelist="$1" --mpi=none uname -n) &&
        ! is_lost "$name"
}

# Sets `ranks` and each launcher's options for the nodes that are left. Fails when none is lost.
# SLURM's variables must stay, or Open MPI takes those nodes for the whole allocation.
drop_lost_nodes() {
    local i probes=() left=("${nodes[0]}") slots=("${nodes[0]}:${counts[0]}") kept=("${counts[0]}")
    export SLURM_OVERLAP=1 # a step on a lost node never ends
    for ((i = 1; i < ${#nodes[@]}; i++)); do
        is_sound "${nodes[i]}" </dev/null 2>/dev/null &
        probes[i]=$!
    done
    for i in "${!probes[@]}"; do
        wait "${probes[i]}" || continue
        left+=("${nodes[i]}") slots+=("${nodes[i]}:${counts[i]}") kept+=("${counts[i]}")
    done
    ((${#left[@]} < ${#nodes[@]} || $(wc -l <"$status_file") > 1)) || return
    nodes=("${left[@]}") counts=("${kept[@]}")
    ranks=$(IFS=+ && echo $((${counts[*]})))
    mpirun_places=(--host "$(IFS=, && echo "${slots[*]}")")
    srun_places=(--nodes=${#nodes[@]} --nodelist="$(IFS=, && echo "${nodes[*]}")")
}

[[ (${SLURM_JOB_ID:-} || ${1:-} == --alone) && $# -ge 2 ]] ||
    die "submit it as: sbatch -N NODES run.sbatch CONFIG DIR"
[[ ${SHIELDBENCH:-} ]] || SHIELDBENCH=$(find_program "$@") ||
    die "cannot find shieldbench; build it, or set SHIELDBENCH in the site settings"
[[ $1 != --alone ]] || exec "$SHIELDBENCH" "${@:2}"
restarts=${SHIELDBENCH_RESTARTS:-3}
[[ $restarts =~ ^(0|[1-9][0-9]*)$ ]] || die "SHIELDBENCH_RESTARTS is '$restarts', and must be a number"

ranks=${SLURM_NTASKS:-}
if [[ -z $ranks ]]; then
    # mpirun fills the nodes by this variable, in which SLURM has counted hyperthreads.
    SLURM_TASKS_PER_NODE=$(ranks_per_node)
    export SLURM_TASKS_PER_NODE
    ranks=$((${SLURM_TASKS_PER_NODE//,/+}))
fi

# A restarted job goes on where it was, even with --fresh. But a scaling run counts only in one piece.
if [[ $SLURM_JOB_NAME == shieldbench-scaling ]]; then
    unset SLURM_RESTART_COUNT
    restarts=0
fi

status_file=$(mktemp)
trap 'rm -f "$status_file"' EXIT
export PRTE_MCA_ess_base_forward_signals=SIGUSR1 # Open MPI 5's list of what to pass on
mapfile -t nodes < <(scontrol show hostnames "$SLURM_JOB_NODELIST")
mapfile -t counts < <(expand "${SLURM_TASKS_PER_NODE:-}")
warned=false mpirun_places=() srun_places=()
launch "$@"
while is_cut_short && ((restarts-- > 0)) && ! $warned && drop_lost_nodes && ! $warned; do
    echo "The study goes on with $ranks ranks on ${nodes[*]}." >&2
    SLURM_RESTART_COUNT=1 launch "$@"
done

if ((status == 3)); then
    echo "The study was stopped. To go on, ${SHIELDBENCH_RESUBMIT:-submit run.sbatch again with: ${1@Q} ${2@Q}}" >&2
fi
exit "$status"
