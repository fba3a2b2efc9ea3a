# shellcheck shell=bash
# What `array` and `scaling` share. Each submits several jobs on hold, and all of them or none.

here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
jobs=() cluster=()

die() {
    echo "${0##*/}: error: $*" >&2
    exit 2
}

need_submittable() {
    [[ -f $1 && -r $1 ]] || die "cannot read the configuration $1"
    command -v sbatch >/dev/null || die "sbatch is not on PATH; run this on a SLURM cluster"
}

# queue WHAT SBATCH-ARGUMENT...: sets `job` to its number, or else withdraws `jobs` and exits. A
# number means nothing without its cluster, so where SLURM names one, later commands are sent there.
queue() {
    local answer
    if ! answer=$(sbatch --parsable "${cluster[@]}" "${@:2}"); then
        ((${#jobs[@]} == 0)) || scancel "${cluster[@]}" "${jobs[@]}"
        die "SLURM refused $1, so nothing was submitted"
    fi
    # shellcheck disable=SC2034 # the caller reads it
    job=${answer%%;*}
    [[ $answer != *\;* ]] || cluster=(--clusters="${answer#*;}")
}

# batch_script LINE [OPTION...]: a script that runs the line, with the options of run.sbatch but
# for those. It takes no whole nodes.
batch_script() {
    local option unwanted=()
    for option in --exclusive --mem=0 "${@:2}"; do
        unwanted+=(-e "$option")
    done
    echo '#!/usr/bin/env bash'
    grep '^#SBATCH' "$here/run.sbatch" | grep -vF "${unwanted[@]}"
    echo "$1"
}
