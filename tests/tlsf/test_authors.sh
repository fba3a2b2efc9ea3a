#!/usr/bin/env bash
# Our benchmarks against the automata of the paper's authors, and against the reference arbiter.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/tlsf/figures.sh
source "$SOURCE/tests/tlsf/figures.sh"
need_shared
need_tool python3
data=$SHIELDBENCH_SHARED/data

# columns FILE NAME...: the rows, cut down to those columns.
columns() {
    tr -d '\r' <"$1" | awk -F, -v wanted="${*:2}" '
        NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; count = split(wanted, names, " "); next }
        { for (i = 1; i <= count; i++) printf "%s,", names[i] in column ? $column[names[i]] : ""; print "" }'
}

expect_exit 0 shieldbench run "$SOURCE/configs/paper.yaml" -o paper
shared=(inputs outputs winning_states k published_{k,seconds,latches,gates})
for suite in traffic burst4 amba patterns; do
    columns "paper/tables/$suite.csv" suite case params "${shared[@]}" | sed 's/b=//'
done >ours
columns "$data/paper.csv" suite case b "${shared[@]}" >theirs
[[ $(wc -l <theirs) == 29 ]] || fail "paper.csv has changed"
diff ours theirs || fail "configs/paper.yaml differs from paper.csv"

# A shield for one way of writing a specification is a shield for the other.
for g in 1 2 3 4 5; do
    k=$(figures k "$data/tacas15/amba/amba_g$g.dfa" -o theirs.aag)
    expect_exit 0 shieldsynth check theirs.aag -k "$k" "$SOURCE/benchmarks/amba/g$g.tlsf"
done

for n in 3 4; do
    "$SHIELDBENCH_SHARED/judge/amba-dfa" "$n" "dfa$n"
    sed -i -E 's/ (hburst|hmaster|hgrant|hlock)([0-9]+)$/ \1[\2]/' "dfa$n"/*.dfa
    for g in 1 2 3 4 5 6 7 8; do
        ours=(-p "n=$n" "$SOURCE/benchmarks/arbiter/g$g.tlsf")
        keys="status k inputs outputs winning_states"
        expected=$(figures "$keys" --best-effort "dfa$n/g$g"*.dfa -o theirs.aag)
        expect_same "$(figures "$keys" --best-effort "${ours[@]}")" "$expected" "G$g, $n masters"
        read -r _ k _ <<<"$expected"
        expect_exit 0 shieldsynth check theirs.aag -k "${k/null/0}" "${ours[@]}"
    done
done
