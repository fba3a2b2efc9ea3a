#!/usr/bin/env bash
# The build refuses a BuDDy that it cannot bound, or whose nodes differ. Each is made from the real one.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
need_tool objcopy

real=$(sed -n 's/^BUDDY_ARCHIVE:[A-Z]*=//p' "$BUILD/CMakeCache.txt")
include=$(sed -n 's/^BUDDY_INCLUDE_DIR:[A-Z]*=//p' "$BUILD/CMakeCache.txt")

# configure STATUS LIBRARY
configure() {
    expect_exit "$1" cmake -S "$SOURCE" -B build -DSHIELDBENCH_DRIVER=OFF -DBUILD_TESTING=OFF \
        -DBUDDY_ARCHIVE="$2" -DBUDDY_INCLUDE_DIR="$include"
}

# refused LIBRARY CAUSE
refused() {
    configure 1 "$PWD/$1"
    tr -s ' \n' ' ' <stderr >message
    expect_text message "Cannot use the BuDDy in $PWD/$1: $2"
}

touch libbdd.so
refused libbdd.so 'its recursions can be bounded only in the static archive'

# Within one object file, the linker wraps no call.
mkdir members
(cd members && ar x "$real" && rm -f ./*cpp*)
ld -r -o whole.o members/*.o
ar rcs whole.a whole.o
refused whole.a 'its recursions cannot be bounded'

# with_table ARCHIVE CODE: BuDDy with its table of nodes under another name, beside that code.
with_table() {
    objcopy --redefine-sym bddnodes=own_nodes "$real" "$1"
    cc -x c -c -fPIC -o table.o - <<<"$2"
    ar rs "$1" table.o 2>/dev/null
}
with_table other.a 'static int zeros[100000]; int *bddnodes = zeros;'
refused other.a 'its nodes are not laid out as those of BuDDy 2.4'
with_table hidden.a 'int unrelated;'
refused hidden.a 'a program that uses the internals of BuDDy 2.4 does not link'

# A shared library cannot take an absolute address in read-only memory.
cc -x assembler -c -o fixed.o - <<<'.section .rodata; .globl fixed; fixed: .dc.a fixed'
kernel=$(basename members/*kernel.o)
ld -r -z noexecstack -o "$kernel" members/"$kernel" fixed.o
cp "$real" fixed.a
ar rs fixed.a "$kernel"
refused fixed.a 'its code is not position-independent'

configure 0 "$real"
