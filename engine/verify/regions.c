#include "verify/regions.h"

#include "ports/netlist.h"
#include "support/attempt.h"
#include "support/options.h"

struct RegionSolver {
    SymbolicMonitor symbolic;
    Bdd holds[REGION_KINDS];
    bool has_holds[REGION_KINDS];
    Bdd regions[REGION_KINDS];
    guint finished;
};

RegionSolver *region_solver_new(const Monitor *monitor, const GArray *order)
{
    RegionSolver solver = {symbolic_monitor(monitor, order),
                           .regions = {BDD_TRUE, BDD_TRUE, BDD_TRUE}};
    return g_memdup2(&solver, sizeof solver);
}

void region_solver_free(RegionSolver *solver)
{
    symbolic_monitor_clear(&solver->symbolic);
    g_free(solver);
}

/* `all`, and that the factor holds or is no longer owed. */
static Bdd with_factor(const RegionSolver *solver, Bdd all, const Property *property, guint factor)
{
    const Lit broken[] = {lit_not(factor_at(property, factor).holds),
                          lit_not(property_is_released(property))};
    g_auto(Bdd) is_broken = all_true(&solver->symbolic, broken, 2);
    return dd_and_not(all, is_broken);
}

/* Only those factors that take little work, each beside the earlier ones. */
static Bdd some_hold(const RegionSolver *solver)
{
    const Monitor *monitor = solver->symbolic.monitor;
    gint64 most = aig_node_count(monitor->aig);
    Bdd some = BDD_TRUE;
    for (guint i = 0; i < monitor->properties->len; i++)
        for (guint j = 0; j < property_at(monitor, i)->factors->len; j++) {
            g_auto(Bdd) more = BDD_FALSE;
            if (attempt_bdd(most, &more, with_factor(solver, some, property_at(monitor, i), j)))
                dd_assign(&some, dd_steal(&more));
        }
    return some;
}

static Bdd all_hold(const RegionSolver *solver, guint which)
{
    return which == OF_COMBINED ? dd_and(solver->holds[OF_CRITICAL], solver->holds[OF_VALID])
                                : owed_properties_hold(&solver->symbolic, which == OF_VALID);
}

/* One round of W = νX. ∀i ∃o. holds(q, i, o) ∧ X(next(q, i, o)) */
static Bdd shrunk(const RegionSolver *solver, guint which, Bdd holds)
{
    g_auto(Bdd) later = compose_next(solver->symbolic.next, solver->regions[which]);
    g_auto(Bdd) answered = dd_and_exists(solver->symbolic.output_set, holds, later);
    g_auto(Bdd) holding = dd_forall(solver->symbolic.input_set, answered);
    return dd_and(holding, solver->regions[which]);
}

/* Tells whether the round was over before dd_work() reached `end`. */
static bool shrink_once(RegionSolver *solver, gint64 end)
{
    guint which = solver->finished;
    g_auto(Bdd) before = dd_ref(solver->regions[which]);
    if (!solver->has_holds[which])
        solver->has_holds[which] =
            attempt_bdd(end - dd_work(), &solver->holds[which], all_hold(solver, which));
    if (!solver->has_holds[which] || !attempt_bdd(end - dd_work(), &solver->regions[which],
                                                  shrunk(solver, which, solver->holds[which])))
        return false;
    solver->finished += solver->regions[which] == before;
    dd_and_with(&solver->regions[OF_COMBINED], solver->regions[which]);
    return true;
}

/* A state that loses under some of the factors loses under all. Often those that are too large for
 * a BDD rule out no further state. */
static void shrink_by_some_factors(RegionSolver *solver, gint64 work)
{
    gint64 end = dd_work() + work;
    Bdd *region = &solver->regions[OF_CRITICAL];
    g_auto(Bdd) holds = BDD_FALSE;
    g_auto(Bdd) before = BDD_FALSE;
    bool goes_on = attempt_bdd(work, &holds, some_hold(solver));
    while (goes_on && *region != before) {
        dd_assign(&before, dd_ref(*region));
        goes_on = attempt_bdd(end - dd_work(), region, shrunk(solver, OF_CRITICAL, holds));
    }
    dd_and_with(&solver->regions[OF_COMBINED], *region);
}

RegionsState shrink_regions(RegionSolver *solver, gint64 work)
{
    guint needed = has_valid_factors(solver->symbolic.monitor) ? REGION_KINDS : 1;
    gint64 end = dd_work() + MIN(work, UNLIMITED - dd_work());
    guint rounds = 0;
    while (solver->finished < needed && dd_holds_at_zero(solver->regions[OF_COMBINED]) &&
           shrink_once(solver, end))
        rounds++;
    if (rounds == 0 && needed == 1)
        shrink_by_some_factors(solver, MAX(work, options.check_first_work));
    if (!dd_holds_at_zero(solver->regions[OF_COMBINED]))
        return REGIONS_UNREALIZABLE;
    return solver->finished == needed ? REGIONS_EXACT
           : rounds > 0               ? REGIONS_SHRINKING
                                      : REGIONS_STALLED;
}

static Lit owed_factors_hold(const Monitor *monitor, const RegionGates *gates, bool is_valid)
{
    g_autoptr(GPtrArray) properties = properties_of_kind(monitor->properties, is_valid);
    Lit all = LIT_TRUE;
    for (guint i = 0; i <= monitor->premises->len; i++) {
        const Premise *premise = premise_or_none(monitor, i);
        g_autoptr(GArray) factors = factors_under(properties, premise);
        Lit holds = aig_and_all(gates->aig, factors);
        Lit released = premise ? premise->is_broken : LIT_FALSE;
        all = aig_and(gates->aig, all, aig_or(gates->aig, released, holds));
    }
    return all;
}

static void add_region(const Monitor *monitor, Bdd region, guint which, RegionGates *gates)
{
    Lit *outputs = gates->outputs[which];
    Lit stays = gates_of(gates->aig, region, gates->later);
    for (guint kind = OF_CRITICAL; kind <= OF_VALID; kind++)
        if (which == kind || which == OF_COMBINED)
            stays = aig_and(gates->aig, stays, owed_factors_hold(monitor, gates, kind == OF_VALID));
    outputs[REGION_INSIDE] = gates_of(gates->aig, region, gates->now);
    outputs[REGION_STAYS] = stays;
    for (guint i = 0; i < monitor->premises->len && which != OF_CRITICAL; i++) {
        const Premise *premise = premise_at(monitor, i);
        if (premise->is_valid == (which == OF_VALID))
            outputs[REGION_RELEASED] =
                aig_or(gates->aig, outputs[REGION_RELEASED], premise->is_broken);
    }
}

Regions *regions_so_far(const RegionSolver *solver)
{
    RegionGates gates = region_gates_begin(&solver->symbolic);
    for (guint which = 0; which < REGION_KINDS; which++)
        add_region(solver->symbolic.monitor, solver->regions[which], which, &gates);
    gates.outputs[OF_COMBINED][REGION_CRITICAL_STAYS] = gates.outputs[OF_CRITICAL][REGION_STAYS];
    return region_gates_end(&solver->symbolic, &gates);
}

Regions *exact_regions(const Monitor *monitor)
{
    g_autoptr(RegionSolver) solver = region_solver_new(monitor, NULL);
    return shrink_regions(solver, G_MAXINT64) == REGIONS_EXACT ? regions_so_far(solver) : NULL;
}
