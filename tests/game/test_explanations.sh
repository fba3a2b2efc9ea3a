#!/usr/bin/env bash
# Each kind of explanation names a minimal set of properties, and shows its trace.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"

# expect_cause 'NAME...' ARGUMENT...
expect_cause() {
    local names=$1 found
    shift
    expect_exit 1 shieldsynth "$@"
    found=$(sed -n '/cause.* it/,/^$/s/^  \([^ ]*\).*/\1/p' stdout | sed 's|.*/||' | xargs)
    [[ $found == "$names" ]] || fail "the cause is not '$names': $(cat stdout)"
    expect_text stdout --best-effort
}

# expect_step 'CELL...': a row of the table begins so, whatever the spacing.
expect_step() {
    tr -s ' ' <stdout | grep -qF -- " $1" || fail "no step '$1': $(cat stdout)"
}

tlsf forced.tlsf 'request; stop; idle;' 'grant; led;' 'ASSERT {
    request -> X grant;
    idle -> led;
    stop -> !grant; }'
expect_cause 'forced.tlsf:4 forced.tlsf:6' forced.tlsf
expect_step 'step request stop grant'
expect_step '0 1 0 0'
expect_step '1 0 1 0 no output is allowed'

write_appendix appendix.dfa
expect_cause appendix.dfa appendix.dfa
expect_step '0 1 1->0 mistake: breaks appendix.dfa'
expect_text stdout 'it meant o1=0'
expect_text stdout 'Step 1 can repeat for ever, so the shield never hands control back.'

# Only a start may change the master, and no access starts while the bus is not ready.
expect_cause 'g1.tlsf:18 g6.tlsf:24' "$ARBITER"/g[1-7].tlsf
expect_step 'step hready start hmaster'
expect_text stdout 'One mistake is enough'

tlsf critical.tlsf '' 'a; b;' 'ASSERT { a -> X b; }'
tlsf valid.tlsf '' 'b;' 'ASSERT { !b; }'
expect_cause 'critical.tlsf:3 valid.tlsf:3' critical.tlsf --valid valid.tlsf
expect_step '0 1 0 no mistake'

# The shield could follow either meaning in one step, but the design never has to tell.
printf '%s\n' 'dfa 3 0 2 1 0 6' 1 '1 2 1 -2' '1 3 -1 2' '2 2 -1 -2' '2 3 -1 2' '3 3 -1 -2' \
    '3 2 1 -2' '1 a' '2 b' >silent.dfa
expect_cause silent.dfa silent.dfa
expect_text stdout 'may mean more than one thing'
expect_text stdout 'Step 1 can repeat for ever'
expect_text stdout '-k none'
expect_text stdout --resilient

# An excerpt of the game proves the same, and has the same story.
expect_cause silent.dfa silent.dfa --tune work_before_witness=0 --stats
expect_text stderr 'search: a witness'
expect_text stdout 'can repeat for ever'
expect_cause 'g1.tlsf:18 g6.tlsf:24' "$ARBITER"/g[1-7].tlsf --tune work_before_witness=0

# Whichever the shield guesses, the environment can break an assumption for the other meaning alone.
tlsf released.tlsf 'done; idle;' 'read; tag;' 'REQUIRE {
    !read -> X !done;
    read -> X !idle; }
ASSERT { read -> tag; }'
expect_cause released.tlsf:6 released.tlsf --tune work_before_witness=0 --stats
expect_text stderr 'in which the design is released'
expect_text stdout 'releases the design, but not the shield'
expect_cause released.tlsf:6 released.tlsf --tune excerpts=0

# The answer comes before the row of the stage that explains it.
shieldsynth silent.dfa --stats >both 2>&1 || true
[[ $(grep -oE '^status: no-k|  explain$|causes it' both | xargs) == 'status: no-k explain causes it' ]] ||
    fail "the answer waited for its explanation: $(cat both)"
