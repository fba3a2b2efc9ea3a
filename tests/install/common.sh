# shellcheck shell=bash
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# The working directory becomes the home of a user who is not root, and who has no build on PATH.
chmod 755 "$SCRATCH"
mkdir -m 777 home
cd home || exit
PATH=${PATH#"$BUILD:"}

# as_user [NAME=VALUE]... COMMAND...
as_user() {
    local become=()
    ((EUID != 0)) || become=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
    "${become[@]}" env -i PATH="$PATH" LD_LIBRARY_PATH="${LD_LIBRARY_PATH:-}" \
        HOME="$SCRATCH/home" TMPDIR="$SCRATCH/home" "$@"
}

# expect_paper DIR: each of the paper's 29 rows has a verified shield there.
expect_paper() {
    local rows
    rows=$(grep -cE ',shield,([0-9]+,)+true,' "$1/summary.csv")
    ((rows == 29)) || fail "$rows verified shields, not 29: $(<"$1/summary.csv")"
    [[ $(find "$1/shields" -name '*.aag' -size +0 | wc -l) -ge 29 ]] || fail "circuits are missing"
}
