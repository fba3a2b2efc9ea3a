#!/usr/bin/env bash
# Faults that users have reported in other shield tools.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"

# The paper's example 1: state 2 is safe, but from there the input can force a violation.
printf '%s\n' 'dfa 3 1 1 1 1 7' 1 3 '1 1 1 2' '1 1 -1 -2' '1 2 1 -2' '1 2 -1 2' '2 1 -1' '2 3 1' \
    '3 3' '1 i' '2 o' >example1.dfa
expect_answer 'status=shield k=1 states=3 winning_states=1 latches=0' example1.dfa -o example1.aag
printf '%s\n' i,o 1,0 0,1 1,1 >trace.csv
expect_exit 0 shieldsynth simulate example1.aag trace.csv
[[ $(tail -n +2 stdout | cut -d, -f3 | xargs) == '1 0 1' ]] || fail "not o = i: $(cat stdout)"

# G(ready -> (a <-> X b)) needs k = 2, however its edges and states are split.
printf '%s\n' 'dfa 3 1 2 1 0 9' 1 '1 1 -1' '1 2 1 2' '1 3 1 -2' '2 1 -1 3' '2 2 1 2 3' \
    '2 3 1 -2 3' '3 1 -1 -3' '3 2 1 2 -3' '3 3 1 -2 -3' '1 ready' '2 a' '3 b' >whole.dfa
printf '%s\n' 'dfa 4 1 2 1 0 14' 1 '1 1 -1 2' '1 1 -1 -2' '1 2 1 2 3' '1 4 1 2 -3' '1 3 1 -2' \
    '2 1 -1 3' '2 4 1 2 3' '2 3 1 -2 3' '4 1 -1 3' '4 2 1 2 3' '4 3 1 -2 3' \
    '3 1 -1 -3' '3 2 1 2 -3' '3 3 1 -2 -3' '1 ready' '2 a' '3 b' >split.dfa
expect_answer 'status=shield k=2 states=4 winning_states=3' whole.dfa -o whole.aag
expect_answer 'status=shield k=2 states=4 winning_states=3' split.dfa -o split.aag
cmp whole.aag split.aag

# The initial state is not 1: o must be 0 at first, and 1 from then on.
printf '%s\n' 'dfa 2 0 1 1 0 2' 2 '2 1 -1' '1 1 1' '1 o' >second.dfa
expect_answer 'status=shield winning_states=2' second.dfa -o second.aag
printf '%s\n' o 1 0 >trace.csv
expect_exit 0 shieldsynth simulate second.aag trace.csv
[[ $(tail -n +2 stdout | cut -d, -f2 | xargs) == '0 1' ]] || fail "wrong start: $(cat stdout)"

# Two initial states, which allow every letter between them.
printf '%s\n' 'dfa 3 0 1 2 0 3' '1 2' '1 3 1' '2 3 -1' '3 3' '1 o' >two.dfa
expect_answer 'status=shield winning_states=1 gates=0' two.dfa

# A product of three files, and specifications with no inputs or no outputs.
expect_answer 'status=shield k=2 inputs=2 outputs=3' whole.dfa example1.dfa two.dfa
printf '%s\n' 'dfa 1 1 0 1 0 1' 1 '1 1' >free.dfa
printf '%s\n' 'dfa 1 1 0 1 0 1' 1 '1 1 1' >bound.dfa
expect_answer 'status=shield outputs=0 gates=0' free.dfa
expect_answer 'status=unrealizable winning_states=0' bound.dfa

# This makes more BDD nodes than the first table holds, and still prints its one object alone.
expect_answer 'status=shield k=2' "$ARBITER"/g[1-5].tlsf -p n=4
[[ $(wc -l <stdout) == 1 && ! -s stderr ]] || fail "stray output: $(cat stdout stderr)"
