#include "aig/collapse.h"

/* BuDDy has no complement edges, so a negation is noted rather than computed. */
typedef struct {
    Bdd function;
    bool is_negated;
    guint readers; /* that have yet to use it */
} Collapsed;

Bdd *aig_no_functions(const Aig *aig)
{
    Bdd *functions = g_new(Bdd, aig_node_count(aig));
    for (guint node = 0; node < aig_node_count(aig); node++)
        functions[node] = NO_BDD;
    return functions;
}

/* The last reader takes the node's reference with it. */
static Bdd use(Collapsed *nodes, Lit lit, bool *is_negated)
{
    Collapsed *node = &nodes[lit_node(lit)];
    *is_negated = node->is_negated != lit_is_negated(lit);
    return --node->readers == 0 ? node->function : dd_ref(node->function);
}

static void collapse_gate(Collapsed *nodes, guint node, Gate gate)
{
    bool not_left = false;
    bool not_right = false;
    g_auto(Bdd) left = use(nodes, gate.left, &not_left);
    g_auto(Bdd) right = use(nodes, gate.right, &not_right);
    nodes[node].is_negated = not_left && not_right;
    if (not_left == not_right)
        nodes[node].function = not_left ? dd_or(left, right) : dd_and(left, right);
    else
        nodes[node].function = not_left ? dd_and_not(right, left) : dd_and_not(left, right);
}

BddArray *aig_collapse(const Aig *aig, const Bdd *given, const Lit *roots, guint count)
{
    guint first_gate = leaf_count(aig);
    const Gate *gates = (const Gate *)aig->gates->data;
    g_autofree Collapsed *nodes = g_new0(Collapsed, aig_node_count(aig));
    for (guint i = 0; i < count; i++)
        nodes[lit_node(roots[i])].readers++;
    for (guint node = aig_node_count(aig); node-- > first_gate;)
        if (nodes[node].readers > 0 && given[node] == NO_BDD) {
            nodes[lit_node(gates[node - first_gate].left)].readers++;
            nodes[lit_node(gates[node - first_gate].right)].readers++;
        }
    for (guint node = 1; node < aig_node_count(aig); node++) {
        if (nodes[node].readers == 0)
            continue;
        g_assert(given[node] != NO_BDD || node >= first_gate);
        if (given[node] == NO_BDD)
            collapse_gate(nodes, node, gates[node - first_gate]);
        else
            nodes[node].function = dd_ref(given[node]);
    }
    BddArray *functions = bdd_array_new();
    for (guint i = 0; i < count; i++) {
        bool is_negated = false;
        g_auto(Bdd) function = use(nodes, roots[i], &is_negated);
        bdd_array_add(functions, is_negated ? dd_not(function) : dd_steal(&function));
    }
    return functions;
}
