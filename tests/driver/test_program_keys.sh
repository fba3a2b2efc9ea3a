#!/usr/bin/env bash
# What a study can tell a program, and what it can say about one.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

program say <<'END'
echo >>"$T/starts"
echo "got: $* ${MODE:-}"
END
got="read: {got: '^got: (.*)'}"

# expect_starts COUNT: since the last call.
expect_starts() {
    touch starts
    expect_same "$(wc -l <starts)" "$1"
    rm starts
}

# Limits that a program is told are a part of its job.
told="command: [./say, '{timeout}', '{memory}', '{cores}', '{repetition}'], $got"
study "$told" 'timeout: 9200ms, memory: 2GB, repeat: 2'
expect_cells got '10 1907 1 '{1,2}
expect_starts 2
resume "$told" 'timeout: 10s, memory: 2GB, repeat: 2'
expect_starts 0
resume "$told" 'cpu_limit: 1min, memory: 2GB'
expect_cells got '60 1907 1 1'
resume "$told" 'params: {timeout: 77, memory: much, cores: 4, repetition: x=y}'
expect_cells got '77 much 4 x=y'
expect_starts 2
status=2 resume "$told" 'timeout: 1s'
expect_text stderr "{memory} has no value, since the case of line 2 has no 'memory'"

# Words, variables, and no files
study "command: [./say, '{n}'], env: {MODE: '{order} {params}'}, $got" 'params: {order: [depth-first, 0.5], n: 07}'
expect_cells got '7 depth-first order=depth-first n=7' '7 0.5 order=0.5 n=7'
expect_exit 0 shieldbench report out -o words.html
status=2 resume "command: [./say, '{b}']" 'specs: p8.tlsf, params: {b: sift}'
expect_text stderr 'whole number'
status=2 resume "command: [./say, '{n}']" 'params: {n: two words}'
expect_text stderr 'a number or one word'
status=2 resume "command: ./say, env: {A: '{b}'}"
expect_text stderr '{b} has no value'
status=2 resume 'env: {A: b}' 'specs: g1.tlsf'
expect_text stderr "'env' is for a program"

# The bytes of `files` and the variables are a part of the program.
mkdir -p lib/deep
# shellcheck disable=SC2016
program lib/deep/real <<<'echo "got: old $MODE"'
# shellcheck disable=SC2016
program wrapper <<<'echo >>"$T/starts"; exec lib/deep/real'
rm starts
for step in : 'touch lib/deep/real' 'mkdir lib/__pycache__ && touch lib/__pycache__/a'; do
    eval "$step"
    resume "command: ./wrapper, files: lib, env: {MODE: slow}, $got"
done
expect_starts 1
sed -i s/old/new/ lib/deep/real
resume "command: ./wrapper, files: lib, env: {MODE: slow}, $got"
expect_cells got 'new slow'
resume "command: ./wrapper, files: lib, env: {MODE: fast}, $got"
expect_cells got 'new fast'
status=2 resume 'command: ./wrapper, files: [./absent]'
expect_text stderr 'there is no file or folder'

# Only `run` asks for the version. Results of two versions never pass for those of one.
program version <<'END'
echo >>"$T/asked"
cat "$T/version.txt"
echo 'a warning' >&2
END
printf '\n\033[1mrival 7.3\033[0m\nsecond line\n' >version.txt
study 'command: ./say'
rm starts
resume 'command: ./say, version: ./version'
expect_starts 0
grep -qx '  version: rival 7.3' out/meta.yaml || fail "$(<out/meta.yaml)"
shieldbench plan study.yaml
shieldbench report out -o version.html
expect_text version.html '>rival 7.3<'
expect_same "$(wc -l <asked)" 1
echo 'rival 8' >version.txt
resume 'command: ./say, version: ./version' 'repeat: 2'
expect_text stderr "x is now 'rival 8', and its earlier results are of 'rival 7.3'"
expect_text out/meta.yaml 'version: rival 7.3 and rival 8'
expect_exit 0 shieldbench run study.yaml -o out --fresh
expect_text out/meta.yaml 'version: rival 8'
study "command: ./say, version: [sh, -c, 'echo no such option; exit 2']"
expect_text stderr 'the version of x is unknown: exited with status 2: no such option'

# During its grace every process may finish, and the job is still a time-out.
program polite <<'END'
(
    trap 'sleep 0.2; echo got: farewell; exit' TERM
    while :; do :; done
) &
wait
END
trap '' TERM # which a program must not inherit
study "command: ./polite, $got" 'cpu_limit: 100ms'
expect_cells 'status got' 'timeout -'
resume "command: ./polite, grace: 1h, $got" 'cpu_limit: 100ms'
expect_cells 'status got solve_s' 'timeout farewell -'
trap - TERM
study "command: [sh, -c, 'trap \"\" TERM; while :; do :; done'], grace: 100ms" 'cpu_limit: 100ms'
expect_cells status timeout
