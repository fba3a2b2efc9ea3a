#!/usr/bin/env bash
# One process runs a study: its files, its statuses and its exit status.
# shellcheck source=tests/driver/lib.sh
source "$(dirname "$0")/lib.sh"

cat >study.yaml <<'YAML'
name: example
defaults: {verify: true}
suites:
  amba:
    - case: G1+2+4
      specs: [g1.tlsf, g2.tlsf, g4.tlsf]
      k: [3, 1, 2]
      published: {seconds: 7.8, k: 2}
    - case: G1
      specs: g1.tlsf
      repeat: 2
      emit: [aag, aig]
      expect: {status: shield, k: 1, verified: yes, gates: "<= 100"}
      published: {gates: 3, seconds: 0.1}
  patterns:
    - {case: P6, specs: p6.tlsf, params: {b: [1, 2]}}
YAML
SLURM_PROCID=0 expect_exit 0 shieldbench run study.yaml -o deep/out
expect_text stdout '7 jobs: 6 shield, 1 no-shield'
expect_text stdout 'Results are in deep/out'
expect_text stderr '0/7 done, 1 running, 0 failed'
cd deep/out
expect_same "$(head -n 1 runs.csv)" "suite,case,params,k_asked,repetition,status,k,states,\
winning_states,inputs,outputs,latches,gates,depth,verified,solve_s,peak_bdd_nodes,message,shield,\
started,wall_s,cpu_s,peak_rss_mb,host,rank,cpu,numa_node,solver,stage,limit_s,disturbed,log,\
cpu_limit_s,limit_mb,contradicts,verdict,check_s"$'\r'
expect_same "$(cells runs.csv suite case params k_asked repetition status verified shield)" \
    'amba G1+2+4 - 3 1 shield true shields/amba/G1+2+4_k=3.aag' \
    'amba G1+2+4 - 1 1 no-shield - -' \
    'amba G1+2+4 - 2 1 shield true shields/amba/G1+2+4_k=2.aag' \
    'amba G1 - min '{1,2}' shield true shields/amba/G1.aag' \
    'patterns P6 b=1 min 1 shield true shields/patterns/P6_b=1.aag' \
    'patterns P6 b=2 min 1 shield true shields/patterns/P6_b=2.aag'
expect_same "$(head -n 1 summary.csv)" "suite,case,params,status,k,states,winning_states,inputs,\
outputs,latches,gates,depth,verified,repetitions,solve_s,solve_min_s,solve_max_s,peak_rss_mb,\
solver,jobs,finished,limit_s,disturbed,verdict"$'\r'
expect_same "$(cells summary.csv case params status k winning_states repetitions)" \
    'G1+2+4 - shield 2 7 1' 'G1 - shield 1 2 2' 'P6 b=1 shield 1 3 1' 'P6 b=2 shield 1 4 1'
expect_same "$(cells tables/amba.csv case k published_{seconds,k,gates})" \
    'G1+2+4 2 7.8 2 -' 'G1 1 0.1 - 3'
expect_same "$(cells runs.csv host rank | uniq)" "$(uname -n) 0"
cells runs.csv started | grep -vE '^20[0-9-]{8}T[0-9:]{8}\.[0-9]{3}Z$' && fail 'not ISO 8601'
for line in 'format: 1' 'name: example' 'jobs: 7' 'finished: 7' 'repetitions: 2' 'ranks: 1' \
    'host_count: 1' '  table: tables/patterns.csv' '        - case: G1+2+4'; do
    grep -qxF -- "$line" meta.yaml || fail "no '$line' in $(cat meta.yaml)"
done
cd ../..
shieldsynth g1.tlsf g2.tlsf g4.tlsf -k 2 -o alone.aag >/dev/null
cmp alone.aag 'deep/out/shields/amba/G1+2+4_k=2.aag'
shieldsynth g1.tlsf -o alone.aig >/dev/null
cmp alone.aig deep/out/shields/amba/G1.aig

# Limits are results; errors and misses fail the run, and cost no other job its result.
sed 's/MAIN/MIAN/' g1.tlsf >broken.tlsf
cat >limits.yaml <<'YAML'
suites:
  limits:
    - {case: slow, specs: endless.aag, timeout: 100ms}
    - {case: large, specs: endless.aag, memory: 1MiB}
    - {case: fine, specs: g1.tlsf, timeout: 1min, memory: 2G}
YAML
expect_exit 0 shieldbench run limits.yaml -o limits
expect_same "$(cells limits/runs.csv status shield message | head -n 2)" \
    'timeout - over the time limit of 0.1 s' 'memout - over the memory limit of 1 MiB'
