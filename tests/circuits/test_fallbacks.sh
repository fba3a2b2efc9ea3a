#!/usr/bin/env bash
# Shields that SAT finds without a BDD of the monitor: they are verified, and spare what they must.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
need_tool yosys

# by_fallbacks CLAUSES ARGUMENT...: the shield is verified, and its region has that many clauses.
by_fallbacks() {
    expect_exit 0 shieldsynth --tune spare_work=1 --effort 1 --stats --verify "${@:2}"
    expect_text stderr "fallbacks: a shield, after $1 clause"
    expect_text stdout "verified: true"
}

by_fallbacks 2 "$SOURCE/benchmarks/field/scrubber.v" -p n=3 -p a=10 -k none
by_fallbacks 0 "$SOURCE/benchmarks/field/setpoints.v" -p n=3 -p w=6 -k none

cat >lanes.v <<'END'
module lanes (
    input [1:0] enable,
    input [7:0] a, b,
    input [7:0] controllable_x, controllable_y
);
  always @* begin
    if (enable[0]) assert (controllable_x == a * b);
    if (enable[1]) assert (controllable_y >= a && controllable_y >= b);
  end
endmodule
END
by_fallbacks 0 lanes.v -k 1 -o lanes.aag

# A mistake in one lane leaves the other alone, and a lane that is not enabled passes anything.
cat >trace.csv <<'END'
enable,a,b,controllable_x,controllable_y
3,5,7,35,9
3,5,7,36,9
2,5,7,36,9
3,5,7,35,6
END
expect_exit 0 shieldsynth simulate lanes.aag trace.csv
column() {
    awk -F, -v name="$1" 'NR == 1 { while ($++i != name); next } { printf "%s ", $i }' stdout
}
[[ $(column controllable_x_shield) == "35 35 36 35 " ]] || fail "the product: $(cat stdout)"
read -r -a bounds <<<"$(column controllable_y_shield)"
[[ ${bounds[*]:0:3} == "9 9 9" && ${bounds[3]} -ge 7 ]] || fail "the bound: $(cat stdout)"
