#include "monitor/factors.h"

static void factor_clear(gpointer factor)
{
    g_clear_pointer(&((Factor *)factor)->order, g_array_unref);
}

GArray *factors_new(void)
{
    GArray *factors = g_array_new(FALSE, FALSE, sizeof(Factor));
    g_array_set_clear_func(factors, factor_clear);
    return factors;
}

void factors_add(GArray *factors, Lit holds, Lit invariant)
{
    Factor factor = {.holds = holds, .invariant = invariant};
    if (holds != LIT_TRUE)
        g_array_append_val(factors, factor);
}

void factors_move(GArray *to, GArray *from)
{
    g_array_append_vals(to, from->data, from->len);
    g_free(g_array_steal(from, NULL));
}

void factors_list_roots(GArray *factors, GPtrArray *roots)
{
    for (guint i = 0; i < factors->len; i++) {
        g_ptr_array_add(roots, &g_array_index(factors, Factor, i).holds);
        g_ptr_array_add(roots, &g_array_index(factors, Factor, i).invariant);
    }
}

Factor factors_conjunction(Aig *aig, const GArray *factors)
{
    g_autoptr(GArray) holds = lit_array_new();
    g_autoptr(GArray) invariants = lit_array_new();
    for (guint i = 0; i < factors->len; i++) {
        g_array_append_val(holds, g_array_index(factors, Factor, i).holds);
        g_array_append_val(invariants, g_array_index(factors, Factor, i).invariant);
    }
    Lit all_hold = aig_and_all(aig, holds);
    return (Factor){.holds = all_hold, .invariant = aig_and_all(aig, invariants)};
}
