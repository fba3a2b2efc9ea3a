#include "aig/optimise.h"

#include "aig/copy.h"
#include "aig/prover.h"
#include "aig/resub.h"

enum {
    MOST_LISTED_PATTERNS = 1 << 17,
    MOST_LISTED_WORDS = 1 << 20, /* of all gates together */
    SAMPLE_WORDS = 32,
    PROOF_ATTEMPTS = 4,
};

struct Optimiser {
    Relation relation;
    Preference preference;
    Patterns *patterns;
    bool sampled;
    Network *network; /* these three exist while the search goes on from where it is */
    Resub *resub;
    Prover *prover;
    Random random;
    guint idle_passes;
    Aig *best;
    guint64 departures;
};

bool optimiser_can_list(const Relation *relation, guint gates)
{
    double patterns = relation_pattern_count(relation);
    return relation->inputs->len <= WORD_BITS && patterns <= MOST_LISTED_PATTERNS &&
           patterns / WORD_BITS * gates <= MOST_LISTED_WORDS;
}

static guint64 count_departures(const Optimiser *optimiser)
{
    const Network *network = optimiser->network;
    guint64 count = 0;
    for (guint i = 0; i < optimiser->preference.count && !optimiser->sampled; i++) {
        Lit output = network->outputs[i];
        const Word *given = network_row(network, lit_node(output));
        const Word *preferred = network_row(network, 1 + optimiser->preference.first_input + i);
        for (guint word = 0; word < network->patterns->words; word++)
            count += (guint)__builtin_popcountll(given[word] ^ lit_flip(output) ^ preferred[word]);
    }
    return count;
}

Optimiser *optimiser_new(const Aig *logic, const Relation *relation, Preference preference)
{
    Optimiser *optimiser = g_new0(Optimiser, 1);
    optimiser->relation = *relation;
    keep(relation->care);
    optimiser->preference = preference;
    optimiser->sampled = !optimiser_can_list(relation, logic->gates->len);
    optimiser->patterns = optimiser->sampled ? patterns_sampled(relation, SAMPLE_WORDS)
                                             : patterns_of_relation(relation);
    optimiser->best = aig_swept(logic);
    optimiser->network = network_new(optimiser->best, optimiser->patterns);
    optimiser->network->work += (gint64)optimiser->patterns->words * WORD_BITS * 300;
    optimiser->resub = resub_new(optimiser->network, &optimiser->random);
    optimiser->departures = count_departures(optimiser);
    return optimiser;
}

void optimiser_free(Optimiser *optimiser)
{
    g_clear_pointer(&optimiser->prover, prover_free);
    resub_free(optimiser->resub);
    network_free(optimiser->network);
    patterns_free(optimiser->patterns);
    release(optimiser->relation.care);
    aig_free(optimiser->best);
    g_free(optimiser);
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
    guint size = network->size;
    if (network->first_gate + size + RESUB_GATES > network->capacity)
        return;
    bool done = false;
    for (guint attempt = 0; attempt < PROOF_ATTEMPTS && !done; attempt++) {
        Lit lit = LIT_FALSE;
        bool found = resub_find(optimiser->resub, gate, growth, &lit);
        done = !found || !optimiser->sampled ||
               prover_accepts(optimiser->prover, lit, network->size - size);
        if (found && done)
            network_replace(network, lit);
        if (found || network->size > size)
            network_sweep(network);
    }
}

static void run_pass(Optimiser *optimiser, gint64 work)
{
    Network *network = optimiser->network;
    guint count = network->size;
    g_autofree guint *gates = g_memdup2(network->order, count * sizeof(guint));
    random_shuffle(&optimiser->random, gates, count);
    bool shake = optimiser->idle_passes >= 2;
    for (guint i = 0; i < count && network->work < work; i++) {
        if (network->readers[gates[i]] == 0)
            continue;
        bool grow = random_below(&optimiser->random, 100) < (shake ? 30 : 0);
        if (network->size > optimiser->best->gates->len * (100 + 20) / 100 + 2)
            grow = false;
        if (grow && !optimiser->sampled)
            keep_if_best(optimiser);
        visit(optimiser, gates[i],
              grow && network->first_gate + network->size + 2 * RESUB_GATES < network->capacity);
    }
    optimiser->idle_passes = shake || network->size < count ? 0 : optimiser->idle_passes + 1;
    keep_if_best(optimiser);
}

gint64 optimiser_run(Optimiser *optimiser, guint passes, gint64 work)
{
    Network *network = optimiser->network;
    if (optimiser->sampled && !optimiser->prover)
        optimiser->prover =
            prover_new(network, optimiser->patterns, &optimiser->relation, work / 2);
    if (!optimiser->sampled || optimiser->prover)
        for (guint i = 0; i < passes && network->work < work && network->size > 0; i++)
            run_pass(optimiser, work);
    gint64 done = network->work;
    network->work = 0;
    return done;
}

const Aig *optimiser_best(const Optimiser *optimiser)
{
    return optimiser->best;
}

double optimiser_departures(const Optimiser *optimiser)
{
    return (double)optimiser->departures / (optimiser->patterns->words * WORD_BITS);
}
