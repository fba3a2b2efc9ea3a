#include "monitor/conjunction.h"

#include "monitor/symbolic.h"
#include "support/attempt.h"
#include "support/heuristics.h"

typedef void Rewriting(MonitorBuilder *builder, GArray *group, const MonitorCone *cone);

static void rewrite_groups(MonitorBuilder *builder, GArray *factors, Rewriting *rewrite)
{
    g_autoptr(GPtrArray) groups = independent_factors(builder, factors);
    for (guint i = 0; i < groups->len; i++) {
        g_auto(MonitorCone) cone = factors_cone(builder, groups->pdata[i]);
        rewrite(builder, groups->pdata[i], &cone);
        factors_move(factors, groups->pdata[i]);
    }
}

static void collapse_group(MonitorBuilder *builder, GArray *group, const MonitorCone *cone)
{
    if (cone->gate_count < 2 || g_array_index(group, Factor, 0).is_minimal)
        return;
    g_auto(SymbolicCone) symbolic = symbolic_cone(builder, group, reading_work(cone));
    if (attempt_is_spent() || (guint)dd_size(symbolic.holds) > cone->gate_count)
        return;
    g_autoptr(GArray) whole = factors_new();
    factors_add(whole, monitor_add_function(builder, symbolic.holds), LIT_TRUE);
    g_auto(MonitorCone) smaller = factors_cone(builder, whole);
    if (attempt_is_spent() ||
        100 * (gint64)cone_cost(&smaller) > options.collapsed_percent * cone_cost(cone))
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
    rewrite_groups(builder, factors, collapse_group);
}

/* νX. Q letter. holds ∧ X(next), or false once the start is lost. Outside the invariant it is
 * anything. */
static Bdd lasting_states(SymbolicCone *symbolic, Bdd (*quantify)(Bdd, Bdd))
{
    g_auto(Bdd) states = BDD_TRUE;
    for (;;) {
        g_auto(Bdd) steps = symbolic_steps_into(symbolic, states);
        dd_and_with(&steps, symbolic->holds);
        g_auto(Bdd) fewer = quantify(symbolic->signal_set, steps);
        if (!dd_intersects(fewer, symbolic->initial) || attempt_is_spent())
            return BDD_FALSE;
        dd_assign(&fewer, dd_implies(symbolic->invariant, fewer));
        if (dd_leq(states, fewer))
            return dd_restrict(states, symbolic->invariant);
        dd_and_with(&states, fewer);
    }
}

static void refuse_group_dead_ends(MonitorBuilder *builder, GArray *group, const MonitorCone *cone)
{
    if (cone->latch_count == 0 || (group->len == 1 && g_array_index(group, Factor, 0).is_minimal))
        return;
    g_auto(SymbolicCone) symbolic = symbolic_cone(
        builder, group, (gint64)DEAD_END_ATTEMPTS * options.reading_work + reading_work(cone));
    g_auto(Bdd) live = lasting_states(&symbolic, dd_exists);
    g_auto(Bdd) stays_live = symbolic_steps_into(&symbolic, live);
    g_auto(Bdd) care = dd_and(symbolic.invariant, live);
    dd_and_with(&care, symbolic.holds);
    if (live != BDD_FALSE)
        dd_assign(&stays_live, dd_leq(care, stays_live) ? BDD_TRUE : dd_restrict(stays_live, care));
    Lit holds = monitor_add_function(builder, stays_live);
    if (!attempt_is_spent())
        factors_add(group, holds, LIT_TRUE);
}

void refuse_dead_ends(MonitorBuilder *builder, GArray *factors)
{
    rewrite_groups(builder, factors, refuse_group_dead_ends);
}

static bool start_lasts_is(bool expected, MonitorBuilder *builder, const GArray *factors,
                           Bdd (*quantify)(Bdd, Bdd))
{
    g_auto(SymbolicCone) symbolic = symbolic_cone(builder, factors, options.reading_work);
    g_auto(Bdd) states = lasting_states(&symbolic, quantify);
    return !attempt_is_spent() && (states != BDD_FALSE) == expected;
}

bool allows_every_trace(MonitorBuilder *builder, const GArray *factors)
{
    g_autoptr(GArray) one = g_array_new(FALSE, FALSE, sizeof(Factor));
    for (guint i = 0; i < factors->len; i++) {
        const Factor *factor = &g_array_index(factors, Factor, i);
        g_array_append_val(g_array_set_size(one, 0), *factor);
        if (factor->is_minimal ? factor->holds != LIT_TRUE
                               : !start_lasts_is(true, builder, one, dd_forall))
            return false;
    }
    return true;
}

bool allows_no_trace(MonitorBuilder *builder, const GArray *factors)
{
    return start_lasts_is(false, builder, factors, dd_exists);
}
