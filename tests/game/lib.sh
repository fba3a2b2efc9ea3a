# shellcheck shell=bash
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

export ARBITER=$SOURCE/benchmarks/arbiter

# tlsf FILE INPUTS OUTPUTS SECTIONS
tlsf() {
    printf '%s\n' 'INFO { TITLE: "test" DESCRIPTION: "test" SEMANTICS: Mealy TARGET: Mealy }' \
        "MAIN { INPUTS { $2 } OUTPUTS { $3 }" "$4" '}' >"$1"
}

# expect_answer 'FIELD=VALUE...' ARGUMENT...: of a verified run, whose JSON is left in ./stdout.
expect_answer() {
    local fields=$1 field
    shift
    shieldsynth --json --verify --effort 0 "$@" >stdout 2>stderr || true
    for field in $fields; do
        grep -qE "\"${field%%=*}\": ?\"?${field#*=}\"?[,}]" stdout ||
            fail "shieldsynth $*: not $field in $(cat stdout stderr)"
    done
}

# expect_fewer FIELD LIMIT: in the last answer.
expect_fewer() {
    local count
    count=$(sed -E "s/.*\"$1\": ([0-9]+).*/\1/" stdout)
    ((count < $2)) || fail "$count $1 in $(<stdout)"
}

# The paper's appendix: o1 without o2 for ever, or never o1.
write_appendix() {
    printf '%s\n' 'dfa 3 0 2 1 0 4' 1 '1 2 1 -2' '1 3 -1' '2 2 1 -2' '3 3 -1' '1 o1' '2 o2' >"$1"
}
