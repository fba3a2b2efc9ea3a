#!/usr/bin/env bash
# A fixpoint that gains or loses one state in each round is found by squaring.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"

# counter BITS VALUE: counts the ticks and must never be all ones. Clearing works only at VALUE.
counter() {
    awk -v bits="$1" -v value="$2" '
        function not(a) { return a % 2 ? a - 1 : a + 1 }
        function gate(a, b) { gates[++count] = 2 * ++last " " a " " b; return 2 * last }
        BEGIN {
            last = 2 + bits; carry = 2; clears = 4; full = 1
            for (i = 0; i < bits; i++) {
                bit = 6 + 2 * i
                clears = gate(clears, int(value / 2 ^ i) % 2 ? bit : not(bit))
                full = gate(full, bit)
                both = gate(bit, carry)
                sum[i] = gate(not(both), not(gate(not(bit), not(carry))))
                carry = both
            }
            for (i = 0; i < bits; i++)
                sum[i] = gate(sum[i], not(clears))
            print "aag", last, 2, bits, 1, count "\n2\n4"
            for (i = 0; i < bits; i++)
                print 6 + 2 * i, sum[i]
            print full
            for (i = 1; i <= count; i++)
                print gates[i]
            print "i0 tick\ni1 controllable_clear\no0 full"
        }' >counter.aag
}

# The checker finds the region with its own code, round by round.
for value in 0 100 511 700 1000; do
    counter 10 $value
    expect_answer "status=best-effort winning_states=$((value + 1)) verified=true" counter.aag -k none
done

# These would take a thousand million rounds.
counter 30 12345
expect_exit 0 shieldsynth counter.aag -k none --effort 0 --timeout 100
counter 30 $(((1 << 30) - 1))
shieldsynth counter.aag -k none --effort 0 --timeout 100 >stdout || true
expect_text stdout 'status: unrealizable'

# Forwards too: the states that such a counter reaches are found by squaring.
counter 30 $(((1 << 30) - 2))
shieldsynth counter.aag --effort 0 --timeout 100 >stdout
expect_text stdout 'k: 1'
expect_text stdout "$(((1 << 30) - 1)) winning states"
