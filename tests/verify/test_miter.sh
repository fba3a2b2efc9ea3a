#!/bin/bash
# ABC's pdr proves the miters of right circuits, and refutes those of wrong ones.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/verify/examples.sh
source "$SOURCE/tests/verify/examples.sh"
need_tool berkeley-abc

# ABC starts slowly, so it gets all miters at the end. `check` itself gives the expected answers.
count=0
add_miter() {
    local status=0
    count=$((count + 1))
    shieldsynth check "$@" --miter "$count.aig" >stdout 2>stderr || status=$?
    ((status <= 1)) || fail "check $* exited $status: $(cat stderr)"
    verdict=$( ((status == 0)) && echo proved || echo refuted)
    echo "$verdict" >>expected
    echo "read $count.aig; pdr" >>script
}

miter() {
    add_miter "${@:2}"
    [[ $verdict == "$1" ]] || fail "check ${*:2} is $verdict"
}

miter proved wait.aag -k 1 wait.dfa
miter proved inverted.aag -k 1 wait.dfa
miter proved wait.aag -k 0 wait.dfa
miter refuted block.aag -k 0 wait.dfa
miter refuted block.aag -k 5 wait.dfa
miter refuted wire.aag -k 1 wait.dfa
miter proved wire.aag -k 1 wait.dfa --valid never.dfa
miter refuted wait.aag -k 1 wait.dfa --resume all
miter proved wait.aag -k 2 wait.dfa --resume all
miter refuted echo.aag -k 1 echo.dfa
miter proved echo.aag -k 2 echo.dfa
miter proved echo.aag -k 2 echo.dfa --second-violation restart
miter refuted wait.aag -k 1 unrealizable.dfa

# After two violations in a row it blocks for ever, as only fail-safe allows.
printf '%s\n' 'aag 10 2 3 1 5' 2 4 '6 3' '8 12' '10 17' 20 '12 6 4' '14 12 8' '16 15 11' \
    '18 7 4' '20 18 11' 'i0 ready' 'i1 start' 'o0 start_shield' >giving-up.aag
miter proved giving-up.aag -k 2 wait.dfa
miter refuted giving-up.aag -k 2 wait.dfa --second-violation restart

# A synthesized shield, and then each of its first gates with one operand negated.
specs=("$SOURCE"/benchmarks/amba/g{1,2,4}.tlsf)
expect_exit 0 shieldsynth "${specs[@]}" -k 2 -o amba.aag
miter proved amba.aag -k 2 "${specs[@]}"
read -r _ _ inputs latches outputs _ <amba.aag
refutations=0
for gate in {1..6}; do
    awk -v line=$((1 + inputs + latches + outputs + gate)) \
        'NR == line { $2 += $2 % 2 ? -1 : 1 } { print }' amba.aag >damaged.aag
    add_miter damaged.aag -k 2 "${specs[@]}"
    [[ $verdict == proved ]] || refutations=$((refutations + 1))
done
((refutations > 0)) || fail "no damage did any harm"

berkeley-abc -f script >abc.log
sed -n -e 's/^Property proved.*/proved/p' -e 's/.*was asserted in frame.*/refuted/p' abc.log >found
diff expected found || fail "ABC disagrees: $(cat abc.log)"

# Past the limit there is a refusal and no file; a best-effort miter needs no belief.
deadline 4095 >deadline.dfa
expect_exit 2 shieldsynth check wire.aag -k 1 deadline.dfa --miter large.aig
expect_text stderr 'at most 4096, and these have 4097'
[[ ! -e large.aig ]] || fail "a refused miter left a file"
expect_exit 1 shieldsynth check block.aag -k 0 deadline.dfa --miter large.aig
[[ -s large.aig ]] || fail "no best-effort miter"
