#!/usr/bin/env bash
# Where the start is losing: the explanation names the cause, and --horizon gives a shield.
# shellcheck source=tests/resilient/lib.sh
source "$(dirname "$0")/lib.sh"

write_cheat cheat.tlsf
expect_only_cheating_wins cheat.tlsf

tlsf echo.tlsf 'req; other;' 'grant;' 'ASSERT { req <-> grant; }'
expect_answer 'status=best-effort verified=true' echo.tlsf --moore other
expect_exit 1 shieldsynth echo.tlsf --moore '*'
expect_text stdout 'Only --moore causes it'
expect_text stdout '--horizon N'
[[ $(grep -xE ' +(req|other)' stdout | xargs) == req ]] || fail "$(<stdout)"

# Whoever starts must be ready two steps later, and a jam is always fatal.
tlsf jam.tlsf 'ready; jam;' 'start;' 'ASSERT { start -> X X ready; !jam; }'
for kind in -k1 --resilient --moore=ready; do
    expect_exit 1 shieldsynth jam.tlsf "$kind"
    expect_text stdout 'status: unrealizable'
    expect_text stdout '--horizon N'
    expect_no_text stdout 'Only '
done

# The fuse burns for two steps. A reload resets it, but the inputs can forbid that.
tlsf fuse.tlsf 'blocked;' 'reload;' 'ASSERT { blocked -> !reload; F[0:2] reload; }'
trace blocked,reload 0,0 0,0 0,0 1,1
expect_exit 0 shieldsynth fuse.tlsf --horizon 1 --verify --alarms -o near.aag
expect_text stdout 'status: holds-out'
expect_run near.aag 'reload_shield shield_released' '0 1' '0 1' '1 1' '0 1'
expect_exit 0 shieldsynth fuse.tlsf --horizon 3 --verify --json -o far.aag
expect_text stdout '"status": "holds-out"'
expect_run far.aag reload_shield 1 1 1 0

expect_exit 0 shieldsynth check far.aag fuse.tlsf --horizon 3
expect_text stdout 'status: holds-out'
expect_text stdout 'verified: true'
expect_exit 1 shieldsynth check near.aag fuse.tlsf --horizon 3
expect_text stdout 'it is not permitted'
expect_exit 1 shieldsynth check far.aag fuse.tlsf --horizon 1
expect_text stdout 'needless deviation'
expect_exit 1 shieldsynth check far.aag fuse.tlsf --resilient
expect_text stdout 'status: unrealizable'
