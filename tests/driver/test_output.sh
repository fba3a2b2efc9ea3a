#!/usr/bin/env bash
# Figures come from all of a program's output, and a new way of reading it uses the stored logs.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

best="read: {best: '^best=(\\d+)\$'}"

# The last match counts, however far it is from either end of the output.
program flood <<'END'
echo best=900
seq 200000
printf '\xff\0\nbest=17\nUNREALIZABLE\n'
head -c 2M /dev/zero | tr '\0' x
END
study "command: ./flood, $best, output: {'^UNREAL': unrealizable, '^1': done}"
expect_cells 'status best' 'unrealizable 17'

# A line of one stream is not broken by the other.
program mixed <<'END'
printf 'best=1'
sleep 0.05
echo 'best=99' >&2
sleep 0.05
printf '23\n'
END
study "command: ./mixed, read: {long: '^best=(\\d{3})\$', short: '^best=(\\d\\d)\$'}"
expect_cells 'long short' '123 99'
expect_same "$(sort out/logs/s/x/c.log)" best=123 best=99

# A job that is stopped keeps its figures, but for one that may be half printed.
program stuck <<'END'
printf 'status=shield\nt=0.1\nbest=7\nbest=12'
eval "$1"
END
all="read: {best: 'best=(\\d+)', status: 'status=(.*)', solve_s: '^t=(.*)'}"
study "command: [./stuck, 'while :; do :; done'], $all" 'cpu_limit: 100ms'
expect_cells 'status best solve_s verdict' 'timeout 7 - -'
status=1 study "command: [./stuck, 'kill -SEGV \$\$'], $all"
expect_cells 'status best' 'crashed 7'
study "command: [./stuck, exit], $all"
expect_cells 'status best solve_s' 'shield 12 0.1'

# JSON of any length and depth, beside a flood on standard error
program json <<'END'
seq 100000 >&2
printf '{\n\t"trace": [%s"]}\\""],\n' "$(seq -f '{"a": [%.0f]},' 50000)"
printf '"deep": %s%s,' "$(printf '[%.0s' {1..99})" "$(printf ']%.0s' {1..99})"
printf '"long": "%s", "odd": "a\\u0000\\ud800\x7f",\n"best"\n:\n5}' "$(printf '\\u00e9%.0s' {1..9000})"
END
study 'command: ./json, read: json'
expect_cells 'status best odd message' 'done 5 a��� "its long is too long, and is cut"'

# No escape sequence reaches the terminal or a cell.
program colours <<'END'
printf 'note=\033[31mred\033[0m\a\xc2\x9b\n\033[2Jno licence\033]0;title\a\n'
exit 1
END
status=1 study "command: ./colours, read: {note: 'note=(.*)'}"
expect_cells 'note message' 'red�� exited with status 1: no licence'
! grep -q $'[\e\a]' stdout stderr || fail 'a control character was printed'

# A new reading reruns only the jobs whose logs are not whole, and the result is as if all had run.
program count <<'END'
echo "$1" >>"$T/starts"
printf 'rounds=%s\nnodes=' "$1"
echo 'warning: 0' >&2
echo "${1}0"
(($1 != 3)) || while :; do :; done
seq "$1"
exit 10
END
cases='params: {n: [1, 3, 100000]}, cpu_limit: 300ms'
study "command: [./count, '{n}'], exit: {10: done}, read: {rounds: 'rounds=(\\d+)'}" "$cases"
cells out/runs.csv started wall_s >before
rm starts
new="command: [./count, '{n}'], exit: {10: no-k}, read: {nodes: 'nodes=(\\d+)'}"
resume "$new" "$cases"
expect_text stderr 'which their logs do not allow: 1'
expect_same "$(<starts)" 100000
expect_cells 'status nodes' 'no-k 10' 'timeout 30' 'no-k 1000000'
expect_same "$(cells out/runs.csv started wall_s | head -n 2)" "$(head -n 2 before)"
head -n 1 out/runs.csv | grep -q rounds && fail 'a column that is no longer read has stayed'
cp -R out first
resume "$new" "$cases"
diff -r first out

# What we counted and checked stays, unless the program now claims something else.
ours="command: [shieldsynth, '{specs}', -k, 2, -o, '{circuit}']"
study "$ours" 'specs: g1.tlsf, verify: true'
cells out/runs.csv status k gates verified verdict check_s shield >before
resume "$ours, read: {gates: 'k: (\\d+)', said: 'k: (\\d+)'}" 'specs: g1.tlsf, verify: true'
expect_text stdout 'Ran 0'
expect_cells 'status k gates verified verdict check_s shield said' "$(<before) 2"
resume "$ours, read: {k: 'k: (\\d+)'}" 'specs: g1.tlsf, verify: true'
expect_text stdout 'Ran 1'
expect_cells 'k verdict' '2 proved'
