#include "verify/functions.h"

#include "ports/netlist.h"

/* A gate as operands[0] ? operands[1] : operands[2]. */
typedef struct {
    Lit operands[3];
} IfThenElse;

/* Three gates that form a multiplexer are one operation. */
static IfThenElse as_if_then_else(const Aig *aig, Lit lit)
{
    Gate gate = aig_fanins(aig, lit);
    if (lit_is_negated(gate.left) && lit_is_negated(gate.right) && aig_is_gate(aig, gate.right)) {
        Gate a = aig_fanins(aig, gate.left);
        Gate b = aig_fanins(aig, gate.right);
        const Lit of_a[] = {a.left, a.right};
        const Lit of_b[] = {b.left, b.right};
        for (guint i = 0; i < 2; i++)
            for (guint j = 0; j < 2; j++)
                if (of_a[i] == lit_not(of_b[j]))
                    return (IfThenElse){{of_a[i], lit_not(of_a[1 - i]), lit_not(of_b[1 - j])}};
    }
    return (IfThenElse){{gate.left, gate.right, LIT_FALSE}};
}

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

static Bdd in_phase(const NodeFunction *nodes, Lit lit, bool is_negated)
{
    Bdd f = nodes[lit_node(lit)].f;
    return is_inverse(nodes, lit) == is_negated ? dd_ref(f) : dd_not(f);
}

static void done_reading(NodeFunction *nodes, Lit lit)
{
    if (--nodes[lit_node(lit)].readers == 0)
        dd_assign(&nodes[lit_node(lit)].f, BDD_FALSE);
}

static void evaluate(NodeFunction *nodes, guint node, IfThenElse gate, Bdd care)
{
    const Lit *lits = gate.operands;
    bool is_negated = nodes[node].is_negated = is_inverse(nodes, lits[1]);
    Bdd condition = nodes[lit_node(lits[0])].f;
    Bdd then = nodes[lit_node(lits[1])].f;
    g_auto(Bdd) otherwise = in_phase(nodes, lits[2], is_negated);
    nodes[node].f = is_inverse(nodes, lits[0]) ? dd_ite(condition, otherwise, then)
                                               : dd_ite(condition, then, otherwise);
    if (care != BDD_TRUE)
        dd_assign(&nodes[node].f, dd_restrict(nodes[node].f, care));
    for (guint i = 0; i < 3; i++)
        done_reading(nodes, lits[i]);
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
        for (guint i = 0; i < 3 && nodes[node].readers > 0 && variables[node] == NO_VARIABLE; i++)
            nodes[lit_node(as_if_then_else(aig, 2 * node).operands[i])].readers++;

    g_auto(Bdd) rest = dd_ref(care);
    g_autofree Bdd *literals = forced_literals(&rest);
    for (guint node = 1; node < aig_node_count(aig); node++)
        if (nodes[node].readers > 0 && variables[node] != NO_VARIABLE)
            nodes[node].f = dd_restrict(literals[variables[node]], rest);
        else if (nodes[node].readers > 0)
            evaluate(nodes, node, as_if_then_else(aig, 2 * node), rest);

    BddArray *functions = bdd_array_new();
    for (guint i = 0; i < count; i++) {
        bdd_array_add(functions, in_phase(nodes, roots[i], false));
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
