#!/usr/bin/env bash
# A case's keys give the circuits of shieldsynth's options, for formulas and Verilog too.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"
need_tool yosys

cat >monitors.v <<'END'
module mutex #(parameter n = 2) (input [n-1:0] r, input [n-1:0] g);
    always @* assert ((g & (g - 1)) == 0 && (g & ~r) == 0);
endmodule
module other (input x);
endmodule
END
cat >study.yaml <<'YAML'
solvers:
  default: {}
  program: {command: [shieldsynth, "{specs}", "-p{params}", "{settings}", -k, "{k}", --json, -o, "{circuit}"], read: json}
defaults: {verify: true}
suites:
  s:
    - {case: formulas, f: ["G(a -> X b)", "G !(b && c)"], outs: [b, c], k: none, correct: fewest}
    - {case: verilog, specs: monitors.v, top: mutex, ins: r, params: {n: 3}, alarms: true,
       module: guard, vectors: true, emit: [aag, v]}
YAML
expect_exit 0 shieldbench run study.yaml -o out
expect_same "$(cells out/runs.csv status inputs outputs verified)" \
    'best-effort 1 2 true'{,} 'shield 3 3 true'{,}
shieldsynth -f 'G(a -> X b)' -f 'G !(b && c)' --outs b,c -k none --correct fewest \
    -o formulas_k=none.aag
shieldsynth monitors.v --top mutex --ins r -p n=3 --alarms --module guard --vectors -o verilog_n=3.aag \
    -o verilog_n=3.v
for file in formulas_k=none.aag verilog_n=3.{aag,v}; do
    cmp "$file" "out/shields/s/$file"
done
cmp formulas_k=none.aag out/shields/s/program/formulas_k=none.aag

# An included file would be missing from the job's identity, and from other hosts.
echo '`include "monitors.v"' >including.v
echo 'module top (input x); endmodule' >>including.v
echo 'suites: {s: [{specs: including.v, top: mutex, ins: r}]}' >including.yaml
expect_exit 1 shieldbench run including.yaml -o including
expect_text stderr 'a monitor must be one file'
