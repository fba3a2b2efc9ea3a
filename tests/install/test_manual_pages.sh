#!/usr/bin/env bash
# The manual pages and the completion know every command and option of --help.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
need_tool groff
# shellcheck source=docs/completion/shieldbench.bash
source "$SOURCE/docs/completion/shieldbench.bash"

# offers WORD...: what Tab offers for the last word.
offers() {
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    _shieldbench_complete "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || true
    echo "${COMPREPLY[*]}"
}

# expect_offers OFFERS WORD...
expect_offers() {
    [[ $(offers "${@:2}") == "$1" ]] || fail "'${*:2}' is completed to '$(offers "${@:2}")', not '$1'"
}

# expect_options PROGRAM [COMMAND]
expect_options() {
    local option options
    options=$("$@" --help | grep -E '^ +-' | grep -oE '(^| )--?[a-z][a-z-]*')
    for option in $options; do
        grep -qE -- "(^| )$option\b" "$1.txt" || fail "$1.1 lacks $option"
        [[ " $(offers "$@" -) " == *" $option "* ]] || fail "'$* -' is not completed to $option"
    done
}

for program in shieldsynth shieldbench; do
    groff -man -ww -Tascii -P-cbou -rHY=0 "$BUILD/$program.1" >"$program.txt" 2>warnings
    [[ ! -s warnings ]] || fail "$program.1: $(<warnings)"
    ! grep '@[A-Z]*@' "$program.txt" || fail "$program.1 is not filled in"
done

expect_options shieldsynth
expect_text shieldsynth.txt "shieldsynth simulate SHIELD.aag TRACE.csv"
for command in run plan table report compare; do
    expect_options shieldbench "$command"
    grep -qE "^   $command [A-Z]" shieldbench.txt || fail "shieldbench.1 lacks $command"
    [[ " $(offers shieldbench '') " == *" $command "* ]] || fail "$command is not offered"
done

touch simple.tlsf
expect_offers "simulate simple.tlsf" shieldsynth sim
expect_offers "min any none" shieldsynth a.tlsf -k ''
expect_offers "failsafe restart" shieldsynth --second-violation ''
expect_offers "successors" shieldsynth --resume = s
expect_offers "smallest fewest" shieldsynth --correct ''
expect_offers "" shieldsynth --outs ''
expect_offers "" shieldsynth -o ''
expect_offers "markdown" shieldbench table results --format m
expect_offers "--fresh" shieldbench run study.yaml --f
expect_offers "" shieldbench run ''
