#!/usr/bin/env bash
# The habits of shared file systems cost no result.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

echo 'suites: {s: [{specs: p6.tlsf, params: {b: {from: 1, to: 12}}}]}' >study.yaml
expect_exit 0 shieldbench run study.yaml -o plain

expect_exit 0 on_mock MOCK_STALE_EVERY=4 shieldbench run study.yaml -o stale
diff -r plain/shields stale/shields
expect_same "$(cells stale/runs.csv params)" b={1..12}

# shields/ on another file system
elsewhere=$(mktemp -d -p /dev/shm)
mv stale/shields "$elsewhere"
ln -s "$elsewhere/shields" stale/shields
status=0
shieldbench run study.yaml -o stale --fresh &>log && diff -r plain/shields stale/shields/ || status=$?
rm -r "$elsewhere"
((status == 0)) || fail "no circuits behind the link: $(<log)"

# Without flock, a second run is kept out, and the folder is free again after the first.
program waiter <<'END'
touch "$T/begun"
until [[ -e $T/released ]]; do sleep 0.05; done
END
echo 'solvers: {w: {command: ./waiter}}
suites: {s: [{specs: g1.tlsf, timeout: 60s}]}' >waiting.yaml
start on_mock MOCK_NO_FLOCK=1 shieldbench run waiting.yaml -o shared
await test -e begun
on_mock MOCK_NO_FLOCK=1 shieldbench run waiting.yaml -o shared 2>second && fail 'two runs shared a folder'
expect_text second 'in use by another run'
touch released
finish 0
[[ ! -e shared/.lock ]] || fail 'the lock was left behind'

# A lock that a dead run left on another host is taken over.
printf 'far-host 1\n1\n' >shared/.lock
expect_exit 0 on_mock MOCK_NO_FLOCK=1 shieldbench run waiting.yaml -o shared
expect_text stdout 'Ran 0, and kept 1'
