#!/usr/bin/env bash
# An assertion is read as an assumption only where the design plainly has no hold on its inputs.
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"

ADVICE="reads no output. If it is the environment's duty, write 'assume' for 'assert'."

# The fan's sensor follows the fan, and the alarm follows the sensor only if that is assumed.
cat >fan.v <<'END'
module fan #(parameter WIRED = 0) (input clk, input sensor, input noise, input fan);
  reg ran = 0, was_noisy = 0;
  always @(posedge clk) {ran, was_noisy} <= {fan, noise};
  always @* assume (sensor == ran);
  if (WIRED) always @* assume (noise == sensor);
  else always @* assert (noise == sensor);
  always @* assert (!(noise && was_noisy));
endmodule
END
expect_exit 1 shieldsynth fan.v --outs fan
expect_text stdout 'status: unrealizable'
expect_text stdout "fan.v:6 $ADVICE"
expect_exit 0 shieldsynth fan.v --outs fan -p WIRED=1 --verify -o fan.aag
expect_text stdout 'k: 1'
expect_quiet
printf '%s\n' sensor,noise,fan 0,0,1 1,1,1 0,0,1 >trace.csv
expect_exit 0 shieldsynth simulate fan.aag trace.csv
[[ $(cut -d, -f4 stdout | xargs) == 'fan_shield 1 0 1' ]] || fail "$(<stdout)"

# However many steps the inputs need to violate it, it stays a property.
cat >leak.v <<'END'
module leak #(parameter TOP = 3) (input clk, input [7:0] level, input valve);
  reg [7:0] last = 0;
  reg was_open = 0;
  always @(posedge clk) {last, was_open} <= {level, valve};
  always @* assume (level <= last + 1 + was_open);
  always @* assert (level < TOP);
endmodule
END
for top in 3 7 8 9 200; do
    expect_exit 1 shieldsynth leak.v --outs valve -p TOP=$top
    expect_text stdout 'status: unrealizable'
    expect_text stdout "leak.v:6 $ADVICE"
    expect_quiet
done

# The assumption leaves each input free, but not the two together.
monitor 'reg was = 0;' 'always @(posedge clk) was <= g;' 'always @* assume ((rst_n ^ r) == was);' \
    'always @* assert (!r);' 'always @* assert (!rst_n);'
expect_exit 1 shieldsynth m.sv --outs g
expect_quiet

# A value is also ruled out where the assumption only fails in a later step.
monitor 'reg [1:0] both = 0;' 'always @(posedge clk) both <= {both[0], r && g};' \
    'always @* assume (!both[1]);' 'always @* assert (!r);'
expect_exit 1 shieldsynth m.sv --outs g
expect_quiet
