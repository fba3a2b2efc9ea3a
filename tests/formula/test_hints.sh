#!/usr/bin/env bash
# A formula in the wrong place, or in another tool's spelling, gets a hint that leads to a shield.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

tlsf() {
    echo "MAIN { INPUTS { r; } OUTPUTS { g; } GUARANTEE { $1; } }" >spec.tlsf
}

while IFS='#' read -r wrong hint right; do
    tlsf "$wrong"
    expect_exit 2 shieldsynth spec.tlsf
    expect_text stderr "$hint"
    tlsf "$right"
    expect_exit 0 shieldsynth spec.tlsf --bound 2
done <<'END'
G(r -> Xg)#as in 'X g'#G(r -> X g)
GFg#as in 'G F g'#G F g
GF g#as in 'G F a'#G F g
GF(g)#as in 'G F a'#G F (g)
G(r -> XX !g)#as in 'X X a'#G(r -> X X !g)
[] g#'always' is written G#G g
[](r -> g)#'always' is written G#G(r -> g)
G(r -> <> g)#'eventually' is written F#G(r -> F g)
G(r -> () g)#'next' is written X#G(r -> X g)
G(r xor g)#'a xor b' is written !(a <-> b)#G !(r <-> g)
r ^ g#'a xor b' is written !(a <-> b)#!(r <-> g)
r & g | g#'and' is written &&#r && g || g
r \/ g#'or' is written ||#r || g
g /\ g#'and' is written &&#g && g
r => g#'implies' is written ->#r -> g
r --> g#'implies' is written ->#r -> g
r <=> g#'equivalent' is written <->#r <-> g
G ~g#'not' is written !#G !g
r V g#'release' is written R#r R g
g M g#'a M b' is written b U (a && b)#g U (g && g)
END

for formula in 'G(r -> Xg)' '[](r -> g);' $'// a comment\nG(r -> X g)' 'r -> g' '!g U r'; do
    echo "$formula" >bare.ltl
    expect_exit 2 shieldsynth bare.ltl
    expect_text stderr "this is a bare formula; give it as -f 'FORMULA' with --outs"
done
expect_exit 2 shieldsynth 'G(r -> X g)'
expect_text stderr "a formula is given after -f"
