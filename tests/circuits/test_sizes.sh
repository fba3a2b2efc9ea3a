#!/usr/bin/env bash
# No circuit of the paper's rows grows past its record, which tests/circuits/renew-sizes renews.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/circuits/rows.sh
source "$SOURCE/tests/circuits/rows.sh"

rows=0
while IFS=, read -r _ case b specs latches gates _; do
    expect_exit 0 own_shield "$specs" "$b" --verify -o shield.aag
    expect_at_most "$latches" "$gates" shield.aag "$case${b:+ with b = $b}"
    rows=$((rows + 1))
done < <(recorded_rows)
((rows == 29)) || fail "the record has $rows rows, not the paper's 29"
