#!/usr/bin/env bash
# Folders that a spreadsheet saved again give the same output; damaged ones say where.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

invented_folder clean
shieldbench table clean >expected

# resave FILTER...: every CSV file goes through the filter.
resave() {
    rm -rf study
    invented_folder study
    for file in runs.csv tables/bus.csv tables/timers.csv; do
        "$@" <"clean/$file" >"study/$file"
    done
}

same_after() {
    resave "$@"
    ! cmp -s clean/runs.csv study/runs.csv || fail "$* changed nothing"
    expect_exit 0 shieldbench table study
    diff expected stdout || fail "the table differs after $*"
    expect_exit 0 shieldbench compare clean study
    expect_line stdout '10 tasks compared: 0 answers changed; 0 circuits grew, 0 shrank; 0 slower, 0 faster.'
}

# separate_with CHARACTER: replaces the commas outside quotation marks.
separate_with() {
    awk -F'"' -v OFS='"' -v with="$1" '{ for (i = 1; i <= NF; i += 2) gsub(",", with, $i); print }'
}

german_excel() {
    separate_with ';' | sed -E 's/;([0-9]+)\.([0-9]+)/;\1,\2/g; s/;true;/;WAHR;/; s/$/\r/' |
        iconv -f UTF-8 -t WINDOWS-1252
}

unicode_text() {
    separate_with '\t' | iconv -f UTF-8 -t UTF-16
}

with_hint() {
    echo 'sep=;'
    separate_with ';'
}

columns_reversed() {
    separate_with ';' | awk -F';' '{ for (i = NF; i > 0; i--) printf "%s;", $i; print "remark" }'
}

without_last_newline() {
    head -c -1
}

same_after german_excel
same_after unicode_text
same_after with_hint
same_after separate_with ', '
same_after sed '1s/.*/\U&/; 1s/_/ /g'
same_after columns_reversed
same_after without_last_newline
same_after sed '1s/^/\xef\xbb\xbf/; s/,true,/,TRUE,/; s/0\.000420/4.2E-04/g; s/$/\r/'
same_after sed -E 's/,([0-9]+)\.([0-9]+)/,"\1,\2"/g'
same_after sed 's/,*$//; s/$/\n,,,\n/'
same_after sed 's/,0\.1$/,0.10000000000000000555/; s/,0\.120000,/,0.11999999999999999556,/'
same_after tr '\n' '\r'

refused_after() {
    resave sed "$1"
    expect_exit 2 shieldbench table study
    expect_text stderr "$2"
}

refused_after 's/,150,/,many,/' "study/runs.csv:6: error: gates is 'many'; expected a whole number"
refused_after 's/,150,/,1.500,/' "gates is '1.500'"
refused_after 's/,150,/,"1,500",/' "gates is '1,500'"
refused_after 's/,42.400000,/,-1,/' "runs.csv:10: error: solve_s is '-1'"
refused_after 's/,no-k,/,no-kk,/' "did you mean 'no-k'?"
refused_after '1s/,status,/,state,/' "runs.csv: error: the first row names no column 'status'"
refused_after '/huge/s/^/"/' 'runs.csv:13: error: a quotation mark in this row is never closed'
refused_after '3s/$/,1/' 'runs.csv:3: error: this row has more cells than the header'
refused_after 'd' "names no column 'suite'"

# A file that ends within a figure must not give the figure's first digits.
resave cat
head -n 5 clean/runs.csv >study/runs.csv
printf 'bus,"Müller, tricky",,2,1,shield,2,8,7,3,6,4,15' >>study/runs.csv
expect_exit 0 shieldbench compare study clean
expect_text stdout '2 tasks compared: 0 answers changed; 0 circuits grew'
expect_text stderr 'study: warning: The study is not finished: 4 of 12 jobs have a result.'

resave head -n 1
expect_exit 0 shieldbench table study
expect_text stderr 'no job has a result yet'
expect_exit 0 shieldbench report study -o empty.html
expect_text empty.html '0 of 12 jobs have a result'

resave cat
rm -r study/tables
expect_exit 0 shieldbench table study
expect_line stdout 'easy 3 1 1 1 0.12 1 2'
rm study/runs.csv
expect_exit 2 shieldbench table study
expect_text stderr 'study/runs.csv: error: this file of the result folder is missing'
