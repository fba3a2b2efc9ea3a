#include "verify/regions.h"

#include "ports/netlist.h"
#include "support/attempt.h"
#include "support/options.h"
#include "verify/functions.h"
#include "verify/ranks.h"

enum {
    OF_CRITICAL,
    OF_VALID,
    OF_COMBINED,
    FIXPOINTS
};

struct RegionSolver {
    const Monitor *monitor;
    System system; /* borrows the monitor's gates */
    Variable *variables;
    NextState *next;
    Bdd input_set, output_set;
    Bdd holds[FIXPOINTS];
    bool has_holds[FIXPOINTS];
    Bdd regions[FIXPOINTS];
    guint finished;
};

RegionSolver *region_solver_new(const Monitor *monitor, const GArray *order)
{
    dd_restart();
    const Aig *aig = monitor->aig;
    RegionSolver *solver = g_new(RegionSolver, 1);
    *solver = (RegionSolver){
        .monitor = monitor,
        .system = {monitor->aig, monitor->input_count, monitor->output_count,
                   monitor_ranks(monitor, order)},

        .regions = {BDD_TRUE, BDD_TRUE, BDD_TRUE},
    };
    solver->variables = variables_for_leaves(&solver->system);
    solver->next = next_state_new(aig, solver->variables);
    solver->input_set = set_of_nodes(solver->variables, 1, monitor->input_count, 0);
    solver->output_set =
        set_of_nodes(solver->variables, 1 + monitor->input_count, monitor->output_count, 0);
    dd_sift(true);
    return solver;
}

/* Its BDDs go with the table. */
void region_solver_free(RegionSolver *solver)
{
    next_state_free(solver->next);
    g_free(solver->system.ranks);
    g_free(solver->variables);
    g_free(solver);
    dd_restart();
}

static Bdd conjunction(const RegionSolver *solver, const Lit *lits, guint count)
{
    g_autoptr(BddArray) each =
        gate_functions(solver->system.aig, solver->variables, lits, count, BDD_TRUE);
    return dd_fold(dd_and, each, BDD_TRUE);
}

/* `all`, and that the factor holds or is no longer owed. */
static Bdd with_factor(const RegionSolver *solver, Bdd all, const Property *property, guint factor)
{
    const Lit lits[] = {factor_at(property, factor).holds, property_is_released(property)};
    g_autoptr(BddArray) both =
        gate_functions(solver->system.aig, solver->variables, lits, 2, BDD_TRUE);
    g_auto(Bdd) is_kept = dd_fold(dd_or, both, BDD_FALSE);
    return dd_and(all, is_kept);
}

/* Only those factors that take little work, each beside the earlier ones. */
static Bdd some_hold(const RegionSolver *solver)
{
    const Monitor *monitor = solver->monitor;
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
    if (which == OF_COMBINED)
        return dd_and(solver->holds[OF_CRITICAL], solver->holds[OF_VALID]);
    g_autoptr(GPtrArray) properties =
        properties_of_kind(solver->monitor->properties, which == OF_VALID);
    Bdd all = BDD_TRUE;
    for (guint i = 0; i <= solver->monitor->premises->len; i++) {
        const Premise *premise = premise_or_none(solver->monitor, i);
        g_autoptr(GArray) factors = factors_under(properties, premise);
        g_auto(Bdd) holds = conjunction(solver, (const Lit *)factors->data, factors->len);
        g_auto(Bdd) released =
            premise && factors->len > 0 ? conjunction(solver, &premise->is_broken, 1) : BDD_FALSE;
        dd_or_with(&holds, released);
        dd_and_with(&all, holds);
    }
    return all;
}

