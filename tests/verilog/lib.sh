# shellcheck shell=bash
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"
need_tool yosys

# monitor LINE...: writes m.sv, in which the first of these is line 2.
monitor() {
    printf '%s\n' 'module m (input clk, input rst_n, input r, input g);' "$@" endmodule >m.sv
}

# said STATUS TEXT [ARGUMENT...]: of m.sv, whose output is g.
said() {
    expect_exit "$1" shieldsynth m.sv --outs g -k none --effort 0 "${@:3}"
    expect_text stderr "$2"
}

expect_quiet() {
    [[ ! -s stderr ]] || fail "a sound monitor gets: $(<stderr)"
}
