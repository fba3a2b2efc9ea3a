#!/usr/bin/env bash
# One property gives one answer in every format, however its file is called or saved.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

cat >dfa <<'END'
dfa 2 1 1 1 0 4  # requête, then grant
1
1 1 -1
1 2 1
2 1 -1 2
2 2 1 2
1 r
2 controllable_g
END
cat >hoa <<'END'
HOA: v1 /* requête */ Start: 0 AP: 2 "controllable_g" "r" controllable-AP: 0 Acceptance: 0 t
--BODY--
State: 0 [!1] 0 [1] 1
State: 1 [0&!1] 0 [0&1] 1
--END--
END
printf '%s\n' 'aag 4 2 1 1 1' 2 4 '6 2' 8 '8 6 5' 'i0 r' 'i1 controllable_g' c requête >aiger
cat >tlsf <<'END'
INFO { TITLE: "requête" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
MAIN { INPUTS { r; } OUTPUTS { controllable_g; } GUARANTEE { G (r -> X controllable_g); } }
END

expect_the_shield() {
    expect_exit 0 shieldsynth --verify --json "$@"
    expect_text stdout '"k": 1, "states": 3, "winning_states": 2, "inputs": 1, "outputs": 1,'
}

for format in dfa hoa aiger tlsf; do
    expect_the_shield - <$format
    sed 's/$/\r/' $format | iconv -f UTF-8 -t UTF-16 >"spécification 1.txt"
    expect_the_shield "spécification 1.txt"
    printf %s "$(iconv -f UTF-8 -t LATIN1 $format | tr '\n' '\r')" >misnamed.aig
    expect_the_shield misnamed.aig
done
expect_the_shield dfa hoa aiger tlsf

sed 's/controllable-AP: 0/controllable-AP: 1/' hoa >reversed
expect_exit 2 shieldsynth dfa reversed
expect_text stderr "reversed:1:38: error: 'controllable_g' is an input here, but an output at dfa:8"
