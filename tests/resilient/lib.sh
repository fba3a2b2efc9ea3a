# shellcheck shell=bash
# shellcheck source=tests/game/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../game/lib.sh"

# expect_run SHIELD 'COLUMN...' ROW...: what the shield makes of trace.csv, a row for each step.
expect_run() {
    local found
    expect_exit 0 shieldsynth simulate "$1" trace.csv
    found=$(awk -F, -v names="$2" '
        NR == 1 { for (i = 1; i <= NF; i++) place[$i] = i; count = split(names, name, " "); next }
        {
            for (i = 1; i <= count; i++)
                printf "%s%s", name[i] in place ? $place[name[i]] : "?", i < count ? " " : "\n"
        }' stdout)
    [[ $found == "$(printf '%s\n' "${@:3}")" ]] || fail "line ${BASH_LINENO[0]}: $(<stdout)"
}

# trace HEADER ROW...
trace() {
    printf '%s\n' "$@" >trace.csv
}

# expect_no_text FILE TEXT
expect_no_text() {
    ! grep -qF -- "$2" "$1" || fail "'$2' is in $1: $(<"$1")"
}

export SWITCHES_OFF='warning: an output can make this assumption false'

# No circuit serves both clients at once, but raising `lock` makes the assumption false.
write_cheat() {
    tlsf "$1" 'a; b;' 'to_a; to_b; lock;' \
        'REQUIRE { lock -> !(a && b); } ASSERT { a -> to_a; b -> to_b; !(to_a && to_b); }'
}

# A shield must be refused, with the reason, unless it may hold out.
expect_only_cheating_wins() {
    expect_answer 'status=shield verified=true' "$1"
    expect_text stderr "$SWITCHES_OFF"
    expect_exit 1 shieldsynth "$1" --resilient
    expect_text stdout 'status: unrealizable'
    expect_text stdout 'Only cheating wins'
    expect_text stdout '--horizon N'
    expect_no_text stderr "$SWITCHES_OFF"
    expect_answer 'status=holds-out verified=true' "$1" --horizon 1
}

# expect_late INPUT ARGUMENT...: a plain shield reads the input in its step, and --moore stops that.
expect_late() {
    expect_exit 0 shieldsynth "${@:2}" -k none -o early.aag
    expect_text stdout "same step: $1 reaches"
    expect_exit 1 shieldsynth check early.aag "${@:2}" --moore "$1"
    expect_text stdout 'status: wrong'
    expect_exit 0 shieldsynth "${@:2}" --moore "$1" --verify -o late.aag
    expect_text stdout 'verified: true'
    expect_no_text stdout 'same step'
}
