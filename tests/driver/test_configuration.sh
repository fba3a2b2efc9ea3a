#!/usr/bin/env bash
# What a configuration expands to, however it was saved; and what is said about a bad one.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

mkdir -p 'é [x]/mine/folder.dfa'
cp g[1-3].tlsf 'é [x]'
sed 's/PARAMETERS *{/& a = 1;/' p8.tlsf >'é [x]/p8.tlsf'
touch 'é [x]'/mine/{b.dfa,a.dfa,a.hoa}
cat >'é [x]/clean.yaml' <<'YAML'
# Café
defaults:
  timeout: 90s
  memory: 2GiB
  verify: true
suites:
  one:
    - &first
      case: G1+2
      specs: [g1.tlsf, g2.tlsf]
      k: [1, any]
    - {<<: *first, k: 3, verify: false, timeout: none, valid: g3.tlsf, resume: all}
    - {specs: p8.tlsf, params: {b: [0, 4], a: [2, 1]}, memory: null}
  two:
    - subsets: {of: [g1.tlsf, g2.tlsf, g3.tlsf], sizes: [2, 3]}
    - {each: "mine/*.dfa", repeat: 2}
    - {each: "mine/a.*", case: with, specs: g1.tlsf}
YAML
expect_exit 0 shieldbench plan 'é [x]/clean.yaml'
expect_text stderr '17 jobs'
mv stdout clean.plan
expect_same "$(sed 's|é \[x\]/||g; s/ verify=true timeout=90s/ +/; s/ memory=2048MiB/+/' clean.plan)" \
    'one/G1+2 k=1 #1: g1.tlsf g2.tlsf ++' \
    'one/G1+2 k=any #1: g1.tlsf g2.tlsf ++' \
    'one/G1+2 k=3 #1: g1.tlsf g2.tlsf valid=g3.tlsf resume=all+' \
    'one/p8 b='{0,4}' a='{2,1}' k=min #1: p8.tlsf +' \
    'two/g1+g2 k=min #1: g1.tlsf g2.tlsf ++' \
    'two/g1+g3 k=min #1: g1.tlsf g3.tlsf ++' \
    'two/g2+g3 k=min #1: g2.tlsf g3.tlsf ++' \
    'two/g1+g2+g3 k=min #1: g1.tlsf g2.tlsf g3.tlsf ++' \
    'two/a k=min #'{1,2}': mine/a.dfa ++' \
    'two/b k=min #'{1,2}': mine/b.dfa ++' \
    'two/with+a.dfa k=min #1: g1.tlsf mine/a.dfa ++' \
    'two/with+a.hoa k=min #1: g1.tlsf mine/a.hoa ++'

# same_plan FILTER...
same_plan() {
    "$@" <'é [x]/clean.yaml' >'é [x]/variant.yaml'
    expect_exit 0 shieldbench plan 'é [x]/variant.yaml'
    cmp stdout clean.plan || fail "another plan after: $*"
}
same_plan sed '1s/^/\xef\xbb\xbf/'
same_plan sed 's/$/\r/'
same_plan tr '\n' '\r'
same_plan iconv -f UTF-8 -t UTF-16
same_plan iconv -f UTF-8 -t UTF-16BE
same_plan iconv -f UTF-8 -t LATIN1
same_plan head -c -1
same_plan sed 's/$/  \n/'
same_plan sed 's/: /:\t/'
same_plan sed 's/$/\n\t/'
same_plan awk 'NR == 1 { print "---" } 1; END { print "---" }'
same_plan sed 's/90s/90/; s/2GiB/2G/; s/true/yes/; s/false/Off/'
same_plan sed 's/90s/1.5 min/; s/2GiB/2 GiB/; s/true/TRUE/; s/\[0, 4\]/["0", 04]/'

# refused PLACE CAUSE YAML
refused() {
    printf '%b\n' "$3" >bad.yaml
    expect_exit 2 shieldbench run bad.yaml -o out
    expect_text stderr "bad.yaml:$1: error: "
    expect_text stderr "$2"
    [[ ! -e out && ! -s stdout ]] || fail "something ran for: $3"
}

# refused_case COLUMN CAUSE KEYS: the keys start in column 8 of line 3.
refused_case() {
    refused "3:$1" "$2" "suites:\n  s:\n    - {$3}"
}

