#!/usr/bin/env bash
# run.sbatch on two nodes, with each launcher: a warning stops the study, and it goes on when it is
# submitted again.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
enter with-slurm
run_alone

# Each script has to find the program that came with it.
cmake --install "$BUILD" --prefix installed >/dev/null
mv installed "moved tree"
mkdir -p "a checkout/build"
cp -R "$SOURCE/slurm" "a checkout/"
cp "$BUILD/shieldbench" "a checkout/build/"
PATH=${PATH//"$BUILD:"/}

# stop_and_go_on SCRIPT DIR STEP: STEP is what the launcher has SLURM start.
stop_and_go_on() {
    local job before
    with_endless_jobs 3 1h >"long study.yaml"
    job=$(sbatch --parsable -N 2 "$1" "long study.yaml" "$2")
    await has_results "$2" 24
    expect_same "$(scontrol -d show job "$job" | grep -o ' Mem=[0-9]*' | sort -u)" ' Mem=1000'
    expect_same "$(squeue --noheader --steps="$job.0" --format=%j)" "$3"
    scancel --batch --signal=USR1 "$job"
    expect_job "$job" 3
    expect_text "shieldbench-$job.out" "submit run.sbatch again with: 'long study.yaml' '$2'"
    ! pgrep -x shieldbench || fail "the stopped study left processes behind"
    expect_as_alone "$2"
    expect_same "$(grep -E '^(ranks|host_count|finished):' "$2/meta.yaml" | sort)" \
        'finished: 24' 'host_count: 2' 'ranks: 4'
    before=$(<"$2/runs.csv")

    with_endless_jobs 3 500ms >"long study.yaml"
    job=$(sbatch --parsable -N 2 -n 2 "$1" "long study.yaml" "$2")
    expect_job "$job" 0
    expect_same "$(head -n 25 "$2/runs.csv")" "$before"
    expect_same "$(cells "$2/runs.csv" status | tail -n +25)" timeout timeout timeout
    expect_as_alone "$2"
    expect_hosts "$2" node1 node2
    # Each node grants two cores: mpirun would count four threads, and the second node has three.
    expect_same "$(cells "$2/runs.csv" rank host | head -n 24 | grep -vxE '[01] node1|[23] node2')" ''
}

stop_and_go_on "a checkout/slurm/run.sbatch" "by mpirun" orted

script="moved tree/share/shieldbench/slurm/run.sbatch"
sed -i 's/^#SHIELDBENCH_LAUNCHER=/SHIELDBENCH_LAUNCHER=/' "$script"
stop_and_go_on "$script" "by srun" shieldbench

# After an out-of-memory kill in its step, srun exits 1 whatever the ranks' statuses were.
mkdir mocks
printf '#!/bin/sh\n%s "$@"\nexit 1\n' "$(command -v srun)" >mocks/srun
chmod +x mocks/srun
PATH=$PWD/mocks:$PATH
job=$(sbatch --parsable "$script" study.yaml "after a kill")
expect_job "$job" 0
job=$(sbatch --parsable "$script" missing.yaml nowhere)
expect_job "$job" 2
expect_text "shieldbench-$job.out" missing.yaml
