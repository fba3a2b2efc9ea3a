#!/usr/bin/env bash
# The paper's study meets its own `expect`, and the other studies can be planned.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

expect_exit 0 shieldbench run "$SOURCE/configs/paper.yaml" -o paper
expect_text stdout "29 jobs: 29 shield"

expect_exit 0 shieldbench plan "$SOURCE/configs/amba-subsets.yaml"
expect_text stderr "1020 jobs"
expect_exit 0 shieldbench plan "$SOURCE/configs/scaling.yaml"

# A subset is solved with -p n=N whichever guarantees it has.
for guarantee in "$SOURCE"/benchmarks/arbiter/*.tlsf; do
    expect_exit 0 shieldsynth -p n=3 --best-effort --verify "$guarantee"
done
