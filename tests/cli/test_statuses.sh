#!/usr/bin/env bash
# Each status, with its exit status, for people and as JSON.
# shellcheck source=tests/cli/specs.sh
source "$(dirname "$0")/specs.sh"

expect_exit 0 shieldsynth traffic.dfa --verify -o traffic.aag
read -r _ _ _ latches _ gates <traffic.aag
expect_text stdout "status: shield"
expect_text stdout "k: 1"
expect_text stdout "specification: 1 input, 2 outputs, 4 states, 3 winning states"
expect_text stdout "circuit: $latches latches, $gates gates, depth"
expect_text stdout "verified: true"
expect_empty stderr

expect_exit 0 shieldsynth traffic.dfa --json --stats
expect_json '"status": "shield", "k": 1, "states": 4, "winning_states": 3, "inputs": 1,' \
    "\"latches\": $latches, \"gates\": $gates," '"verified": null'
[[ -s stderr ]] || fail "--stats printed nothing"

expect_exit 1 shieldsynth choice.dfa
expect_text stdout "status: no-k"
expect_text stdout "--best-effort"
expect_exit 1 shieldsynth choice.dfa --json
expect_json '"status": "no-k", "k": null' '"gates": null'
expect_text stderr left
expect_exit 1 shieldsynth choice.dfa -k 2 --json
expect_json '"status": "no-shield"'
expect_exit 0 shieldsynth choice.dfa --best-effort --json -o choice.aag
expect_json '"status": "best-effort"'
expect_exit 1 shieldsynth impossible.dfa --best-effort --json
expect_json '"status": "unrealizable"' '"winning_states": 0'

# check: 0 for a right circuit and 1 for any other.
expect_exit 0 shieldsynth check traffic.aag -k 1 traffic.dfa
expect_text stdout "verified: true"
expect_exit 0 shieldsynth check choice.aag -k 0 choice.dfa --json
expect_json '"status": "best-effort"' '"verified": true'
expect_exit 1 shieldsynth check choice.aag -k 3 choice.dfa --json --miter miter.aig
expect_json '"status": "wrong"' '"verified": false'
[[ $(head -c 4 miter.aig) == "aig " ]] || fail "a wrong circuit has a miter too"
expect_exit 0 shieldsynth check traffic.aag -k 1 traffic.dfa --max-k 3
expect_text stderr "warning: --max-k has no effect on 'check'"

printf 'p,h,f\n0,1,0\n1,1,0\n' >trace.csv
expect_exit 0 shieldsynth simulate traffic.aag trace.csv
expect_text stdout "p,h,f,h_shield,f_shield,deviation"
expect_text stdout "1,1,0,0,0,"

# An error is JSON too, wherever --json stands and whatever the names are.
expect_exit 2 shieldsynth --nonsense --json
expect_json '"status": "error", "k": null' "unknown option '--nonsense'"
expect_exit 2 shieldsynth --json $'a"b\\c\td\xff\n.dfa'
expect_json 'a\"b\\c'
expect_exit 2 shieldsynth --json traffic.dfa -o $'\x01"\xfe.pdf'
expect_json '\u0001\"'

# The same bytes in any locale.
LC_ALL=de_DE.UTF-8 LANGUAGE=de expect_exit 0 shieldsynth traffic.dfa --json -o again.aag
expect_json '"solve_s": 0.'
cmp traffic.aag again.aag
