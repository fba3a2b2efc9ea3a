#include "monitor/conjunction.h"

#include "monitor/symbolic.h"
#include "support/options.h"

static bool find_collapsed(SymbolicCone *symbolic, void *holds)
{
    if ((guint)dd_size(symbolic->holds) > symbolic->cone.gate_count)
        return false;
    *(Lit *)holds = symbolic_gates(symbolic, symbolic->holds);
    return true;
}

static void collapse_group(MonitorBuilder *builder, GArray *group, const MonitorCone *cone)
{
    Lit holds = LIT_TRUE;
    if (cone->gate_count < 2 || g_array_index(group, Factor, 0).is_minimal ||
        ask_within(reading_work(cone), builder, group, find_collapsed, &holds) != DECIDED_YES)
        return;
    g_autoptr(GArray) whole = factors_new();
    factors_add(whole, holds, LIT_TRUE);
    g_auto(MonitorCone) smaller = factors_cone(builder, whole);
    if (100 * cost_area(cone_cost(&smaller)) >
        options.collapsed_percent * cost_area(cone_cost(cone)))
        return;
    if (whole->len > 0 && smaller.leaves->len == cone->leaves->len) {
        Factor *factor = &g_array_index(whole, Factor, 0);
        factor->invariant = factors_conjunction(builder->aig, group).invariant;
        factor->order = g_array_copy(cone->leaves);
    }
    factors_move(g_array_set_size(group, 0), whole);
}

void collapse_factors(MonitorBuilder *builder, GArray *factors)
{
    g_autoptr(GPtrArray) groups = independent_factors(builder, factors);
    for (guint i = 0; i < groups->len; i++) {
        g_auto(MonitorCone) cone = factors_cone(builder, groups->pdata[i]);
        collapse_group(builder, groups->pdata[i], &cone);
        factors_move(factors, groups->pdata[i]);
    }
}

/* νX. ∀ `given` ∃ the other signals. holds ∧ X(next), or false if the start is outside it. Outside
 * the invariant it is anything. */
static Bdd lasting_states(SymbolicCone *symbolic, Bdd given)
{
    g_auto(Bdd) chosen = dd_exists(given, symbolic->signal_set);
    g_auto(Bdd) states = BDD_TRUE;
    for (;;) {
        g_auto(Bdd) steps = symbolic_steps_into(symbolic, states);
        dd_assign(&steps, dd_and_exists(chosen, steps, symbolic->holds));
        g_auto(Bdd) fewer = dd_forall(given, steps);
        if (!dd_intersects(fewer, symbolic->initial) || attempt_is_spent())
            return BDD_FALSE;
        dd_assign(&fewer, dd_implies(symbolic->invariant, fewer));
        if (dd_leq(states, fewer))
            return dd_restrict(states, symbolic->invariant);
        dd_and_with(&states, fewer);
    }
}

/* Of some factors: whether a trace can keep them for ever from this state, and from the next. */
typedef struct {
    Lit is_live;
    Lit stays_live;
} Prospects;

/* Only steps that keep the factors matter. Unless the monitor runs on, they start in a live state.
 */
static bool find_prospects(SymbolicCone *symbolic, void *data)
{
    Prospects *prospects = data;
    g_auto(Bdd) live = lasting_states(symbolic, BDD_TRUE);
    g_auto(Bdd) stays_live = symbolic_steps_into(symbolic, live);
    g_auto(Bdd) care = dd_and(symbolic->invariant, live);
    dd_and_with(&care, symbolic->holds);
    if (live != BDD_FALSE)
        dd_assign(&stays_live, dd_leq(care, stays_live) ? BDD_TRUE : dd_restrict(stays_live, care));
    prospects->stays_live = symbolic_gates(symbolic, stays_live);
    prospects->is_live =
        formulas_run_on(symbolic->builder) ? symbolic_gates(symbolic, live) : LIT_TRUE;
    return true;
}

void refuse_dead_ends(MonitorBuilder *builder, GArray *factors)
{
    g_autoptr(GPtrArray) groups = independent_factors(builder, factors);
    Prospects all = {LIT_TRUE, LIT_TRUE};
    for (guint i = 0; i < groups->len; i++) {
        GArray *group = groups->pdata[i];
        g_auto(MonitorCone) cone = factors_cone(builder, group);
        Prospects own = {LIT_TRUE, LIT_TRUE};
        if (cone.latch_count > 0 && (group->len > 1 || !g_array_index(group, Factor, 0).is_minimal))
            ask_exactly(builder, group, find_prospects, &own);
        factors_move(factors, group);
        if (!formulas_run_on(builder))
            factors_add(factors, own.stays_live, LIT_TRUE);
        else
            all = (Prospects){aig_and(builder->aig, all.is_live, own.is_live),
                              aig_and(builder->aig, all.stays_live, own.stays_live)};
    }
    /* A monitor that runs on fails when it enters a dead end, and not in each step inside one. */
    factors_add(factors, aig_or(builder->aig, lit_not(all.is_live), all.stays_live), LIT_TRUE);
}

/* Under every value of the signals in the set `given` (Lit), or of all signals for NULL. */
static bool start_lasts(SymbolicCone *symbolic, void *given)
{
    g_auto(Bdd) set = given ? symbolic_set(symbolic, given) : dd_ref(symbolic->signal_set);
    g_auto(Bdd) states = lasting_states(symbolic, set);
    return states != BDD_FALSE;
}

bool allows_every_trace(MonitorBuilder *builder, const GArray *factors)
{
    g_autoptr(GArray) one = g_array_new(FALSE, FALSE, sizeof(Factor));
    for (guint i = 0; i < factors->len; i++) {
        const Factor *factor = &g_array_index(factors, Factor, i);
        g_array_append_val(g_array_set_size(one, 0), *factor);
        if (factor->is_minimal
                ? factor->holds != LIT_TRUE
                : ask_within(options.reading_work, builder, one, start_lasts, NULL) != DECIDED_YES)
            return false;
    }
    return true;
}

bool allows_no_trace(MonitorBuilder *builder, const GArray *factors)
{
    g_autoptr(GHashTable) none = g_hash_table_new(NULL, NULL);
    return ask_within(options.reading_work, builder, factors, start_lasts, none) == DECIDED_NO;
}

bool allows_all_values(MonitorBuilder *builder, const GArray *factors, GHashTable *signals)
{
    return ask_exactly(builder, factors, start_lasts, signals);
}
