#!/usr/bin/env bash
# Doubling a family's width at most triples its gates, also where BDDs of the whole would explode.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/../game/lib.sh"

# gates_of FILE OPTION...
gates_of() {
    expect_answer verified=true "$SOURCE/benchmarks/field/$1" "${@:2}" --effort 1
    sed -E 's/.*"gates": ([0-9]+).*/\1/' stdout
}

while read -r file parameter size k; do
    small=$(gates_of "$file" -p "$parameter=$size" -k "$k")
    large=$(gates_of "$file" -p "$parameter=$((2 * size))" -k "$k")
    ((large <= 3 * small)) || fail "$file grows from $small gates to $large"
done <<'END'
arbiter.tlsf n 16 1
axi_stream.tlsf w 32 1
apb_master.tlsf w 16 2
dram.tlsf n 4 none
END

# A product has no small BDD, but its gates in the monitor serve as the correction.
need_tool yosys
(($(gates_of product.v -p w=16) < 16 * 16 * 6)) || fail "the shield is larger than its multiplier"
