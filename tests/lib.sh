# shellcheck shell=bash
# Sourced by every shell test: the built programs are on PATH, and the test runs in a scratch folder.
set -euo pipefail

SOURCE=${SHIELDBENCH_SOURCE:-$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)}
BUILD=${SHIELDBENCH_BUILD:-$SOURCE/build}
PATH=$BUILD:$PATH
SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT
cd "$SCRATCH"

# Open MPI refuses root and more ranks than cores, and spends 250 ms looking for fast networks.
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
export OMPI_MCA_rmaps_base_oversubscribe=1 OMPI_MCA_pml=ob1
export PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe # its name in Open MPI 5

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

skip() {
    echo "SKIP: $*"
    exit 77
}

need_shared() {
    [[ -d ${SHIELDBENCH_SHARED:-} ]] || skip "SHIELDBENCH_SHARED is not set"
}

need_tool() {
    command -v "$1" >/dev/null || skip "$1 is not installed"
}

# expect_exit STATUS COMMAND...: leaves what the command printed in ./stdout and ./stderr.
expect_exit() {
    local expected=$1 status=0
    shift
    "$@" >stdout 2>stderr || status=$?
    [[ $status == "$expected" ]] || fail "$* exited $status, not $expected: $(cat stdout stderr)"
}

# expect_text FILE TEXT
expect_text() {
    grep -qF -- "$2" "$1" || fail "no '$2' in $1: $(cat "$1")"
}

need_root() {
    [[ $EUID == 0 ]] || skip "only root can run this test"
}

# copy_source DIR: the source tree without its history, its builds and the results of local runs.
copy_source() {
    mkdir -p "$1/results"
    tar -C "$SOURCE" -c --anchored --exclude ./.git --exclude './build*' --exclude ./results \
        --exclude-tag-all CMakeCache.txt . | tar -C "$1" -x --no-same-owner
    local kept
    for kept in README.md reference; do
        [[ ! -e $SOURCE/results/$kept ]] || cp -R "$SOURCE/results/$kept" "$1/results/"
    done
}
