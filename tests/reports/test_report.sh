#!/usr/bin/env bash
# The page's plots and their files, with gnuplot and without.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

invented_folder study

mkdir tools
expect_exit 0 env PATH="$BUILD:$PWD/tools" shieldbench report study -o bare.html
expect_text stderr 'gnuplot is not installed'
expect_text bare.html 'Plots are missing: gnuplot is not installed'
expect_text bare.html '>&gt;60</td>'
expect_no_text bare.html '<svg'
[[ ! -e bare-plots ]] || fail "there is a folder for no plots"

printf '#!/bin/sh\necho "no svg terminal" >&2\nexit 1\n' >tools/gnuplot
chmod +x tools/gnuplot
expect_exit 0 env PATH="$BUILD:$PWD/tools" shieldbench report study -o bare.html
expect_text bare.html 'Plots are missing: gnuplot failed: no svg terminal'

expect_exit 2 shieldbench report study
expect_text stderr '-o report.html'
expect_exit 2 shieldbench report study -o study/runs.csv
cmp study/runs.csv "$SOURCE/tests/reports/invented/runs.csv"
expect_exit 2 shieldbench report study -o study/runs.csv/page.html
expect_text stderr 'cannot create this folder'

need_tool gnuplot

# One spreadsheet saves dates like this.
sed -i -E 's|2026-01-01T([0-9:.]*)Z|"2026/01/01 \1"|' study/runs.csv
expect_exit 0 shieldbench report study -o out/page.html
(cd out/page-plots && LC_ALL=C ls) | diff - <(printf '%s\n' {gates-bus-k_asked,gates-published,\
gates-timers-b,solved,time-bus-k_asked,time-published,time-timers-b,timeline}.{pdf,svg}) ||
    fail "other plots were expected"
[[ $(grep -c '<svg' out/page.html) == 8 ]] || fail "the page has not 8 plots"
[[ -z $(grep -oE "\bid=['\"][^'\"]*" out/page.html | sort | uniq -d) ]] || fail "an id is used twice"
expect_text out/page-plots/gates-published.svg '>timers/count b=256<'
expect_text out/page-plots/gates-published.svg '>13140<'
expect_text out/page-plots/time-published.svg '>&gt;3600<'
expect_text out/page-plots/solved.svg '>study: 7 of 10<'
expect_text out/page-plots/timeline.svg '>at a limit<'
for plot in time-bus-k_asked solved timeline; do
    expect_text out/page-plots/$plot.svg '>no shield<'
done
expect_exit 0 shieldbench report study -o again/page.html
cmp out/page.html again/page.html
expect_text out/page.html 'A cross is a time-out'
expect_no_text out/page.html 'Speed-up'
expect_no_text out/page.html "$SCRATCH"

# The marks of 0, 31 and 104 gates rise to the right, and then comes the key's. SVG's y points down.
grep -o "gpPt6' transform='translate([0-9.,]*" out/page-plots/gates-timers-b.svg | cut -d'(' -f2 |
    awk -F, 'NR > 1 && NR < 4 && !($1 > x && $2 < y) { exit 1 } { x = $1; y = $2 } END { exit NR != 4 }' ||
    fail "the sweep's points are misplaced"

# on_ranks DIR RANKS SECONDS
on_ranks() {
    mkdir -p "$(dirname "$1")"
    invented_folder "$1"
    sed -i "s/^ranks: .*/ranks: $2/; s/^wall_s: .*/wall_s: $3/" "$1/meta.yaml"
}
on_ranks eight/run 8 20
on_ranks two/run 2 64
on_ranks resumed/run 4 30
sed -i 's/^runs:/&\n- {started: 2025-01-01T10:00:00.000Z}/' resumed/run/meta.yaml
on_ranks other/run 16 1
sed -i 's/^solver_build: .*/solver_build: 1234/' other/run/meta.yaml
expect_exit 0 shieldbench report {eight,two,resumed,other}/run -o scaling.html
sed 's/<[^>]*>/ /g' scaling.html >words
expect_line words ' two/run 2 64 1.00 1.00 '
expect_line words ' eight/run 8 20 3.20 0.80 '
expect_text scaling-plots/speed-up.svg '>3<'
expect_text words 'resumed/run is left out: it was not measured in one piece'
expect_text words 'other/run is left out: its configuration or solver'
ls scaling-plots/{speed-up,efficiency,timeline-two_run}.svg
