#!/usr/bin/env bash
# ./run installs what is missing and nothing else, or names it and stops. apt-get and sudo are mocks.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"

mkdir -p mocks checkout/cmake
cp "$SOURCE/run" checkout/
cp "$SOURCE/cmake/dependencies" checkout/cmake/
mock() {
    printf '#!/bin/sh\n%s\n' "$2" >"mocks/$1"
    chmod +x "mocks/$1"
}
mock apt-get 'echo "$*" >>~/apt.log'
mock cmake 'echo "$*" >>~/cmake.log'
mock sudo 'exit 1'
real_pkg_config=$(command -v pkg-config)
PATH=$PWD/mocks:$PATH

expect_exit 0 as_user checkout/run build
[[ -s cmake.log && ! -e apt.log ]] || fail "with nothing missing, it should build without apt"
rm cmake.log

mock pkg-config "[ \"\$2\" != yaml-0.1 ] && $real_pkg_config \"\$@\""
expect_exit 1 as_user checkout/run build
grep -qx ' *libyaml-dev' stderr || fail "libyaml-dev is not named, or not alone: $(<stderr)"
[[ ! -e cmake.log && ! -e apt.log ]] || fail "it went on without sudo"

# shellcheck disable=SC2016
mock sudo '[ "$1" = -n ] || exec "$@"'
expect_exit 0 as_user checkout/run build
grep -q '^install .* -y .*confold libyaml-dev$' apt.log || fail "apt-get was asked: $(<apt.log)"
[[ -s cmake.log ]] || fail "it did not build after installing"

mock apt-get 'exit 100'
expect_exit 1 as_user checkout/run build
expect_text stderr "could not be installed"

expect_exit 2 as_user checkout/run tset
expect_text stderr "Usage: ./run"
