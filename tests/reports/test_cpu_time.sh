#!/usr/bin/env bash
# With --time cpu, every time, score and plot is in CPU seconds.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

mkdir study
cat >study/meta.yaml <<'YAML'
format: 1
solvers: [{name: default}, {name: rival, command: [rival], digest: abc}]
YAML
cat >study/runs.csv <<'CSV'
suite,case,params,k_asked,solver,status,k,latches,gates,verified,solve_s,wall_s,cpu_s,limit_s,cpu_limit_s,verdict,check_s
s,checked,,min,default,shield,1,1,1,true,3,4,4,60,30,proved,1
s,checked,,min,rival,done,,1,1,true,6,6,12,60,30,proved,5
s,sleepy,,min,default,shield,1,1,1,,8,8,2,60,30,unconfirmed,
s,sleepy,,min,rival,timeout,,,,,,60.1,0.5,60,30,,
s,busy,,min,default,timeout,,,,,,31,30.2,60,30,,
s,busy,,min,rival,done,,,,,1,1,2,60,30,unconfirmed,
t,low,,min,default,timeout,,,,,,10.1,10,10,40,,
t,low,,min,rival,done,,,,,1,1,2,10,40,unconfirmed,
CSV

# Our check is a part of the built-in solver's job and not of a program's.
expect_exit 0 shieldbench table study --time cpu
expect_line stdout 'checked k=1 *3.0 12'
expect_line stdout 'sleepy k=1 *2.0 >0.5'
expect_line stdout 'busy done >30 *2.0'
expect_text stdout 'Times are CPU seconds'
expect_exit 0 shieldbench table study --time cpu --totals --format csv
expect_line stdout 's,default,3,2,1,0,65.0,3,1.00,1,,,1.00,1,0'
expect_line stdout 's,rival,3,2,1,0,74.0,3,4.00,1,,,1.00,1,0'
expect_line stdout 't,default,1,0,1,0,80.0,1,,,,,,,0'
expect_exit 0 shieldbench table study --totals --format csv
expect_line stdout 's,rival,3,2,1,0,67.0,3,2.00,1,,,1.00,1,0'
expect_line stdout 't,default,1,0,1,0,20.0,1,,,,,,,0'
expect_exit 2 shieldbench table study --time user
expect_text stderr "--time is 'wall' or 'cpu', not 'user'"

# Without cpu_limit, several cores can use more CPU time than a time-out costs.
expect_exit 0 shieldbench table study --time cpu --totals
expect_no_text stdout "'cpu_limit'"
cp -R study wide
sed -i '/low.*rival/s/,1,1,2,10,40,/,9,9,72,10,,/' wide/runs.csv
expect_exit 0 shieldbench table wide --time cpu --totals
expect_text stdout "'cpu_limit'"

cp -R study slower
sed -i '/busy.*rival/s/,1,1,2,/,1,1,9,/' slower/runs.csv
expect_exit 0 shieldbench compare study slower --time cpu
expect_line stdout 's/busy by rival 2.0 ? 9.0 ? 4.5'
expect_exit 0 shieldbench compare study slower
expect_no_text stdout s/busy
sed -i '/busy.*rival/s/unconfirmed/wrong/' slower/runs.csv
expect_exit 1 shieldbench compare study slower
expect_line stdout 's/busy by rival done done, wrong'

need_tool gnuplot
expect_exit 0 shieldbench report study -o page.html --time cpu
expect_text page-plots/scatter-time-default-rival.svg '>rival: CPU time [s]<'
expect_text page-plots/scatter-time-default-rival.svg '>s/checked: default 3.0, rival 12<'
expect_text page-plots/solved.svg '>s/checked by rival: 12<'

# Plots that a new page lacks are removed, and the user's own files stay.
cp page-plots/solved.svg page-plots/mine.svg
cp page-plots/solved.pdf page-plots/mine.pdf
sed -i '/rival/d' study/runs.csv
expect_exit 0 shieldbench report study -o page.html
[[ $(cd page-plots && echo *) == 'mine.pdf mine.svg solved.pdf solved.svg' ]] || fail "$(ls page-plots)"
