#!/usr/bin/env bash
# Circuits grow as they should with deadlines and with width, at every effort.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/circuits/rows.sh
source "$SOURCE/tests/circuits/rows.sh"

# Pattern 10 has b + 1 states. The bounds lie on both sides of powers of two, and 127 leaves no code
# spare.
for b in 2 3 4 7 8 31 32 100 127 128 255; do
    bits=$(awk -v b="$b" 'BEGIN { while (2 ^ n <= b) n++; print n }')
    expect_exit 0 own_shield patterns/p10.tlsf "$b" --verify -o shield.aag
    expect_at_most "$bits" $((5 * bits + 8)) shield.aag "pattern 10 with b = $b"
done

for effort in 0 1 2 3 4; do
    expect_exit 0 own_shield "amba/g1.tlsf amba/g3.tlsf amba/g4.tlsf" "" --effort "$effort" \
        --verify -o "effort$effort.aag"
done
read -r _ draft < <(circuit_size effort0.aag)
expect_at_most 8 $((draft * 4 / 5)) effort3.aag "the default effort's circuit"
expect_exit 0 own_shield "amba/g1.tlsf amba/g3.tlsf amba/g4.tlsf" "" -o again.aag
cmp effort3.aag again.aag || fail "one input gave two circuits"

# tlsf FILE N FORMULA: for each of N lanes, with an input r and the outputs a and b.
tlsf() {
    cat >"$1" <<END
INFO { TITLE: "lanes" DESCRIPTION: "lanes" SEMANTICS: Mealy TARGET: Mealy }
MAIN { INPUTS { r[$2]; } OUTPUTS { a[$2]; b[$2]; } ASSERT { &&[0 <= i < $2] ($3); } }
END
}

tlsf wide.tlsf 36 '!(a[i] && b[i]) && (r[i] -> X (a[i] || b[i]))'
expect_exit 0 shieldsynth wide.tlsf --effort 1 --verify -o wide.aag
expect_at_most 36 $((3 * 36)) wide.aag "the shield of 36 independent lanes"

# Five lanes of three states would fit into 8 latches, but only by arithmetic in base three.
tlsf ternary.tlsf 5 '!(a[i] && b[i]) && (a[i] -> X !b[i]) && (b[i] -> X !a[i])'
expect_exit 0 shieldsynth ternary.tlsf --effort 1 --verify -o ternary.aag
expect_at_most 10 60 ternary.aag "the shield of five lanes with three states"
