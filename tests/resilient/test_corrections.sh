#!/usr/bin/env bash
# Preferences, isolation and causes, seen on traces.
# shellcheck source=tests/resilient/lib.sh
source "$(dirname "$0")/lib.sh"

# No method that lists the values of this bus would end. While it is slow, the speed is below 256.
tlsf speed.tlsf 'slow;' 'speed[32];' 'ASSERT { slow -> &&[8 <= i < 32] !speed[i]; }'
trace slow,speed 0,4000000000 1,4000000000 1,17 1,256
prefer() {
    expect_answer 'status=best-effort verified=true' speed.tlsf --prefer "speed=$1" -o speed.aag
    expect_run speed.aag speed_shield 4000000000 "$2" 17 "$2"
}
prefer 100 100
prefer "32'hffff0000" 255
prefer design 255
expect_exit 1 shieldsynth check speed.aag speed.tlsf --prefer speed=100
expect_text stdout 'not preferred'

# An earlier preference counts first.
tlsf pair.tlsf 'x;' 'a; b;' 'ASSERT { a <-> !b; }'
trace x,a,b 0,0,0 0,0,1
expect_answer verified=true pair.tlsf --prefer a=1 --prefer b=1 -o pair.aag
expect_run pair.aag 'a_shield b_shield' '1 0' '0 1'
expect_answer verified=true pair.tlsf --prefer b=1 --prefer a=1 -o pair.aag
expect_run pair.aag 'a_shield b_shield' '0 1' '0 1'

trace x,a,b 0,0,1 0,1,1 0,0,1 0,1,0
expect_answer verified=true pair.tlsf --isolate --prefer a=1 --alarms -o pair.aag
expect_run pair.aag 'a_shield b_shield shield_deviates shield_isolated' \
    '0 1 0 0' '1 0 1 0' '1 0 1 1' '1 0 0 1'

# A property that always holds keeps its number, so those after it keep theirs.
tlsf three.tlsf 'x;' 'a; b;' 'ASSERT { x -> a; a || !a; x -> b; }'
trace x,a,b 1,0,1 1,1,0 0,0,0
for kind in -k1 --resilient; do
    expect_answer verified=true three.tlsf "$kind" --causes -o three.aag
    expect_run three.aag 'shield_cause_1 shield_cause_2 shield_cause_3' '1 0 0' '0 0 1' '0 0 0'
done
