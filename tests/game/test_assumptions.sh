#!/usr/bin/env bash
# Assumptions are strict, and belong to their own file.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"

# shield_column TRACE...: what shield.aag makes of the trace's last signal.
shield_column() {
    printf '%s\n' "$@" >trace.csv
    shieldsynth simulate shield.aag trace.csv | tr -d '\r' |
        awk -F, -v name="${1##*,}_shield" \
            'NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i; next } { print $column }' |
        xargs
}

# The guarantee is owed up to the step before the assumption is broken, and never again.
tlsf strict.tlsf 'bad;' 'o;' 'ASSUME { G !bad; } ASSERT { o; }'
expect_answer 'status=shield winning_states=2' strict.tlsf -o shield.aag
[[ $(shield_column bad,o 0,0 1,0 0,0) == '1 0 0' ]] || fail "the assumption is not strict"

tlsf other.tlsf '' 'o;' 'ASSERT { o; }'
expect_answer 'status=shield winning_states=1' strict.tlsf other.tlsf

# A later breach does not excuse an entry that can no longer hold, though each conjunct could.
tlsf doomed.tlsf 'bad;' 'a; o;' 'ASSUME { G !bad; } ASSERT { (o -> X a) && (o -> X !a); }'
expect_answer 'status=shield winning_states=2' doomed.tlsf -o shield.aag
[[ $(shield_column bad,a,o 0,0,1) == 0 ]] || fail "a doomed step was passed"

# An assumption is broken as soon as it is doomed, however much work it takes to see that.
tlsf early.tlsf 'a; b; c;' 'o;' \
    'ASSUME { G(a -> X[24] c) && G(b -> X[23] !c); } ASSERT { a -> X !b; o -> a; }'
expect_answer 'status=best-effort' early.tlsf -k none --effort 0

# Lowering `kept` would be safe too, since it breaks the assumption. The shield mends o instead.
write_appendix appendix.dfa
tlsf excuse.tlsf '' 'kept; a; o;' 'ASSUME { G kept; } ASSERT { a && o; }'
expect_answer 'status=best-effort' excuse.tlsf appendix.dfa --best-effort -o shield.aag
[[ $(shield_column o1,o2,a,o,kept 0,0,0,0,1) == 1 ]] || fail "the shield broke an assumption"
