#!/usr/bin/env bash
# Each format warns of an assumption that an output can break, and of no other.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

WARNING='warning: an output can make this assumption false'

# expect_warnings 'PLACE...' ARGUMENT...
expect_warnings() {
    expect_exit 0 shieldsynth "${@:2}" -k none --effort 0 --json
    [[ $(sed -n "s/: $WARNING.*--resilient.*//p" stderr | xargs) == "$1" ]] || fail "$(<stderr)"
    [[ $(grep -o "\"[^\"]*: $WARNING" stdout | sed 's/^"//; s/: .*//' | xargs) == "$1" ]] ||
        fail "$(<stdout)"
}

cat >m.tlsf <<'END'
MAIN { INPUTS { r; s; } OUTPUTS { g; busy; }
REQUIRE {
busy -> !r;
g -> X s;
r || s && (g || !g);
(g && r) -> (X s && X !s); }
ASSERT { r -> g; } }
END
expect_warnings 'm.tlsf:3:1 m.tlsf:6:1' m.tlsf
expect_warnings '' -f 'G(r -> g)' --outs g
expect_text stdout '"warnings": []}'

# The constraints are r, and then r or g.
printf '%s\n' 'aag 4 3 0 0 1 1 2' 2 4 6 6 2 9 '8 3 5' 'i0 r' 'i1 controllable_g' \
    'i2 controllable_h' >m.aag
expect_warnings m.aag:7:1 m.aag

need_tool yosys
cat >m.v <<'END'
module m (input clk, input ack, input req, input a, input b);
reg [1:0] turn = 0;
always @(posedge clk) turn <= turn == 2 ? 0 : turn + 1;
always @* assume (!ack || req);
always @(posedge clk) assume (ack || b);
always @(posedge clk) if ($past(a)) assume (ack);
always @* if (turn == 3) assume (a);
always @* assert (!(a && b));
endmodule
END
expect_warnings 'm.v:4:11 m.v:5:23' m.v --outs req,a,b
