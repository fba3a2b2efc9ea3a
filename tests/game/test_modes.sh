#!/usr/bin/env bash
# The memory that a shield keeps beside its own state.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"
amba=$SOURCE/benchmarks/amba

# One bit for "recovering", beside the 7 latches of the monitor.
expect_answer 'k=2 winning_states=16 latches=8' "$amba"/g{1,2,3,5}.tlsf

# A correction can meet the deadline for the shield while it runs on for the design, so the shield
# needs a second counter. Numbered as they come, the modes cost over 600 gates.
tlsf deadline.tlsf 'request;' 'hmaster0;' 'GUARANTEE { F[0:64] (!request || hmaster0); }'
expect_answer 'k=2 verified=true' deadline.tlsf "$amba"/g{1,4}.tlsf --effort 1
gates=$(sed -E 's/.*"gates": ([0-9]+).*/\1/' stdout)
((gates < 300)) || fail "$gates gates"
