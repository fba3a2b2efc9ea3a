#include "solver/idling.h"

#include "aig/sat.h"
#include "automaton/structure.h"
#include "ports/netlist.h"
#include "support/options.h"

enum {
    MOST_GUESSES = 16,
    PROOFS_PER_QUESTION =
        50, /* a question may take the conflicts of this many of the optimiser's */
};

struct Idling {
    GArray *values; /* Lit: of an output of the monitor, and true while the shield idles */
};

/* Two steps of the monitor. The first nodes are those of the second step's signals. */
typedef struct {
    const Monitor *monitor;
    Aig *aig;
    Lit *second; /* by node of the monitor */
    Sat *sat;    /* in each of its models, a second step is refused at the start or after an allowed
                    one */
} Induction;

static void induction_clear(Induction *induction)
{
    sat_free(induction->sat);
    g_free(induction->second);
    aig_free(induction->aig);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Induction, induction_clear)

/* Copies the monitor's gates, for the signals and latches that `nodes` has. */
static Lit allowed_step(const Monitor *monitor, Aig *aig, Lit *nodes)
{
    netlist_copy_gates(monitor->aig, NULL, aig, nodes);
    Lit allowed = LIT_TRUE;
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = property_at(monitor, i);
        Lit released = image_of(nodes, property_is_released(property));
        for (guint j = 0; j < property->factors->len; j++)
            allowed = aig_and(aig, allowed,
                              aig_or(aig, released, image_of(nodes, factor_at(property, j).holds)));
    }
    return allowed;
}

static Induction induction_of(const Monitor *monitor)
{
    const Aig *gates = monitor->aig;
    guint signals = gates->input_count;
    guint leaves = signals + gates->latches->len;
    Aig *aig = aig_new(signals + leaves + 1, 0);
    Lit is_start = aig_input(aig, signals + leaves);
    g_autofree Lit *first = g_new0(Lit, aig_node_count(gates));
    for (guint i = 0; i < leaves; i++)
        first[1 + i] = aig_input(aig, signals + i);
    Lit has_come = aig_or(aig, is_start, allowed_step(monitor, aig, first));
    Lit *second = g_new0(Lit, aig_node_count(gates));
    for (guint i = 0; i < leaves; i++)
        second[1 + i] = i < signals ? aig_input(aig, i)
                                    : aig_and(aig, lit_not(is_start),
                                              image_of(first, next_of_latch(gates, 1 + i)));
    Lit is_refused = lit_not(allowed_step(monitor, aig, second));
    Sat *sat = sat_new(aig);
    sat_add_clause(sat, &has_come, 1);
    sat_add_clause(sat, &is_refused, 1);
    return (Induction){monitor, aig, second, sat};
}

static SatAnswer can_hold(Sat *sat, const GArray *lits)
{
    return sat_solve(sat, (const Lit *)lits->data, lits->len,
                     (int)options.conflicts_per_proof * PROOFS_PER_QUESTION);
}

/* Over the second step's outputs: they are allowed in the state and on the inputs of the model. */
static Lit allowed_in_model(const Induction *induction)
{
    const Monitor *monitor = induction->monitor;
    g_autofree Lit *nodes = g_new0(Lit, aig_node_count(monitor->aig));
    for (guint node = 1; node <= monitor->aig->input_count + monitor->aig->latches->len; node++) {
        bool is_output = node > monitor->input_count && node <= monitor->aig->input_count;
        nodes[node] = is_output ? induction->second[node]
                                : (Lit)sat_value(induction->sat, induction->second[node]);
    }
    return allowed_step(monitor, induction->aig, nodes);
}

/* The first guess is all zeros, and each later one mends the failures so far. */
static bool guess_values(const Induction *induction, GArray *values)
{
    const Monitor *monitor = induction->monitor;
    g_autoptr(Sat) guesses = sat_new(induction->aig);
    g_autoptr(GArray) nothing = lit_array_new();
    for (guint i = 0; i < monitor->output_count; i++)
        g_array_append_val(values,
                           (Lit){lit_not(aig_input(monitor->aig, monitor->input_count + i))});
    for (guint guess = 0; guess < MOST_GUESSES; guess++) {
        SatAnswer fails = can_hold(induction->sat, values);
        if (fails != SAT_SATISFIABLE)
            return fails == SAT_UNSATISFIABLE;
        Lit mended = allowed_in_model(induction);
        sat_add_clause(guesses, &mended, 1);
        if (can_hold(guesses, nothing) != SAT_SATISFIABLE)
            return false;
        for (guint i = 0; i < values->len; i++)
            if (!sat_value(guesses, lit_at(values, i)))
                lit_at(values, i) = lit_not(lit_at(values, i));
    }
    return false;
}

