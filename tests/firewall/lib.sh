# shellcheck shell=bash
# The bench of docs/examples/firewall, which stops at a hang, a false OKAY or a broken handshake.
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"
need_tool yosys
need_tool iverilog

EXAMPLE=$SOURCE/docs/examples/firewall
FAULTS=({reads=,writes=}{silent,late,changes,unasked})

# compile SEED FILE...: the files define the module firewall.
compile() {
    iverilog -g2012 -o bench -Pbench.SEED="$1" "$EXAMPLE"/{bench,master,slave}.v "${@:2}"
}

# expect_phase NAME OKAYS ERRORS GLITCHES: patterns, which hold for reads and for writes.
expect_phase() {
    grep -qxE "$1: reads $2 OKAY, $3 SLVERR; writes $2 OKAY, $3 SLVERR; $4 glitches" stdout ||
        fail "'$1' is not as it should be under ${played[*]}: $(<stdout)"
}

# play PLUSARG...
play() {
    local many='[1-9][0-9]+' glitches=0
    played=("$@")
    [[ $* != *+glitches* ]] || glitches='[1-9][0-9]*'
    expect_exit 0 vvp -n bench "$@"
    expect_phase healthy "$many" 0 "$glitches"
    expect_phase 'after reset' "$many" 0 "$glitches"
    if [[ $* == *+reads=* || $* == *+writes=* ]]; then
        expect_phase failing '[0-9]+' "$many" '[0-9]+'
        [[ $(grep -c interrupt stdout) == 1 ]] || fail "not one interrupt under $*: $(<stdout)"
    else
        expect_phase failing "$many" 0 "$glitches"
    fi
}

# expect_firewall FILE...: each fault strikes at several moments, with and without a master's glitches.
expect_firewall() {
    local seed fault
    for seed in 1 2 3 4; do
        compile $seed "$@"
        play
        play +glitches
        for fault in "${FAULTS[@]}"; do
            play "+$fault" +healthy=$((300 + seed))
            play "+$fault" +healthy=$((310 + seed)) +glitches
        done
        play +reads=late +writes=silent
    done
}
