#!/usr/bin/env bash
# The page in a real browser: see browser.html for what is checked.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

need_tool gnuplot
browser=$(command -v chromium || command -v chromium-browser || command -v google-chrome) ||
    skip "Chromium is not installed"

invented_folder study
sed -i 's/^name: .*/name: a_name_far_too_long_for_the_screen_of_a_phone_and_with_no_place_to_break/' \
    study/meta.yaml
expect_exit 0 shieldbench report study -o report.html
rm -r study report-plots
cp "$SOURCE/tests/reports/browser.html" .

# The page and its folder are moved together. Only one task's files are there.
mkdir before
cp -R "$SOURCE/tests/reports/rivals" 'before/a #1 100%'
(
    cd before/a*
    mkdir logs shields
    echo 'the log' >'logs/é?.log'
    echo 'the circuit' >shields/a.aag
    awk -F , -v OFS=, 'NR == 1 { sub(/\r$/, ""); print $0, "log", "shield"; next } { sub(/\r$/, "") }
        /n=2/ && /quick/ { print $0, "logs/é?.log", "shields/a.aag"; next }
        { print $0, "logs/absent.log", "logs/../runs.csv" }' runs.csv >new && mv new runs.csv
)
expect_exit 0 shieldbench report before/a* -o before/pages/rivals.html
mv before/* .

flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --user-data-dir="$SCRATCH/profile"
    --allow-file-access-from-files --virtual-time-budget=60000)
[[ $EUID != 0 ]] || flags+=(--no-sandbox)
HOME=$SCRATCH expect_exit 0 timeout 200 "$browser" "${flags[@]}" --dump-dom "file://$SCRATCH/browser.html"
sed -n '/<pre id="verdicts">/,/<\/pre>/p' stdout >verdicts
cat verdicts
expect_no_text verdicts FAILED
expect_text verdicts 'all checks ran'
