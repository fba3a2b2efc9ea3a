# shellcheck shell=bash
# Sourced by the driver's shell tests: specifications, and ways to look into results and processes.
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

cp "$SOURCE"/benchmarks/amba/g[1-5].tlsf "$SOURCE"/benchmarks/patterns/p[68].tlsf .
bash "$SOURCE/benchmarks/measure/endless-spec" >endless.aag

# cells FILE COLUMN...: those columns of a CSV file, a row a line, between spaces; - when empty.
cells() {
    awk -v names="${*:2}" '
        function split_row(line, row,    count) {
            sub(/\r$/, "", line)
            for (line = line ","; match(line, /^("([^"]|"")*"|[^,"]*),/); line = substr(line, RLENGTH + 1))
                row[++count] = substr(line, 1, RLENGTH - 1)
            return line == "" ? count : -1
        }
        NR == 1 {
            width = split_row($0, header)
            for (i = 1; i <= width; i++) place[header[i]] = i
            wanted = split(names, name, " ")
            for (i = 1; i <= wanted; i++) if (!(name[i] in place)) { print "no " name[i]; exit 1 }
            next
        }
        split_row($0, row) != width { print "ragged row " NR; exit 1 }
        {
            for (i = 1; i <= wanted; i++)
                printf "%s%s", (row[place[name[i]]] == "" ? "-" : row[place[name[i]]]), (i < wanted ? " " : "\n")
        }' "$1"
}

# expect_same ACTUAL EXPECTED_LINE...
expect_same() {
    local expected
    expected=$(printf '%s\n' "${@:2}")
    [[ $1 == "$expected" ]] || fail "line ${BASH_LINENO[0]}: got"$'\n'"$1"$'\n'"and not"$'\n'"$expected"
}

# await COMMAND...: waits until it succeeds.
await() {
    local deadline=$((SECONDS + 60))
    until "$@"; do
        ((SECONDS < deadline)) || fail "line ${BASH_LINENO[0]}: waited in vain for: $*"
        sleep 0.01
    done
}

journal_results() {
    grep -sc $'\tresult\t' "$1/journal" || [[ -f $1/journal ]] || echo 0
}

# has_results DIR COUNT
has_results() {
    (($(journal_results "$1") >= $2))
}

# rebuild_as DIGEST: makes ./rebuilt, a shieldbench whose solver has that build.
rebuild_as() {
    local build
    build=$(shieldbench --version | sed 's/.*solver build \(.*\))/\1/')
    LC_ALL=C sed "s/$build/$1/" "$BUILD/shieldbench" >rebuilt
    chmod +x rebuilt
}

# program NAME: makes a shell script of the standard input, in which $T is the test's folder.
program() {
    { printf '#!/bin/bash\nT=%q\n' "$SCRATCH" && cat; } >"$1"
    chmod +x "$1"
}

# resume SOLVER KEYS: runs the solver x on one case into ./out, and expects the exit status $status.
resume() {
    printf 'solvers: {x: {%s}}\nsuites: {s: [{case: c, %s}]}\n' "$1" "${2:-}" >study.yaml
    expect_exit "${status:-0}" shieldbench run study.yaml -o out
}

# study SOLVER KEYS: the same in a new folder.
study() {
    rm -rf out
    resume "$@"
}

# expect_cells 'COLUMN...' LINE...: the rows of out/runs.csv.
expect_cells() {
    local actual expected
    # shellcheck disable=SC2086 # several columns
    actual=$(cells out/runs.csv $1) expected=$(printf '%s\n' "${@:2}")
    [[ $actual == "$expected" ]] || fail "line ${BASH_LINENO[0]}: got"$'\n'"$actual"$'\n'"and not"$'\n'"$expected"
}

# on_mock NAME=VALUE... COMMAND...: runs it on the file system and kernel of mock/cluster.c.
on_mock() {
    env ASAN_OPTIONS=verify_asan_link_order=0 LD_PRELOAD="$BUILD/tests/libmock_cluster.so" "$@"
}

# children PID...
children() {
    local pid
    for pid; do
        cat /proc/"$pid"/task/*/children 2>/dev/null || true
    done | xargs -r -n 1
}

# family PID: the process and all below it.
family() {
    local child
    echo "$1"
    for child in $(children "$1"); do
        family "$child"
    done
}

# has_family PID COUNT
has_family() {
    (($(family "$1" | wc -l) == $2))
}

# are_gone PID...
are_gone() {
    local pid
    for pid; do
        ! grep -sq '^State:.[^ZX]' "/proc/$pid/status" || return 1
    done
}

# start COMMAND...: runs it in the background as $run, until `finish` or the end of the test.
start() {
    "$@" >stdout 2>stderr &
    run=$!
}

# finish STATUS|any
finish() {
    local status=0
    wait "$run" 2>/dev/null || status=$?
    run=
    [[ $1 == any || $1 == "$status" ]] ||
        fail "line ${BASH_LINENO[0]}: the run exited $status, not $1: $(cat stdout stderr)"
}

run=
trap '[[ -z $run ]] || kill "$run"; rm -rf "$SCRATCH"' EXIT

# Open MPI does not free all that it allocates, and unloads the code that would say so.
ranks() {
    ASAN_OPTIONS=detect_leaks=0 exec mpirun --bind-to none -n "$@"
}
