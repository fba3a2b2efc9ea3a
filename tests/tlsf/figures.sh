# shellcheck shell=bash
# figures "KEY..." ARGUMENT...: those fields of shieldsynth's answer, on one line.
figures() {
    local keys=$1 key values=()
    shift
    shieldsynth --json "$@" >answer.json 2>warnings || [[ $? == 1 ]] ||
        fail "shieldsynth $*: $(cat warnings)"
    for key in $keys; do
        [[ $(<answer.json) =~ \"$key\":\ \"?([a-z0-9-]+) ]] || fail "no $key in $(<answer.json)"
        values+=("${BASH_REMATCH[1]}")
    done
    echo "${values[*]}"
}

# expect_same ACTUAL EXPECTED WHAT
expect_same() {
    [[ -n $1 && $1 == "$2" ]] || fail "$3: got '$1', not '$2'"
}
