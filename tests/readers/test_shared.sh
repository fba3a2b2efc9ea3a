#!/usr/bin/env bash
# Specifications that other people wrote give the known answers.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
need_shared
data=$SHIELDBENCH_SHARED/data

# answer FIELDS ARGUMENT...: prints those fields of the verified result, with commas between them.
answer() {
    local json field values=()
    json=$(timeout 100 shieldsynth --effort 0 --verify --json "${@:2}" 2>stderr) || true
    [[ ! $json =~ \"status\":\ \"(shield|best-effort)\" || $json == *'"verified": true'* ]] ||
        fail "${*:2} is not verified: $json"
    for field in ${1//,/ }; do
        [[ $json =~ \"$field\":\ \"?([^,\"]*) ]] || fail "${*:2} gave no $field: $(cat stderr)"
        values+=("${BASH_REMATCH[1]/null/}")
    done
    (IFS=, && echo "${values[*]}")
}

expect_answer() {
    local found
    found=$(answer "${@:2}")
    [[ $found == "$1" ]] || fail "${*:3}: $2 are $found, not $1"
}

rows=0
while IFS=, read -r files expected; do
    read -ra paths <<<"$files"
    expect_answer "$expected" states,inputs,outputs,winning_states,status,k "${paths[@]/#/$data/}"
    rows=$((rows + 1))
done < <(tail -n +2 "$data/expected.csv" | tr -d '\r')
((rows > 20)) || fail "only $rows rows were read"

for wide in Automata16S Automata32S Cockpitboard; do
    expect_answer shield,1 status,k "$data/syntcomp/hoa/$wide.tlsf.ehoa"
done

for circuit in "$data"/syntcomp/aiger/*; do
    found=$(answer status "$circuit" --best-effort)
    grep -aqx "STATUS : $(sed -E 's/^(shield|best-effort)$/realizable/' <<<"$found")" "$circuit" ||
        fail "$circuit: $found"
done

for automaton in "$data"/syntcomp/not-safety/*; do
    expect_exit 2 shieldsynth "$automaton"
    expect_text stderr "the language is not safety"
    expect_answer shield status "$automaton" --ignore-liveness
done

expect_exit 2 shieldsynth "$data/ishield/goal.dfa"
expect_text stderr "goal.dfa:11:10: error: the literal -3 is no signal"
