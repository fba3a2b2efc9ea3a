#!/usr/bin/env bash
# A folder that the first release wrote opens with every command.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

cp -R "$SOURCE/tests/reports/format1/." .
expect_text results/meta.yaml 'format: 1'

for format in markdown csv latex text; do
    expect_exit 0 shieldbench table results --format $format
    expect_text stdout 3600
done
expect_text stdout 'deadlines: 3 cases, median time of 2 repetitions. All circuits are verified.'
expect_line stdout 'hurried 60000 ? >0.001'
expect_exit 0 shieldbench table results --details
expect_line stdout 'deadlines default 3 2 1 0 0.0114 3'
expect_exit 0 shieldbench report results -o report.html
expect_text report.html '3 tasks (shield: 2, timeout: 1)'
expect_exit 0 shieldbench predict results 1 2
expect_exit 0 shieldbench compare results results
expect_text stdout '3 tasks compared'
diff -r results "$SOURCE/tests/reports/format1/results" || fail "reading changed the folder"

# Another build of the solver measures again, and adds to the journal that it found.
cp -R results resumed
expect_exit 0 shieldbench run study.yaml -o resumed
expect_no_text stderr journal
cmp -n "$(wc -c <results/journal)" results/journal resumed/journal || fail "the journal was not kept"
shieldbench compare results resumed >stdout || true
expect_text stdout '3 tasks compared: 0 answers changed'

# The reference is such a folder too, and complete.
expect_exit 0 shieldbench table "$SOURCE/results/reference"
expect_no_text stdout 'not finished'
expect_text stdout 'patterns: 17 cases'
