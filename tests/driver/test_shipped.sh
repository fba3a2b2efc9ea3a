#!/usr/bin/env bash
# The studies in configs/ that other tests do not run.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

expect_exit 0 shieldbench plan "$SOURCE/configs/field.yaml"
for family in "$SOURCE"/benchmarks/field/*.{tlsf,v}; do
    expect_text stdout "/field/${family##*/} "
done

need_tool python3
expect_exit 0 shieldbench run "$SOURCE/configs/games.yaml" -o games --only '/(echo|foresee)4 '
expect_same "$(cells games/runs.csv case solver verdict explored)" 'echo4 default proved -' \
    'echo4 explicit agrees 16' 'foresee4 default proved -' 'foresee4 explicit proved 31'

need_tool berkeley-abc
expect_exit 0 shieldbench run "$SOURCE/configs/abc.yaml" -o abc --only 'burst4/|p8 b=4 '
expect_same "$(cells abc/runs.csv case solver k verified)" {g3,p8}' '{default,abc}' 1 true'
