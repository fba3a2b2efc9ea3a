#include "aig/prover.h"

#include "aig/random.h"
#include "support/heuristics.h"

typedef struct {
    Prover base;
    Patterns *all;
    Simulation *everything;
    guint learned;
} ListingProver;

/* Overwrites the sample's patterns in turn. */
static void learn(ListingProver *prover, guint word, Word lane)
{
    Patterns *sample = prover->base.patterns;
    guint place = prover->learned++ % (sample->words * WORD_BITS);
    patterns_copy(sample, place / WORD_BITS, (Word)1 << place % WORD_BITS, prover->all, word, lane);
    simulation_refresh(prover->base.sample, place / WORD_BITS);
}

static bool accepts(Prover *base, Lit lit, guint new_gates)
{
    ListingProver *prover = (ListingProver *)base;
    Simulation *everything = prover->everything;
    if (!everything)
        return true;
    const Network *network = everything->network;
    for (guint i = network->focus - new_gates; i < network->focus; i++)
        simulation_add(everything, network->order[i]);
    simulation_try(everything, lit);
    simulation_judge(everything);
    for (guint word = 0; word < prover->all->words; word++) {
        Word refused = everything->refused[word];
        if (refused) {
            learn(prover, word, refused & -refused);
            return false;
        }
    }
    simulation_commit(everything);
    return true;
}

static void listing_prover_free(Prover *base)
{
    ListingProver *prover = (ListingProver *)base;
    g_clear_pointer(&prover->everything, simulation_free);
    g_clear_pointer(&prover->all, patterns_free);
    simulation_free(base->sample);
    patterns_free(base->patterns);
    g_free(prover);
}

Prover *listing_prover_new(Network *network, const Relation *relation)
{
    Patterns *all = relation_patterns(relation);
    if (!all)
        return NULL;
    ListingProver *prover = g_new0(ListingProver, 1);
    Prover *base = &prover->base;
    base->patterns = all;
    network->work += (gint64)LISTING_WORK_PER_WORD * base->patterns->words;
    if (base->patterns->words > SAMPLE_WORDS) {
        prover->all = base->patterns;
        prover->everything = simulation_new(network, prover->all);
        base->patterns = patterns_excerpt(prover->all, SAMPLE_WORDS);
    }
    base->sample = simulation_new(network, base->patterns);
    base->widest = prover->everything ? prover->everything : base->sample;
    base->accepts = accepts;
    base->free = listing_prover_free;
    return base;
}
