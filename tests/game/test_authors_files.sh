#!/usr/bin/env bash
# The paper's rows on its authors' own files, and the judge's AMBA arbiter.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"
need_shared

rows=0
while IFS=, read -r _ _ _ files states inputs outputs winning k _; do
    read -ra names <<<"$files"
    expect_answer "states=$states inputs=$inputs outputs=$outputs winning_states=$winning k=$k
        verified=true" "${names[@]/#/$SHIELDBENCH_SHARED/data/}"
    rows=$((rows + 1))
done < <(tail -n +2 "$SHIELDBENCH_SHARED/data/paper.csv")
[[ $rows == 29 ]] || fail "$rows rows"

"$SHIELDBENCH_SHARED/judge/amba-dfa" 2 amba
expect_answer status=no-k amba/g[1-6]*
expect_answer status=no-k amba/g[1-7]*
expect_answer 'status=best-effort verified=true' amba/g[1-6]* --best-effort -o best.aag
"$SHIELDBENCH_SHARED/judge/judge" check best.aag -k 0 amba/g[1-6]*
