# shellcheck shell=bash
# The paper's rows, as sizes.csv lists them. Needs tests/lib.sh.

RECORD=$SOURCE/tests/circuits/sizes.csv

recorded_rows() {
    tail -n +2 "$RECORD"
}

# own_shield SPECS B OPTION...: from our benchmarks.
own_shield() {
    local spec arguments=()
    for spec in $1; do
        arguments+=("$SOURCE/benchmarks/$spec")
    done
    [[ -z $2 ]] || arguments+=(-p "b=$2")
    shieldsynth "${arguments[@]}" "${@:3}"
}

# paper_field SUITE CASE B COLUMN
paper_field() {
    awk -F, -v row="$1,$2,$3" -v name="$4" '
        { sub(/\r$/, "") }
        NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i }
        $1 "," $2 "," $3 == row { print $column }' "$SHIELDBENCH_SHARED/data/paper.csv"
}

# authors_shield SUITE CASE B OPTION...: from the authors' files.
authors_shield() {
    local file files=()
    for file in $(paper_field "$1" "$2" "$3" files); do
        files+=("$SHIELDBENCH_SHARED/data/$file")
    done
    shieldsynth "${files[@]}" "${@:4}"
}

# circuit_size FILE: prints the latches and the gates of an AIGER file.
circuit_size() {
    head -n 1 "$1" | cut -d ' ' -f 4,6
}

# expect_at_most LATCHES GATES FILE WHAT
expect_at_most() {
    local latches gates
    read -r latches gates < <(circuit_size "$3")
    ((latches <= $1 && gates <= $2)) ||
        fail "$4 has $latches latches and $gates gates, but should have at most $1 and $2"
}
