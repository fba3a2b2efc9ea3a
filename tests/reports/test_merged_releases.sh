#!/usr/bin/env bash
# Folders of releases 1 and 2 read the same after a merge, and a run goes on there.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/../driver/lib.sh"

cp -R "$SOURCE"/tests/reports/format[12] .
for release in format1 format2; do
    expect_exit 0 shieldbench merge $release/results -o "$release.merged"
    diff -r "$SOURCE/tests/reports/$release" $release || fail 'the input has changed'
    diff -r $release/results/shields "$release.merged/shields"
    for view in --format=text --format=csv '--totals --format=csv'; do
        read -ra options <<<"$view"
        diff <(shieldbench table $release/results "${options[@]}") \
            <(shieldbench table "$release.merged" "${options[@]}")
    done
done
expect_same "$(cells format2.merged/runs.csv solver verdict | grep wrong | xargs)" 'idle wrong gloomy wrong'

# The programs have not changed, so only our solver's job runs again.
expect_exit 1 shieldbench run format2/study.yaml -o format2.merged
expect_text stdout 'kept 4 from before'

expect_exit 0 shieldbench merge format[12]/results -o both
expect_text stderr 'ran another configuration'
expect_text stderr 'the builds differ'
expect_same "$(cells both/runs.csv status | wc -l)" 10
