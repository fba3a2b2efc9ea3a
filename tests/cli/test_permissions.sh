#!/usr/bin/env bash
# A file that the user may not replace is refused, and nothing is left beside it.
# shellcheck source=tests/cli/specs.sh
source "$(dirname "$0")/specs.sh"
need_root
need_tool setpriv

cp "$BUILD/shieldsynth" .
chmod a+rX . shieldsynth traffic.dfa
mkdir -m 1777 shared
echo precious | tee shared/{read-only,writable}.v >/dev/null
chmod 644 shared/read-only.v
chmod 666 shared/writable.v

# expect_refused FILE CAUSE
expect_refused() {
    expect_exit 2 setpriv --reuid=65534 ./shieldsynth traffic.dfa -o shared/new.aag -o "$1"
    expect_text stderr "$1: error: cannot write this file: $2"
    [[ $(find shared -type f -exec cat {} +) == $'precious\nprecious' ]] || fail "$(ls -A shared)"
}
expect_refused shared/read-only.v "Permission denied"
expect_refused shared/writable.v "it belongs to another user"
expect_refused here.v "Permission denied"
