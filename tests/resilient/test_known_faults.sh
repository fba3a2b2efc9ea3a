#!/usr/bin/env bash
# The specifications of SHIELDBENCH_SHARED on which plain shields failed in use.
# shellcheck source=tests/resilient/lib.sh
source "$(dirname "$0")/lib.sh"
need_shared
need_tool yosys

# A file moves to another folder of faults once its fault is fixed.
for name in lake.v self_release.{v,csv} wins_by_cheating.tlsf ready_to_valid.v; do
    path=$(find "$SHIELDBENCH_SHARED/faults/" -name "$name" -print -quit)
    [[ $path ]] || skip "SHIELDBENCH_SHARED has no $name"
    cp "$path" .
done

# The agent slips east, walks to the cell above the hole at (3, 2), and heads south.
trace x,y,move 0,0,1 1,0,2 2,0,2 3,0,1 3,1,1
expect_answer 'status=best-effort verified=true' lake.v --outs move -k none -o plain.aag
expect_run plain.aag deviation 0 0 0 0 0
expect_answer 'status=best-effort verified=true' lake.v --outs move --resilient --alarms -o lake.aag
expect_run lake.aag 'deviation shield_released' '0 0' '0 1' '0 0' '0 0' '1 0'

# With holes on both sides of the start, every move may slide into one.
slippery=(lake.v --outs move -p SLIP=1 -p "HOLES=64'h8000000000000102")
expect_answer status=unrealizable "${slippery[@]}" --resilient
expect_answer 'status=holds-out verified=true' "${slippery[@]}" --horizon 4

cp self_release.csv trace.csv
expect_answer 'status=best-effort verified=true' self_release.v --outs req,a,b -k none -o plain.aag
expect_text stderr "$SWITCHES_OFF"
expect_run plain.aag deviation 1 0 0
expect_answer 'status=best-effort verified=true' self_release.v --outs req,a,b --resilient --alarms \
    -o resilient.aag
expect_run resilient.aag 'deviation shield_released' '1 0' '0 1' '1 0'

expect_only_cheating_wins wins_by_cheating.tlsf
expect_late ready ready_to_valid.v --outs valid
