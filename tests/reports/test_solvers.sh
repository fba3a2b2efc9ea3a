#!/usr/bin/env bash
# Several solvers side by side, their totals, and their plots.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

cp -R "$SOURCE/tests/reports/rivals" study

expect_exit 0 shieldbench table study
expect_text stdout 'Limits: 60 s, 50 s of CPU, 2048 MiB.'
expect_no_text stdout 'not finished'
# Times, the published time, spread and memory.
expect_line stdout 'easy 2 k=1 1.0 *0.50 2.0 12 20 *10 *10 40'
# A solve whose check was stopped has its time, and one time-out of three raises the median.
expect_line stdout 'easy 4 k=1 4.0 *0.50? 32 2/3 20 20 20'
expect_text stdout 'Verified: 5 of 7 circuits; the check of 1 hit a limit.'
expect_text stdout '?: a job was disturbed'
# One quick repetition of four is no answer.
expect_line stdout 'easy 8 k=2 *20 memout >50 1/4 90 2048 70'
# Neither a wrong circuit nor a refuted answer is the best.
expect_line stdout 'split k=1 *3.0 wrong wrong 10 4.0 5.0'
expect_line stdout 'split k=1 wrong unrealizable 3 1 30 1 2'
expect_line stdout 'easy 8 k=2 9 - 900 -'
expect_text stdout 'The memory of the built-in solver includes verification'
expect_line stdout 'bus split rival unrealizable wrong default'
expect_line stdout 'late 1 no-shield *1.0 2.0 8.0 8.0'
expect_line stdout 'late 2 k=2 / best-effort 4.0 *2.0 8.0 8.0'
expect_line stdout 'bus quick 4 2 1 1 1 201 4 *0.250 2 *1.00 2 2.00 2'

# On bus, the rival's PAR-2 is 2 + 32 + 2 × 2 × 50, and its ratio of times is √(2/1 × 32/4).
expect_exit 0 shieldbench table study --totals --format csv
tr -d '\r' <stdout | diff - <(
    cat <<'END'
suite,solver,tasks,solved,at_limit,failed,par2_s,par2_n,time_ratio,time_n,memory_ratio,memory_n,gates_ratio,gates_n,wrong
bus,default,4,4,0,0,28.0,4,1.00,2,1.00,2,1.00,2,0
bus,quick,4,2,1,1,201,4,0.250,2,1.00,2,2.00,2,1
bus,rival,4,2,1,1,234,4,4.00,2,2.00,2,,,1
steps,default,3,3,0,0,11.0,3,1.00,2,1.00,2,,,0
steps,quick,3,2,1,0,24.0,3,1.00,2,1.00,2,,,0
,default,7,7,0,0,28.0,4,1.00,2,1.00,2,1.00,2,0
,quick,7,4,2,1,201,4,0.250,2,1.00,2,2.00,2,1
,rival,4,2,1,1,234,4,4.00,2,2.00,2,,,1
END
) || fail "the totals differ"

expect_exit 0 shieldbench table study --format csv
expect_line stdout 'bus,easy,n=4,done,,,,,32,,,,,,2,3,2,,30,,20,min,rival,60,2048,,19,unconfirmed'
expect_exit 0 shieldbench table study --format markdown --suite steps
expect_line stdout '| late | 3 | k=2 | **6.0** | >10 | 8.0 | 9.0 |'
expect_no_text stdout rival

cp -R study changed
sed -i '/n=2.*quick/s/,2,40,/,2,41,/' changed/runs.csv
expect_exit 1 shieldbench compare study changed
expect_line stdout 'bus/easy n=2 by quick 2 40 -> 41 grew'
expect_text stderr 'study: warning: Solvers contradict each other on 1 case.'

need_tool gnuplot
expect_exit 0 shieldbench report study -o page.html
expect_text page.html '"alert">Solvers contradict each other on 1 case.'
expect_text page.html '<strong>0.50</strong>'
(cd page-plots && LC_ALL=C ls scatter-*.svg) | diff - <(printf 'scatter-%s.svg\n' gates-default-quick \
    time-{default-quick,default-rival,quick-rival}) || fail "other scatter plots were expected"
for line in 'default: 7 of 7' 'quick: 4 of 7, 1 wrong' 'rival: 2 of 4, 1 wrong'; do
    expect_text page-plots/solved.svg ">$line<"
done

# marks PLOT TYPE: the x and y of the marks of that type of gnuplot's, the key's last. y points down.
marks() {
    grep -o "gpPt$2' transform='translate([0-9.,]*" "page-plots/$1.svg" | cut -d'(' -f2 | tr , ' '
}
# (1, 2) and (4, 32): the second is twice as far up as to the right, on logarithmic scales.
marks scatter-time-default-rival 6 | awk 'NR == 1 { x = $1; y = $2 }
    NR == 2 { slope = (y - $2) / ($1 - x) } END { exit !(NR == 3 && slope > 1.98 && slope < 2.02) }' ||
    fail "the scatter's points are misplaced"
[[ $(marks time-steps-k_asked-late 5 | wc -l) == 3 ]] || fail "the two without a shield are not rings"
