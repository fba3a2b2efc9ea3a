#!/usr/bin/env bash
# Parts, and their merge.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

mkdir study
mv g[1-5].tlsf p6.tlsf study/
program study/liar <<<'echo "UNREALIZABLE rounds=3 steps=5"'
printf 'file,answer\ng1.tlsf,realizable\ng2.tlsf,realizable\n' >study/known.csv
cat >study/study.yaml <<'YAML'
solvers:
  default: {}
  liar:
    command: [./liar, "{specs}"]
    version: [echo, liar 7]
    output: {'^UNREALIZABLE': unrealizable}
    read: {count: 'rounds=(\d+)'}
defaults: {repeat: 2, emit: [aag, v], timeout: 100s}
suites:
  "=amba, \"g\"": [{each: "g[1-5].tlsf", answers: known.csv, published: {gates: 7}}]
  patterns: [{specs: p6.tlsf, params: {b: [1, 2, 3, 4]}, solvers: default, verify: true}]
YAML

answers() {
    cells "$1/runs.csv" suite case params solver repetition status k gates verified shield log \
        contradicts count verdict limit_s
}
expect_as_whole() {
    diff <(answers whole) <(answers "$1") || fail "$1 has other answers"
    diff -r whole/shields "$1/shields" || fail "$1 has other circuits"
    diff -r whole/logs "$1/logs" || fail "$1 has other logs"
}
snapshot() {
    find "$@" -type f -exec md5sum {} + | sort
}

expect_exit 1 shieldbench run study/study.yaml -o whole
for part in 1 2 3; do
    expect_exit 1 shieldbench run study/study.yaml -o part$part --part $part/3
done
expect_same "$(for part in part?; do journal_results "$part"; done | sort | xargs)" '10 10 8'
for bad in 0/3 4/3 3 1/0 a/b; do
    expect_exit 2 shieldbench run study/study.yaml -o bad --part $bad
done
expect_exit 0 shieldbench run study/study.yaml -o empty --part 50/50

