#!/usr/bin/env bash
# A delegated cgroup counts even the children that no sample sees. Any other is left alone.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

need_root
need_tool python3
top=/sys/fs/cgroup
[[ -e $top/cgroup.controllers ]] || top=$top/unified
group=$(mktemp -d "$top$(sed -n 's/^0:://p' /proc/self/cgroup)/test-XXXXXX" 2>/dev/null) ||
    skip "no cgroup v2 can be made"
trap 'rmdir "$group"; rm -rf "$SCRATCH"' EXIT
[[ -e $group/cpu.stat ]] || skip "cgroup v2 is not mounted"

cp "$BUILD/tests/misfit" .
echo '{solvers: {x: {command: [./misfit, unwaited, 100, 2]}}, suites: {s: [{case: c, repeat: 2}]}}' >study.yaml
# shellcheck disable=SC2016
in_group=(sh -c 'echo $$ >"$0/cgroup.procs" && exec "$@"' "$group")

expect_exit 0 "${in_group[@]}" shieldbench run study.yaml -o plain
expect_text plain/meta.yaml 'measured_by: process tree'

python3 -c 'import os, sys; os.setxattr(sys.argv[1], "trusted.delegate", b"1")' "$group" ||
    skip "a cgroup cannot be marked as delegated"
expect_exit 0 "${in_group[@]}" shieldbench run study.yaml -o out
expect_text out/meta.yaml 'measured_by: cgroup v2'
cells out/runs.csv cpu_s | awk '$1 < 0.2 || $1 > 0.39 { exit 1 }' ||
    fail "100 children of 2 ms took $(cells out/runs.csv cpu_s | xargs) s"
expect_same "$(find "$group" -mindepth 1 -type d)" ''
