#!/usr/bin/env bash
# Wherever memory runs out, the answer is memout and no file is touched.
# shellcheck source=tests/cli/specs.sh
source "$(dirname "$0")/specs.sh"

within_memory() {
    (ulimit -v "$1" && exec shieldsynth "${@:2}")
}
within_memory 20000 --version &>/dev/null || skip "a sanitizer leaves no room under the limit"

# One needs a huge BDD, and the other many small allocations.
write_clauses
awk 'BEGIN { n = 400000; print "dfa", n, 1, 1, 1, 0, n; print 1
             for (i = 1; i <= n; i++) print i, i % n + 1, (i < n ? "" : 2) }' >long.dfa

echo precious >old.v
for spec in clauses.tlsf long.dfa; do
    for kilobytes in 20000 26000; do
        expect_exit 3 within_memory $kilobytes $spec --json -o old.v
        expect_json '"status": "memout"'
        expect_text stderr "out of memory"
    done
done
expect_exit 3 within_memory 20000 long.dfa -o old.v
expect_text stdout "status: memout"
[[ $(<old.v) == precious ]] || fail "the old file is gone"
