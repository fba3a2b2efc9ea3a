#!/usr/bin/env bash
# The README's sizes are those that its commands give.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

rows=0
# shellcheck disable=SC2016 # the backquotes are Markdown's
while read -r gates file options; do
    read -ra words <<<"$options"
    expect_exit 0 shieldsynth "$SOURCE/benchmarks/$file" "${words[@]}"
    expect_text stdout " $gates gates"
    rows=$((rows + 1))
done < <(sed -nE 's/^\|.*\| `(.*)` \| ([0-9]+) \|$/\2 \1/p' "$SOURCE/README.md")
((rows > 0)) || fail "the README has no table of sizes"

need_tool shieldbench
expect_exit 0 shieldbench run "$SOURCE/configs/paper.yaml" -o paper
read -r count ours theirs last < <(awk -F, '
    { sub(/\r$/, "") }
    FNR == 1 { delete at; for (i = 1; i <= NF; i++) at[$i] = i; next }
    !("published_gates" in at) || $at["published_gates"] == "" { next }
    $2 $3 == "P10b=16" { last = $at["gates"]; next }
    { count++; ours += $at["gates"]; theirs += $at["published_gates"] }
    END { print count, ours, theirs, last }' paper/tables/*.csv)
expect_text "$SOURCE/README.md" "On $count rows of the paper, \`./run\` gives **$ours gates**"
expect_text "$SOURCE/README.md" "the paper has ${theirs%???},${theirs: -3} after it"
expect_text "$SOURCE/README.md" "the last, $last gates"
