#!/usr/bin/env bash
# -f: each formula must mean what the bracketed TLSF beside it does. The readings are those of
# Spot 2.16's `ltlfilt -p`.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

while IFS='#' read -r spot meaning; do
    echo "MAIN { OUTPUTS { a; b; c; X0; Ub; d[2]; } GUARANTEE { $meaning; } }" >meaning.tlsf
    expect_exit 0 shieldsynth meaning.tlsf --bound 2 -k none --effort 0 -o shield.aag
    echo 'MAIN { OUTPUTS { a; b; c; X0; Ub; d[2]; } }' >signals.tlsf
    expect_exit 0 shieldsynth check shield.aag signals.tlsf -f "$spot" --bound 2 -k none
done <<'END'
a | b & c#a || (b && c)
a + b * c#a || (b && c)
a \/ b /\ ~c#a || (b && !c)
a ∨ b ∧ ¬c#a || (b && !c)
a xor b | c#!(a <-> b) || c
a ^ b & c#!(a <-> (b && c))
a -> b -> c#a -> (b -> c)
a => b <=> c#a -> (b <-> c)
a <--> b --> c#a <-> (b -> c)
a -> b W c#a -> (b W c)
a & b W c#a && (b W c)
a W b R c#a W (b R c)
a V b#a R b
a M b#!(!a W !b)
a U b#a U b
!a W b#(!a) W b
Ga | b#(G a) || b
Xa W b#(X a) W b
GXXa#G X X a
[](a -> <>b)#G(a -> F b)
() a & X[!] b & X[2] c#(X a) && (X b) && (X X c)
F[1:2] a & G[2..3] b#(X a || X X a) && X X b && X X X b
G[1:] a & G[2,$] b#(X G a) && (X X G b)
G(a=0 | b=1)#G(!a || b)
X0 & Ub W a#X0 && (Ub W a)
G("d[0]" -> Xd[1])#G(d[0] -> X d[1])
1W0 & (FALSE | a) /* why */#a
END

# That comparison can fail.
expect_exit 1 shieldsynth check shield.aag signals.tlsf -f 'Xa' -k none

# expect_signals COUNTS ARGUMENT...
expect_signals() {
    expect_exit 0 shieldsynth "${@:2}"
    expect_text stdout "specification: $1"
    [[ ! -s stderr ]] || fail "${*:2}: $(<stderr)"
}
expect_signals '1 input, 2 outputs' -f 'G(r -> Xg)' -f $'G !(g &\n h)' --ins r
expect_signals '1 input, 2 outputs' -f 'G(r -> d[0] & d[1])' --outs d
expect_signals '1 input, 2 outputs' -f 'G(in -> o1 & "o 2")' --outs '/^o/'
expect_signals '1 input, 2 outputs' -f 'G(p -> X !h)' "$SOURCE/benchmarks/traffic/all.tlsf"

said() {
    expect_exit "$1" shieldsynth "${@:3}"
    expect_text stderr "$2"
}
said 0 'xor binds tighter than |' -f 'a xor b | c' --outs a
said 0 "'GRANT' is the operator G on 'RANT'" -f 'r -> GRANT' --ins r
said 2 'write the signal as "GRANT"' -f 'r -> GRANT' --outs GRANT
said 2 "<formula>:1:3: error: nothing says who drives 'r'" -f 'G(r -> g)'
said 2 "'grnat' in --outs is no signal of the specification; did you mean 'grant'?" \
    -f 'G(r -> grant)' --outs grnat
said 2 "<formula>:2:6: error: expected a signal or a formula" -f 'G a' -f 'a -> )' --outs a
said 2 "<formula>:1:1: error: this formula is not safety" -f 'GFa' --outs a
said 2 'expected <-> for' -f 'a == b' --outs a
said 2 'sequences in braces' -f '{a;b}[]->c' --outs a
said 2 'and be closed' -f 'G "a' --outs a
said 2 'ends before it begins' -f 'F[2:1] a' --outs a
said 2 'limited to' -f 'X[99999999999999999999] a' --outs a
said 2 'than the limit of' -f "$(printf '(%.0s' {1..5000})a" --outs a
said 2 'than the limit of' -f "$(printf 'a -> %.0s' {1..5000})a" --outs a
