#!/usr/bin/env bash
# Files beside the configuration are found however a command names them, and may be written.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

mkdir -p 'my study'/{data,lib} common
cd 'my study'
echo ini >a.ini
echo spaced >'a b.ini'
echo four >data/4.txt
echo above >../common/c.txt
echo 'echo sibling' >lib/helper.sh
# shellcheck disable=SC2016
echo '. "$(dirname "$(realpath "$0")")/helper.sh"' >lib/tool.sh
program show <<'END'
name=${1#--file=}
name=${name#[-@]}
cat "${name#I}${2:-}"
END
got="read: {got: '(.+)'}"

# finds TEXT ARGUMENTS [KEYS]
finds() {
    study "command: [$2], $got${3:+, $3}" 'params: {n: 4}'
    expect_cells got "$1"
}
n="env: {N: '{n}'}"
finds ini './show, a.ini' "$n"
finds ini './show, --file=./a.ini' "$n"
finds ini './show, "@a.ini"' "$n"
finds spaced './show, --file=a b.ini' "$n"
finds four './show, -Idata, /4.txt' "$n"
finds four './show, ./data/, 4.txt' "$n"
finds four "./show, 'data/{n}.txt'"
finds above './show, --file=../common/c.txt' "$n"
finds above './show, ../common, /c.txt' "$n"
finds sibling 'sh, lib/tool.sh' "$n"
finds four "sh, -c, 'cat <a.ini; cat data/*.txt'" "$n"
finds four "sh, -c, 'cat \$DATA/\$N.txt'" "env: {DATA: ./data, N: '{n}'}"

# A changed input runs its jobs again, and moving the study does not.
finds four "./show, 'data/{n}.txt'"
echo five >data/4.txt
expect_exit 0 shieldbench run study.yaml -o out
expect_cells got five
cp -R . ../moved
expect_exit 0 shieldbench run ../moved/study.yaml -o ../moved/out
expect_text stdout 'Ran 0'

# What a script does to a name that happens to be the user's too stays in the job.
echo mine >log.txt
echo stale >shield.aag
study "command: [sh, -c, 'echo job >log.txt; rm -r data/ ./lib/*; test ! -e \$0', '{circuit}']" 'repeat: 3'
expect_same "$(cat log.txt data/4.txt lib/helper.sh)" mine five 'echo sibling'

# An output stops no run, and is no reason to run again.
program write <<'END'
((${2:-0} == 2)) || date +%N >"$1"
END
for target in ./log.txt log.txt "$PWD/new.txt" ../common/c.txt; do
    study "command: [./write, '$target', '{repetition}']" 'repeat: 4'
    expect_cells status 'done'{,,,}
    expect_exit 0 shieldbench run study.yaml -o out
    expect_text stdout 'Ran 0'
done
expect_exit 0 ranks 2 shieldbench run study.yaml -o shared --fresh &
wait $!
expect_text stderr '../common/c.txt: warning: this file changed during the run'

# An input that is edited during one job is not taken for an output.
program edited <<'END'
cat "$1"
(($2 != 2)) || ! mkdir "$T/edited" 2>/dev/null || echo new >"$1"
END
study "command: [./edited, ./a.ini, '{repetition}'], $got" 'repeat: 3'
expect_cells got ini ini new
expect_exit 0 shieldbench run study.yaml -o out
expect_cells got new new new

# A script that changes stops the run, or under a bare name is warned of.
# shellcheck disable=SC2016
echo 'echo "#" >>"$0"' >self.sh
status=3 study 'command: [sh, ./self.sh]' 'repeat: 2'
expect_text stderr 'self.sh is not the file that rank 0 found'
cat >turn.sh <<END
[ -e "$PWD/turned" ] || { touch "$PWD/turned" && echo 'echo new' >"$PWD/next.sh"; }
END
echo 'echo old' >next.sh
cat >two.yaml <<YAML
solvers: {a: {command: [sh, ./turn.sh]}, b: {command: [sh, next.sh], $got}}
suites: {s: [{case: c, repeat: 2}]}
YAML
expect_exit 0 shieldbench run two.yaml -o two
expect_text stderr 'next.sh: warning: this file changed during the run'
