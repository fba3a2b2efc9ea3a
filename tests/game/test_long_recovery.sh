#!/usr/bin/env bash
# A shield for a large k needs little memory, and few gates beside those of its monitor.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"
need_tool yosys
field=$SOURCE/benchmarks/field

# One bit says that the shield is chasing the design. A timer for these k would take 3 and 4.
expect_answer 'k=7 latches=7 verified=true' "$field/ramp.v" -p w=6
expect_answer 'k=13 latches=8 verified=true' "$field/ramp.v" -p w=7 --stats
expect_text stderr 'strategy: blind to the belief, by rank'

# Counting the steps gives the same k.
expect_answer 'k=7 verified=true' "$field/ramp.v" -p w=6 --tune longest_counted_recovery=7

# Under restart the belief is a range. The shield keeps its two ends, and only to detect violations.
expect_answer 'k=4 verified=true' "$field/ramp.v" -p w=5 --second-violation restart --effort 1 --stats
expect_text stderr 'beliefs by their extremes'
expect_text stderr 'strategy: sees violations'
expect_fewer latches 17
expect_fewer gates 500

expect_answer 'k=8 verified=true' "$field/gantry.v" -p w=4
expect_answer 'k=17 verified=true' "$field/keep_alive.v" -p t=64 --effort 1
expect_fewer gates 150

# A beacon while asleep may have meant two states, and two copies of the monitor follow them.
expect_answer 'k=17 verified=true' "$field/keep_alive.v" -p t=64 --tune least_nodes_to_watch=1 --stats
expect_text stderr 'strategy: sees violations by two copies'
expect_fewer gates 200

# The state that a shield remembers next must not lose the rank that its answer has won.
printf '%s\n' 'dfa 4 0 2 2 0 6' '1 2' '1 3 2' '2 2 -2' '2 1' '4 2' '3 1' '3 4' >adopts.dfa
expect_answer 'k=5 verified=true' adopts.dfa --resume all
