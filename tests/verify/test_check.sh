#!/bin/bash
# `shieldsynth check`: verdicts, counter-traces, and how ports meet signals.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/verify/examples.sh
source "$SOURCE/tests/verify/examples.sh"

holds() {
    expect_exit 0 shieldsynth check "$@"
    expect_text stdout 'verified: true'
}

# refuted TEXT ARGUMENT...
refuted() {
    expect_exit 1 shieldsynth check "${@:2}"
    expect_text stdout 'verified: false'
    expect_text stdout "$1"
}

# refused TEXT ARGUMENT...
refused() {
    expect_exit 2 shieldsynth check "${@:2}"
    expect_text stderr "$1"
}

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
deadline 700 >deadline.dfa
refuted 'unsafe output in step 700' wire.aag -k 1 deadline.dfa
[[ $(grep -c '^ *[0-9]*  ' stdout) == 701 ]] || fail "the counter-trace lacks steps"

# A long counter is proved, and one that is a step too slow is refuted at its end.
counting=("$SOURCE/benchmarks/patterns/p6.tlsf" -p)
expect_exit 0 shieldsynth "${counting[@]}" b=9001 --effort 0 -o counter.aag
holds counter.aag -k 1 "${counting[@]}" b=9001
refuted 'unsafe output in step 9000' counter.aag -k 1 "${counting[@]}" b=9000

# The authors' tool's names; clock and reset are 0, unless they are signals.
sed 's/start_shield/start__1/' wait.aag >authors.aag
holds authors.aag -k 1 wait.dfa
for name in clock clk rst; do
    printf '%s\n' 'aag 6 3 1 1 2' 2 4 6 '8 3' 12 '10 9 4' '12 10 7' \
        'i0 ready' 'i1 start' "i2 $name" 'o0 start_shield' >clocked.aag
    holds clocked.aag -k 1 wait.dfa
    printf '%s\n' 'dfa 1 1 0 1 0 1' 1 '1 1' "1 $name" >declares.dfa
    refuted 'deviation outside recovery in step 0' clocked.aag -k 1 wait.dfa declares.dfa
done

# NAME_shield goes before NAME__1, and other outputs are ignored.
printf '%s\n' 'aag 4 2 1 3 1' 2 4 '6 3' 8 4 1 '8 7 4' 'i0 ready' 'i1 start' \
    'o0 start_shield' 'o1 start__1' >more.aag
holds more.aag -k 1 wait.dfa

# A counter that no output of the shield reads is not counted through.
awk -v bits=60 'BEGIN {
    print "aag", 1 + 4 * bits, 1, bits, 2, 3 * bits; print 2
    for (b = 0; b < bits; b++) print 2 * (2 + b), 2 * (2 + bits + 3 * b + 2)
    print 0; print 2 * (1 + bits)
    for (b = 0; b < bits; b++) {
        bit = 2 * (2 + b); gate = 2 * (2 + bits + 3 * b); carry = b ? gate - 6 : 1
        print gate, bit, carry
        print gate + 2, bit + 1, b ? carry + 1 : 0
        print gate + 4, gate + 1, gate + 3
    }
    print "i0 start\no0 start_shield\no1 overflow"
}' >counting.aag
holds counting.aag -k 1 never.dfa

sed 's/i0 ready/i0 redy/' wait.aag >misspelt.aag
refused "input 'redy' is no signal of the specification; did you mean 'ready'?" \
    misspelt.aag -k 1 wait.dfa
sed '/^i0/d' wait.aag >nameless.aag
refused 'input 0 has no name' nameless.aag -k 1 wait.dfa
sed 's/start_shield/start/' wait.aag >unshielded.aag
refused "no output 'start_shield'" unshielded.aag -k 1 wait.dfa
sed 's/^6 3$/6 3 6/' wait.aag >unset.aag
refused 'unset.aag:4:' unset.aag -k 1 wait.dfa
awk -v n=20001 'BEGIN {
    print "aag", n + 1, 1, n, 1, 0; print 2
    for (i = 1; i <= n; i++) print 2 * i + 2, 2 * i
    print 2 * n + 2; print "i0 start\no0 start_shield"
}' >delay.aag
refused 'depend on 20001 latches' delay.aag -k 1 never.dfa
refused 'number' wait.aag -k min wait.dfa
