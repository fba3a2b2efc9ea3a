#!/usr/bin/env bash
# The fuzzers' seeds are valid, so that they start deep inside each parser, and what they once
# found is refused in good order.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

for seed in "$SOURCE"/tests/fuzz/seeds/{dfa,hoa,aiger,tlsf}/*; do
    shieldsynth "$seed" --ignore-liveness --verify >stdout 2>stderr || (($? == 1)) ||
        fail "$seed: $(cat stderr)"
done

for found in "$SOURCE"/tests/fuzz/found/*/*; do
    expect_exit 2 shieldsynth "$found"
    expect_text stderr ": error: "
done
