#include "verify/symbolic.h"

#include "aig/copy.h"
#include "automaton/order.h"

SymbolicMonitor symbolic_monitor(const Monitor *monitor, const GArray *order)
{
    dd_restart();
    g_autoptr(GArray) first = order ? NULL : first_order(monitor);
    const GArray *nodes = order ? order : first;
    g_assert(nodes->len + 1 == leaf_count(monitor->aig));
    Variable *variables = no_variables(monitor->aig);
    for (guint i = 0; i < nodes->len; i++)
        variables[g_array_index(nodes, guint, i)] = dd_new_variable();
    SymbolicMonitor symbolic = {
        monitor, variables, next_state_new(monitor->aig, variables),
        set_of_nodes(variables, 1, monitor->input_count, 0),
        set_of_nodes(variables, 1 + monitor->input_count, monitor->output_count, 0)};
    dd_sift(true);
    return symbolic;
}

void symbolic_monitor_clear(SymbolicMonitor *symbolic)
{
    next_state_free(symbolic->next);
    g_free(symbolic->variables);
    dd_restart();
}

Bdd all_true(const SymbolicMonitor *symbolic, const Lit *lits, guint count)
{
    g_autoptr(BddArray) each =
        gate_functions(symbolic->monitor->aig, symbolic->variables, lits, count, BDD_TRUE);
    return dd_fold(dd_and, each, BDD_TRUE);
}

Bdd owed_properties_hold(const SymbolicMonitor *symbolic, bool is_valid)
{
    const Monitor *monitor = symbolic->monitor;
    g_autoptr(GPtrArray) properties = properties_of_kind(monitor->properties, is_valid);
    Bdd all = BDD_TRUE;
    for (guint i = 0; i <= monitor->premises->len; i++) {
        const Premise *premise = premise_or_none(monitor, i);
        g_autoptr(GArray) factors = factors_under(properties, premise);
        g_auto(Bdd) holds = all_true(symbolic, lits_of(factors), factors->len);
        g_auto(Bdd) released =
            premise && factors->len > 0 ? all_true(symbolic, &premise->is_broken, 1) : BDD_FALSE;
        dd_or_with(&holds, released);
        dd_and_with(&all, holds);
    }
    return all;
}

RegionGates region_gates_begin(const SymbolicMonitor *symbolic)
{
    RegionGates gates = {aig_copy(symbolic->monitor->aig, 0),
                         .now = g_new0(Lit, (gsize)dd_variable_count()),
                         .later = g_new0(Lit, (gsize)dd_variable_count())};
    for (guint node = 1; node < leaf_count(gates.aig); node++) {
        gates.now[symbolic->variables[node]] = 2 * node;
        if (aig_is_latch(gates.aig, 2 * node))
            gates.later[symbolic->variables[node]] = aig_later(gates.aig, 2 * node);
    }
    for (guint kind = 0; kind < REGION_KINDS; kind++)
        gates.outputs[kind][REGION_INSIDE] = gates.outputs[kind][REGION_STAYS] = LIT_TRUE;
    return gates;
}

static System *causes_of(const Monitor *monitor, const System *system)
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

Regions *region_gates_end(const SymbolicMonitor *symbolic, RegionGates *gates)
{
    const Monitor *monitor = symbolic->monitor;
    g_autoptr(Aig) aig = gates->aig;
    g_autofree guint *ranks = g_new0(guint, leaf_count(aig));
    for (guint node = 1; node < leaf_count(aig); node++)
        ranks[node] = 1 + (guint)dd_level(symbolic->variables[node]);
    System whole = {aig, monitor->input_count, monitor->output_count, ranks};
    Regions regions = {system_cone(&whole, gates->outputs[OF_CRITICAL], REGION_OUTPUTS),
                       system_cone(&whole, gates->outputs[OF_VALID], REGION_OUTPUTS),
                       system_cone(&whole, gates->outputs[OF_COMBINED], REGION_OUTPUTS),
                       causes_of(monitor, &whole)};
    g_free(gates->now);
    g_free(gates->later);
    return g_memdup2(&regions, sizeof regions);
}

void regions_free(Regions *regions)
{
    system_free(regions->critical);
    system_free(regions->valid);
    system_free(regions->combined);
    system_free(regions->causes);
    g_free(regions);
}
