# shellcheck shell=bash
# Sourced by the tests of shieldsynth, in place of lib.sh: a small specification for each answer.
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# The paper's traffic light. Its states are: highway green, both red, farm road green.
cat >traffic.dfa <<'END'
dfa 3 1 2 1 0 7
1
1 1 -1 2 -3
1 2 -2 -3
2 1 -1 2 -3
2 2 -2 -3
2 3 -1 -2 3
3 2 -2 -3
3 3 -1 -2 3
1 p
2 h
3 f
END

# The first letter picks one of two outputs for ever. After "both", the design may mean either.
cat >choice.dfa <<'END'
dfa 3 0 2 1 0 4
1
1 2 1 -2
1 3 -1 2
2 2 1 -2
3 3 -1 2
1 left
2 right
END

# The environment may not raise its input.
cat >impossible.dfa <<'END'
dfa 1 1 1 1 0 1
1
1 1 -1
1 request
2 grant
END

cat >deadline.tlsf <<'END'
INFO { TITLE: "deadline" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
GLOBAL { PARAMETERS { steps = 2; } }
MAIN { INPUTS { request; } OUTPUTS { grant; } GUARANTEES { F[0:steps] grant; } }
END

# Random clauses have a huge BDD in any order, and the inputs call for hundreds of fallbacks.
write_clauses() {
    RANDOM=1
    {
        echo 'INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }'
        echo 'MAIN { INPUTS { i[8]; } OUTPUTS { o[150]; } ASSERT {'
        echo '&&[0 <= j < 8] (i[j] <-> (o[j] <-> o[j + 1]));'
        for _ in {1..300}; do
            echo "o[$((RANDOM % 150))] || (o[$((RANDOM % 150))] <-> o[$((RANDOM % 150))]) || !o[$((RANDOM % 150))];"
        done
        echo '} }'
    } >clauses.tlsf
}

expect_empty() {
    [[ ! -s $1 ]] || fail "$1 is not empty: $(cat "$1")"
}

# expect_error TEXT ARGUMENT...: shieldsynth refuses, with that on standard error alone.
expect_error() {
    expect_exit 2 shieldsynth "${@:2}"
    expect_text stderr "$1"
    expect_empty stdout
}

# expect_json TEXT...: standard output is one line, a JSON object with exactly these fields.
expect_json() {
    local string='"([^"\\[:cntrl:]]|\\["\\]|\\u00[0-9a-f]{2})*"' pattern field text
    pattern="\\{\"status\": $string"
    for field in k states winning_states inputs outputs latches gates depth; do
        pattern+=", \"$field\": (null|0|[1-9][0-9]*)"
    done
    pattern+=', "verified": (null|true|false), "solve_s": (null|[0-9]+\.[0-9]+)'
    pattern+=", \"peak_bdd_nodes\": (null|[0-9]+), \"message\": (null|$string)"
    pattern+=", \"warnings\": \\[($string(, $string)*)?\\]\\}"
    if [[ $(wc -l <stdout) != 1 ]] || ! LC_ALL=C.UTF-8 grep -qxE "$pattern" stdout; then
        fail "this is not the JSON object: $(cat stdout)"
    fi
    for text in "$@"; do expect_text stdout "$text"; done
}
