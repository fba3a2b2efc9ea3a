#!/usr/bin/env bash
# A folder that the second release wrote gets verdicts, and its programs do not run again.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

cp -R "$SOURCE/tests/reports/format2/." .
export STARTS=$PWD/starts

expect_verdicts() {
    shieldbench table results --format csv | tr -d '\r' | awk -F , 'NR > 1 { print $NF }' | xargs >verdicts
    expect_line verdicts 'proved wrong wrong agrees unconfirmed'
}

expect_verdicts
expect_exit 0 shieldbench report results -o report.html --time cpu
expect_text report.html '2 answers are wrong.'
diff -r results "$SOURCE/tests/reports/format2/results" || fail "reading changed the folder"

# A pattern is added and one is dropped. The second run no longer has the old meta.yaml to go by.
cp -R results earlier
sed -i 's/rounds/nodes/g' study.yaml
for _ in first second; do
    expect_exit 1 shieldbench run study.yaml -o results
    [[ ! -e starts ]] || fail "a program ran again"
    expect_text results/runs.csv ',contradicts,nodes,verdict,check_s'
    expect_text results/runs.csv ',40,agrees,'
    expect_verdicts
done
shieldbench compare earlier results >stdout || true
expect_text stdout '5 tasks compared: 0 answers changed'

# Its exit status is not on record.
sed -i 's/20: unrealizable/20: no-k/' study.yaml
expect_exit 1 shieldbench run study.yaml -o results
expect_line starts start
[[ $(wc -l <starts) == 1 ]] || fail "more than the one program ran again"
