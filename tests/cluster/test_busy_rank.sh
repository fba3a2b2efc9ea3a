#!/usr/bin/env bash
# A rank that is busy for longer than --rank-timeout is not taken for dead.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"

# Each rank hashes a large file.
truncate -s 512M model.bin
echo '{solvers: {rival: {command: ["true", ./model.bin]}}, suites: {s: [{specs: g1.tlsf, repeat: 2}]}}' >study.yaml
start ranks 2 shieldbench run study.yaml -o out --rank-timeout 1s
finish 0
expect_same "$(cells out/runs.csv rank status | sort)" '0 done' '1 done'

# Rank 0 takes longer over its last tables than MPI may take to end. A pipe holds up its write.
program blocker <<'END'
mkfifo "$T/slow/tables/.writing"
END
echo '{solvers: {x: {command: ./blocker}}, suites: {s: [{case: c}]}}' >slow.yaml
start ranks 2 shieldbench run slow.yaml -o slow --rank-timeout 1s
await has_results slow 1
sleep 13
timeout 20 cat slow/tables/.writing >table.csv || true
finish 0
expect_same "$(cells table.csv case status)" 'c done'
