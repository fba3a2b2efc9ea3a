# shellcheck shell=bash
# Sourced by the tests of this area.
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# invented_folder DIR: a result folder with made-up figures, so that every output is known exactly.
invented_folder() {
    cp -R "$SOURCE/tests/reports/invented" "$1"
}

# expect_line FILE LINE: runs of spaces count as one, and a CR is dropped.
expect_line() {
    tr -d '\r' <"$1" | tr -s ' ' | grep -xF -- "$2" >/dev/null ||
        fail "no line '$2' in $1: $(cat "$1")"
}

expect_no_text() {
    ! grep -qF -- "$2" "$1" || fail "'$2' is in $1: $(grep -F -- "$2" "$1")"
}
