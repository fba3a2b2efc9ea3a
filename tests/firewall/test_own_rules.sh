#!/usr/bin/env bash
# The manual's firewall against failing slaves, under both goals.
# shellcheck source=tests/firewall/lib.sh
source "$(dirname "$0")/lib.sh"

# make_guard OPTION...
make_guard() {
    expect_exit 0 shieldsynth "$EXAMPLE/rules.v" --ins awvalid,wvalid,bready,arvalid,rready \
        --moore '*' --prefer '*resp=2' --prefer '*valid=1' --prefer '*ready=1' \
        --alarms --causes --vectors --module guard -o guard.v "$@"
}

for goal in gates depth; do
    make_guard --isolate --verify --goal $goal --effort 2
    expect_firewall "$EXAMPLE/firewall.v" guard.v
done

while read -r fault cause; do
    play "+$fault"
    expect_text stdout "cause $cause"
done <<'END'
writes=late 0000001
writes=unasked 0000010
writes=changes 0000100
reads=late 0001000
reads=unasked 0010000
reads=changes 0100000
END

# The bench does notice what a firewall lets through: here the slave's outputs bypass the shield.
sed -E 's/\.(\w+)_shield\(\w+\)/.\1_shield()/g; s/^endmodule/assign {awready, wready, bvalid, bresp,\
    arready, rvalid, rresp, rdata} = {s_awready, s_wready, s_bvalid, s_bresp, s_arready, s_rvalid,\
    s_rresp, s_rdata};\n&/' "$EXAMPLE/firewall.v" >bypass.v
compile 1 bypass.v guard.v
while read -r fault complaint; do
    expect_exit 1 vvp -n bench "+$fault"
    grep -qE "$complaint" stdout || fail "without a firewall, $fault gives: $(<stdout)"
done <<'END'
reads=silent the bus hangs|a waiting answer changed
writes=silent the bus hangs|a waiting answer changed
reads=changes a waiting answer changed
writes=changes a waiting answer changed
reads=unasked an answer to no request
writes=unasked an answer to no request
END

# Without --isolate every handshake is legal, but a late answer is taken for the next request's.
make_guard --effort 0
sed -E 's/, \.shield_isolated\(interrupt\)//; s/^endmodule/assign interrupt = 0;\n&/' \
    "$EXAMPLE/firewall.v" >forgiving.v
compile 1 forgiving.v guard.v
expect_exit 1 vvp -n bench +reads=late
expect_text stdout "a false OKAY"
