/* A sweep offers each gate, in random order, its cheapest resubstitution. Once the gains dry up,
 * changes of equal cost are taken too, which keeps the search moving. When that has stalled as
 * well, one sweep takes some changes that cost a gate more. */
#include "aig/annealing.h"

#include "aig/copy.h"
#include "aig/prover.h"
#include "aig/resub.h"

typedef struct {
    Simulation *simulation;
    Prover *prover;
    Resub *resub;
    Timing *timing; /* NULL in an untimed search */
    Search search;
    bool is_falling; /* so fast that changes of equal cost are not worth their proofs */
    guint idle_sweeps;
} Annealing;

static void visit(const Annealing *annealing, guint gate, int growth)
{
    Network *network = annealing->simulation->network;
    guint size = network->size;
    bool done = false;
    for (guint attempt = 0; attempt < options.proof_attempts && !done; attempt++) {
        Lit lit = LIT_FALSE;
        bool found = resub_find(annealing->resub, gate, growth, &lit);
        done = !found || prover_accepts(annealing->prover, lit, network->size - size);
        if (found && done) {
            simulation_try(annealing->simulation, lit);
            simulation_commit(annealing->simulation);
            network_replace(network, lit);
        }
        if (found || network->size > size)
            network_sweep(network);
        if (found && done && annealing->timing)
            timing_update(annealing->timing);
        network->work += VISIT_WORK;
    }
}

/* A visit needs room for the gates of one resubstitution, before the old ones are freed. */
static bool has_room(const Network *network)
{
    return network->first_gate + network->size + RESUB_GATES < network->capacity;
}

static void sweep(Annealing *annealing, gint64 work)
{
    Network *network = annealing->simulation->network;
    guint count = network->size;
    g_autofree guint *gates = g_memdup2(network->order, count * sizeof(guint));
    random_shuffle(annealing->search.random, gates, count);
    bool is_choosy = annealing->search.kind == SEARCH_CRITICAL_PATHS;
    bool is_stalled = !is_choosy && annealing->idle_sweeps >= options.rounds_until_stalled;
    for (guint i = 0; i < count && network->work < work; i++) {
        if (network->readers[gates[i]] == 0 ||
            (is_choosy && slack_of(annealing->timing, gates[i]) > 0))
            continue;
        bool grows = is_stalled && has_room(network) &&
                     random_below(annealing->search.random, 100) < options.growing_percent;
        visit(annealing, gates[i], annealing->is_falling ? -1 : grows);
    }
    annealing->is_falling &= network->size < count - count * options.falling_percent / 100;
    annealing->idle_sweeps = is_stalled || network->size < count ? 0 : annealing->idle_sweeps + 1;
}

Aig *aig_annealed(const Aig *logic, Search search, gint64 *work)
{
    Network *network = network_new(logic);
    Simulation *simulation = simulation_new(network, search.sample);
    g_autoptr(Prover) prover = prover_new(simulation, search.sample);
    g_autoptr(Timing) timing =
        search.kind == SEARCH_UNTIMED ? NULL : timing_new(network, search.surroundings);
    Annealing annealing = {simulation, prover, resub_new(simulation, timing, search.random),
                           timing,     search, .is_falling = search.kind != SEARCH_CRITICAL_PATHS};

    Aig *best = aig_swept(logic);
    for (guint i = 0; i < options.sweeps_per_round && network->work < *work; i++) {
        sweep(&annealing, *work);
        if (network->size <= best->gates->len) {
            aig_free(best);
            best = network_logic(network);
        }
    }
    *work -= network->work;
    resub_free(annealing.resub);
    simulation_free(simulation);
    network_free(network);
    return best;
}
