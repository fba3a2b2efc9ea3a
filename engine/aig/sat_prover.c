/* The sample shows which gates a change alters. The solver proves that the gates that read those,
 * the frontier, keep their functions. A counterexample joins the sample, where it either refutes
 * the change or moves the frontier. */
#include "aig/prover.h"

#include "aig/copy.h"
#include "aig/sat.h"
#include "support/heuristics.h"
typedef struct {
    Prover base;
    Sample *sample;
    Aig *history; /* every gate that the network has had or tried since the solver was new */
    Sat *sat;
    Lit *lits;        /* by node: a literal of the history that equals it inside the care set */
    Lit *trials;      /* by node: likewise after the change */
    GArray *frontier; /* guint */
    guint questions;
} SatProver;

static Lit mirrored(const SatProver *prover, Gate gate)
{
    return aig_and(prover->history, lit_mapped(prover->lits, gate.left),
                   lit_mapped(prover->lits, gate.right));
}

static void renew_solver(SatProver *prover)
{
    Network *network = prover->base.sample->network;
    sat_free(prover->sat);
    aig_free(prover->history);
    prover->history = aig_swept(prover->sample->care);
    prover->sat = sat_new(prover->history);
    sat_add_clause(prover->sat, &lit_at(prover->history->outputs, 0), 1);
    for (guint node = 0; node < network->first_gate; node++)
        prover->lits[node] = 2 * node;
    for (guint i = 0; i < network->size; i++)
        prover->lits[network->order[i]] = mirrored(prover, network->gates[network->order[i]]);
    prover->questions = 0;
    network->work += SAT_WORK_PER_SOLVER + (gint64)HASHING_WORK * aig_node_count(prover->history);
}

static Lit trial_lit(const SatProver *prover, Lit lit)
{
    return lit_mapped(prover->base.sample->changed[lit_node(lit)] ? prover->trials : prover->lits,
                      lit);
}

/* That some gate of the frontier changes when `lit` replaces the focus. */
static Lit frontier_changes(SatProver *prover, Lit lit)
{
    const Network *network = prover->base.sample->network;
    const bool *changed = prover->base.sample->changed;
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

static SatAnswer ask(SatProver *prover, Lit lit)
{
    Network *network = prover->base.sample->network;
    Lit differs = aig_xor(prover->history, prover->lits[focused_gate(network)],
                          lit_mapped(prover->lits, lit));
    Lit assumptions[] = {differs, frontier_changes(prover, lit)};
    gint64 left = G_MAXINT64;
    SatAnswer answer = sat_solve_within(prover->sat, assumptions, 2, &left);
    network->work += G_MAXINT64 - left;
    prover->questions++;
    return answer;
}

static void commit(SatProver *prover)
{
    const Network *network = prover->base.sample->network;
    for (guint i = 0; i < prover->frontier->len; i++) {
        guint node = g_array_index(prover->frontier, guint, i);
        sat_add_equality(prover->sat, prover->lits[node], prover->trials[node]);
    }
    for (guint i = network->focus; i < network->size; i++)
        if (prover->base.sample->changed[network->order[i]])
            prover->lits[network->order[i]] = prover->trials[network->order[i]];
}

static bool accepts(Prover *base, Lit lit, guint new_gates)
{
    SatProver *prover = (SatProver *)base;
    Network *network = base->sample->network;
    if (!prover->sat || prover->questions >= QUESTIONS_PER_SOLVER)
        renew_solver(prover);
    for (guint i = network->focus - new_gates; i < network->focus; i++)
        prover->lits[network->order[i]] = mirrored(prover, network->gates[network->order[i]]);
    for (guint attempt = 0; attempt < PROOF_ATTEMPTS; attempt++) {
        simulation_try(base->sample, lit);
        if (simulation_changes_output(base->sample))
            return false;
        SatAnswer answer = ask(prover, lit);
        if (answer == SAT_UNSATISFIABLE)
            commit(prover);
        if (answer != SAT_SATISFIABLE)
            return answer == SAT_UNSATISFIABLE;
        simulation_refresh(base->sample, sample_add_model(prover->sample, prover->sat));
    }
    return false;
}

static void sat_prover_free(Prover *base)
{
    SatProver *prover = (SatProver *)base;
    sat_free(prover->sat);
    aig_free(prover->history);
    simulation_free(base->sample);
    g_array_unref(prover->frontier);
    g_free(prover->lits);
    g_free(prover->trials);
    g_free(prover);
}

Prover *sat_prover_new(Network *network, Sample *sample)
{
    SatProver *prover = g_new0(SatProver, 1);
    Prover *base = &prover->base;
    prover->sample = sample;
    prover->lits = g_new0(Lit, network->capacity);
    prover->trials = g_new0(Lit, network->capacity);
    prover->frontier = g_array_new(FALSE, FALSE, sizeof(guint));
    base->sample = simulation_new(network, sample->patterns);
    base->widest = base->sample;
    base->accepts = accepts;
    base->free = sat_prover_free;
    return base;
}