refused_case 8 "unknown key 'timout'; did you mean 'timeout'?" 'timout: 5, specs: g1.tlsf'
expect_text stderr '    3 |     - {timout: 5, specs: g1.tlsf}'
expect_text stderr '      |        ^'
refused_case 8 "did you mean 'max_k'?" 'max-k: 5'
refused_case 8 'space after the colon' 'k:1'
refused_case 15 "g9.tlsf: No such file or directory; did you mean" 'specs: g9.tlsf'
refused_case 15 "a pattern belongs under 'each'" 'specs: "*.tlsf"'
refused_case 14 'no file matches' 'each: "*.none"'
refused_case 14 'quotes around text that starts with *' 'each: *.tlsf'
refused_case 14 'quotes around text that starts with !' 'case: !p until q'
refused_case 14 "duplicate key 'k'; it is already given on line 3" 'k: 1, k: 2'
refused_case 15 "k must be" 'k: [1, -1]'
refused_case 11 'k needs at least one value' 'k: []'
refused_case 16 "did you mean 'successors'?" 'resume: sucessors'
refused_case 16 'one value, not a list' 'verify: [true]'
refused_case 16 'a size needs a unit' 'memory: 2048'
refused_case 17 'hours or minutes' 'timeout: "1:30"'
refused_case 16 'repeat must be a whole number' 'repeat: 0'
refused_case 14 "unknown format 'agg'; did you mean 'aag'?" 'emit: agg'
refused_case 17 "unknown column 'gate'; did you mean 'gates'?" 'expect: {gate: 1}'
refused_case 25 "did you mean 'no-shield'?" 'expect: {status: noshield}'
refused_case 20 'expected a number' 'expect: {k: one}'
refused_case 30 'a comma ends a value' 'published: {gates: 13,140}'
refused_case 36 'whole number' 'specs: p8.tlsf, params: {b: 1.5}'
refused_case 33 "no parameter 'bb'; did you mean 'b'?" 'specs: p8.tlsf, params: {bb: 1}'
refused_case 20 'a range is' 'params: {b: {from: 2}}'
refused_case 34 'counts upwards' 'params: {b: {from: 2, to: 1}}'
refused_case 44 'never grows' 'params: {b: {from: 0, to: 9, times: 2}}'
refused_case 14 '** stands for folders' 'each: "a**.tlsf"'
refused_case 17 "unknown solver 'rival'" 'solvers: rival'
refused_case 39 "size must be a whole number from 1 to 1" 'subsets: {of: g1.tlsf, sizes: [2]}'
refused_case 14 'NUL' 'case: "a\\0b"'
refused_case 7 'no files' 'case: x'
refused_case 7 'line 3 already has the case s/g1 k=1' 'specs: g1.tlsf, k: [1, 1]'
refused 4:5 'with other files' 'suites:\n  s:\n  - {case: x, specs: g1.tlsf}\n  - {case: x, specs: g2.tlsf, k: 2}'
refused 1:1 'the file is empty' '# nothing'
refused 2:1 'YAML indents with spaces; replace this tab' 'suites:\n\ts: []'
refused 1:1 "did you mean 'suites'?" 'suite: {}'
refused 2:3 'a list of cases' 'suites:\n  s: {specs: g1.tlsf}'
refused 3:1 'second document' 'name: a\n---\nname: b'
refused 1:7 'never closed' 'name: "a\nsuites: {}'
refused 1:11 "no anchor '&a' ends before" 'name: &a [*a]'

# refused_solver COLUMN CAUSE KEYS: the keys start in column 15 of line 1.
refused_solver() {
    refused "1:$1" "$2" "solvers: {x: {$3}}\nsuites: {s: [{specs: g1.tlsf}]}"
}

refused_solver 25 "no program 'no-such-solver' on PATH" 'command: [no-such-solver]'
refused_solver 24 'write a command as a list' 'command: cat -n'
refused_solver 25 'is not executable' 'command: [./g1.tlsf]'
refused_solver 30 "did you mean 'specs'?" 'command: [cat, "{spec}"]'
refused_solver 39 'needs one group' 'command: cat, read: {n: abc}'
refused_solver 39 'regular expression' 'command: cat, read: {n: "(a"}'
refused_solver 36 'fills that column itself' 'command: cat, read: {verified: "(a)"}'
refused_solver 36 'from 0 to 255' 'command: cat, exit: {256: done}'
refused_solver 11 "give it a 'command'" 'read: json'
refused_solver 15 "did you mean 'effort'?" 'efort: 0'

# Ranges, and folders at any depth
mkdir -p set/a/b
touch set/{x,a/y,a/b/z}.tlsf
ln -s .. set/a/loop
cat >sweeps.yaml <<'YAML'
suites:
  s:
    - {each: "set/**/*.tlsf", timeout: 1-00:00:00}
    - {specs: p8.tlsf, params: {b: {from: 2, to: 17, times: 2}}}
    - {specs: p6.tlsf, params: {b: {from: 0, to: 6, step: 3}}}
YAML
expect_exit 0 shieldbench plan sweeps.yaml
expect_same "$(sed 's/ k=min.*tlsf//' stdout)" s/{x,y,z}' timeout=86400s' 's/p8 b='{2,4,8,16} 's/p6 b='{0,3,6}

# Limits
list() {
    seq -s , "$1"
}
refused_case 7 'the plan has 1001000 jobs, and the limit is 1000000' \
    "specs: p8.tlsf, params: {b: [$(list 1001)]}, repeat: 1000"
refused_case 7 'the plan has 999999999 jobs' 'specs: p8.tlsf, params: {b: {from: 1, to: 999999999}}'
refused_case 7 'the plan has 1.27e+30 jobs' "subsets: {of: [$(list 100 | sed 's/[0-9]\+/g1.tlsf/g')]}"
refused 1:38 'limit of 32 levels' "name: $(head -c 100000 /dev/zero | tr '\0' '[')"
bomb='a0: &a0 [x, x, x, x, x, x, x, x, x, x]'
for level in $(seq 12); do
    bomb+="\na$level: &a$level [$(list 10 | sed "s/[0-9]\+/*a$((level - 1))/g")]"
done
refused 7:18 'limit of 4000000 values' "$bomb"
refused 2:15985 'limit of 4000000 values' \
    "a: &a $(printf %064000d 0)\nb: [$(list 5000 | sed 's/[0-9]\+/*a/g; s/,/, /g')]"

# The command line
expect_exit 2 shieldbench run nowhere.yaml -o out
expect_text stderr 'nowhere.yaml: error: cannot read'
expect_exit 2 shieldbench run bad.yaml
expect_text stderr 'name the result folder with -o'
expect_exit 2 shieldbench run bad.yaml -o out --fersh
expect_text stderr "did you mean '--fresh'?"
expect_exit 2 shieldbench paln
expect_text stderr "did you mean 'plan'?"
expect_exit 0 shieldbench help run
expect_text stdout '--fresh'
