/* A pass offers each gate, in random order, its cheapest resubstitution. Taking those of equal
 * cost too keeps the search moving, and when it has stalled, one pass takes some that cost a gate
 * more. */
#include "aig/optimise.h"

#include "aig/copy.h"
#include "aig/prover.h"
#include "aig/resub.h"
#include "support/attempt.h"
#include "support/heuristics.h"

struct Optimiser {
    Relation relation;
    Preference preference;
    Network *network;
    Prover *prover; /* these two are made by the first run that can afford them */
    Resub *resub;
    Random random;
    bool is_falling; /* so fast that changes of equal cost are not worth their proofs */
    guint idle_passes;
    Aig *best;
    guint64 departures;
};

double effort_scale(int effort)
{
    static const double scales[] = {0, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000};
    g_assert(effort >= 0 && effort < (int)G_N_ELEMENTS(scales));
    return scales[effort];
}

Optimiser *optimiser_new(const Aig *logic, const Relation *relation, Preference preference)
{
    Optimiser *optimiser = g_new0(Optimiser, 1);
    optimiser->relation = *relation;
    dd_ref(relation->care);
    dd_ref(relation->permitted);
    optimiser->preference = preference;
    optimiser->best = aig_swept(logic);
    optimiser->network = network_new(optimiser->best);
    return optimiser;
}

Optimiser *optimiser_with_sample(const Aig *logic, Sample *sample, guint64 seed)
{
    Optimiser *optimiser = optimiser_new(logic, &(Relation){0}, (Preference){0});
    network_drop_unread_inputs(optimiser->network);
    optimiser->random.state = seed;
    optimiser->prover = sat_prover_new(optimiser->network, sample);
    optimiser->resub = resub_new(optimiser->prover->sample, &optimiser->random);
    optimiser->is_falling = true;
    return optimiser;
}

void optimiser_free(Optimiser *optimiser)
{
    if (optimiser->prover) {
        resub_free(optimiser->resub);
        optimiser->prover->free(optimiser->prover);
    }
    network_free(optimiser->network);
    dd_unref(optimiser->relation.care);
    dd_unref(optimiser->relation.permitted);
    aig_free(optimiser->best);
    g_free(optimiser);
}

static guint64 count_departures(const Optimiser *optimiser)
{
    const Simulation *simulation = optimiser->prover->widest;
    guint64 count = 0;
    for (guint i = 0; i < optimiser->preference.count; i++) {
        Lit given = optimiser->network->outputs[i];
        Lit preferred = aig_input(optimiser->best, optimiser->preference.first_input + i);
        for (guint word = 0; given != preferred && word < simulation->patterns->words; word++)
            count += (guint)__builtin_popcountll(simulated_word(simulation, given, word) ^
                                                 simulated_word(simulation, preferred, word));
    }
    return count;
}

static void keep_if_best(Optimiser *optimiser)
{
    guint size = optimiser->network->size;
    if (size > optimiser->best->gates->len)
        return;
    guint64 departures = count_departures(optimiser);
    if (size == optimiser->best->gates->len && departures >= optimiser->departures)
        return;
    aig_free(optimiser->best);
    optimiser->best = network_logic(optimiser->network);
    optimiser->departures = departures;
}

static void visit(Optimiser *optimiser, guint gate, int growth)
{
    Network *network = optimiser->network;
    Prover *prover = optimiser->prover;
    guint size = network->size;
    bool done = false;
    for (guint attempt = 0; attempt < PROOF_ATTEMPTS && !done; attempt++) {
        Lit lit = LIT_FALSE;
        bool found = resub_find(optimiser->resub, gate, growth, &lit);
        done = !found || prover->accepts(prover, lit, network->size - size);
        if (found && done) {
            simulation_try(prover->sample, lit);
            simulation_commit(prover->sample);
            network_replace(network, lit);
        }
        if (found || network->size > size)
            network_sweep(network);
        network->work += VISIT_WORK;
    }
}

/* A visit needs room for the gates of one resubstitution, before the old ones are freed. */
static bool has_room(const Network *network)
{
    return network->first_gate + network->size + RESUB_GATES < network->capacity;
}

static void run_pass(Optimiser *optimiser, gint64 work)
{
    Network *network = optimiser->network;
    guint count = network->size;
    g_autofree guint *gates = g_memdup2(network->order, count * sizeof(guint));
    random_shuffle(&optimiser->random, gates, count);
    bool is_stalled = optimiser->idle_passes >= PASSES_UNTIL_STALLED;
    for (guint i = 0; i < count && network->work < work && !attempt_is_spent(); i++) {
        if (network->readers[gates[i]] == 0)
            continue;
        bool grow = is_stalled && has_room(network) &&
                    random_below(&optimiser->random, 100) < GROWING_PERCENT;
        gint64 before = network->work;
        visit(optimiser, gates[i], optimiser->is_falling ? -1 : grow);
        if (optimiser->relation.inputs)
            dd_spend((network->work - before) / OPTIMISER_WORK_PER_BDD_WORK);
    }
    Simulation *sample = optimiser->prover->sample;
    bool fell = network->size < count - count * FALLING_PERCENT / 100;
    optimiser->is_falling &= fell || sample->is_strict;
    sample->is_strict &= fell;
    optimiser->idle_passes = is_stalled || network->size < count ? 0 : optimiser->idle_passes + 1;
    keep_if_best(optimiser);
}

static void start(Optimiser *optimiser, gint64 work)
{
    Network *network = optimiser->network;
    const Relation *relation = &optimiser->relation;
    double patterns = relation_pattern_count(relation);
    bool can_list = relation->inputs->len <= WORD_BITS && patterns <= MOST_LISTED_PATTERNS &&
                    patterns / WORD_BITS * network->size <= MOST_LISTED_WORDS;
    optimiser->prover = can_list ? listing_prover_new(network, relation)
                                 : symbolic_prover_new(network, relation, work / 2);
    if (!optimiser->prover)
        return;
    optimiser->resub = resub_new(optimiser->prover->sample, &optimiser->random);
    optimiser->is_falling = !can_list;
    optimiser->prover->sample->is_strict = !can_list && network->size > TYPICAL_GATES;
    optimiser->departures = count_departures(optimiser);
}

gint64 optimiser_run(Optimiser *optimiser, guint passes, gint64 work)
{
    Network *network = optimiser->network;
    network->work = 0;
    if (!optimiser->prover && work > 0 && network->size > 0 && !attempt_is_spent())
        start(optimiser, work);
    for (guint i = 0; optimiser->prover && i < passes && network->work < work &&
                      network->size > 0 && !attempt_is_spent();
         i++)
        run_pass(optimiser, work);
    return network->work;
}

const Aig *optimiser_best(const Optimiser *optimiser)
{
    return optimiser->best;
}

double optimiser_departures(const Optimiser *optimiser)
{
    if (!optimiser->prover)
        return 0;
    return (double)optimiser->departures / (optimiser->prover->widest->patterns->words * WORD_BITS);
}
