#!/usr/bin/env bash
# The same command again runs just what is missing or has changed, and harms no other folder.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

cat >study.yaml <<'YAML'
defaults: {timeout: 60s}
suites:
  one:
    - {case: a, specs: g1.tlsf}
    - {case: twin, specs: g1.tlsf}
    - {case: b, specs: g2.tlsf, repeat: 1}
  two:
    - {case: c, specs: g3.tlsf, resume: successors}
    - {case: slow, specs: endless.aag, cpu_limit: 50ms}
YAML
program=shieldbench
touch before

# reruns 'CASE...' [OPTION]: exactly the rows of these cases are new after another run.
reruns() {
    expect_exit "${status:-0}" "$program" run study.yaml -o out "${@:2}"
    cells out/runs.csv case started wall_s >after
    expect_same "$(grep -vxFf before after | cut -d ' ' -f 1 | xargs)" "$1"
    mv after before
}

reruns 'a twin b c slow'
cp -R out first
reruns ''
expect_text stdout 'Ran 0, and kept 5'
diff -r first out

rm -r out/{runs.csv,tables,meta.yaml,shields/two}
echo damaged >out/shields/one/a.aag
reruns ''
diff -r first out

# Measuring again starts with the job that took longest.
cp -R first again
expect_exit 0 shieldbench run study.yaml -o again --fresh
expect_same "$(grep $'\tresult\t' again/journal | tail -n 5 | cut -f 6)" \
    "$(cells first/runs.csv wall_s case | LC_ALL=C sort -srn | cut -d ' ' -f 2)"

# Changes
cp g2.tlsf g2.old
cp g5.tlsf g2.tlsf
reruns b
expect_text stderr 'since their files or settings have changed: 1'
cmp -s {first,out}/shields/one/b.aag && fail 'the old circuit is still there'
mv g2.old g2.tlsf
reruns b
expect_text stdout 'Ran 0'
diff -r first/shields out/shields
sed -i 's/, resume: successors/, expect: {inputs: 3}, published: {k: 1}/' study.yaml
reruns ''
sed -i 's/case: c,/& verify: true,/; s/repeat: 1/repeat: 2/' study.yaml
reruns 'b c'
sed -i 's/60s/2min, memory: 4GiB/; s/50ms/60ms/' study.yaml
reruns slow
sed -i 's/case: a,/& timeout: 1us,/' study.yaml
reruns a
[[ ! -e out/shields/one/a.aag ]] || fail 'a job without a shield has a circuit'
sed -i 's/ timeout: 1us,//' study.yaml
reruns a

rebuild_as xxxxxxxxxxxxxxxx
program=./rebuilt reruns 'a twin b b c slow'
expect_text stderr 'earlier results are set aside, since another build of the solver gave them: 6'
reruns 'a twin b b c slow' --fresh
expect_same "$(grep -c '^- started' out/meta.yaml)" 1
reruns ''

echo mine >out/shields/two/notes.txt
sed -i '/two:/,$d' study.yaml
reruns ''
expect_same "$(cd out && echo tables/* shields/two/*)" 'tables/one.csv shields/two/notes.txt'

# An error is tried again.
echo nonsense >bad.tlsf
echo '    - {case: bad, specs: bad.tlsf}' >>study.yaml
status=1 reruns bad
status=1 reruns bad
sed -i '$d' study.yaml

# Damage costs the damaged record alone.
rm -r out
reruns 'a twin b b'
for cut in 1 2 size/2 size-1; do
    sed -i '/\ttimes\t/d' out/journal
    last=$(tail -n 1 out/journal | cut -f 6)
    # shellcheck disable=SC2034 # $cut names it
    size=$(tail -n 1 out/journal | wc -c)
    truncate -s $(($(wc -c <out/journal) - cut)) out/journal
    reruns "$last"
    grep -q damaged stderr && fail 'a record that was cut short is no damage'
done
sed -i '/\tcase\ttwin\t/s/\tk\t1\t/\tk\t7\t/' out/journal
head -c 300 /dev/zero >>out/journal
reruns twin
expect_text stderr 'damaged records in the journal are passed over: 1'
mkdir early
printf 'shieldbench jou' >early/journal
expect_exit 0 shieldbench run study.yaml -o early

# A full disk stops the run, and what was saved is kept.
echo "suites: {s: [{specs: p6.tlsf, params: {b: [$(seq -s , 20)]}}]}" >sweep.yaml
expect_exit 3 bash -c 'ulimit -f 6 && exec shieldbench run sweep.yaml -o full'
expect_text stderr 'full/journal: error: cannot write'
expect_text stderr 'shieldbench run sweep.yaml -o full'
cells full/runs.csv params started >saved
expect_exit 0 shieldbench run sweep.yaml -o full
expect_text stdout "kept $(wc -l <saved) from before"
expect_same "$(cells full/runs.csv params)" b={1..20}
expect_same "$(cells full/runs.csv params started | grep -xFf saved)" "$(cat saved)"

# left_alone DIR MESSAGE
left_alone() {
    rm -rf copy
    cp -R "$1" copy
    expect_exit 2 shieldbench run study.yaml -o "$1" --fresh
    expect_text stderr "$2"
    diff -r "$1" copy
}
mkdir foreign
echo theirs >foreign/runs.csv
left_alone foreign "holds 'runs.csv' but no journal"
left_alone foreign/runs.csv 'cannot make the folder'
echo 'Dear diary' >foreign/journal
left_alone foreign 'not a journal'
sed -i 's/^format: 1/format: 2/' out/meta.yaml
left_alone out 'have format 2'
sed -i '1s/format 1/format 12/' first/journal
left_alone first 'have format 12'

# The first release's records still count, for the build that wrote them.
cp -R "$SOURCE/tests/reports/format1" .
rebuild_as "$(sed -n 's/^solver_build: //p' format1/results/meta.yaml | tr -d "'")"
rm -r format1/results/{runs.csv,shields}
expect_exit 0 ./rebuilt run format1/study.yaml -o format1/results
expect_text stdout 'Ran 0'
original=$SOURCE/tests/reports/format1/results
read -ra columns < <(head -n 1 "$original/runs.csv" | tr ',\r' ' ')
expect_same "$(cells format1/results/runs.csv "${columns[@]}")" "$(cells "$original/runs.csv" "${columns[@]}")"
expect_same "$(grep ^wall_s format1/results/meta.yaml)" "$(grep ^wall_s "$original/meta.yaml")"
diff -r format1/results/shields "$original/shields"
