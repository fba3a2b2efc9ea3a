#include "verify/circuit_steps.h"

#include <limits.h>

enum {
    FIRST_TRY_OF_ALL_STATES = 16, /* in extensions */
};

struct CircuitSteps {
    const Aig *circuit;
    const Model *model;
    guint *last_reader; /* for each node, a gate; past the gates where a latch or output reads it */
    Bdd monitor_set;    /* the rest of a position */
    Bdd covered;
    Bdd relation;
    guint extensions;
    guint next_try;
    long nodes_spent;
};

CircuitSteps *circuit_steps_new(const Aig *wired, const Model *model)
{
    guint *last_reader = g_new0(guint, aig_node_count(wired));
    for (guint i = 0; i < wired->gates->len; i++) {
        Gate gate = g_array_index(wired->gates, Gate, i);
        last_reader[lit_node(gate.left)] = last_reader[lit_node(gate.right)] = i;
    }
    for (guint i = 0; i < wired->latches->len; i++)
        last_reader[lit_node(g_array_index(wired->latches, Latch, i).next)] = wired->gates->len;
    for (guint i = 0; i < wired->outputs->len; i++)
        last_reader[lit_node(g_array_index(wired->outputs, Lit, i))] = wired->gates->len;

    CircuitSteps *steps = g_new(CircuitSteps, 1);
    *steps = (CircuitSteps){.circuit = wired,
                            .model = model,
                            .last_reader = last_reader,
                            .monitor_set = dd_exists(model->circuit.now_set, model->position_set),
                            .next_try = FIRST_TRY_OF_ALL_STATES};
    return steps;
}

void circuit_steps_free(CircuitSteps *steps)
{
    g_free(steps->last_reader);
    dd_unref(steps->monitor_set);
    dd_unref(steps->covered);
    dd_unref(steps->relation);
    g_free(steps);
}

static Bdd function_of(const BddArray *nodes, Lit lit)
{
    Bdd f = bdd_at(nodes, lit_node(lit));
    return lit_is_negated(lit) ? dd_not(f) : dd_ref(f);
}

static void forget_if_last(const CircuitSteps *steps, BddArray *nodes, Lit lit, guint gate)
{
    if (steps->last_reader[lit_node(lit)] == gate)
        dd_assign(&bdd_at(nodes, lit_node(lit)), BDD_FALSE);
}

/* Each node's function inside `states`; NULL once the count of nodes made passes `limit`. */
static BddArray *node_functions(const CircuitSteps *steps, Bdd states, long limit)
{
    const Aig *circuit = steps->circuit;
    g_autoptr(BddArray) nodes = bdd_array_new();
    bdd_array_add(nodes, BDD_FALSE);
    for (guint i = 0; i < circuit->input_count; i++)
        bdd_array_add(nodes, dd_literal(steps->model->letter[i], true));
    for (guint i = 0; i < circuit->latches->len; i++)
        bdd_array_add(nodes, dd_restrict(dd_literal(steps->model->latches[i], true), states));
    for (guint i = 0; i < circuit->gates->len; i++) {
        Gate gate = g_array_index(circuit->gates, Gate, i);
        g_auto(Bdd) left = function_of(nodes, gate.left);
        g_auto(Bdd) right = function_of(nodes, gate.right);
        g_auto(Bdd) output = dd_and(left, right);
        bdd_array_add(nodes, dd_restrict(output, states));
        forget_if_last(steps, nodes, gate.left, i);
        forget_if_last(steps, nodes, gate.right, i);
        if (dd_nodes_made() > limit)
            return NULL;
    }
    return g_steal_pointer(&nodes);
}

typedef struct {
    Variable variable;
    Lit driver;
} Wire;

static int lowest_first(gconstpointer a, gconstpointer b)
{
    return ((const Wire *)b)->variable - ((const Wire *)a)->variable;
}

static GArray *driven_wires(const CircuitSteps *steps)
{
    const Aig *circuit = steps->circuit;
    GArray *wires = g_array_new(FALSE, FALSE, sizeof(Wire));
    for (guint i = 0; i < circuit->outputs->len; i++) {
        Wire output = {steps->model->shield[i], g_array_index(circuit->outputs, Lit, i)};
        g_array_append_val(wires, output);
    }
    for (guint i = 0; i < circuit->latches->len; i++) {
        Wire latch = {steps->model->latches[i] + 1, g_array_index(circuit->latches, Latch, i).next};
        g_array_append_val(wires, latch);
    }
    g_array_sort(wires, lowest_first);
    return wires;
}

/* Adds the steps from `states`, unless the count of nodes made passes `limit` first. */
static bool cover(CircuitSteps *steps, Bdd states, long limit)
{
    g_autoptr(BddArray) nodes = node_functions(steps, states, limit);
    if (!nodes)
        return false;
    g_autoptr(GArray) wires = driven_wires(steps);
    g_auto(Bdd) relation = dd_ref(states);
    for (guint i = 0; i < wires->len; i++) {
        Wire wire = g_array_index(wires, Wire, i);
        g_auto(Bdd) value = function_of(nodes, wire.driver);
        g_auto(Bdd) driven = dd_iff(dd_literal(wire.variable, true), value);
        dd_and_with(&relation, driven);
        if (dd_nodes_made() > limit)
            return false;
    }
    dd_or_with(&steps->relation, relation);
    dd_or_with(&steps->covered, states);
    return true;
}

/* A long counter asks about its states one by one. So now and then all states are tried at once,
 * with as much work as the extensions have cost so far. */
static bool cover_all_states(CircuitSteps *steps)
{
    if (++steps->extensions < steps->next_try)
        return false;
    steps->next_try *= 2;
    return cover(steps, BDD_TRUE, dd_nodes_made() + steps->nodes_spent);
}

Bdd circuit_steps_from(CircuitSteps *steps, Bdd positions)
{
    if (dd_leq(positions, steps->covered) || cover_all_states(steps))
        return steps->relation;
    long made_before = dd_nodes_made();
    g_auto(Bdd) states = dd_exists(steps->monitor_set, positions);
    dd_and_not_with(&states, steps->covered);
    cover(steps, states, LONG_MAX);
    steps->nodes_spent += dd_nodes_made() - made_before;
    return steps->relation;
}
