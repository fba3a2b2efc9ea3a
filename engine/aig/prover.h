/* Deciding exactly whether a change that suits a sample of patterns keeps the relation. */
#ifndef AIG_PROVER_H
#define AIG_PROVER_H

#include "aig/relation.h"
#include "aig/sample.h"
#include "aig/simulation.h"

typedef struct Prover Prover;

struct Prover {
    Patterns *patterns;
    Simulation *sample;
    /* Of all patterns, where they are listed; otherwise the sample. */
    const Simulation *widest;
    /* Whether `lit` is proved able to replace the focus, as it then must. Patterns that show that
     * it cannot go into the sample. The `new_gates` before the focus were added for it. */
    bool (*accepts)(Prover *prover, Lit lit, guint new_gates);
    void (*free)(Prover *prover);
};

/* Simulates every pattern of the relation. Borrows the network. */
Prover *listing_prover_new(Network *network, const Relation *relation);

/* Keeps a BDD for each gate, of which there must be one. Borrows both. NULL if that takes the work
 * past `most_work`. */
Prover *symbolic_prover_new(Network *network, const Relation *relation, gint64 most_work);

Prover *sat_prover_new(Network *network, Sample *sample);

#endif
