#!/bin/bash
# `shieldsynth check`: verdicts and counter-traces.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/verify/examples.sh
source "$SOURCE/tests/verify/examples.sh"

expect_trace() {
    sed -n '/^ *step  /,$p' stdout >trace
    diff - trace || fail "another counter-trace was expected"
}

holds wait.aag -k 1 wait.dfa
holds inverted.aag -k 1 wait.dfa
holds wait.aag -k 0 wait.dfa
holds echo.aag -k 2 echo.dfa
holds echo.aag -k 1000000 echo.dfa

refuted 'unsafe output in step 1' wire.aag -k 1 wait.dfa
expect_trace <<'END'
step  ready  start  start_shield
   0      0      0             0
   1      0      1             1  violation, unsafe
END
refuted "step 0: the circuit changes 'start', though the design has made no mistake" \
    block.aag -k 1 wait.dfa
refuted 'needless deviation in step 0' block.aag -k 0 wait.dfa
refuted "step 1: the circuit changes 'b', though recovery for k = 1 is over" echo.aag -k 1 echo.dfa
expect_text stdout '  violation, deviation'
refuted unrealizable wait.aag -k 1 unrealizable.dfa
refuted 'deviation outside recovery in step 2' wait.aag -k 1 wait.dfa --resume all
holds wire.aag -k 1 wait.dfa --valid never.dfa

# The fault at the end of a long chain is found, with every step that leads to it.
deadline 300 >deadline.dfa
refuted 'unsafe output in step 300' wire.aag -k 1 deadline.dfa
[[ $(grep -c '^ *[0-9]*  ' stdout) == 301 ]] || fail "the counter-trace lacks steps"

# A long counter is proved, and one that is a step too slow is refuted at its end.
counting=("$SOURCE/benchmarks/patterns/p6.tlsf" -p)
expect_exit 0 shieldsynth "${counting[@]}" b=1001 --effort 0 -o counter.aag
holds counter.aag -k 1 "${counting[@]}" b=1001
refuted 'unsafe output in step 1000' counter.aag -k 1 "${counting[@]}" b=1000

refused 'number' wait.aag -k min wait.dfa
