#!/usr/bin/env bash
# The record for the authors' files, and the bounds that the paper sets.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/circuits/rows.sh
source "$SOURCE/tests/circuits/rows.sh"
need_shared

while IFS=, read -r suite case b _ _ _ latches gates; do
    row="$case${b:+ with b = $b}"
    expect_exit 0 authors_shield "$suite" "$case" "$b" --verify -o shield.aag
    expect_at_most "$latches" "$gates" shield.aag "$row"
    published=$(paper_field "$suite" "$case" "$b" published_gates)
    if [[ $(paper_field "$suite" "$case" "$b" k) == 1 ]]; then
        latches=$(paper_field "$suite" "$case" "$b" least_latches)
    fi
    expect_at_most "$latches" "${published:-$gates}" shield.aag "$row, against the paper,"
done < <(recorded_rows)
