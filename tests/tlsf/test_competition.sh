#!/usr/bin/env bash
# The synthesis competition's TLSF files, and their twins in HOA.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
# shellcheck source=tests/tlsf/figures.sh
source "$SOURCE/tests/tlsf/figures.sh"
need_shared
data=$SHIELDBENCH_SHARED/data/syntcomp

declare -A first_liveness=([amba_case_study]=233 [amba_decomposed_tburst4]=34 [full_arbiter]=54
    [lilydemo01]=28 [simple_arbiter]=60)
# The answers for the files that have no twin.
declare -A answers=([amba_case_study]="no-k null" [amba_decomposed_encode]="shield 1"
    [amba_decomposed_lock]="shield 1" [amba_decomposed_tburst4]="shield 1" [full_arbiter]="shield 1"
    [mux]="shield 1" [narylatch]="shield 1" [shift]="shield 1" [simple_arbiter]="shield 1")

for file in "$data"/tlsf/*.tlsf; do
    name=$(basename "$file" .tlsf)
    options=(--verify)
    if [[ -v first_liveness[$name] ]]; then
        expect_exit 2 shieldsynth "$file"
        expect_text stderr "$name.tlsf:${first_liveness[$name]}:5: error: this formula is not safety"
        expect_text stderr "--bound"
        expect_text stderr "--ignore-liveness"
        options+=(--ignore-liveness)
    fi
    if [[ -v answers[$name] ]]; then
        expect_same "$(figures "status k" "${options[@]}" "$file")" "${answers[$name]}" "$name"
    else
        keys="status k inputs outputs winning_states"
        expect_same "$(figures "$keys" "${options[@]}" "$file")" \
            "$(figures "$keys" "$data/hoa/$name.tlsf.ehoa")" "$name"
    fi
done
