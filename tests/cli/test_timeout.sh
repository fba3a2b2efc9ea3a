#!/usr/bin/env bash
# --timeout in each stage, --stats as stages end, and the line on a terminal.
# shellcheck source=tests/cli/specs.sh
source "$(dirname "$0")/specs.sh"
need_tool script

expect_error "--timeout 'soon': expected a time" traffic.dfa --timeout soon
expect_error "must be above 0" traffic.dfa --timeout 0
expect_exit 0 shieldsynth traffic.dfa -k 2 --max-k 1 -o plain.aag
expect_text stderr "warning: --max-k has no effect beside -k 2"
expect_exit 0 shieldsynth traffic.dfa -k 2 --timeout '1.5 min' --best-effort -o timed.aag
expect_empty stderr
cmp plain.aag timed.aag || fail "a time limit that is not reached changed the shield"

write_clauses
echo precious >old.v
expect_exit 3 shieldsynth clauses.tlsf --timeout 200ms --best-effort --json -o old.v
expect_json '"status": "timeout"' "timed out after 0.2 s in the stage '"
expect_empty stderr
[[ $(<old.v) == precious ]] || fail "the old file is gone"
expect_exit 3 shieldsynth - --timeout 100ms < <(sleep 5 2>/dev/null)
expect_text stdout "in the stage 'read'"

expect_exit 3 env TERM=xterm script -qec 'shieldsynth clauses.tlsf --timeout 2.6s' /dev/null </dev/null
grep -qP '\r\e\[K[a-z]+: 2 s, \d+ BDD nodes\r\e\[Kstatus: timeout' stdout ||
    fail "the terminal shows: $(cat -v stdout)"

# stall STATUS STAGE ARGUMENT...: however fast the engine is, the time runs out in that stage,
# since standard error is a pipe with no room for the stage's row. Works in a folder of its own.
stall() {
    local expected=$1 stage=$2 room status=0
    shift 2
    cd "$(mktemp -dp "$SCRATCH")"
    set -- "$@" --stats --json --timeout 2s
    shieldsynth "$@" >/dev/null 2>rows || true
    rm -f shield.*
    room=$(sed -E "/  $stage(:|\$)/,\$d" rows | wc -c)
    mkfifo pipe
    exec 3<>pipe
    head -c $((16 * $(getconf PAGESIZE) - room)) /dev/zero >&3
    shieldsynth "$@" >stdout 2>pipe 3>&- &
    local solver=$!
    exec 4<pipe 3>&-
    sleep 3
    tr -d '\0' <&4 >stderr
    wait $solver || status=$?
    [[ $status == "$expected" ]] || fail "$* exited $status in $stage: $(cat stdout stderr)"
}

without_a_fallback() {
    stall 3 search ../choice.dfa -o shield.aag
    expect_json '"status": "timeout"' "'search'; the specification is realizable; k is undecided"
    expect_text stderr '-k none or --resilient needs no search'
    [[ ! -e shield.aag ]] || fail "a file was written"
}

with_a_fallback() {
    stall 0 search ../choice.dfa --best-effort --verify -o shield.aag -o shield.dot
    expect_json '"status": "best-effort"' '"verified": true' "realizable; k is undecided"
    expect_text shield.dot "digraph"
    expect_exit 0 shieldsynth check shield.aag -k none ../choice.dfa
}

# The search has ended, so the time-out knows k.
after_the_game() {
    stall 3 strategy -f 'a <-> X[2] b' -f 'a <-> !c' --outs a,b,c
    expect_json '"status": "timeout"' "'strategy'; the specification is realizable; the least k is 3"
}

before_the_proof() {
    stall 3 verify ../traffic.dfa --verify -o shield.aag
    expect_json '"status": "timeout"' '"verified": null' "in the stage 'verify'"
    [[ ! -e shield.aag ]] || fail "an unverified shield was written"
}

in_check() {
    stall 3 verify check ../plain.aag -k 2 ../traffic.dfa
    expect_json '"status": "timeout"' "in the stage 'verify'"
}

after_the_answer() {
    stall 0 count ../traffic.dfa -k 2 -o shield.aag
    expect_json '"status": "shield"' '"k": 2'
    expect_text stderr "in the stage 'count', when the answer was already known"
    cmp shield.aag ../plain.aag || fail "another shield"
}

before_the_explanation() {
    stall 1 explain ../impossible.dfa
    expect_json '"status": "unrealizable"'
    expect_text stderr "in the stage 'explain', when the answer was already known"
}

runs=()
for run in without_a_fallback with_a_fallback after_the_game before_the_proof in_check \
    after_the_answer before_the_explanation; do
    "$run" &
    runs+=($!)
done
failures=0
for run in "${runs[@]}"; do wait "$run" || failures=$((failures + 1)); done
[[ $failures == 0 ]] || fail "$failures of these runs"
