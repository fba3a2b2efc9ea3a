#!/usr/bin/env bash
# Where two guarantees come to clash, the shield gives up the one that a broken assumption releases.
# shellcheck source=tests/resilient/lib.sh
source "$(dirname "$0")/lib.sh"

# Only INITIALLY releases PRESET.
tlsf preset.tlsf 'i;' 'o;' 'INITIALLY { !i; } PRESET { o; } REQUIRE { i; } ASSERT { !o; }'
trace i,o 0,0
expect_answer 'status=best-effort verified=true' preset.tlsf --resilient -o preset.aag
expect_run preset.aag o_shield 1

# Under Strict, ASSUME does not release ASSERT.
tlsf lax.tlsf 'i;' 'o;' 'REQUIRE { !i; } ASSERT { !o; } ASSUME { i; } GUARANTEE { G o; }'
sed 's/SEMANTICS: Mealy/&,Strict/' lax.tlsf >strict.tlsf
trace i,o 0,1 0,1
expect_answer 'status=best-effort verified=true' strict.tlsf --resilient -o strict.aag
expect_run strict.aag o_shield 0 0

# No assumption releases another file, whichever comes first.
tlsf up.tlsf 'a; b;' 'o;' 'REQUIRE { a; } ASSERT { o; }'
tlsf down.tlsf 'a; b;' 'o;' 'REQUIRE { !a; } ASSERT { !o; }'
trace a,b,o 1,0,0 0,0,1
for files in 'up.tlsf down.tlsf' 'down.tlsf up.tlsf'; do
    # shellcheck disable=SC2086 # two files
    expect_answer 'status=best-effort verified=true' $files --resilient -o both.aag
    expect_run both.aag o_shield 1 0
done
