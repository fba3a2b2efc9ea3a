#!/usr/bin/env bash
# A scaling study on SLURM ends in a table that is true to its runs.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
enter with-slurm
run_alone
scaling=$SOURCE/slurm/scaling
export SHIELDBENCH=$BUILD/shieldbench

expect_exit 2 "$scaling" study.yaml refused 1 two
expect_text stderr "'two' is no number of ranks"
expect_exit 2 "$scaling" study.yaml refused 1 64
expect_text stderr "SLURM refused the run on 64 ranks"
[[ -z $(squeue --noheader) ]] || fail "a part of the refused study was submitted"

dir="100% of it"
expect_exit 0 "$scaling" study.yaml "$dir" 4 1 2
await test -f "$dir/scaling.csv"
expect_same "$(head -n 1 "$dir/scaling.csv")" $'ranks,hosts,jobs,wall_s,speedup,efficiency\r'
expect_same "$(cells "$dir/scaling.csv" ranks hosts jobs)" '1 1 24' '2 1 24' '4 2 24'
for ranks in 1 2 4; do
    expect_as_alone "$dir/ranks-$ranks"
    expect_text "$dir/ranks-$ranks/meta.yaml" \
        "wall_s: $(cells "$dir/scaling.csv" ranks wall_s | sed -n "s/^$ranks //p")"
    [[ -s $dir/ranks-$ranks.log ]] || fail "no log for $ranks ranks"
done

for time in 1:12 2:8 4:5; do
    sed -i "s/^wall_s: .*/wall_s: ${time#*:}/" "$dir/ranks-${time%:*}/meta.yaml"
done
expect_exit 0 "$scaling" --collect "$dir" 1 2 4
expect_same "$(cells "$dir/scaling.csv" speedup efficiency)" '1.000 1.000' '1.500 0.750' '2.400 0.600'

# A run that was resumed has no true time.
sed -i 's/repeat: 3/repeat: 4/' study.yaml
expect_exit 0 shieldbench run study.yaml -o "$dir/ranks-1"
expect_exit 1 "$scaling" --collect "$dir" 1 2 4 8
expect_text stderr "ranks-1 is left out: it was not measured in one piece"
expect_text stderr "ranks-8 is left out: it did not run"
expect_same "$(cells "$dir/scaling.csv" ranks speedup efficiency)" '2 1.000 1.000' '4 1.600 0.800'