cp limits.yaml missed.yaml
echo '    - {case: missed, specs: g1.tlsf, expect: {k: [2, 3], status: shield}}' >>missed.yaml
for _ in run kept; do
    expect_exit 1 shieldbench run missed.yaml -o limits
    expect_text stderr "limits/missed k=min missed its 'expect': k is 1, expected 2 or 3"
done
echo '    - {case: broken, specs: broken.tlsf}' >>limits.yaml
expect_exit 1 shieldbench run limits.yaml -o limits
grep -q '^broken.tlsf:[0-9]*:[0-9]*: error: ' stderr || fail "no place in $(cat stderr)"
expect_same "$(cells limits/runs.csv status)" timeout memout shield error

# Any text is a name, and stays text inside the folder.
cat >names.yaml <<'YAML'
name: "yes"
defaults: {specs: g1.tlsf}
suites:
  ../up: [{case: ../../x}, {case: "=1+1", published: {"a,b": "@x"}}, {case: 'a, "b"'}]
  ../UP: [{case: a b}, {case: a/b}, {case: A_B}, {case: "tab\tand \\ é"}]
YAML
expect_exit 0 shieldbench run names.yaml -o names/in
cp names/in/runs.csv names.csv
expect_same "$(cells names.csv case)" ../../x "'=1+1" '"a, ""b"""' 'a b' a/b A_B $'tab\tand \\ é'
expect_same "$(find names -name '*.aag' | sort)" "$(cells names.csv shield | sed 's|^|names/in/|' | sort)"
expect_same "$(find names/in/shields -name '*.aag' | sort -fu | wc -l) $(find names/in/tables -type f | wc -l)" '7 2'
expect_text names/in/tables/_._up.csv ',"published_a,b"'
expect_text names/in/meta.yaml "name: 'yes'"
expect_exit 0 shieldbench run names.yaml -o names/in
cmp names.csv names/in/runs.csv

# The binding that is reported is the kernel's, and stays inside taskset's.
echo 'suites: {s: [{specs: g1.tlsf, repeat: 2}]}' >small.yaml
last=$(sed -n 's/^Cpus_allowed_list:.*[^0-9]//p' /proc/self/status)
expect_exit 0 taskset -c "$last" shieldbench run small.yaml -o pinned
expect_same "$(cells pinned/runs.csv cpu)" "$last" "$last"
HWLOC_SYNTHETIC='pack:2 core:64 pu:2' expect_exit 0 shieldbench run small.yaml -o unbound
expect_same "$(grep warning stderr | grep -v disturbed)" \
    'shieldbench: warning: jobs cannot be bound to cores, so their times will vary more'
expect_same "$(cells unbound/runs.csv cpu numa_node | uniq | tr -d '"')" \
    "$(sed -n 's/^Cpus_allowed_list:\t//p' /proc/self/status) -"

shieldbench run small.yaml -o closed <&- >&- 2>&-
expect_same "$(cells closed/runs.csv status)" shield shield

# A terminal gets one line that is redrawn; a log gets no control characters.
grep -q $'[\r\033]' stderr && fail 'control characters in a log'
TERM=xterm script -qec 'shieldbench run small.yaml -o live' /dev/null >terminal </dev/null
expect_text terminal $'\r\033[K0/2 done, 1 running, 0 failed, time left unknown\r\033[K'

# A prediction from times that are known: 8 jobs of 100 s, and one of 400 s listed last.
mkdir known
cp deep/out/meta.yaml known
awk -F , -v OFS=, 'NR == 1 { print; for (i = 1; i <= NF; i++) column[$i] = i }
    NR == 2 { for (i = 1; i <= 9; i++) { $column["case"] = i; $column["wall_s"] = i < 9 ? 100 : 400; print } }' \
    deep/out/runs.csv >known/runs.csv
expect_exit 0 shieldbench predict known 1 3 1001 --dispatch-cost 1ms
expect_same "$(cells stdout ranks jobs efficiency first_run_efficiency bottleneck_below_s)" \
    '1 9 1.000 1.000 0.0000' '3 9 1.000 0.667 0.0020' '1001 9 0.003 0.003 1.0000'
expect_exit 0 shieldbench predict known 30 --copies 10 --dispatch-cost 1ms
expect_same "$(cells stdout jobs efficiency)" '90 1.000'
expect_exit 2 shieldbench predict known 0
expect_text stderr 'a number of ranks must be a whole number'
