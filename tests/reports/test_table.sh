#!/usr/bin/env bash
# The four formats of a table, and the refusal of what is no result folder.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

invented_folder study

expect_exit 0 shieldbench table study --suite bus
diff - stdout <<'END' || fail "the text table differs"
bus: 3 cases, median time of 1 to 3 repetitions. All circuits are verified.

                                     k            time [s]
case            |Q|  |I|  |O|   ours  publ.     ours    publ.  latches  gates
--------------  ---  ---  ---   -----------   ---------------  -------  -----
easy              3    1    1      1      1     0.12      0.1        1      2
Müller, tricky    8    3    6      2      2     7.8     242          4    150
hard                               ?          >60     >3600

bus, each k: 1 case, time of 1 repetition. The circuit is verified.

case            k asked  answer     time [s]  memory [MiB]  latches  gates
--------------  -------  ---------  --------  ------------  -------  -----
Müller, tricky        1  no-shield      0.50           6.0        -      -
Müller, tricky        2  k=2            7.8            9.0        4    150

|Q|: states, |I|: inputs, |O|: outputs, k: steps that the shield may take to recover.
Measured on Abacus 3000, 2 ranks on 2 hosts, by shieldbench 1.0.0 (commit 0123456789ab).
publ.: the published figure. Published times come from another machine.
END

expect_exit 0 shieldbench table study
expect_line stdout 'timers: 6 cases, time of 1 repetition. Verified: 2 of 3 circuits.'
expect_line stdout 'count 0 shield 3 0 1 1 0.00042 0 0 0'
expect_line stdout 'count 256 shield 259 0 1 1 42 9 104 13140 second'
expect_line stdout 'count 4096 timeout ? >0.5'
expect_line stdout 'never no-k 4 1 1 1.5'
expect_line stdout 'huge memout ?'

expect_exit 0 shieldbench table study --format markdown
expect_text stdout '| case | \|Q\| | \|I\| | \|O\| | k (ours) | k (publ.) | time [s] (ours) |'
expect_line stdout '| hard | | | | ? | | >60 | >3600 | | |'
expect_text stdout 'Published times come from another machine.'

expect_exit 0 shieldbench table study --format=csv
expect_line stdout 'suite,case,params,status,states,inputs,outputs,k,published_k,solve_s,published_seconds,latches,gates,published_gates,published_tool,verified,repetitions'
expect_line stdout 'bus,"Müller, tricky",,shield,8,3,6,2,2,7.8,242,4,150,,,true,1'
expect_line stdout 'bus,hard,,timeout,,,,,,>60,>3600,,,,,,1'
[[ $(wc -l <stdout) == 10 ]] || fail "the CSV is not a header and 9 rows"

expect_exit 0 shieldbench table study --format latex --suite timers
expect_text stdout 'count & 16 & shield & 19 & 0 & 1 & 1 & 0.10\phantom{000} & 5 & 31 & 162 & first'
expect_line stdout ' \cmidrule(lr){10-11}\cmidrule(lr){12-12}'
expect_text stdout 'Measured on Abacus 3000'
expect_no_text stdout easy

# A float cannot break across pages.
invented_folder long
for b in {1..70}; do echo "timers,more,b=$b,min,1,no-k"; done >>long/runs.csv
expect_exit 0 shieldbench table long --format latex --suite timers
[[ $(grep -c 'begin{table' stdout) == 3 && $(grep -c '^ *more &' stdout) == 70 ]] ||
    fail "76 rows are not in 3 floats"

# Release 1 summed up one finished repetition of five as if it were all.
invented_folder mixed
for repetition in 2 3 4 5; do
    echo "timers,count,b=256,min,$repetition,timeout,,,,,,,,,,,,,,,45.02"
done >>mixed/runs.csv
echo "bus,easy,,min,4,timeout,,,,,,,,,,,,,,,45.02" >>mixed/runs.csv
echo '    suites: {timers: [{timeout: 45s}, {timeout: 500ms}, {timeout: 1min}]}' >>mixed/meta.yaml
expect_exit 0 shieldbench table mixed
expect_line stdout 'count 256 timeout ? >45 13140 second 1/5'
expect_line stdout 'count 4096 timeout ? >0.5 0/1'
expect_line stdout 'easy 3 1 1 1 1 0.16 0.1 1 2 3/4'
expect_exit 0 shieldbench table mixed --format csv
expect_line stdout 'timers,count,b=256,timeout,,,,,,>45,,,,13140,second,,4,5,1'

expect_exit 2 shieldbench table study --format latx
expect_text stderr "did you mean 'latex'?"
expect_exit 2 shieldbench table study --suite timer
expect_text stderr "did you mean 'timers'?"
expect_exit 2 shieldbench table nowhere
expect_text stderr 'nowhere: error: there is no such folder'
expect_exit 2 shieldbench table study/runs.csv
expect_text stderr 'this is not a folder'
expect_exit 2 shieldbench table study/tables
expect_text stderr 'has no meta.yaml'

invented_folder later
sed -i 's/^format: 1/format: 2/' later/meta.yaml
for command in 'table later' 'report later -o later.html' 'compare study later'; do
    # shellcheck disable=SC2086 # several words
    expect_exit 2 shieldbench $command
    expect_text stderr 'later/meta.yaml:2:9: error: a later shieldbench wrote this folder, in format 2'
done
[[ ! -e later.html ]] || fail "a refused report was written"
