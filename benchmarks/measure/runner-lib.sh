# shellcheck shell=bash
# Sourced by the runner-* measurements: the built programs are on PATH, in a scratch folder.
set -euo pipefail
export LC_ALL=C OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1

SOURCE=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=${SHIELDBENCH_BUILD:-$SOURCE/build}
PATH=$BUILD:$PATH
SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT
cd "$SCRATCH"

TRIVIAL=$SOURCE/benchmarks/amba/g1.tlsf
LAUNCH=(mpirun --bind-to none --oversubscribe --mca pml ob1 -n)

# trivial_study COUNT: a configuration of that many cases, each with a circuit file of its own.
trivial_study() {
    printf 'defaults: {specs: "%s", timeout: 60s, memory: 2GiB}\nsuites:\n  trivial:\n' "$TRIVIAL"
    seq -f '    - case: c%.0f' "$1"
}

# sleeping_study COUNT COMMAND: the same, for a program whose arguments are between commas.
sleeping_study() {
    echo "solvers: {sleeper: {command: [$2]}}"
    trivial_study "$1"
}

# study RANKS CONFIG DIR
study() {
    "${LAUNCH[@]}" "$1" shieldbench run "$2" -o "$3"
}

# seconds COMMAND...: prints how long it took, and shows its output only if it fails.
seconds() {
    local start=$EPOCHREALTIME
    "$@" >log 2>&1 || {
        cat log >&2
        return 1
    }
    calculate %.3f "$EPOCHREALTIME - $start"
}

# calculate FORMAT EXPRESSION
calculate() {
    awk "BEGIN { printf \"$1\n\", $2 }"
}

# meta DIR KEY
meta() {
    sed -n "s/^$2: //p" "$1/meta.yaml"
}
