#!/usr/bin/env bash
# A program that was built against release 1 finds the same library: its name, its functions and
# their types, its constants, and the layout of its structs.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
released=$SOURCE/tests/install/released.h

agrees_with() {
    cc -std=c11 -fsyntax-only -I"$1" -x c "$released"
}

expect_exit 0 agrees_with "$SOURCE/engine/include"
for change in 's/long gates;/int gates;/' 's/SHIELDSYNTH_NO_K,/SHIELDSYNTH_NEW, &/' \
    's/^} ShieldsynthFile;/int more; &/' 's/shieldsynth_version(void)/shieldsynth_version(int)/'; do
    sed "$change" "$SOURCE/engine/include/shieldsynth.h" >shieldsynth.h
    expect_exit 1 agrees_with .
done

library=$(find "$BUILD" -name libshieldsynth.so.1 -not -path '*/_CPack_*')
objdump --private-headers "$library" | grep -E 'SONAME +libshieldsynth\.so\.1$' || fail "another soname"
nm --dynamic --defined-only --just-symbols "$library" >exported
if grep -oE '\bshieldsynth_\w+\(' "$released" | tr -d '(' | grep -vxFf exported; then
    fail "the library no longer exports these"
fi
