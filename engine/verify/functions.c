#include "verify/functions.h"

#include "ports/netlist.h"

/* BuDDy negates by copying, so a node keeps whichever of its two phases comes cheaper. */
typedef struct {
    Bdd f;
    bool is_negated;
    guint readers; /* that are still to come */
} NodeFunction;

static bool is_inverse(const NodeFunction *nodes, Lit lit)
{
    return nodes[lit_node(lit)].is_negated != lit_is_negated(lit);
}

static void done_reading(NodeFunction *nodes, Lit lit)
{
    if (--nodes[lit_node(lit)].readers == 0)
        dd_assign(&nodes[lit_node(lit)].f, BDD_FALSE);
}

static void evaluate(NodeFunction *nodes, guint node, Gate gate, Bdd care)
{
    Bdd left = nodes[lit_node(gate.left)].f;
    Bdd right = nodes[lit_node(gate.right)].f;
    Bdd otherwise = is_inverse(nodes, gate.right) ? BDD_TRUE : BDD_FALSE;
    nodes[node].is_negated = is_inverse(nodes, gate.right);
    nodes[node].f = is_inverse(nodes, gate.left) ? dd_ite(left, otherwise, right)
                                                 : dd_ite(left, right, otherwise);
    if (care != BDD_TRUE)
        dd_assign(&nodes[node].f, dd_restrict(nodes[node].f, care));
    done_reading(nodes, gate.left);
    done_reading(nodes, gate.right);
}

/* The literal of each variable, or the constant that `care` starts by forcing on it. What is left
 * of `care` replaces it, so a cube costs nothing at the gates. */
static Bdd *forced_literals(Bdd *care)
{
    Bdd *literals = g_new(Bdd, (gsize)dd_variable_count());
    for (Variable variable = 0; variable < dd_variable_count(); variable++)
        literals[variable] = dd_literal(variable, true);
    while (!dd_is_constant(*care) && (dd_low(*care) == BDD_FALSE || dd_high(*care) == BDD_FALSE)) {
        bool value = dd_low(*care) == BDD_FALSE;
        literals[dd_top(*care)] = value ? BDD_TRUE : BDD_FALSE;
        dd_assign(care, dd_ref(value ? dd_high(*care) : dd_low(*care)));
    }
    return literals;
}

BddArray *gate_functions(const Aig *aig, const Variable *variables, const Lit *roots, guint count,
                         Bdd care)
{
    g_autofree NodeFunction *nodes = g_new0(NodeFunction, aig_node_count(aig));
    for (guint i = 0; i < count; i++)
        nodes[lit_node(roots[i])].readers++;
    for (guint node = aig_node_count(aig); node-- > leaf_count(aig);)
        if (nodes[node].readers > 0 && variables[node] == NO_VARIABLE) {
            nodes[lit_node(aig_fanins(aig, 2 * node).left)].readers++;
            nodes[lit_node(aig_fanins(aig, 2 * node).right)].readers++;
        }

    g_auto(Bdd) rest = dd_ref(care);
    g_autofree Bdd *literals = forced_literals(&rest);
    for (guint node = 1; node < aig_node_count(aig); node++)
        if (nodes[node].readers > 0 && variables[node] != NO_VARIABLE)
            nodes[node].f = dd_restrict(literals[variables[node]], rest);
        else if (nodes[node].readers > 0)
            evaluate(nodes, node, aig_fanins(aig, 2 * node), rest);

    BddArray *functions = bdd_array_new();
    for (guint i = 0; i < count; i++) {
        Bdd f = nodes[lit_node(roots[i])].f;
        bdd_array_add(functions, is_inverse(nodes, roots[i]) ? dd_not(f) : dd_ref(f));
        done_reading(nodes, roots[i]);
    }
    return functions;
}

Lit gates_of(Aig *aig, Bdd f, const Lit *literals)
{
    guint root = 0;
    g_autoptr(GArray) nodes = dd_nodes(f, &root);
    g_autofree Lit *gates = g_new0(Lit, nodes->len);
    gates[BDD_TRUE] = LIT_TRUE;
    for (guint i = 2; i < nodes->len; i++) {
        DdNode node = g_array_index(nodes, DdNode, i);
        gates[i] = aig_mux(aig, literals[node.variable], gates[node.high], gates[node.low]);
    }
    return gates[root];
}
