#!/usr/bin/env bash
# The search for k, on specifications whose answer can be seen by hand.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"

# A wrong guess at a shows in b that many steps later, so k is one more than the delay.
for delay in 1 2 5; do
    tlsf delay.tlsf '' 'a; b; c;' "GUARANTEE { a <-> X[$delay] b; a <-> !c; }"
    k=$((delay + 1))
    expect_answer "status=shield k=$k" delay.tlsf
    expect_answer "status=shield k=$k" delay.tlsf -k any
    expect_answer "status=shield k=$k" delay.tlsf --max-k "$k"
    expect_answer 'status=shield k=40' delay.tlsf -k 40
    expect_answer 'status=no-shield' delay.tlsf -k "$delay"
    expect_answer 'status=no-shield' delay.tlsf --max-k "$delay"
    expect_answer 'status=best-effort verified=true' delay.tlsf -k "$delay" --best-effort
done

# The shield could follow either meaning of a mistake in one step, but for 6 steps the design need
# not tell which it is. So only the Büchi game bounds the search.
{
    printf '%s\n' 'dfa 14 0 2 1 0 27' 1 '1 2 1 -2' '1 8 -1 2' '14 14'
    for step in 0 1 2 3 4 5; do
        left=$((step < 5 ? 3 + step : 14)) right=$((step < 5 ? 9 + step : 14))
        printf '%s\n' "$((2 + step)) $left -1 -2" "$((2 + step)) $right 1 -2"
        printf '%s\n' "$((8 + step)) $right -1 -2" "$((8 + step)) $left -1 2"
    done
} >undecided.dfa
expect_answer 'status=shield k=7' undecided.dfa --stats
expect_text stderr 'Buchi game'
expect_answer 'status=no-shield' undecided.dfa -k 6

write_appendix appendix.dfa
expect_answer 'status=no-k' appendix.dfa
expect_answer 'status=no-k' appendix.dfa -k any
expect_answer 'status=no-shield' appendix.dfa -k 1000000
expect_answer 'status=best-effort verified=true' appendix.dfa --best-effort

# Deadlines long enough for inclusion to leap, alone and in a product.
patterns=$SOURCE/benchmarks/patterns
expect_answer 'k=1 winning_states=1001 latches=10' "$patterns/p10.tlsf" -p b=1000
tlsf two.tlsf '' 'a; b; p;' 'ASSERT { a -> F[0:70] p; b -> F[0:45] p; }'
expect_answer 'k=1 winning_states=71 latches=13' two.tlsf
