#!/usr/bin/env bash
# What a reviewer finds in a shield's Verilog, and how it simulates beside unknown data.
# shellcheck disable=SC2016 # the dollars are Verilog's
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
for tool in yosys iverilog verilator; do need_tool $tool; done

cat >stream.v <<'END'
module stream #(parameter W = 4) (input clk, input ready, input valid, input [W-1:0] data);
  reg moving = 1;
  reg [W-1:0] held = 0;
  always @(posedge clk) {moving, held} <= {!valid || ready, data};
  always @* if (!moving) assert (valid && data == held);
endmodule
END
options=(--outs 'valid,data' -p W=8 -k none --vectors --alarms --module guard)
expect_exit 0 shieldsynth "$PWD/stream.v" "${options[@]}" -o guard.v
[[ $(<stdout) != *'same step'* ]] || fail "$(<stdout)"
sed '/^module/q' guard.v >header
for text in "$(shieldsynth --version)" '- stream.v' '- --outs valid,data' '- -p W=8' '- -k none' \
    'pass whenever they are safe' 'Size: latches 9,' 'rst is synchronous' 'shield_deviates is 1' \
    'shield_released is 1' 'No input reaches a corrected output'; do
    expect_text header "$text"
done
! grep -F "$PWD" guard.v || fail "the module names a folder"
expect_text guard.v 'reg moving;'
expect_text guard.v 'reg [7:0] held;'
verilator --lint-only -Wall guard.v

# The registers hold what the monitor's do. Unknown data in idle cycles changes nothing.
cat >bench.v <<'END'
module bench;
  reg clock = 0, ready = 0, valid = 0;
  reg [7:0] data;
  wire valid_shield, deviates;
  wire [7:0] data_shield;
  guard g (clock, 1'b0, ready, valid, data, valid_shield, data_shield, deviates, );
  task cycle(input r, input v, input [7:0] d);
    begin
      {ready, valid, data} = {r, v, d};
      #1 $display("%b %b %0d %b %0d", g.moving, valid_shield, data_shield, deviates, g.moving ? 0 : g.held);
      clock = 1; #1 clock = 0;
    end
  endtask
  initial begin
    cycle(0, 0, 8'bx); cycle(0, 0, 8'bz); cycle(0, 1, 77); cycle(0, 0, 8'bx); cycle(1, 1, 77); cycle(1, 1, 5);
  end
endmodule
END
iverilog -o bench bench.v guard.v
vvp -n bench >seen
printf '%s\n' '1 0 0 0 0' '1 0 0 0 0' '1 1 77 0 0' '0 1 77 1 77' '0 1 77 0 77' '1 1 5 0 0' | diff - seen

# Synthesis and simulation read the same logic.
for reading in '' -nosynthesis; do
    yosys -q -p "read_verilog $reading guard.v; synth -top guard; dffunmap; aigmap; write_aiger -symbols back.aig"
    expect_exit 0 shieldsynth check back.aig stream.v --outs valid,data -p W=8 -k none
done

# Whether valid passes depends on ready here.
cat >burst.v <<'END'
module burst (input clk, input ready, input idle, input valid);
  reg sent = 0;
  always @(posedge clk) sent <= valid && ready;
  always @* if (sent) assert (!(valid && ready));
endmodule
END
expect_exit 0 shieldsynth burst.v --outs valid -k none -o burst_shield.v
expect_text stdout 'same step: ready reaches a corrected output, which --moore prevents'
sed -n '/in the same cycle, which --moore/,/^$/p' burst_shield.v | grep -- ' - ' | diff - <(echo '//   - ready')

# A user's words cannot end a comment, or start a directive.
cp burst.v $'verilator lint_off\n`x *.v'
expect_exit 0 shieldsynth $'verilator lint_off\n`x *.v' --outs valid -f 'G("a*/b" -> X true)' -o odd.v
verilator --lint-only -Wall odd.v
