#!/usr/bin/env bash
# Names that are markup or commands somewhere stay text in every output of a real run.
# shellcheck disable=SC2016 # dollars and backquotes are meant as text
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

cp "$SOURCE/benchmarks/patterns/p8.tlsf" .
cat >names.yaml <<'END'
name: <i>study</i>
defaults: {specs: p8.tlsf, params: {b: [1, 2]}, published: {gates: 9, "<u>_%": "<s>&"}}
suites:
  "../up'; `touch ran`":
    - case: "=1+1"
    - case: "`touch ran` @m %n"
    - case: "'\nsystem('touch ran')#"
    - case: "<b>&#x0; ~1~ a_b^{c}"
    - case: "[x](y) a|b \\e $5"
    - case: "é日本\e[31m"
END
expect_exit 0 shieldbench run names.yaml -o study

expect_exit 0 shieldbench table study
expect_no_text stdout $'\e'
expect_text stdout "' system('touch ran')#"

expect_exit 0 shieldbench table study --format csv
expect_text stdout ",'=1+1,b=1,"

expect_exit 0 shieldbench table study --format markdown
expect_text stdout '| [x]\(y) a\|b \\e \$5 |'
expect_text stdout '| \<b>\&\#x0; \~1\~ a\_b^{c} |'
expect_text stdout '| \`touch ran\` \@m %n |'

expect_exit 0 shieldbench table study --format latex
expect_text stdout '{[}x](y) a$|$b \textbackslash{}e \$5 &'
expect_text stdout '$<$b$>$\&\#x0; \textasciitilde{}1\textasciitilde{} a\_b\textasciicircum{}\{c\} &'
expect_text stdout '\textasciigrave{}touch ran\textasciigrave{} @m \%n &'
expect_text stdout 'é{\ifdefined\Umathchar 日\else[U+65E5]\fi}'
expect_text stdout '{$<$u$>$\_\%}'

need_tool gnuplot
mkdir out
expect_exit 0 shieldbench report study -o out/page.html
[[ ! -s stderr ]] || fail "$(cat stderr)"
! grep -E '<(i|b|u|s)>|&#x0' out/page.html out/page-plots/* || fail "a name became markup"
plot=(out/page-plots/gates-*up*.svg)
expect_text "${plot[0]}" '>&lt;b&gt;&amp;#x0; ~1~ a_b^{c}<'
expect_text "${plot[0]}" '>`touch ran` @m %n<'
if command -v pdftotext >/dev/null; then
    pdftotext "${plot[0]%.svg}.pdf" words
    expect_text words '<b>&#x0; ~1~ a_b^{c}'
    expect_text words '`touch ran` @m %n'
    pdftotext out/page-plots/gates-published.pdf words
    expect_text words '`touch ran` @m %n b=1'
fi
[[ -z $(find . -name ran) ]] || fail "a name was run as a command"
! find out -type f | grep -vE '^out/page(\.html|-plots/[[:alnum:]_.+=-]+\.(svg|pdf))$' ||
    fail "a name got into a file's name"
