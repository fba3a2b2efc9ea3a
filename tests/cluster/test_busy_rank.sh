#!/usr/bin/env bash
# A rank that hashes a large file for longer than --rank-timeout is not taken for dead.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"

truncate -s 512M model.bin
echo '{solvers: {rival: {command: ["true", ./model.bin]}}, suites: {s: [{specs: g1.tlsf, repeat: 2}]}}' >study.yaml
start ranks 2 shieldbench run study.yaml -o out --rank-timeout 1s
finish 0
expect_same "$(cells out/runs.csv rank status | sort)" '0 done' '1 done'
