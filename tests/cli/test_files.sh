#!/usr/bin/env bash
# Output files come all together or not at all, and never cost the user a file.
# shellcheck source=tests/cli/specs.sh
source "$(dirname "$0")/specs.sh"

listing() {
    find "$1" -mindepth 1 -printf '%f\n' | LC_ALL=C sort | xargs -d '\n'
}

mkdir 'all é'
expect_exit 0 shieldsynth traffic.dfa "--output=all é/s."{aag,aig,v,smv,c,dot,v}
[[ $(listing 'all é') == "s.aag s.aig s.c s.dot s.h s.smv s.v" ]] || fail "$(listing 'all é')"

mkdir out
echo precious >out/old.v
chmod 640 out/old.v
expect_untouched() {
    [[ $(listing out) == old.v && $(<out/old.v) == precious ]] || fail "out has $(listing out)"
}
both=(-o out/old.v -o out/new.aag)

expect_exit 1 shieldsynth choice.dfa "${both[@]}"
expect_untouched
expect_error missing.dfa missing.dfa "${both[@]}"
expect_untouched
expect_error "out/big.dot: error: the shield is too large to draw" \
    deadline.tlsf -p steps=40 "${both[@]}" -o out/big.dot
expect_untouched
mkdir out/blocked.h
expect_error "out/blocked.h: error: cannot write this file: it is a folder" \
    traffic.dfa "${both[@]}" -o out/blocked.c
rmdir out/blocked.h
expect_untouched

# A write that fails half-way, and a report that cannot be printed.
status=0
message=$(ulimit -f 0 && shieldsynth traffic.dfa "${both[@]}" 2>&1) || status=$?
[[ $status == 2 && $message == *"File too large"* ]] || fail "exit $status: $message"
expect_untouched
expect_full() {
    local status=0
    shieldsynth "$@" >/dev/full 2>stderr || status=$?
    [[ $status == 2 ]] || fail "$* exited $status on a full disk"
    expect_text stderr "cannot write to standard output: No space left"
}
expect_full traffic.dfa "${both[@]}"
expect_untouched
expect_full --help
expect_full simulate 'all é/s.aag' - <<<$'p,h,f\n0,0,0'

# These are refused before solving, which would have ended in exit status 1.
expect_error "its extension must be one of .aag, .aig, .v, .smv, .c, .dot" choice.dfa -o shield.vhd
expect_error "a.b/shield: error: cannot tell the format" choice.dfa -o a.b/shield
expect_error "its folder does not exist" choice.dfa -o nowhere/shield.v
expect_error "must be one of .aag, .aig" check 'all é/s.aag' -k 1 traffic.dfa --miter miter.v

# An input is known by any of its names.
cp traffic.dfa spec.aag
cp traffic.dfa spec.h
cp 'all é/s.aag' shield.aag
ln -s spec.aag symbolic.v
ln spec.aag hard.v
for output in ./spec.aag symbolic.v hard.v; do
    expect_error "this file is an input" spec.aag -o $output
done
expect_error "this file is an input" - -o hard.v <spec.aag
expect_error "this file is an input" traffic.dfa --valid spec.aag -o spec.aag
expect_error "spec.h: error: this file is an input" spec.h -o spec.c
expect_error "this file is an input" check shield.aag -k 1 traffic.dfa --miter shield.aag
cmp spec.aag traffic.dfa
cmp spec.h traffic.dfa

# A file that is replaced keeps its permissions, and a link stays a link.
ln -s out/old.v link.v
ln -s out/later.aag dangling.aag
expect_error "the same file as the output link.v" traffic.dfa -o link.v -o out/old.v
expect_exit 0 shieldsynth traffic.dfa -o link.v -o dangling.aag
[[ -L link.v && -L dangling.aag && $(stat -c %a out/old.v) == 640 ]] || fail "$(ls -l . out)"
cmp out/old.v 'all é/s.v'
[[ $(listing out) == "later.aag old.v" ]] || fail "out has $(listing out)"
