#!/usr/bin/env bash
# The Debian package declares what it needs, and its tree works wherever it is put: a user who is
# not root runs the paper's study, and builds the manual's C program against the library.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"
need_tool dpkg-shlibdeps

expect_exit 0 cpack -G DEB --config "$BUILD/CPackConfig.cmake" -B package
dpkg-deb --field package/shieldbench_*.deb Depends >depends
for needed in libglib2.0 libhwloc libopenmpi libyaml openmpi-bin; do
    expect_text depends "$needed"
done
dpkg-deb --extract package/shieldbench_*.deb unpacked
mv unpacked/usr moved
prefix=$PWD/moved

for file in share/{man/man1/shield{synth,bench}.1.gz,bash-completion/completions/shield{synth,bench}} \
    share/doc/shieldbench/copyright share/shieldbench/{README.md,docs/library.md,slurm/scaling}; do
    [[ -s $prefix/$file ]] || fail "$file is not installed"
done
if grep -rlF -e "$SOURCE/" -e "$BUILD/" "$prefix"; then
    fail "these name the checkout"
fi

expect_exit 0 as_user OMPI_MCA_pml=ob1 mpirun -n 2 --oversubscribe --bind-to none \
    "$prefix/bin/shieldbench" run "$prefix/share/shieldbench/configs/paper.yaml" -o paper
expect_paper paper
expect_exit 0 as_user "$prefix/bin/shieldbench" table paper
expect_text stdout "G1+2+4"

library=$(find "$prefix" -name libshieldsynth.so)
nm --dynamic --defined-only --just-symbols "$library" | sort >exported
cc -E -P "$prefix/include/shieldsynth.h" | grep -oE '\bshieldsynth_\w+\(' | tr -d '(' | sort -u >declared
diff declared exported || fail "the library should export what its header declares, and no more"
c++ -fsyntax-only -Wall -Wextra -Werror -x c++ "$prefix/include/shieldsynth.h"

# shellcheck disable=SC2016 # the backquotes are fences
sed -n '/^```c file=/,/^```$/{/^```/!p}' "$prefix/share/shieldbench/docs/library.md" >example.c
read -ra flags <<<"$(PKG_CONFIG_PATH=${library%/*}/pkgconfig pkg-config --cflags --libs shieldsynth)"
expect_exit 0 as_user cc -std=c11 -Wall -Wextra -Wpedantic -Werror example.c "${flags[@]}" -o example
expect_exit 0 as_user LD_LIBRARY_PATH="${library%/*}" ./example
expect_text stdout "k = 1"
expect_text stdout "module shield"
