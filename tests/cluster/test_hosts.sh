#!/usr/bin/env bash
# Three hosts, of which only the first can see the study's files.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
enter with-hosts
run_alone

with_endless_jobs 3 500ms >spread.yaml
export ONLY_ON_HOST1=$SCRATCH
expect_exit 0 mpirun -n 3 --bind-to none ls "$SCRATCH"
expect_same "$(grep -c spread.yaml stdout)" 1

expect_exit 0 mpirun -n 3 --bind-to none "$BUILD/shieldbench" run spread.yaml -o spread
expect_as_alone spread
expect_hosts spread host1 host2 host3
