#!/usr/bin/env bash
# The memory that a shield keeps beside its own state.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"
amba=$SOURCE/benchmarks/amba

# One bit for "recovering", beside at most the 7 latches of the monitor.
expect_answer 'k=2 winning_states=16' "$amba"/g{1,2,3,5}.tlsf
expect_fewer latches 9

# Here the design can begin a locked burst that the shield must not. The shield then adopts the
# design's state; to follow both would take 13 latches.
for variant in --second-violation={failsafe,restart}; do
    expect_answer 'k=2 verified=true' "$ARBITER"/g[1-5].tlsf "$variant" --effort 3
    expect_fewer latches 11
done

# The master and the burst keep bits of their own. Numbered together, they cost 130 gates.
expect_answer 'k=2 verified=true' "$ARBITER"/g[1-5].tlsf -p n=8 --effort 3
expect_fewer gates 125

# A correction can meet the deadline for the shield while it runs on for the design, so the shield
# needs a second counter. Numbered as they come, the modes cost over 600 gates.
tlsf deadline.tlsf 'request;' 'hmaster0;' 'GUARANTEE { F[0:64] (!request || hmaster0); }'
expect_answer 'k=2 verified=true' deadline.tlsf "$amba"/g{1,4}.tlsf --effort 1
expect_fewer gates 300
