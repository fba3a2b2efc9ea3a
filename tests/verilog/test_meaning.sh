#!/usr/bin/env bash
# The shield of each monitor is the best-effort shield of the TLSF that says the same.
# shellcheck disable=SC2016 # the dollars are Verilog's
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"

# means SECTIONS [ARGUMENT...]
means() {
    echo "MAIN { INPUTS { rst_n; r; } OUTPUTS { g; } $1 }" >same.tlsf
    expect_exit 0 shieldsynth m.sv --outs g -k none --effort 0 -o shield.aag "${@:2}"
    shieldsynth check shield.aag same.tlsf -k none >verdict 2>&1 || fail "$(cat m.sv verdict)"
}

monitor 'always_ff @(posedge clk) begin : block' '  if ($past(r, 2)) late: assert (g);' 'end' \
    'always @* cover (g);'
means 'ASSERT { r -> X X g; }'
expect_quiet
echo 'MAIN { INPUTS { rst_n; r; } OUTPUTS { g; } ASSERT { r -> X g; } }' >other.tlsf
expect_exit 1 shieldsynth check shield.aag other.tlsf -k none

monitor 'initial assert (!g);' 'always @(posedge clk) if (!r) assert ($stable(g));'
means 'PRESET { !g; } ASSERT { X !r -> (g <-> X g); }'
expect_quiet

monitor 'logic owed = 0;' 'always_ff @(posedge clk or negedge rst_n)' \
    '  if (!rst_n) owed <= 0; else owed <= r;' 'assert property (!owed || g);'
means 'ASSERT { r && rst_n && X rst_n -> X g; }'
expect_quiet

monitor 'reg seen;' 'always @(posedge clk) seen <= 1;' 'always @* assert (g == seen);'
means 'PRESET { !g; } ASSERT { X g; }'
expect_text stderr "m.sv:2:5: warning: 'seen' has no initial value, and starts at 0"

monitor 'always @* assume (rst_n);' 'always @* assert (g == r);'
means 'REQUIRE { rst_n; } ASSERT { g <-> r; }'
expect_quiet

monitor 'always @* assert (rst_n);' 'always @* assert (g == r);'
means 'REQUIRE { rst_n; } ASSERT { g <-> r; }'
expect_text stderr 'm.sv:2:11: warning: no output of the design can affect this assertion'

# An assertion on an input alone is still owed where an assumption lets the design steer that input.
for steering in 'if (!was) assume (!r);' 'if (r) assume (was);'; do
    monitor 'reg was = 0;' 'always @(posedge clk) was <= g;' "always @* $steering" \
        'always @* assert (!r);'
    means 'INITIALLY { !r; } REQUIRE { !g -> X !r; } ASSERT { !r; }'
    expect_quiet
done

# But not a reset that the assumptions merely mention.
monitor 'initial assert (!rst_n);' 'always @* if (rst_n && r) assume (g);' 'always @* assert (!g || r);'
means 'INITIALLY { !rst_n; } REQUIRE { rst_n && r -> g; } ASSERT { g -> r; }'
expect_text stderr 'm.sv:2:9: warning: no output of the design can affect this assertion'

# Macros, parameters, generated instances, and a top module among others.
cat >m.sv <<'END'
`default_nettype none
`define OWED(condition) \
  always @* assert (condition);
module delay (input wire clk, input wire d, output reg q = 0);
  always @(posedge clk) q <= d;
endmodule
module m #(parameter N = 1) (input wire clk, rst_n, r, g);
  wire [N:0] line;
  assign line[0] = r;
  for (genvar i = 0; i < N; i = i + 1) delay stage (.clk, .d(line[i]), .q(line[i+1]));
`ifdef FORMAL
  `OWED(!line[N] || g)
`endif
endmodule
module flag (input wire rst_n, r, g, output wire bad);
  assign bad = r && g;
endmodule
END
means 'ASSERT { r -> X X X g; }' --top m -p N=3
expect_quiet
means 'ASSERT { !(r && g); }' --top flag
said 2 'name the monitor with --top; the modules are: '
said 2 "--top names 'n', but" --top n
said 2 "no specification has a parameter 'n'; did you mean 'N'?" --top m -p n=3
