#!/usr/bin/env bash
# MPICH's launcher makes one run of its ranks, and each MPI's build refuses the other's launcher.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"
need_tool mpirun.mpich
need_tool mpirun.openmpi
mpich=$BUILD/tests/shieldbench_mpich
[[ -x $mpich ]] || skip 'there is no build with MPICH'
mpirun --version | grep -q 'Open MPI' || skip 'the main build is not with Open MPI'

printf '//%300000s\n' '' >>p6.tlsf # too large for MPI to send in one piece
echo 'suites: {s: [{specs: p6.tlsf, params: {b: {from: 1, to: 6}}, verify: true}]}' >study.yaml
expect_exit 0 shieldbench run study.yaml -o alone
expect_exit 0 mpirun.mpich -n 3 --bind-to none "$mpich" run study.yaml -o out
expect_same "$(grep -c 'Results are in' stdout) $(journal_results out)" '1 6'
expect_same "$(cells out/runs.csv rank | sort -u)" 0 1 2
diff -r alone/shields out/shields

echo 'suites: {s: [{specs: g1.tlsf, expect: {k: 9}}]}' >missed.yaml
expect_exit 1 mpirun.mpich -n 2 "$mpich" run missed.yaml -o missed

expect_exit 2 mpirun.mpich -n 2 shieldbench run study.yaml -o mixed
expect_text stderr 'this launcher is not for the MPI that shieldbench was built with (Open MPI'
expect_exit 2 mpirun.openmpi -n 2 "$mpich" run study.yaml -o mixed
expect_text stderr 'this launcher is not for the MPI that shieldbench was built with (MPICH'
[[ ! -e mixed ]] || fail 'a lone rank ran the study'
