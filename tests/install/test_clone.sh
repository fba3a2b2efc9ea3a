#!/usr/bin/env bash
# In a fresh clone, ./run gives a user who is not root the paper's tables; and the engine builds
# and installs alone where the driver's libraries are missing.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"
need_tool git

copy_source origin
((EUID != 0)) || chown -R nobody origin
as_user git -C origin init --quiet
as_user git -C origin add --all
as_user git -C origin -c user.name=test -c user.email=test@localhost commit --quiet --message=test
clone="$PWD/my work/shield bench"
as_user git clone --quiet "file://$PWD/origin" "$clone"
rm -rf origin

# The build is not optimised, which takes half as long.
expect_exit 0 as_user CMAKE_BUILD_TYPE=None "$clone/run"
expect_paper "$clone/results/paper"
expect_text stdout "G1+2+4"
expect_text stdout "$clone/results/paper/shields"
[[ -z $(as_user git -C "$clone" status --porcelain) ]] || fail "./run left files that git would add"

expect_exit 0 as_user cmake -S "$clone" -B "$clone/build" -DSHIELDBENCH_DRIVER=AUTO \
    -DCMAKE_DISABLE_FIND_PACKAGE_MPI=ON
expect_text stderr "Building the engine alone"
expect_exit 0 as_user cmake --build "$clone/build" --target product
expect_exit 0 as_user cmake --install "$clone/build" --prefix engine
[[ $(ls engine/bin) == shieldsynth ]] || fail "the engine alone installed: $(ls engine/bin)"
expect_exit 0 as_user engine/bin/shieldsynth --version
if ldd engine/bin/shieldsynth engine/lib*/libshieldsynth.so | grep -E 'mpi|hwloc|yaml'; then
    fail "the engine needs the driver's libraries"
fi

mkdir only-glib
for module in glib-2.0 $(pkg-config --print-requires-private glib-2.0 | cut -d' ' -f1); do
    cp "$(pkg-config --variable=pcfiledir "$module")/$module.pc" only-glib/
done
expect_exit 0 as_user PKG_CONFIG_LIBDIR="$PWD/only-glib" cmake -S "$clone" -B bare \
    -DCMAKE_DISABLE_FIND_PACKAGE_MPI=ON
expect_text stderr "Building the engine alone"
