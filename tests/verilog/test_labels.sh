#!/usr/bin/env bash
# Explanations call an assertion by its label and its instance.
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"

# blames NAME...: m.sv is unrealizable because of exactly these.
blames() {
    expect_exit 1 shieldsynth m.sv --outs g
    expect_quiet
    [[ $(sed -n 's/^  m\.sv://p' stdout) == "$(printf '%s\n' "$@")" ]] || fail "$(cat m.sv stdout)"
}

monitor 'always @* begin' 'answered: assert (!r || g);' 'assert (!g);' end
blames '3 (answered)' 4

cat >m.sv <<'END'
module rule (input a, input b);
  always @* never_both: assert (!(a && b));
endmodule
module m (input clk, input [3:0] r, input [3:0] g);
  for (genvar i = 3; i > 0; i = i - 1) begin : lane
    always @(posedge clk) begin : block
      if (r[i]) answered: assert (g[i]); // assert (1);
      else assert (!g[i] || i != 2);
      any: assume (r != 0);
    end
  end
  rule mutex (g[2], g[3]);
endmodule
END
blames '2 (mutex.never_both)' '7 (lane[2].answered)' '7 (lane[3].answered)'

cat >m.sv <<'END'
`define NEVER(x) assert (!(x));
module m (input [1:0] r, input [1:0] g);
  genvar i, j;
  for (i = 0; i < 2; i = i + 1) begin : row
    for (j = 0; j < 2; j = j + 1) begin : column
      if (i > j) assert property (r[i] == g[j]);
    end
  end
  always @* `NEVER(g[0])
  always @* `NEVER(g[1])
endmodule
END
blames '6 (row[1].column[0])' 9

# A trace shows a bus as one number.
cat >m.sv <<'END'
module m (input [69:0] r, input [3:0] g);
  always @* assert (g == 9);
  always @* assert (r != 70'd1 << 69 || g != 9);
endmodule
END
blames 2 3
grep -qE '^ +step +r +g$' stdout || fail "$(<stdout)"
grep -qE '^ +0 +590295810358705651712 +[0-9]+ ' stdout || fail "$(<stdout)"

# So does the trace of a wrong circuit, which here passes everything.
echo 'module m (input [1:0] g); always @* assert (g != 2); endmodule' >m.sv
printf '%s\n' 'aag 2 2 0 2 0' 2 4 2 4 'i0 g[0]' 'i1 g[1]' 'o0 g[0]_shield' 'o1 g[1]_shield' >wire.aag
expect_exit 1 shieldsynth check wire.aag m.sv --outs g -k 1
expect_text stdout 'step  g  g_shield'
expect_text stdout '   0  2         2  violation, unsafe'
