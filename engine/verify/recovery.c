/* The counter of recovery, as gates and as a number. */
#include "verify/miter.h"

guint recovery_latches(int k)
{
    return g_bit_storage((gulong)k) + 1;
}

/* c' = violation ? k : max(c - 1, 0), with 1 falling to 0 at once since the two behave alike.
 * fail_safe' = fail_safe ∨ (violation ∧ c > 1), unless recovery restarts. */
RecoveryGates add_recovery(Aig *aig, guint first, Lit is_violation, const ShieldClaim *claim)
{
    guint width = recovery_latches(claim->promise.k) - 1;
    Lit is_above_one = LIT_FALSE;
    for (guint i = 1; i < width; i++)
        is_above_one = aig_or(aig, is_above_one, aig_latch(aig, first + i));
    Lit borrow = LIT_TRUE;
    for (guint i = 0; i < width; i++) {
        Lit bit = aig_latch(aig, first + i);
        Lit lowered = aig_and(aig, is_above_one, aig_xor(aig, bit, borrow));
        Lit full = (guint)claim->promise.k >> i & 1U ? LIT_TRUE : LIT_FALSE;
        aig_set_latch(aig, first + i, aig_mux(aig, is_violation, full, lowered), false);
        borrow = aig_and(aig, borrow, lit_not(bit));
    }
    Lit is_second = claim->promise.restart ? LIT_FALSE : aig_and(aig, is_violation, is_above_one);
    Lit is_fail_safe = is_second == LIT_FALSE ? LIT_FALSE : aig_latch(aig, first + width);
    aig_set_latch(aig, first + width, aig_or(aig, is_fail_safe, is_second), false);
    return (RecoveryGates){aig_or(aig, is_fail_safe, is_above_one), is_fail_safe};
}

int recovery_after(const ShieldClaim *claim, int recovery, bool is_violation)
{
    if (is_violation && recovery > 1 && !claim->promise.restart)
        return ENTERS_FAIL_SAFE;
    int left = is_violation ? claim->promise.k : recovery - 1;
    return left > 1 ? left : 0;
}
