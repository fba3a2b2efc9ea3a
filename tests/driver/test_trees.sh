#!/usr/bin/env bash
# Measurements hold whatever a program does with threads, children, signals and terminals.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

cp "$BUILD/tests/misfit" .

# expect_cpu LEAST MOST
expect_cpu() {
    cells out/runs.csv cpu_s | awk -v least="$1" -v most="$2" '{ exit !($1 >= least && $1 <= most) }' ||
        fail "line ${BASH_LINENO[0]}: it used $(cells out/runs.csv cpu_s) s, and not $1 to $2"
}

study 'command: [./misfit, orphaned, 50]' 'memory: 64MiB, timeout: 60s'
expect_cells status memout

# Time is counted once, whoever waits for it, and also where nobody does.
study "command: [sh, -c, '\$0 thread 100; (\$0 thread 100 &) | cat; \$0 thread 100 & wait', ./misfit]"
expect_cpu 0.3 0.39
study 'command: [./misfit, unwaited, 2, 300]'
expect_cpu 0.35 0.7
study 'command: [./misfit, unwaited, 10000, 50]' 'cpu_limit: 200ms, timeout: 100s'
expect_cells message 'over the CPU time limit of 0.2 s'

# Work that waits for its core is marked, in a thread or in one child after another.
core=$(sed -n 's/^Cpus_allowed_list:.*[^0-9]//p' /proc/self/status)
cat >busy.yaml <<'YAML'
solvers:
  thread: {command: [./misfit, thread, 150]}
  children: {command: [sh, -c, 'for i in $(seq 20); do "$0" thread 10; done', ./misfit]}
  late: {command: [./late]}
suites:
  s: [{case: a, solvers: [thread, children]}, {case: b, solvers: late, timeout: 1s}]
YAML
program late <<'END'
[[ -e $T/quiet ]] || while :; do :; done
END
start taskset -c "$core" bash -c 'while :; do :; done'
expect_exit 0 taskset -c "$core" shieldbench run busy.yaml -o busy
kill "$run"
finish any
expect_same "$(cells busy/runs.csv solver status disturbed | cut -d ' ' -f 1-4)" \
    {thread,children}' done it waited' 'late timeout it waited'
touch quiet
expect_exit 0 shieldbench run busy.yaml -o busy
expect_text stderr 'since they are time-outs that were disturbed: 1'
expect_text stdout 'Ran 1'

# A job runs again when a process below its first is stopped. A second time, it is its own doing.
program stopper <<'END'
echo >>"$T/starts"
sleep 0.1 &
(($(wc -l <"$T/starts") > $1)) || { kill -STOP $! && sleep 1.5 && kill -CONT $!; }
wait
END
study 'command: [./stopper, 1]'
expect_text stderr 'runs again, since one of its processes was suspended'
[[ $(wc -l <starts) == 2 && $(cells out/runs.csv disturbed) != *suspended ]] || fail 'the second run was not kept'
rm starts
study 'command: [./stopper, 9]'
expect_cells 'status disturbed' 'done one of its processes was suspended'

# A signal to its whole group spares the run.
status=1 study "command: [sh, -c, 'kill -KILL 0']"
expect_cells status crashed

# Each job finds its folders empty, whatever the one before did to them.
program slob <<'END'
[[ $(ls -A . "$TMPDIR" ../left 2>/dev/null | grep -c left) == 0 ]] || exit 1
touch left "$TMPDIR/left" ../left
(($1 != 2)) || rm -r "$(dirname "$PWD")"
END
study "command: [./slob, '{repetition}']" 'repeat: 4'
expect_cells status 'done'{,,,}

# So it does after a tree that is deeper than the limit on open files, and than any path.
program digger <<'END'
[[ -z $(ls -A . "$TMPDIR" | grep deep) ]] || exit 1
path=$(printf 'deep-and-with-a-long-name/%.0s' {1..100})
for top in "$PWD" "$TMPDIR"; do
    cd "$top" && mkdir -p "$path" && cd "$path" && mkdir -p "$path" || exit 2
done
END
mkdir ground
(ulimit -n 64 && TMPDIR=$PWD/ground study 'command: ./digger' 'repeat: 2')
expect_same "$(cells out/runs.csv status | xargs), $(ls -A ground)" 'done done, '

# It has no terminal, and a folder for temporary files that goes with it.
need_tool script
program nosy <<'END'
mkdir -p "$TMPDIR/deep" && touch "$TMPDIR/deep/file" && chmod 0 "$TMPDIR/deep"
echo "tmp=$TMPDIR"
! (echo 'Go on?' >/dev/tty) && kill -TSTP $$ && kill -TTIN $$
END
mkdir tmp
echo "{solvers: {x: {command: ./nosy, read: {tmp: 'tmp=(.*)'}}}, suites: {s: [{case: c}]}}" >study.yaml
TMPDIR=$PWD/tmp expect_exit 0 script -qec 'shieldbench run study.yaml -o terminal' /dev/null </dev/null
[[ $(cells terminal/runs.csv tmp) == "$PWD"/tmp/?* ]] || fail 'its TMPDIR is not its own'
expect_same "$(ls -A tmp)" ''
