#!/usr/bin/env bash
# --outs and --ins for AIGER and HOA that do not say who drives what.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
need_tool yosys

# compile SETUNDEF WRITE_AIGER: the options of those two commands.
compile() {
    yosys -q -p 'read_verilog -sv -formal m.v; prep -top m; async2sync; techmap; dffunmap' \
        -p "setundef -zero $1; aigmap; opt_clean; write_aiger -ascii -symbols $2 m.aag"
}

# expect_ports NAMES ARGUMENT...
expect_ports() {
    expect_exit 0 shieldsynth "${@:2}" --verify -o shield.aag
    [[ $(sed -nE 's/^[io][0-9]+ //p' shield.aag | sort | xargs) == "$1" ]] || fail "$(<shield.aag)"
}

refused() {
    expect_exit 2 shieldsynth "${@:2}"
    expect_text stderr "$1"
}

cat >m.v <<'END'
module m (input clk, input req, input [1:0] g);
  reg owed;
  always @(posedge clk) owed <= req;
  always @* assert (!owed || g == 2);
endmodule
END
compile -init ''
for lists in '--outs g' '--ins req' '--outs g[1],g[0] --ins req' '--outs *g' '--ins r*q' \
    '--outs * --ins req' '--outs g --ins *' '--outs g[*]'; do
    read -ra words <<<"$lists"
    expect_ports 'g[0] g[0]_shield g[1] g[1]_shield req' m.aag "${words[@]}"
    [[ ! -s stderr ]] || fail "$lists: $(<stderr)"
done
expect_exit 0 shieldsynth check shield.aag m.v --outs g -k 1
expect_ports 'clk g[0] g[0]_shield g[1] g[1]_shield req' m.aag --ins clk,req
refused "'gg' in --outs is no signal of the specification" m.aag --outs g,gg
refused "'?*' in --outs matches no signal of that direction" m.aag --outs 'g,?*'
refused "'g[0]' is in both --ins and --outs" m.aag --outs 'g*' --ins '*'
refused "nothing says who drives 'g[1]'" m.aag --outs 'g[0]' --ins req
refused "'req' is in both --ins and --outs" m.aag --outs g,req --ins req
shieldsynth m.aag >stdout 2>stderr || true
expect_text stderr "name them with --outs"

for options in '' -zinit; do
    compile '' "$options"
    refused "the latch 'owed' is uninitialised" m.aag --outs g
done

printf '%s\n' 'HOA: v1' 'Start: 0' 'AP: 2 "r" "g"' 'Acceptance: 0 t' --BODY-- 'State: 0' \
    '[!0 | 1] 0' --END-- >m.hoa
expect_ports 'g g_shield r' m.hoa --outs g
expect_ports 'g r r_shield' m.hoa --ins g
refused "name them with --outs" m.hoa
sed -i '/^AP/a controllable-AP: 1' m.hoa
refused "'r' is in --outs, but m.hoa:3 declares it an input" m.hoa --outs r
