#!/usr/bin/env bash
# Tables and plots compile into a paper of one or two columns, and nothing sticks out.
# shellcheck source=tests/reports/folder.sh
source "$(dirname "$0")/folder.sh"

need_tool pdflatex
need_tool gnuplot
kpsewhich booktabs.sty >/dev/null || skip "booktabs is not installed"

mkdir crowd
printf 'format: 1\nname: "Größe & 日本"\n' >crowd/meta.yaml
{
    echo suite,case,params,k_asked,status,k,latches,gates,solve_s,peak_rss_mb,solver
    for row in {a_b,a-b}",case_"{1..40}; do
        printf "$row,n=1,min,shield,1,64,12345,123.4,17.5,%s\n" configuration_{1..12}
    done
} >crowd/runs.csv

for folder in "$SOURCE"/tests/reports/{invented,rivals} "$SOURCE/results/reference" crowd; do
    shieldbench table "$folder" --format latex
done >tables.tex
expect_text tables.tex '\label{tab:rivals-bus-circuits}'
expect_text tables.tex '\textbf{0.50}'
[[ $(grep -c '^ *case\\_40 &' tables.tex) -gt 4 ]] || fail "a wide table was not continued"
expect_exit 0 shieldbench report "$SOURCE/tests/reports/rivals" -o page.html

# compile CLASS-OPTIONS PACKAGES BODY
compile() {
    printf '\\documentclass[%s]{article}\\usepackage{%s}\\begin{document}%s\\end{document}\n' "$@" >paper.tex
    expect_exit 0 pdflatex -interaction=nonstopmode -halt-on-error paper.tex
    ! grep -E 'Overfull|too large|multiply defined|undefined' paper.log || fail "with $*"
}

compile twocolumn booktabs '\input{tables}'
compile onecolumn booktabs,graphicx '\input{tables}'
compile twocolumn booktabs,graphicx \
    '\noindent\includegraphics{page-plots/solved.pdf} Table \ref{tab:rivals-totals}.\input{tables}'
