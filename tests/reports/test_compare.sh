#!/usr/bin/env bash
# What a comparison lists, in which order, and when it fails.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

invented_folder old

# after STATUS SED-SCRIPT: compares with a folder whose runs.csv is so edited.
after() {
    rm -rf new
    invented_folder new
    sed -i -E "$2" new/runs.csv
    ! cmp -s old/runs.csv new/runs.csv || fail "$2 changed nothing"
    expect_exit "$1" shieldbench compare old new
}

expect_exit 0 shieldbench compare old old
[[ $(tail -n 1 stdout) == '10 tasks compared: 0 answers changed; 0 circuits grew, 0 shrank; 0 slower, 0 faster.' ]] ||
    fail "a folder differs from itself: $(cat stdout)"

after 1 '/b=16,/s/shield,1/shield,2/'
expect_line stdout 'timers/count b=16 shield, k=1 shield, k=2'
after 1 '/never/s/no-k/unrealizable/'
after 1 '/b=16,/s/,19,18,/,19,17,/'
expect_line stdout 'timers/count b=16 shield, k=1, winning_states=18 shield, k=1, winning_states=17'
after 1 's/,1,1,no-shield,,/,1,1,shield,1,/'
expect_line stdout 'bus/Müller, tricky k=1 no-shield shield, k=1'
after 1 '/never/s/no-k/timeout/'
after 1 '/hard/s/timeout/crashed/'
after 1 '/easy,,min,2/s/shield/wrong/'

# An answer where there was none is no regression.
after 0 '/hard/s/timeout,/shield,2/; /huge/s/memout/timeout/'
expect_line stdout 'Tasks that had no answer'
expect_line stdout 'bus/hard timeout shield, k=2'
expect_line stdout 'timers/huge memout timeout'

after 1 's/,9,104,8,/,9,105,8,/'
expect_line stdout 'timers/count b=256 9 104 -> 105 8 259 grew'
after 1 's/,9,104,8,/,10,50,8,/'
after 0 's/,9,104,8,/,9,103,12,/'
expect_line stdout 'timers/count b=256 9 104 -> 103 8 -> 12 259 shrank'

# The old times of "easy" are 0.1, 0.12 and 0.2.
after 0 's/true,0.120000/true,0.190000/'
expect_text stdout '0 slower, 0 faster'
after 0 '/easy/s/true,0\./true,1./'
expect_line stdout 'bus/easy 0.12 0.10 1.1 0.10 9.3 slower'
expect_text stdout '1 slower, 0 faster'
after 0 's/0\.000420/0.001200/; s/42\.400000/43.400000/'
expect_text stdout '0 slower, 0 faster'
after 0 's/42\.400000/10.600000/'
expect_line stdout 'Times to measure again, since this may be noise'
expect_line stdout 'timers/count b=256 42 ? 11 ? 4.0'
expect_text stdout 'Too few undisturbed repetitions to compare the times of 6 tasks'
expect_text stdout '0 slower, 0 faster'
sed -i 's/Abacus 3000/Slide Rule/' new/meta.yaml
expect_exit 0 shieldbench compare old new
expect_text stdout 'The old times are from Abacus 3000'

after 1 '/easy/s/true,0\./true,1./; s/,9,104,/,9,105,/; /never/s/no-k/no-shield/; s/b=0,/b=1,/'
[[ $(grep -E '^(Changed|Times|Tasks)' stdout | cut -c1-12 | paste -sd,) == 'Changed answ,Changed size,Times that c,Tasks in one' ]] ||
    fail "the parts are out of order: $(cat stdout)"
expect_line stdout 'timers/count b=1 new'
expect_line stdout 'timers/count b=0 old'

after 2 '1!s/^/other-/'
expect_text stderr 'no task in common'

# noisy_folder DIR SEED: 200 tasks of 5 repetitions, which scatter by 25% around a second.
noisy_folder() {
    mkdir "$1"
    echo 'format: 1' >"$1/meta.yaml"
    awk -v state="$2" 'BEGIN {
        print "suite,case,params,k_asked,status,k,latches,gates,solve_s,disturbed"
        for (i = 0; i < 1000; i++) {
            state = state * 16807 % 2147483647
            printf "s,c%d,,min,shield,1,1,1,1.%03d,\n", i / 5, state % 500
        }
    }' >"$1/runs.csv"
}
noisy_folder first 12345
noisy_folder second 67890
expect_exit 0 shieldbench compare first second
expect_line stdout '200 tasks compared: 0 answers changed; 0 circuits grew, 0 shrank; 0 slower, 0 faster.'
sed -i -E '/,c[78],/s/,1(\....,)$/,9\1/; /,c8,/s/$/its core was busy/' second/runs.csv
expect_exit 0 shieldbench compare first second
expect_text stdout '1 slower, 0 faster'
grep -q '^s/c7 .*slower$' stdout || fail "a real change is missed: $(cat stdout)"
grep -q '^s/c8 .* 9\.[0-9]?' stdout || fail "disturbed times are not set apart: $(cat stdout)"

# scaled DIR FACTOR: 20 tasks whose repetitions agree closely. The last is scaled twice over.
scaled() {
    mkdir "$1"
    echo 'format: 1' >"$1/meta.yaml"
    awk -v factor="$2" 'BEGIN {
        print "suite,case,params,k_asked,status,k,latches,gates,solve_s"
        for (i = 0; i < 100; i++)
            printf "s,c%d,,min,shield,1,1,1,%d\n", i / 5, (100 + i % 5) * factor ^ (i < 95 ? 1 : 2)
    }' >"$1/runs.csv"
}
# What all tasks share is put down to the machine, up to a factor of 2.
scaled calm 1
scaled busy 1.6
scaled worse 3
expect_exit 0 shieldbench compare calm busy
expect_text stdout 'The median task took 1.60 times as long.'
expect_text stdout ' 1 slower, 0 faster'
grep -q '^s/c19 .*slower$' stdout || fail "a change beyond the drift is missed: $(cat stdout)"
expect_exit 0 shieldbench compare worse calm
expect_text stdout ' 0 slower, 20 faster'
