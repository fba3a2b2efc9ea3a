#!/usr/bin/env bash
# Which outputs a correction changes.
# shellcheck source=tests/game/lib.sh
source "$(dirname "$0")/lib.sh"

# random_trace SIGNAL...: 400 seeded steps, in which a signal is high one time in three.
random_trace() {
    awk -v names="$*" 'BEGIN {
        count = split(names, signals, " "); gsub(/ /, ",", names); print names
        for (step = seed = 1; step <= 400; step++)
            for (i = 1; i <= count; i++)
                printf "%d%s", (seed = seed * 75 % 65537) % 3 == 0, i < count ? "," : "\n"
    }'
}

# column NAME: of ./simulated.csv
column() {
    awk -F, -v name="$1" 'NR == 1 { while ($++i != name); next } { print $i }' simulated.csv
}

# The second channel keeps its rules, while the first breaks its own at random.
tlsf channels.tlsf 'r; s;' 'a; b; c; d;' 'ASSERT { !(a && b); r -> X (a || b); !(c && d); s -> X (c || d); }'
random_trace r s a b c d | awk -F, -v OFS=, 'NR > 1 { $6 = !$5 && (asked || $6); asked = $2 } 1' >trace.csv
for options in '-k 1' '-k none' '-k none --effort 3' '-k 1 --correct fewest'; do
    read -ra words <<<"$options"
    expect_answer verified=true channels.tlsf "${words[@]}" -o shield.aag
    shieldsynth simulate shield.aag trace.csv >simulated.csv
    [[ $(column deviation) == *1* ]] || fail "the trace has no violation"
    for output in c d; do
        [[ $(column $output) == "$(column ${output}_shield)" ]] || fail "$options changes $output"
    done
done

# The same for k = 2, in recovery and in fail-safe too.
tlsf echoes.tlsf 'r;' 'a; b; c; d;' 'ASSERT { r -> (a <-> X b); r -> (c <-> X d); }'
random_trace r a b c d | awk -F, -v OFS=, 'NR > 1 { $5 = asked ? sent : $5; asked = $1; sent = $4 } 1' >trace.csv
for effort in 0 3; do
    expect_answer 'k=2 verified=true' echoes.tlsf --effort $effort -o shield.aag
    shieldsynth simulate shield.aag trace.csv >simulated.csv
    [[ $(column deviation | xargs) == *'1 1'* ]] || fail "the trace has no two violations in a row"
    for output in c d; do
        [[ $(column $output) == "$(column ${output}_shield)" ]] || fail "k = 2 changes $output"
    done
done

# Of several grants, the fewest changes leave exactly one.
tlsf mutex.tlsf '' 'a; b; c; d; e;' \
    'ASSERT { a -> !(b || c || d || e); b -> !(c || d || e); c -> !(d || e); d -> !e; }'
random_trace a b c d e >trace.csv
expect_answer verified=true mutex.tlsf --correct fewest -o shield.aag
shieldsynth simulate shield.aag trace.csv | awk -F, 'NR > 1 {
    asked = kept = given = 0
    for (i = 1; i <= 5; i++) { asked += $i; given += $(i + 5); kept += $i && $(i + 5) }
    corrected += asked > 1
    if (given != (asked > 0) || kept != given) wrong++
} END { exit wrong || !corrected }' || fail "--correct fewest changes more than it must"
