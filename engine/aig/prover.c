/* The sample shows which gates a change alters. The solver proves that the gates that read those,
 * the frontier, keep their functions. A counterexample joins the sample, where it either refutes
 * the change or moves the frontier. */
#include "aig/prover.h"

#include "aig/copy.h"
#include "aig/sat.h"
#include "support/options.h"
#include "support/work.h"
struct Prover {
    Simulation *simulation;
    Sample *sample;
    Aig *history; /* every gate that the network has had or tried since the solver was new */
    Sat *sat;
    Lit *lits;        /* by node: a literal of the history that equals it inside the care set */
    Lit *trials;      /* by node: likewise after the change */
    GArray *frontier; /* guint */
    guint questions;
};

static void mirror(const Prover *prover, guint gate)
{
    prover->lits[gate] =
        aig_and_mapped(prover->history, prover->lits, prover->simulation->network->gates[gate]);
}

static void renew_solver(Prover *prover)
{
    Network *network = prover->simulation->network;
    sat_free(prover->sat);
    aig_free(prover->history);
    prover->history = aig_swept(prover->sample->care);
    prover->sat = sat_new(prover->history);
    sat_add_clause(prover->sat, &lit_at(prover->history->outputs, 0), 1);
    for (guint node = 0; node < network->first_gate; node++)
        prover->lits[node] = 2 * node;
    for (guint i = 0; i < network->size; i++)
        mirror(prover, network->order[i]);
    prover->questions = 0;
    network->work += SAT_WORK_PER_SOLVER + (gint64)HASHING_WORK * aig_node_count(prover->history);
}

static Lit trial_lit(const Prover *prover, Lit lit)
{
    return image_of(prover->simulation->changed[lit_node(lit)] ? prover->trials : prover->lits,
                    lit);
}

/* Returns a literal that says that some gate of the frontier changes when `lit` replaces the focus.
 */
static Lit frontier_changes(Prover *prover, Lit lit)
{
    const Network *network = prover->simulation->network;
    const bool *changed = prover->simulation->changed;
    Lit any = LIT_FALSE;
    g_array_set_size(prover->frontier, 0);
    for (guint i = network->focus; i < network->size; i++) {
        guint node = network->order[i];
        Gate gate = i == network->focus ? (Gate){lit, lit} : network->gates[node];
        if (i > network->focus && !changed[lit_node(gate.left)] && !changed[lit_node(gate.right)])
            continue;
        prover->trials[node] =
            aig_and(prover->history, trial_lit(prover, gate.left), trial_lit(prover, gate.right));
        if (changed[node])
            continue;
        g_array_append_val(prover->frontier, node);
        any = aig_or(prover->history, any,
                     aig_xor(prover->history, prover->lits[node], prover->trials[node]));
    }
    return any;
}

static SatAnswer ask(Prover *prover, Lit lit)
{
    Network *network = prover->simulation->network;
    Lit differs =
        aig_xor(prover->history, prover->lits[focused_gate(network)], image_of(prover->lits, lit));
    Lit assumptions[] = {differs, frontier_changes(prover, lit)};
    gint64 left = G_MAXINT64;
    SatAnswer answer = sat_solve_within(prover->sat, assumptions, 2, &left);
    network->work += G_MAXINT64 - left;
    prover->questions++;
    return answer;
}

static void commit(Prover *prover)
{
    const Network *network = prover->simulation->network;
    for (guint i = 0; i < prover->frontier->len; i++) {
        guint node = g_array_index(prover->frontier, guint, i);
        sat_add_equality(prover->sat, prover->lits[node], prover->trials[node]);
    }
    for (guint i = network->focus; i < network->size; i++)
        if (prover->simulation->changed[network->order[i]])
            prover->lits[network->order[i]] = prover->trials[network->order[i]];
}

bool prover_accepts(Prover *prover, Lit lit, guint new_gates)
{
    Network *network = prover->simulation->network;
    if (!prover->sat || prover->questions >= options.questions_per_solver)
        renew_solver(prover);
    for (guint i = network->focus - new_gates; i < network->focus; i++)
        mirror(prover, network->order[i]);

    for (guint attempt = 0; attempt < options.proof_attempts; attempt++) {
        simulation_try(prover->simulation, lit);
        if (!simulation_keeps_outputs(prover->simulation))
            return false;
        SatAnswer answer = ask(prover, lit);
        if (answer == SAT_UNSATISFIABLE)
            commit(prover);
        if (answer != SAT_SATISFIABLE)
            return answer == SAT_UNSATISFIABLE;
        simulation_refresh(prover->simulation, sample_add_model(prover->sample, prover->sat));
    }
    return false;
}

Prover *prover_new(Simulation *simulation, Sample *sample)
{
    Prover *prover = g_new(Prover, 1);
    *prover = (Prover){simulation, sample, .lits = g_new0(Lit, simulation->network->capacity),
                       .trials = g_new0(Lit, simulation->network->capacity),
                       .frontier = g_array_new(FALSE, FALSE, sizeof(guint))};
    return prover;
}

void prover_free(Prover *prover)
{
    sat_free(prover->sat);
    aig_free(prover->history);
    g_array_unref(prover->frontier);
    g_free(prover->lits);
    g_free(prover->trials);
    g_free(prover);
}