/* Call it straight after a proof with these values. */
static void keep_needed(const Sat *sat, GArray *values)
{
    for (guint i = values->len; i-- > 0;)
        if (!sat_needed(sat, lit_at(values, i)))
            g_array_remove_index(values, i);
}

/* An output that the proof can do without is copied. */
static void leave_out_needless(const Induction *induction, GArray *values)
{
    keep_needed(induction->sat, values);
    for (guint i = values->len; i-- > 0;) {
        Lit value = lit_at(values, i);
        g_array_remove_index(values, i);
        if (can_hold(induction->sat, values) != SAT_UNSATISFIABLE)
            g_array_insert_val(values, i, value);
    }
}

/* Otherwise idling would change outputs that had no part in the violation. */
static bool lie_in_one_group(const Monitor *monitor, const GArray *values)
{
    g_autofree guint *groups = node_groups(monitor);
    for (guint i = 1; i < values->len; i++)
        if (groups[lit_node(lit_at(values, i))] != groups[lit_node(lit_at(values, 0))])
            return false;
    return true;
}

/* No correction may break an assumption. If no latch reads an output, the design can mean only the
 * state that the shield is in, so k is 1. */
static bool suits(const Monitor *monitor, Promise promise)
{
    bool is_stabilizing = promise.kind == PROMISE_STABILIZING;
    if (promise.fewest || (is_stabilizing && promise.resume_all))
        return false;
    g_autofree bool *reads_outputs = reading_outputs(monitor);
    bool is_suited = true;
    for (guint i = 0; i < monitor->properties->len; i++)
        is_suited &= !property_at(monitor, i)->is_valid;
    for (guint i = 0; i < monitor->premises->len; i++)
        is_suited &= !reads_outputs[lit_node(premise_at(monitor, i)->is_broken)];
    for (guint i = 0; i < monitor->aig->latches->len && is_stabilizing; i++)
        is_suited &= !reads_outputs[lit_node(g_array_index(monitor->aig->latches, Latch, i).next)];
    return is_suited;
}

Idling *find_idling(const Monitor *monitor, Promise promise)
{
    if (monitor->aig->gates->len < options.least_gates_to_idle || !suits(monitor, promise))
        return NULL;
    g_auto(Induction) induction = induction_of(monitor);
    g_autoptr(GArray) values = lit_array_new();
    if (!guess_values(&induction, values))
        return NULL;
    leave_out_needless(&induction, values);
    if (!lie_in_one_group(monitor, values))
        return NULL;
    return g_memdup2(&(Idling){g_steal_pointer(&values)}, sizeof(Idling));
}

void idling_free(Idling *idling)
{
    g_array_unref(idling->values);
    g_free(idling);
}

/* A new variable stands for the gate that says that a step is safe. */
Strategy *idling_strategy(const Solver *solver, const Idling *idling)
{
    const Layout *layout = solver->layout;
    found_realizable(solver->statistics);
    if (solver->promise.kind == PROMISE_STABILIZING)
        found_shield_for(solver->statistics, 1);
    stage_note(solver->statistics, "idling is always safe");
    Region region = {BDD_TRUE, BDD_TRUE, dd_literal(dd_new_variable(), true)};
    Strategy *strategy = strategy_in_region(layout, &region);
    strategy->passes_safe = true;
    strategy->memory = strategy->care = strategy->moves = BDD_TRUE;
    for (guint i = 0; i < idling->values->len; i++) {
        Lit value = lit_at(idling->values, i);
        guint output = lit_node(value) - 1 - layout->monitor->input_count;
        dd_and_with(&strategy->moves,
                    dd_literal(g_array_index(layout->alphabet->outputs, Signal, output).shield,
                               !lit_is_negated(value)));
    }
    return strategy;
}
