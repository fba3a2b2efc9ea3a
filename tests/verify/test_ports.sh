#!/bin/bash
# `shieldsynth check`: how ports meet signals, and what alarms are held to.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/verify/examples.sh
source "$SOURCE/tests/verify/examples.sh"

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

# One name for two ports would let the proof be about one, and the wire about the other.
printf '%s\n' 'aag 1 1 0 2 0' 2 0 1 'i0 start' 'o0 start_shield' 'o1 start_shield' >twins.aag
refused "outputs 0 and 1 are both 'start_shield'" twins.aag -k 1 never.dfa
printf '%s\n' 'aag 2 2 0 1 0' 2 4 0 'i0 start' 'i1 start' 'o0 start_shield' >twins.aag
refused "inputs 0 and 1 are both 'start'" twins.aag -k 1 never.dfa

# Vector ports, as Yosys names their bits.
echo 'MAIN { OUTPUTS { g[2]; } ASSERT { !(g[0] && g[1]); } }' >mutex.tlsf
vector=('aag 3 2 0 2 1' 2 4 4 6 '6 5 2' 'i0 g[1]' 'i1 g[0]')
printf '%s\n' "${vector[@]}" 'o0 g_shield[0]' 'o1 g_shield[1]' >vector.aag
holds vector.aag -k 1 mutex.tlsf
printf '%s\n' "${vector[@]}" 'o0 g_shield[1]' 'o1 g_shield[0]' >crossed.aag
refuted 'deviation outside recovery in step 0' crossed.aag -k 1 mutex.tlsf
printf '%s\n' "${vector[@]}" 'o0 g_shield[0]' 'o1 g[0]_shield' >twins.aag
refused "are both 'g[0]_shield'" twins.aag -k 1 mutex.tlsf

# alarmed DEVIATES RELEASED: blocks `start` until `stop` has come, with these literals as alarms.
# 6 is "stop came earlier", 9 "now or earlier", 10 the output, and 12 "start is blocked".
echo 'MAIN { INPUTS { stop; } OUTPUTS { start; } REQUIRE { !stop; } ASSERT { !start; } }' >until.tlsf
alarmed() {
    printf '%s\n' 'aag 6 2 1 3 3' 2 4 '6 9' 10 "$1" "$2" '8 7 3' '10 9 4' '12 8 4' \
        'i0 stop' 'i1 start' 'o0 start_shield' 'o1 shield_deviates' 'o2 shield_released' >alarmed.aag
}
for k in none 1 2; do
    alarmed 12 9
    holds alarmed.aag -k $k until.tlsf
    alarmed 0 9
    refuted 'step 0: shield_deviates is 0, though an output is changed' alarmed.aag -k $k until.tlsf
    alarmed 4 9
    refuted 'step 0: shield_deviates is 1, though no output is changed' alarmed.aag -k $k until.tlsf
    alarmed 12 6
    refuted 'step 0: shield_released is 0, though an assumption' alarmed.aag -k $k until.tlsf
    alarmed 12 2
    refuted 'step 1: shield_released is 0' alarmed.aag -k $k until.tlsf
    alarmed 12 1
    refuted 'step 0: shield_released is 1, though no assumption' alarmed.aag -k $k until.tlsf
done

# An alarm is still owed when a valid property has been broken, though nothing else is.
printf '%s\n' 'aag 3 1 1 2 1' 2 '4 7' 2 7 '6 5 3' 'i0 start' 'o0 start_shield' 'o1 shield_released' >told.aag
holds told.aag -k 1 wait.dfa --valid never.dfa
sed '5s/7/2/' told.aag >forgetful.aag
refuted 'step 1: shield_released is 0' forgetful.aag -k 1 wait.dfa --valid never.dfa
