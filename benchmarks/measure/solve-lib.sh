# shellcheck shell=bash
# What the scripts that hold shieldsynth against a list of targets share. They need GNU time and jq.
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../tests/lib.sh"
need_shared
need_tool jq

# solve CPU-SECONDS ARGUMENT...: prints status, k, gates, verified, CPU seconds and peak MiB.
# The limit is on CPU time, so that a busy machine gives the same answers.
solve() {
    local limit=$1 user system kilobytes answer
    shift
    (
        ulimit -c 0 -t "$limit" -v $((4 << 20))
        command time -qf '%U %S %M' -o "$SCRATCH/usage" shieldsynth --json "$@" || true
    ) >"$SCRATCH/answer" 2>"$SCRATCH/messages" </dev/null
    read -r user system kilobytes <"$SCRATCH/usage"
    answer=$(jq -r '[.status, .k, .gates, .verified] | map(if . == null then "-" else tostring end) | join(" ")' \
        "$SCRATCH/answer")
    awk -v answer="$answer" -v limit="$limit" '{
        if (answer == "")
            answer = ($1 + $2 > limit * 0.9 ? "timeout" : "error") " - - -"
        printf "%s %.2f %d\n", answer, $1 + $2, $3 / 1024
    }' <<<"$user $system $kilobytes"
}
