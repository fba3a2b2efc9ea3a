#!/usr/bin/env bash
# Files as people name and save them, alone and in a study.
# shellcheck disable=SC2016 # nothing here is to be expanded
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"

cat >plain.v <<'END'
// Größe: N steps
module \a;b#"c" #(parameter N = 1) (input clk, input \r;1 , input controllable_g);
  reg [N-1:0] line = 0;
  always @(posedge clk) line <= {line, \r;1 };
  always @* assert (!line[N-1] || controllable_g);
endmodule
END
expect_exit 0 shieldsynth plain.v --top 'a;b#"c"' -o plain.aag
expect_quiet
expect_text plain.aag 'i0 r;1'

same_shield() {
    expect_exit 0 shieldsynth -o saved.aag -- "$1"
    cmp plain.aag saved.aag || fail "$1 is read differently"
}
for name in '-a b; "c" #$(d).v' 'größe*.SV'; do
    cp -- plain.v "$name"
    same_shield "$name"
done
same_shield - <plain.v
(printf '\xef\xbb\xbf' && sed 's/$/\r/' plain.v | head -c -2) >windows.v
iconv -f UTF-8 -t UTF-16 plain.v >wide.v
iconv -f UTF-8 -t LATIN1 plain.v >latin.v
for name in windows.v wide.v latin.v; do same_shield $name; done
sed 's/assert (/assert )/' windows.v >'a; b.v'
expect_exit 2 shieldsynth 'a; b.v'
expect_text stderr 'a; b.v:5:3: error: Yosys: syntax error'

[[ -x $BUILD/shieldbench ]] || exit 0
cp "$SOURCE/docs/examples/axis_monitor.v" .
cat >study.yaml <<'END'
defaults: {verify: true, effort: 0}
suites:
  flows:
    - {case: delay, specs: plain.v, params: {N: [1, 3]}}
    - {case: stream, specs: axis_monitor.v, outs: [tvalid, tlast, tdata], k: none, params: {WIDTH: 2}}
    - {case: typed, f: ["G(r -> X g)", "G !(g & h)"], ins: r}
END
expect_exit 0 shieldbench run study.yaml -o out
python3 - <<'END' || fail "$(<out/runs.csv)"
import csv
rows = [(r["status"], r["outputs"], r["winning_states"], r["verified"])
        for r in csv.DictReader(open("out/runs.csv", encoding="utf-8-sig"))]
assert rows == [("shield", "1", "2", "true"), ("shield", "1", "8", "true"),
                ("best-effort", "4", "9", "true"), ("shield", "2", "2", "true")], rows
END