/* One round of W = νX. ∀i ∃o. holds(q, i, o) ∧ X(next(q, i, o)) */
static Bdd shrunk(const RegionSolver *solver, guint which, Bdd holds)
{
    g_auto(Bdd) later = compose_next(solver->next, solver->regions[which]);
    g_auto(Bdd) answered = dd_and_exists(solver->output_set, holds, later);
    g_auto(Bdd) holding = dd_forall(solver->input_set, answered);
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
    guint needed = has_valid_factors(solver->monitor) ? FIXPOINTS : 1;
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

/* The monitor's gates, growing by those of the regions. */
typedef struct {
    const RegionSolver *solver;
    Aig *aig;

    Lit *now; /* for each variable */
    Lit *later;
} RegionGates;

static Lit owed_factors_hold(const RegionGates *gates, bool is_valid)
{
    const Monitor *monitor = gates->solver->monitor;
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

static void add_region(const RegionGates *gates, guint which, Lit *outputs)
{
    const Monitor *monitor = gates->solver->monitor;
    Bdd region = gates->solver->regions[which];
    Lit stays = gates_of(gates->aig, region, gates->later);
    for (guint kind = OF_CRITICAL; kind <= OF_VALID; kind++)
        if (which == kind || which == OF_COMBINED)
            stays = aig_and(gates->aig, stays, owed_factors_hold(gates, kind == OF_VALID));
    outputs[REGION_INSIDE] = gates_of(gates->aig, region, gates->now);
    outputs[REGION_STAYS] = stays;
    for (guint i = 0; i < monitor->premises->len && which != OF_CRITICAL; i++) {
        const Premise *premise = premise_at(monitor, i);
        if (premise->is_valid == (which == OF_VALID))
            outputs[REGION_RELEASED] =
                aig_or(gates->aig, outputs[REGION_RELEASED], premise->is_broken);
    }
}

System *causes_of(const Monitor *monitor, System *system)
{
    g_autofree Lit *causes = g_new(Lit, monitor->properties->len + 1);
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = property_at(monitor, i);
        Lit breaks = LIT_FALSE;
        for (guint j = 0; j < property->factors->len; j++)
            breaks = aig_or(system->aig, breaks,
                            lit_not(factor_is_kept(monitor, &factor_at(property, j))));
        causes[i] = aig_and(system->aig, breaks, lit_not(property_is_released(property)));
    }
    return system_cone(system, causes, monitor->properties->len);
}

Regions *regions_so_far(const RegionSolver *solver)
{
    const Aig *aig = solver->system.aig;
    g_autoptr(System) system = system_in_present_order(&solver->system, solver->variables);
    g_autofree Lit *now = g_new0(Lit, (gsize)dd_variable_count());
    g_autofree Lit *later = g_new0(Lit, (gsize)dd_variable_count());

    for (guint i = 0; i < aig->latches->len; i++) {
        Variable variable = solver->variables[lit_node(aig_latch(aig, i))];
        now[variable] = aig_latch(system->aig, i);
        later[variable] = aig_next(system->aig, i);
    }

    Lit outputs[FIXPOINTS][REGION_OUTPUTS] = {0};
    for (guint which = 0; which < FIXPOINTS; which++)
        add_region(&(RegionGates){solver, system->aig, now, later}, which, outputs[which]);
    outputs[OF_COMBINED][REGION_CRITICAL_STAYS] = outputs[OF_CRITICAL][REGION_STAYS];
    Regions *regions = g_new(Regions, 1);
    *regions = (Regions){system_cone(system, outputs[OF_CRITICAL], REGION_OUTPUTS),
                         system_cone(system, outputs[OF_VALID], REGION_OUTPUTS),
                         system_cone(system, outputs[OF_COMBINED], REGION_OUTPUTS),
                         causes_of(solver->monitor, system)};
    return regions;
}

void regions_free(Regions *regions)
{
    system_free(regions->critical);
    system_free(regions->valid);
    system_free(regions->combined);
    system_free(regions->causes);
    g_free(regions);
}

Regions *exact_regions(const Monitor *monitor)
{
    g_autoptr(RegionSolver) solver = region_solver_new(monitor, NULL);
    return shrink_regions(solver, G_MAXINT64) == REGIONS_EXACT ? regions_so_far(solver) : NULL;
}
