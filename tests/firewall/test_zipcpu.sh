#!/usr/bin/env bash
# The firewall from Gisselquist Technology's AXI4-Lite properties, unchanged, against failing slaves.
# shellcheck source=tests/firewall/lib.sh
source "$(dirname "$0")/lib.sh"
need_shared
need_tool jq

while read -r goal limits; do
    expect_exit 0 shieldsynth "$SHIELDBENCH_SHARED/data/zipcpu/faxil_slave.v" \
        --outs i_axi_awready,i_axi_wready,i_axi_bvalid,i_axi_bresp,i_axi_arready,i_axi_rvalid,i_axi_rdata,i_axi_rresp \
        --moore '*' --isolate --alarms --vectors --verify --prefer i_axi_rresp=2 --prefer i_axi_bresp=2 \
        --prefer 'i_axi_*valid=1' --prefer 'i_axi_*ready=1' -o guard.v --goal "$goal" --json
    jq -e ".verified and $limits" stdout >/dev/null || fail "not $limits: $(<stdout)"
    expect_firewall "$SOURCE/tests/firewall/zipcpu_firewall.v" guard.v </dev/null
done <<'END'
gates .gates <= 3000
depth .gates <= 3600 and .depth <= 36
END
