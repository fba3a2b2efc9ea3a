#!/usr/bin/env bash
# --goal depth gives a proved and shallower shield of every kind, and the same bytes each time.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
field=$SOURCE/benchmarks/field

# depth_of ARGUMENT...: of a verified shield, which is left in shield.aag.
depth_of() {
    expect_exit 0 shieldsynth --effort 2 --verify --json -o shield.aag "$@"
    expect_text stdout '"verified": true'
    sed -E 's/.*"depth": ([0-9]+).*/\1/' stdout
}

# expect_shallower ARGUMENT...
expect_shallower() {
    local small shallow
    small=$(depth_of "$@")
    shallow=$(depth_of "$@" --goal depth)
    ((shallow < small)) || fail "$*: depth $shallow for the goal depth, and $small without"
}

for alarms in '' --alarms; do
    expect_shallower "$field/arbiter.tlsf" -p n=16 $alarms
    expect_shallower "$field/apb_master.tlsf" -p a=4 -p w=4 $alarms
    expect_shallower "$field/dram.tlsf" -k none $alarms
    expect_shallower "$field/arbiter.tlsf" -p n=6 --correct fewest $alarms
done

depth=$(depth_of "$field/arbiter.tlsf" -p n=32 --goal depth --stats)
((depth <= 12)) || fail "an arbiter for 32 clients has depth $depth"
expect_text stderr sop_balancing
expect_text stderr timed_resubstitution
mv shield.aag first.aag
depth_of "$field/arbiter.tlsf" -p n=32 --goal depth >/dev/null
cmp first.aag shield.aag || fail "one input gave two circuits"

without=$(depth_of "$field/arbiter.tlsf" -p n=32 --goal depth --tune sop_balancing=0)
((without > depth)) || fail "SOP balancing cannot be switched off, or gains nothing"

expect_exit 2 shieldsynth "$field/arbiter.tlsf" --goal speed
expect_text stderr "goal must be gates or depth, not 'speed'"
