#!/usr/bin/env bash
# -p takes numbers of any width.
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"

cat >m.sv <<'END'
module m #(parameter [99:0] KEY = 0) (input [99:0] g);
  always @* assert (g == KEY);
endmodule
END
printf '%s\n' g 0 >trace.csv
while read -r value decimal; do
    expect_exit 0 shieldsynth m.sv --outs g -p KEY=1 -p "KEY=$value" --effort 0 -o shield.aag
    expect_quiet
    expect_exit 0 shieldsynth simulate shield.aag trace.csv
    expect_text stdout "0,$decimal,1"
done <<'END'
2147483647 2147483647
2147483648 2147483648
18446744073709551615 18446744073709551615
1267650600228229401496703205375 1267650600228229401496703205375
64'hFF00_0000_0000_0001 18374686479671623681
'h1ffffffff 8589934591
4'b1010 10
9'o17 15
70'd1_000 1000
END

for value in -1 1.5 ff "8'hxz" "8'b12" "0'd0" "1); //" ''; do
    said 2 "the parameter 'KEY' must be a whole number" -p "KEY=$value"
done
said 2 "the value '4'h1f' of the parameter 'KEY' has more than 4 bits" -p "KEY=4'h1f"
said 2 'has more than 65536 bits' -p "KEY=99999'd1"

echo 'GLOBAL { PARAMETERS { n = 1; } } MAIN { OUTPUTS { g[n]; } ASSERT { g[0]; } }' >m.tlsf
expect_exit 0 shieldsynth m.tlsf -p "n=8'h0a"
expect_text stdout '10 outputs'
expect_exit 2 shieldsynth m.tlsf -p n=2147483648
expect_text stderr "m.tlsf:1:23: error: -p gives 'n' a value above 2147483647"

if command -v shieldbench >/dev/null; then
    printf '%s\n' 'suites:' '  keys:' '    - specs: m.sv' '      outs: g' \
        "      params: {KEY: [64'hff00000000000001, 18446744073709551615]}" >study.yaml
    expect_exit 0 shieldbench run study.yaml -o results
    find results/shields -name "*.aag" | while read -r circuit; do
        shieldsynth simulate "$circuit" trace.csv | tail -1
    done | sort >keys
    [[ $(xargs <keys) == '0,18374686479671623681,1 0,18446744073709551615,1' ]] || fail "$(<keys)"
fi
