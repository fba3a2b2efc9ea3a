# shellcheck shell=bash
# Sourced by every shell test: the built programs are on PATH, and the test runs in a scratch folder.
set -euo pipefail

SOURCE=${SHIELDBENCH_SOURCE:-$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)}
BUILD=${SHIELDBENCH_BUILD:-$SOURCE/build}
PATH=$BUILD:$PATH
SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT
cd "$SCRATCH"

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
