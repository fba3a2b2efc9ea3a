#!/usr/bin/env bash
# Gisselquist Technology's bus properties, unchanged, give verified shields.
# shellcheck source=tests/verilog/lib.sh
source "$(dirname "$0")/lib.sh"
need_shared

while read -r file outputs count most_gates; do
    expect_exit 0 shieldsynth "$SHIELDBENCH_SHARED/data/zipcpu/$file" --outs "$outputs" -k none \
        --effort 1 --verify --json
    expect_text stdout '"verified": true'
    expect_text stdout "\"outputs\": $count,"
    gates=$(sed -E 's/.*"gates": ([0-9]+).*/\1/' stdout)
    ((gates > 0 && gates < most_gates)) || fail "$file takes $gates gates"
done <<'END'
faxis_master.v i_tvalid,i_tdata,i_tstrb,i_tkeep,i_tlast,i_tid,i_tdest,i_tuser 45 660
fapb_slave.v PREADY,PRDATA,PSLVERR 34 557
fwb_master.v i_wb_cyc,i_wb_stb,i_wb_we,i_wb_addr,i_wb_data,i_wb_sel 71 1211
END
