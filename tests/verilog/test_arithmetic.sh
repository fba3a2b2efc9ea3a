#!/usr/bin/env bash
# Arithmetic means what Yosys's own gates compute, and costs only the bits that vary.
# shellcheck disable=SC2016 # the dollars are Verilog's
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"

# The only shield for y == EXPRESSION computes it. Yosys's mapping of the monitor judges that shield.
while read -r expression; do
    cat >m.v <<END
module m (input [3:0] a, input [2:0] b, input [5:0] controllable_y);
  wire [5:0] value = $expression;
  always @* assert (controllable_y == value);
endmodule
END
    expect_exit 0 shieldsynth m.v --effort 0 -o shield.aag
    yosys -q -p 'read_verilog -sv -formal m.v; prep -top m; techmap; opt -fast; setundef -zero' \
        -p 'aigmap; opt_clean; write_aiger -ascii -symbols m.aag'
    shieldsynth check shield.aag m.aag -k 1 >verdict 2>&1 || fail "$expression: $(<verdict)"
done <<'END'
a + b - 6'd9
$signed(a) - $signed(b)
$signed(a) + b
a * b
$signed(a) * $signed(b)
a * 6'd11
a / b
a % b
$signed(a) / $signed(b)
$signed(a) % $signed(b)
$signed(a) % -4'sd3
{a, b} / 7'd5
{a, b} % 7'd10
{4'd0, a} % {4'd0, b, 1'b1}
(a - 8'd3) % 8'd6
END

# Yosys would take minutes to map these on 32 bits. Their values come from the shell.
cat >m.v <<'END'
module m (input [3:0] a, input [3:0] y);
  integer i, sum;
  always @* begin
    sum = 0;
    for (i = 1; i <= 24; i = i + 1) sum = (sum + (a - 1) % (i + 1) * 3 / 2) % 13;
    assert (y == sum);
  end
endmodule
END
expect_exit 0 shieldsynth m.v --outs y --effort 0 -o shield.aag
echo a,y >trace.csv
for a in {0..15}; do
    sum=0
    for i in {1..24}; do
        sum=$(((sum + ((a - 1) & 0xffffffff) % (i + 1) * 3 / 2) % 13))
    done
    echo "$a,$sum" >>trace.csv
done
expect_exit 0 shieldsynth simulate shield.aag trace.csv
[[ $(grep -c ',0$' stdout) == 16 ]] || fail "$(<stdout)"
