#!/usr/bin/env bash
# slurm/array with one part cancelled, and then submitted again.
# shellcheck source=tests/cluster/common.sh
source "$(dirname "$0")/common.sh"
enter with-slurm

program waiter <<'END'
echo "$SLURM_ARRAY_TASK_ID" >>"$T/waiting"
[[ -e $T/released ]] || exec sleep 600
END
run_alone
cat >"my study.yaml" <<YAML
solvers: {default: {}, waiter: {command: ./waiter}}
$(sed 's/repeat: 3/&, solvers: default/' study.yaml)
  waiting: [{case: waiter, solvers: waiter, repeat: 1, verify: false}]
YAML
dir="100% done"

# submit N OPTION...: sets $array and $merge.
submit() {
    expect_exit 0 "$SOURCE/slurm/array" "my study.yaml" "$dir" "$@"
    read -r array merge < <(sed -E 's/.*array ([0-9]+).*job ([0-9]+).*/\1 \2/' stdout)
    ln -sf "$dir/parts/merge.log" "shieldbench-$merge.out"
}
export SHIELDBENCH=$BUILD/shieldbench

submit 3 -n 2 --partition main
await test -s waiting
scancel "${array}_$(<waiting)"
expect_job "$merge" 3
expect_text "$dir/parts/merge.log" 'waiting/waiter k=min by waiter #1'
expect_text "$dir/meta.yaml" 'ranks: 2'
before=$(cells "$dir/runs.csv" case params repetition started)

touch released
submit 3
expect_job "$merge" 0
expect_as_alone "$dir"
expect_same "$(cells "$dir/runs.csv" case params repetition started | grep -xF "$before")" "$before"
expect_same "$(journal_results "$dir") $(wc -l <waiting)" '25 2'

# Another number of parts finds nothing left to do.
submit 2
expect_job "$merge" 0
expect_same "$(cat "$dir"/parts/?-of-2.log | grep -c '^Ran 0') $(journal_results "$dir")" '2 25'

# A part can have the cores that a parallel program needs.
if (($(lscpu --parse=core | grep -v '^#' | sort -u | wc -l) >= 2)); then
    echo '{solvers: {x: {command: nproc, cores: 2, read: {has: "(.+)"}}}, suites: {s: [{case: c}]}}' >"my study.yaml"
    dir=wide
    submit 1 -c 2
    expect_job "$merge" 0
    (($(cells wide/runs.csv has) >= 2)) || fail "a part with -c 2 gave its job one core"
fi

# A wrong verdict fails the last job, whatever the job's status.
printf 'file,answer\ng1.tlsf,unrealizable\n' >known.csv
echo 'suites: {s: [{specs: g1.tlsf, answers: known.csv}]}' >"my study.yaml"
dir=wrong
submit 1
expect_job "$merge" 1
expect_text "$dir/parts/merge.log" '1 job: 1 shield; 1 failed'

expect_exit 2 "$SOURCE/slurm/array" "my study.yaml" "$dir" 3 --partition=none
expect_text stderr 'nothing was submitted'
echo 'suites: {s: [{spec: g1.tlsf}]}' >bad.yaml
expect_exit 2 "$SOURCE/slurm/array" bad.yaml bad 3
expect_text stderr "unknown key 'spec'"
expect_same "$(squeue --noheader --states=PD,R)" ''
