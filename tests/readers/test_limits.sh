#!/usr/bin/env bash
# Past a limit, input is refused with the limit's value, within 1 GB.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# The sanitizers reserve terabytes of address space.
grep -qa __asan_init "$BUILD/shieldsynth" || ulimit -v 1000000

# refused TEXT: the specification on standard input.
refused() {
    cat >input
    expect_exit 2 shieldsynth input
    expect_text stderr "$1"
    (($(wc -c <stderr) < 600)) || fail "the message is too long: $(head -c 1000 stderr)"
}

truncate -s 20G huge
expect_exit 2 shieldsynth huge
expect_text stderr "huge: error: the file is larger than the limit of 128 MiB"
expect_exit 2 shieldsynth - < <(yes)
expect_text stderr "larger than the limit of 128 MiB"

refused "more signals than the limit of 4096" <<<"dfa 1 4000 97 1 0 0"
refused "more signals than the limit of 4096" <<<"HOA: v1 AP: 2000000000 --BODY--"
refused "more signals than the limit of 4096" <<<"aig 5000 5000 0 1 0"$'\n'0
refused "more variables than the limit of 10000000" <<<"aag 2147483647 0 0 0 0"
refused "more states than the limit of 1000000" <<<"HOA: v1 States: 1000001 --BODY--"
{ echo "dfa 1 0 0 1 0 0" && seq -s ' ' 1000001; } | refused "more states than the limit of 1000000"
{ echo "aig 10001 0 10001 1 0" && seq 10002; } | refused "more latches than the limit of 10000"
echo "HOA: v1 Acceptance: 0 $(head -c 1000000 /dev/zero | tr '\0' '(') --BODY--" |
    refused "brackets nest deeper than the limit of 10000"
echo "HOA: v1 Acceptance: 20000 $(seq -f 'Fin(%g) |' 10001) t --BODY--" |
    refused "more acceptance sets than the limit of 10000"

# The manual states every limit that the code has.
while read -r name value; do
    grouped=$(sed -E ':more; s/([0-9])([0-9]{3})($|,)/\1,\2\3/; t more' <<<"$value")
    grep -qE "\| $grouped( MiB)? \|.*\`$name\`" "$SOURCE/docs/limits.md" ||
        fail "docs/limits.md lacks $name, which is $grouped"
done < <(sed -nE 's/^ *([A-Z_]*MAX_[A-Z_]+) = ([0-9]+),.*/\1 \2/p' \
    "$SOURCE"/engine/{support/limits,verify/miter}.h "$SOURCE"/driver/plan/*.h)
