# shellcheck shell=bash
here=$(dirname "$(realpath "$0")")
# shellcheck source=tests/driver/lib.sh
source "$here/../driver/lib.sh"

# enter with-slurm|with-hosts: runs the test again inside that cluster, and ends with its verdict.
enter() {
    [[ -z ${CLUSTER_DIR:-} ]] || return 0
    need_root
    PATH=$PATH:/usr/sbin:/sbin
    need_tool ip
    [[ $1 != with-slurm ]] || need_tool slurmctld
    unshare --net --uts --pid --fork --mount-proc true || skip "root may not make namespaces here"
    "$here/$1" bash "$here/$(basename "$0")"
    exit
}

# Writes study.yaml, of 24 jobs, and the results of a single process to ./alone.
run_alone() {
    cat >study.yaml <<'YAML'
defaults: {verify: true, emit: [aag, aig, v], repeat: 3}
suites:
  shields:
    - {case: G1+2+4, specs: [g1.tlsf, g2.tlsf, g4.tlsf]}
    - {case: G1+3+5, specs: [g1.tlsf, g3.tlsf, g5.tlsf]}
    - {case: P6, specs: p6.tlsf, params: {b: [0, 4, 16]}}
    - {case: P8, specs: p8.tlsf, params: {b: [0, 4, 16]}}
YAML
    expect_exit 0 shieldbench run study.yaml -o alone
    [[ $(find alone/shields -type f | wc -l) == 24 ]] || fail "a single process kept no circuits"
}

answers() {
    cells "$1/runs.csv" suite case params repetition status k latches gates verified | grep ^shields
}

# expect_as_alone DIR: the answers and, byte for byte, the circuits of a single process.
expect_as_alone() {
    diff <(answers alone) <(answers "$1") || fail "$1 has other answers"
    diff -r alone/shields "$1/shields" || fail "$1 has other circuits"
}

# expect_hosts DIR HOST...: each of them, and no other, ran a job.
expect_hosts() {
    expect_same "$(cells "$1/runs.csv" host | sort -u)" "${@:2}"
}

# with_endless_jobs COUNT TIMEOUT: study.yaml, and jobs that hold a rank until their time is up.
with_endless_jobs() {
    cat study.yaml
    echo "  endless:"
    echo "    - {case: endless, specs: endless.aag, repeat: $1, timeout: $2, memory: 2GiB}"
}

# has_lines FILE COUNT
has_lines() {
    [[ -f $1 ]] && (($(wc -l <"$1") >= $2))
}

# A job with a lost node stays in the state "completing".
job_is_over() {
    sleep 0.1
    [[ -z $(squeue --noheader --job "$1") || $(squeue --noheader --job "$1" --format=%t) == CG ]]
}

# expect_job JOB STATUS: waits for its end.
expect_job() {
    await job_is_over "$1"
    scontrol show job "$1" >ending
    grep -q "ExitCode=$2:0" ending || fail "job $1 did not exit $2: $(cat ending "shieldbench-$1.out")"
}
