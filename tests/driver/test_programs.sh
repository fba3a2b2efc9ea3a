#!/usr/bin/env bash
# Other programs as solvers: what they are given, and that they are held to their limits.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

# Any text is one argument, and the folder holds just the job's files.
# shellcheck disable=SC2016
name='a "b" $(touch pwned); `touch pwned` {k}.tlsf'
cp p8.tlsf "$name"
program 'my lister' <<'END'
printf '[%s]\n' "$@"
ls -A
cmp -- "$1" "$T/p8.tlsf"
END
study "command: [./my lister, '{specs}', 'k={k}', '-p{params}', '{b}{{b}}', '\$HOME *', '{settings}']" \
    "specs: ['$name', g1.tlsf], params: {b: 7}, k: 2, verify: true, max_k: 3, alarms: true"
# shellcheck disable=SC2016
expect_same "$(<"out/$(cells out/runs.csv log)")" "[$name]" '[g1.tlsf]' '[k=2]' '[-pb=7]' '[7{b}]' \
    '[$HOME *]' '[--max-k]' '[3]' '[--alarms]' "$name" g1.tlsf
expect_same "$(cells out/runs.csv solver status stage solve_s)" "x done done $(cells out/runs.csv wall_s)"
expect_same "$(find . -name pwned)" ''

# Only `run` starts it, and it runs again when its bytes change.
program counter <<'END'
echo >>"$T/starts"
END
study 'command: ./counter' 'specs: g1.tlsf'
shieldbench plan study.yaml
shieldbench table out
shieldbench report out -o report.html
shieldbench compare out out
shieldbench run study.yaml -o out
expect_same "$(wc -l <starts)" 1
echo '# changed' >>counter
expect_exit 0 shieldbench run study.yaml -o out
expect_text stderr 'since their program or its command has changed: 1'
expect_same "$(wc -l <starts)" 2

# One that forks and leaves
program deserter <<'END'
setsid bash -c 'sleep 600 & echo $! >"$0"' "$T/daemon"
eval "$1"
END
study 'command: [./deserter, exit]' 'specs: g1.tlsf'
are_gone "$(<daemon)" || fail 'a daemon outlived its job'
study 'command: [./deserter, sleep 600]' 'specs: g1.tlsf, timeout: 1s'
are_gone "$(<daemon)" || fail 'a daemon outlived its time-out'
expect_same "$(cells out/runs.csv status stage limit_s)" 'timeout program 1'

# One whose daemon does the work
program delegator <<'END'
setsid -f bash -c 'while :; do :; done'
sleep 600
END
study 'command: ./delegator' 'specs: g1.tlsf, cpu_limit: 200ms, timeout: 60s'
expect_same "$(cells out/runs.csv message)" 'over the CPU time limit of 0.2 s'

# One that spreads its memory over children, each of them within the limit
program spreader <<'END'
for _ in $(seq "$1"); do
    setsid -f bash -c 'dd if=/dev/zero bs=24M count=1 | sleep 600'
done
sleep "$2"
END
study 'command: [./spreader, 4, 600]' 'specs: g1.tlsf, memory: 70MiB, timeout: 60s'
expect_same "$(cells out/runs.csv status limit_mb)" 'memout 70'
study 'command: [./spreader, 1, 0.3]' 'specs: g1.tlsf, memory: 70MiB'
expect_same "$(cells out/runs.csv status)" 'done'

# One that floods its output: the start and the end are kept.
program flood <<'END'
echo first
yes | head -c 20M
echo rounds=12
END
study "command: ./flood, read: {rounds: 'rounds=(\\d+)'}" 'specs: g1.tlsf'
expect_same "$(cells out/runs.csv log rounds)" 'logs/s/x/c.log 12'
expect_same "$(grep -vx -e y -e '' out/logs/s/x/c.log | sed 's/\[[0-9]*/[N/')" \
    first '[N bytes are left out]' rounds=12
(($(wc -c <out/logs/s/x/c.log) <= 256 * 1024)) || fail 'the log is over its limit'
study 'command: yes' 'specs: g1.tlsf, timeout: 200ms'
expect_same "$(cells out/runs.csv status)" timeout

# Exit statuses, and what is read
program sayer <<'END'
echo "$2"
exit "$1"
END
study 'command: [./sayer, 20, no], exit: {10: done, 20: unrealizable}' 'specs: g1.tlsf'
expect_same "$(cells out/runs.csv status)" unrealizable
status=1 study 'command: [./sayer, 7, out of luck]' 'specs: g1.tlsf'
expect_same "$(cells out/runs.csv status message)" 'error exited with status 7: out of luck'
json='{"status":"no-k","solve_s":1.5,"verified":true,"note":"=1\/2\ud83d\ude00\\ud83d","k":null}'
study "command: [./sayer, 1, '$json'], read: json" 'specs: g1.tlsf'
expect_same "$(cells out/runs.csv status solve_s verified k note)" "no-k 1.5 - - '=1/2😀\ud83d"
status=1 study 'command: [./sayer, 0, hello], read: json' 'specs: g1.tlsf'
expect_text stderr 'the output cannot be read: it is not one JSON object'
