#!/usr/bin/env bash
# Yosys and ABC prove a monitor's own assertions on its shield's Verilog. No code of this project
# takes part in the proofs.
# shellcheck disable=SC2016 # the dollars are Verilog's
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"
need_tool berkeley-abc

# model_check ANSWER MONITOR [OPTION...]: of top.sv, with these options for reading the monitor.
model_check() {
    cp "$2" monitor.sv
    yosys -q -p "read_verilog -sv -formal ${*:3} monitor.sv; read_verilog -sv -formal shield.sv top.sv" \
        -p 'prep -flatten -top top; async2sync; techmap; dffunmap; setundef -init -zero' \
        -p 'aigmap; opt_clean; write_aiger -zinit top.aig'
    berkeley-abc -c 'read top.aig; fold; strash; pdr' >abc.log
    expect_text abc.log "$1"
}

stream=$SOURCE/docs/examples/axis_monitor.v
expect_exit 0 shieldsynth "$stream" --outs tvalid,tlast,tdata -k none --effort 0 --vectors --alarms -o shield.sv

# stream_top SUFFIX LINE: the monitor watches the signals with that suffix.
stream_top() {
    cat >top.sv <<END
module top (input aclk, aresetn, tready, tvalid, tlast, input [7:0] tdata);
  wire tvalid_shield, tlast_shield, shield_deviates, shield_released;
  wire [7:0] tdata_shield;
  shield guard (.clock(aclk), .rst(1'b0), .*);
  axis_monitor monitor (.tvalid(tvalid$1), .tlast(tlast$1), .tdata(tdata$1), .*);
  wire same = {tvalid, tlast, tdata} == {tvalid_shield, tlast_shield, tdata_shield};
  $2
endmodule
END
}
stream_top _shield 'always @* assert (shield_deviates != same && !shield_released);'
model_check 'Property proved' "$stream"
stream_top '' ''
model_check 'was asserted' "$stream"
# A source that keeps the rules is never corrected.
stream_top '' 'always @(posedge aclk) assert (same);'
model_check 'Property proved' "$stream" -assume-asserts

# Here the shield must look ahead, under assumptions, to keep an assertion on an input.
tank=$SOURCE/benchmarks/field/tank.v
expect_exit 0 shieldsynth "$tank" -p top=14 --vectors --alarms -o shield.sv
expect_quiet
tank_top() {
    cat >top.sv <<END
module top (input clk, input [3:0] level, input controllable_open);
  wire controllable_open_shield, shield_deviates, shield_released;
  shield guard (.clock(clk), .rst(1'b0), .*);
  tank #(14) monitor (.controllable_open(controllable_open$1), .*);
  always @* assert (!shield_released);
endmodule
END
}
tank_top _shield
model_check 'Property proved' "$tank"
tank_top ''
model_check 'was asserted' "$tank"
