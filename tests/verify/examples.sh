# shellcheck shell=bash
# Writes small specifications and circuits into the current folder.

# G(!ready -> X !start)
printf '%s\n' 'dfa 2 1 1 1 0 4' 1 '1 1 1' '1 2 -1' '2 1 1 -2' '2 2 -1 -2' '1 ready' '2 start' \
    >wait.dfa
# G !start
printf '%s\n' 'dfa 1 0 1 1 0 1' 1 '1 1 -1' '1 start' >never.dfa
# !b && G(a <-> X b), which needs k = 2
printf '%s\n' 'dfa 2 0 2 1 0 4' 1 '1 1 -1 -2' '1 2 1 -2' '2 1 -1 2' '2 2 1 2' '1 a' '2 b' >echo.dfa
# G ready
printf '%s\n' 'dfa 1 1 1 1 0 1' 1 '1 1 1' '1 ready' '2 start' >unrealizable.dfa

# The shield for wait.dfa, with a latch that starts at 0, and with one that starts at 1.
printf '%s\n' 'aag 4 2 1 1 1' 2 4 '6 3' 8 '8 7 4' 'i0 ready' 'i1 start' 'o0 start_shield' >wait.aag
printf '%s\n' 'aag 4 2 1 1 1' 2 4 '6 2 1' 8 '8 6 4' 'i0 ready' 'i1 start' 'o0 start_shield' \
    >inverted.aag
# No shield at all, and one that blocks everything.
printf '%s\n' 'aag 1 1 0 1 0' 2 2 'i0 start' 'o0 start_shield' >wire.aag
printf '%s\n' 'aag 0 0 0 1 0' 0 'o0 start_shield' >block.aag
# The shield for echo.dfa.
printf '%s\n' 'aag 3 2 1 2 0' 2 4 '6 2' 2 6 'i0 a' 'i1 b' 'o0 a_shield' 'o1 b_shield' >echo.aag

# deadline N: `start` must not come in step N.
deadline() {
    awk -v n="$1" 'BEGIN {
        print "dfa", n + 2, 0, 1, 1, 0, n + 2; print 1
        for (s = 1; s <= n; s++) print s, s + 1
        print n + 1, n + 2, -1; print n + 2, n + 2; print 1, "start"
    }'
}

holds() {
    expect_exit 0 shieldsynth check "$@"
    expect_text stdout 'verified: true'
}

# refuted TEXT ARGUMENT...
refuted() {
    expect_exit 1 shieldsynth check "${@:2}"
    expect_text stdout 'verified: false'
    expect_text stdout "$1"
}

# refused TEXT ARGUMENT...
refused() {
    expect_exit 2 shieldsynth check "${@:2}"
    expect_text stderr "$1"
}
