/* Variables for the nodes of a system. */
#include "ports/netlist.h"
#include "verify/functions.h"

Variable *no_variables(const Aig *aig)
{
    Variable *variables = g_new(Variable, aig_node_count(aig));
    for (guint node = 0; node < aig_node_count(aig); node++)
        variables[node] = NO_VARIABLE;
    return variables;
}

// NOLINTNEXTLINE(readability-non-const-parameter): written through the claims
void claim_leaves(GArray *claims, const System *system, int latch_width, Variable *variables)
{
    for (guint node = 1; node < leaf_count(system->aig); node++) {
        int width = node > system->aig->input_count ? latch_width : 1;
        g_array_append_val(claims, ((VariableClaim){system->ranks[node], width, &variables[node]}));
    }
}

static int compare_ranks(gconstpointer a, gconstpointer b)
{
    return (int)((const VariableClaim *)a)->rank - (int)((const VariableClaim *)b)->rank;
}

void take_variables(GArray *claims)
{
    g_array_sort(claims, compare_ranks);
    for (guint i = 0; i < claims->len; i++) {
        VariableClaim claim = g_array_index(claims, VariableClaim, i);
        *claim.first = dd_new_block(claim.width);
    }
}

Bdd set_of_nodes(const Variable *variables, guint first, guint count, int offset)
{
    g_autofree Variable *moved = g_new(Variable, count + 1);
    for (guint i = 0; i < count; i++)
        moved[i] = variables[first + i] + offset;
    return dd_set(moved, count);
}

Bdd cube_of_nodes(const Variable *variables, guint first, guint count, const bool *values)
{
    g_autoptr(BddArray) literals = bdd_array_new();
    for (guint i = 0; i < count; i++)
        bdd_array_add(literals, dd_literal(variables[first + i], values && values[i]));
    return dd_fold(dd_and, literals, BDD_TRUE);
}

bool *values_in(Bdd cube, const Variable *variables, guint first, guint count)
{
    g_autofree bool *is_high = g_new0(bool, (gsize)dd_variable_count());
    while (!dd_is_constant(cube)) {
        bool value = is_high[dd_top(cube)] = dd_low(cube) == BDD_FALSE;
        cube = value ? dd_high(cube) : dd_low(cube);
    }
    bool *values = g_new0(bool, count + 1);
    for (guint i = 0; i < count; i++)
        values[i] = is_high[variables[first + i]];
    return values;
}
