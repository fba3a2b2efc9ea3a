#!/usr/bin/env bash
# What is refused or warned of, and where.
# shellcheck disable=SC2016 # the dollars and backquotes are Verilog's
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"
OWED='always @* assert (!r || g);'

monitor 'reg a = 0, b = 0;' 'always @(posedge clk) a <= g;' 'always @(posedge r) b <= a;' \
    'always @* assert (!b || g);'
said 2 "m.sv:4:10: error: this is a second clock, beside that of line 3; use one edge"
sed -i 's/posedge r/negedge clk/' m.sv
said 2 "m.sv:4:10: error: this is a second clock"
sed -i 's/negedge clk/posedge a/' m.sv
said 2 "m.sv:4:10: error: this clock is no input port"
monitor 'always @(negedge clk) assert (!r || g);'
said 0 "m.sv:2:10: warning: the shield steps on the rising edge"
said 2 "'clk' is the clock, and so no signal" --ins clk,r,rst_n

monitor '(* anyconst *) reg x;' 'always @* assert (x || g);'
said 2 "m.sv:2:20: error: 'x' is free (anyconst or the like) and a property reads it"
expect_text stderr "'generate for'"
monitor '(* anyconst *) reg x;' "$OWED"
expect_exit 0 shieldsynth m.sv --outs g
expect_quiet

monitor 'assert property (@(posedge clk)' '  disable iff (!rst_n) r |=> g);'
said 2 "m.sv:2:1: error: Yosys: syntax error"
expect_text stderr "write 'a |=> b' as 'always @(posedge clk) if (\$past(a)) assert (b);'"
monitor 'always @* assert (g) else $error("no");'
said 2 'no action after an assertion'
monitor "$OWED" 'assert property (s_eventually g);'
said 2 "m.sv:3:1: error: no shield can enforce 'eventually'"
said 0 'm.sv:3:1: warning: this is about liveness' --ignore-liveness
monitor 'wire a = a & g | r;' 'always @* assert (a);'
said 2 'depends on itself'
monitor 'always @* assume (r);'
said 2 "no 'assert' is in force"

# Nothing outside the file has a say.
echo "$OWED" >rules.vh
monitor '// `include "a comment"' '`include "rules.vh"'
said 2 'm.sv:3:1: error: a monitor must be one file'
monitor 'reg t[0:1];' 'initial $readmemh("rules.vh", t);'
said 2 'm.sv:3:9: error: a monitor must be one file'
monitor 'import "DPI-C" function integer rand();'
said 2 'm.sv:2:1: error: a monitor must be one file'
monitor '' 'rules elsewhere (.g(g));'
said 2 "m.sv:3:1: error: the file has no module 'rules'"

monitor '// synthesis translate_off' "$OWED" '// synthesis translate_on' 'always @* assert (r || !g);'
said 0 'm.sv:2:1: warning: Yosys reads nothing from here to translate_on'
monitor "$OWED" 'bind m rules more (.*);'
said 0 "m.sv:3:1: warning: Yosys ignores 'bind'"
monitor 'always @* assert (rr || g);'
said 0 "m.sv:2:19: warning: 'rr' has no driver"
monitor 'logic p;' 'always_ff @(posedge clk or negedge rst_n) if (!rst_n) p <= 0; else p <= r;' \
    'always @* assert (!p || g);'
said 0 "m.sv:2:7: warning: 'p' has no initial value"
monitor 'always @* assert (g || !g);'
said 0 'm.sv:2:11: warning: this monitor allows every trace'
monitor 'always @* assume (r && !r);' "$OWED"
said 0 'm.sv:2:11: warning: no trace can keep the assumptions'
echo 'module m (input [31:2] r, input g); always @* assert (!r[2] || g); endmodule' >m.sv
said 0 "the shield numbers the bits of 'r' as [29:0]"

monitor "$OWED" 'always @(posedge clk)' '  if ($past(r))' '    assert (!g);'
expect_exit 1 shieldsynth m.sv --outs g
expect_text stdout '  m.sv:2'
expect_text stdout '  m.sv:5'
expect_exit 2 shieldsynth m.sv
expect_text stderr 'nothing says which ports the design drives'
expect_exit 2 shieldsynth m.sv --outs gg
[[ $(<stderr) == *"error: 'gg' in --outs is no signal"* && $(wc -l <stderr) == 1 ]] || fail "$(<stderr)"
expect_exit 2 env PATH=/nowhere "$BUILD/shieldsynth" m.sv --outs g
expect_text stderr "'yosys', which is not on the PATH; install Yosys"

echo 'module m (input [4999:0] r, input g); always @* assert (g); endmodule' >m.sv
said 2 'm.sv:1:26: error: more signals than the limit'
sed -i 's/4999/15999999/' m.sv
said 2 "m.sv:1:30: error: more signals than the limit of 4096 in the port 'r'"
echo 'module m #(parameter N = 1) (input [N:0] r, input g); always @* assert (g); endmodule' >m.sv
said 2 "in the port 'r'" -p N=16000000