# The study's own files are not needed, and the inputs stay as they are.
before=$(snapshot part?)
mv study away
expect_exit 0 shieldbench merge part3 part1 empty part2 -o merged
mv away study
expect_same "$(<stderr)" ''
expect_text stdout '28 jobs: 18 shield, 10 unrealizable; 16 failed'
expect_same "$(snapshot part?)" "$before"
expect_as_whole merged
diff <(cells whole/tables/*amba*.csv case solver verdict published_gates) \
    <(cells merged/tables/*amba*.csv case solver verdict published_gates)
facts() {
    sed '/^wall_s:/d; /^dispatch_s:/d; /^runs:/,/^configuration:/d' "$1/meta.yaml"
}
diff <(facts whole) <(facts merged)
before=$(snapshot merged)
expect_exit 0 shieldbench merge part1 part2 part3 -o merged
expect_same "$(snapshot merged)" "$before"
expect_exit 1 shieldbench run study/study.yaml -o merged
expect_text stdout 'Ran 0'
expect_same "$(snapshot merged)" "$before"

# Absent, unfinished and overlapping parts
shieldbench run study/study.yaml -o half --part 2/3 --only '#1' &>log || true
expect_exit 0 shieldbench merge half part1 -o some
expect_text stderr 'jobs are missing'
expect_text stderr 'k=min by liar #2'
expect_text stderr 'not given: part 3/3'
expect_exit 0 shieldbench table some
expect_text stdout 'The study is not finished'
expect_exit 0 shieldbench merge part3 part2 -o some
expect_text stdout 'more of the same jobs'
expect_as_whole some
before=$(cells some/runs.csv started)
expect_exit 1 shieldbench run study/study.yaml -o some
expect_same "$(cells some/runs.csv started)" "$before"

# A part that was killed has results that only its journal knows, and a line that is cut short.
program killer <<'END'
(($1 > 1)) || sleep 600
END
echo '{solvers: {k: {command: [./killer, "{n}"]}}, suites: {s: [{case: c, params: {n: [1, 2, 3]}}]}}' >killer.yaml
start shieldbench run killer.yaml -o killed
await has_results killed 2
kill -KILL "$run"
finish any
printf 'cut short' >>killed/journal
before=$(snapshot killed)
expect_exit 0 shieldbench merge killed -o saved
expect_same "$(cells saved/runs.csv params | xargs) $(snapshot killed)" "n=2 n=3 $before"
expect_text stderr '1 of 3 jobs are missing'

# A merge that is stopped at any point of its journal goes on.
size=$(stat -c %s merged/journal)
for cut in 0 10 $((size / 3)) $((size / 2)) $((size - 1)); do
    rm -rf stopped
    mkdir stopped
    head -c "$cut" merged/journal >stopped/journal
    expect_exit 0 shieldbench merge part? -o stopped
    expect_as_whole stopped
    expect_same "$(journal_results stopped) $(grep -c '^- started' stopped/meta.yaml)" '28 3'
done

# A part takes what another folder has.
expect_exit 1 shieldbench run study/study.yaml -o other --part 1/2 --reuse merged
expect_text stdout 'Ran 0'

# Logs that were read anew, and a limit that has changed
sed -i 's/rounds=/steps=/; s/100s/200s/' study/study.yaml
for part in 1 2 3; do
    expect_exit 1 shieldbench run study/study.yaml -o part$part --part $part/3
    expect_text stdout 'Ran 0'
done
expect_exit 1 shieldbench run study/study.yaml -o whole
expect_exit 0 shieldbench merge part? -o merged
expect_as_whole merged
expect_same "$(cells merged/runs.csv count | sort -u | xargs) $(journal_results merged)" '- 5 28'

# A changed file makes the older result void, and a dropped suite leaves the output.
echo '// changed' >>study/g1.tlsf
sed -i '/patterns:/d' study/study.yaml
shieldbench run study/study.yaml -o changed --only 'g1 .*#1' &>log || true
expect_exit 0 shieldbench merge changed -o merged
expect_text stderr 'results are left out, since their cases, files or limits have changed: 12'
expect_same "$(cells merged/runs.csv case repetition | grep g1 | xargs)" 'g1 1 g1 1'
[[ ! -e merged/shields/patterns && ! -e merged/tables/patterns.csv ]] || fail 'a dropped suite stays'

# Another build, and other hardware
rebuild_as xxxxxxxxxxxxxxxx
echo 'suites: {s: [{specs: study/p6.tlsf, params: {b: [1, 2]}}]}' >two.yaml
expect_exit 0 ./rebuilt run two.yaml -o first --part 1/2
expect_exit 0 env HWLOC_SYNTHETIC='core:1 pu:1' shieldbench run two.yaml -o second --part 2/2
expect_exit 0 shieldbench merge first second -o mixed
expect_text stderr 'the builds differ'
expect_text stderr 'the hardware or its system differs'
expect_exit 0 shieldbench merge mixed -o again
expect_text stderr 'the builds differ'
expect_exit 0 shieldbench table again
expect_text stdout 'different builds'

# Bad input changes nothing.
expect_exit 2 shieldbench merge part1 nowhere -o bad
expect_text stderr 'nowhere: error: there is no such folder'
expect_exit 2 shieldbench merge part1 study -o bad
expect_text stderr 'study: error: this folder has no journal'
expect_exit 2 shieldbench merge part1 part2 -o ./part2/
expect_text stderr 'this is the output too'
expect_exit 2 shieldbench merge part1 -o study
expect_text stderr 'so it is left alone'
truncate -s -20 part1/outline
expect_exit 2 shieldbench merge part1 -o bad
expect_text stderr "part1: error: its file 'outline' is damaged"
rm part1/outline
expect_exit 2 shieldbench merge part1 -o bad
expect_text stderr "part1: error: its file 'outline' is missing"
for name in 'a b' a_b; do
    echo "suites: {s: [{case: $name, specs: study/g2.tlsf}]}" >clash.yaml
    expect_exit 0 shieldbench run clash.yaml -o "clash $name"
done
expect_exit 2 shieldbench merge clash\ * -o bad
expect_text stderr 'would share their files'
[[ ! -e bad ]] || fail 'a refused merge made its folder'
