#!/usr/bin/env bash
# A table of answers is read as people save it, and a doubtful one is refused with its line.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

mkdir -p set/{a,b} tables
cp g1.tlsf set/a/x.tlsf
cp g2.tlsf set/b/x.tlsf
cp g3.tlsf 'set/é, y.tlsf'
cat >study.yaml <<'YAML'
solvers: {hopeful: {command: "true", exit: {0: done, 1: unrealizable}}}
suites: {s: [{each: "set/**/*.tlsf", answers: tables/known.csv}]}
YAML

# reads TABLE: it says that a/x is realizable, and that the other two are not.
reads() {
    printf '%b' "$1" >tables/known.csv
    expect_exit 1 shieldbench run study.yaml -o out
    expect_same "$(cells out/runs.csv verdict | xargs)" 'wrong agrees wrong'
}

a=../set/a/x.tlsf b=../set/b/x.tlsf
reads "file,answer\n$a,realizable\n$b,unrealizable\n\"é, y.tlsf\",unrealizable\n"
reads "file,answer,k\n$a,realizable,1\n$b,unrealizable\n\"e\xcc\x81, y.tlsf\",unrealizable"
reads "\xef\xbb\xbfKnown answers, 2026\r\n\r\nNote;File;Answer\r\n5\" wide;$a;Realizable\r\n;;\r\n;..\\\\set\\\\b\\\\x.tlsf;UNREALIZABLE\r\n;é, y.tlsf;unrealizable\r\n"
reads "answer , file\nrealizable , $a\nunrealizable , $PWD/set/b/x.tlsf\nunrealizable, \"\xe9, y.tlsf\" \n"

printf 'file,answer\n%s,\n' $a >tables/known.csv
expect_exit 0 shieldbench run study.yaml -o out
expect_same "$(cells out/runs.csv verdict | uniq)" unconfirmed
expect_text stderr 'tables/known.csv: warning: some files have no row here, such as set/é, y.tlsf'

# refused TABLE MESSAGE
refused() {
    printf '%b' "$1" >tables/known.csv
    expect_exit 2 shieldbench plan study.yaml
    expect_text stderr "$2"
}

refused 'file,result\n' "known.csv: error: the first row names no column 'answer'"
refused "file,answer\n\n$a,yes\n" "known.csv:3: error: answer is 'yes'; expected 'realizable'"
refused "file,answer,k\n$a,realizable,1.500\n" "known.csv:2: error: k is '1.500'"
refused "file,answer,k\n$a,unrealizable,2\n" 'an unrealizable file has no k'
refused "file,answer\n$a,realizable\n./$a,unrealizable\n" 'known.csv:3: error: file is'
refused 'file,answer\nx.tlsf,realizable\n' 'known.csv:2 could mean set/a/x.tlsf or set/b/x.tlsf'
refused "file,answer,note\n$a,realizable,\"so\" they say\n$b,unrealizable,\"sure\"\n" \
    'known.csv:2: error: text follows a closing quotation mark'
refused "file,answer\n\"$a,realizable" 'known.csv:2: error: a quotation mark in this row is never closed'
rm tables/known.csv
expect_exit 2 shieldbench plan study.yaml
expect_text stderr 'study.yaml:2:47: error: there is no file tables/known.csv'
