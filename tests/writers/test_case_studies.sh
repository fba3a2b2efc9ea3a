#!/usr/bin/env bash
# The examples reproduce the two traces in section 6 of the paper.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
need_tool iverilog

# run_example SPEC NAME
run_example() {
    expect_exit 0 shieldsynth "$SOURCE/benchmarks/$1" -k 1 --verify -o shield.v
    iverilog -Wall -o bench "$SOURCE/docs/examples/$2"_*.v shield.v
    vvp -n bench >trace
}

# expect_row AWK_FILTER VALUES
expect_row() {
    local row
    row=$(awk "NR > 1 && $1" trace | xargs)
    [[ $row == "$2" ]] || fail "$1 gives '$row', not '$2':"$'\n'"$(cat trace)"
}

# shellcheck disable=SC2016 # the dollars are awk's
{
    run_example traffic/all.tlsf traffic
    expect_row '1 { print $2 $3 }' "00 11 01 01 01 01 00 00 00 01 01 00 10 00 00"
    expect_row '1 { print $4 }' "gr rr gr rr rr rg rg gr gr gr rr rr rg rr rr"
    expect_row '1 { print $5 }' "gr rr gr rr rr rg rg rr gr gr rr rr rr rr rr"
    expect_row '/corrected/ { print $1 }' "7 12"

    run_example amba/g3.tlsf burst
    expect_row '$1 >= 3 { print $2 }' "0 1 1 1 1 1 1 1 1 1"
    expect_row '$1 >= 3 { print $3 }' "1 0 0 0 1 0 0 0 0 1"
    expect_row '$1 >= 3 { print $4 }' "1 0 0 0 0 0 0 0 0 1"
    expect_row '/corrected/ { print $1 }' 7
}
