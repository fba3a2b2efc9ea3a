#!/usr/bin/env bash
# Real shields through the outside tools: Yosys compiles the Verilog back into a circuit that
# `check` proves, and Graphviz draws the DOT.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
need_tool yosys
need_tool dot

compile_verilog() {
    yosys -q -p 'read_verilog circuit.v; prep -top shield; techmap; dffunmap; aigmap; opt_clean' \
        -p 'write_aiger -ascii -symbols compiled.aag'
}

# round_trip K SPEC...
round_trip() {
    expect_exit 0 shieldsynth -k "$@" --output=circuit.{aag,v,c}
    compile_verilog
    expect_exit 0 shieldsynth check compiled.aag -k "$@"
}

draw() {
    expect_exit 0 shieldsynth "$1" -o shield.dot
    expect_exit 0 dot -Tsvg shield.dot
    [[ ! -s stderr ]] || fail "dot complains: $(cat stderr)"
}

round_trip 1 "$SOURCE/benchmarks/traffic/invariants.tlsf"
round_trip 1 "$SOURCE/benchmarks/patterns/p8.tlsf"
round_trip 2 "$SOURCE"/benchmarks/amba/g{1,2,4}.tlsf
expect_exit 0 shieldsynth -k none "$SOURCE"/benchmarks/amba/g{1,2,4}.tlsf --output=circuit.{aag,v,sv,c,py}
"$SOURCE/tests/writers/compare-formats" .

# Vectors come back from Yosys as d_shield[0], and as d_shield where there is one bit.
echo 'MAIN { INPUTS { rst[2]; } OUTPUTS { d[3]; e[1]; } ASSERT { rst[1] -> X !d[2] && e[0]; } }' >buses.tlsf
round_trip 1 buses.tlsf --vectors
expect_text circuit.v 'output wire [2:0] d_shield,'
expect_exit 0 shieldsynth buses.tlsf --module my_guard -o named.sv
yosys -q -p 'read_verilog -sv named.sv; prep -top my_guard'
expect_exit 2 shieldsynth buses.tlsf --module d --vectors -o named.sv
expect_text stderr "--module 'd' is taken"
expect_exit 2 shieldsynth buses.tlsf --module 'a; b'
expect_text stderr "module must be letters"

draw "$SOURCE/benchmarks/traffic/all.tlsf"
[[ $(grep -c 'class="node"' stdout) == 4 ]] || fail "not three states and a start: $(cat shield.dot)"
expect_text stdout 'p h → !h'
expect_exit 0 shieldsynth "$SOURCE/benchmarks/traffic/all.tlsf" --alarms -o alarms.dot
[[ $(grep -c 'style=dashed' alarms.dot) -ge 3 ]] || fail "alarms are in the way: $(<alarms.dot)"

# Each output may be high only together with, or one step after, an input of its own.
cat >awkward.hoa <<'END'
HOA: v1
States: 2
Start: 0
AP: 10 "rst" "clock" "two words" "größe" "module" "bus[3]" "two-words <&>" "2nd" "two_words" "a\"b"
controllable-AP: 5 6 7 8 9
Acceptance: 0 t
--BODY--
State: 0
[!0 & !5 & (1 | !6) & (2 | !7) & (3 | !8) & (4 | !9)] 0
[0 & !5 & (1 | !6) & (2 | !7) & (3 | !8) & (4 | !9)] 1
State: 1
[!0 & (1 | !6) & (2 | !7) & (3 | !8) & (4 | !9)] 0
[0 & (1 | !6) & (2 | !7) & (3 | !8) & (4 | !9)] 1
--END--
END
round_trip 1 awkward.hoa
grep -qx 'i[0-9]* bus\[3\]' compiled.aag || fail "a name that Verilog can spell was changed"

# The round trip can fail: here the logic reads the reset port in place of the signal called rst.
sed -i '/input  wire/!s/= rst_2/= rst/' circuit.v
compile_verilog
expect_exit 1 shieldsynth check compiled.aag -k 1 awkward.hoa

# Two shields in one program.
need_tool cc
shieldsynth "$SOURCE/benchmarks/traffic/invariants.tlsf" -o 'lights 1.c' >/dev/null
shieldsynth "$SOURCE/benchmarks/traffic/all.tlsf" -o 2-lights.c >/dev/null
cat >main.c <<'END'
#include "2-lights.h"
#include "lights 1.h"
int main(void)
{
    lights_1_state first;
    lights_1_outputs passed;
    lights_1_reset(&first);
    lights_1_step(&first, &(lights_1_inputs){.f = true}, &passed);
    shield_2_lights_state second;
    shield_2_lights_outputs corrected;
    shield_2_lights_reset(&second);
    shield_2_lights_step(&second, &(shield_2_lights_inputs){.f = true}, &corrected);
    return !passed.f_shield || corrected.f_shield;
}
END
cc -std=c99 -Wall -Werror -o both main.c 'lights 1.c' 2-lights.c
./both || fail "only the whole specification starts the farm road on red"
