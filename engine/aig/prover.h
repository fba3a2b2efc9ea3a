/* Where there are too many patterns to simulate, a sample proposes changes and BDDs decide. */
#ifndef AIG_PROVER_H
#define AIG_PROVER_H

#include "aig/network.h"

typedef struct Prover Prover;

/* Patterns drawn from the relation's care set, which must not be empty. */
Patterns *patterns_sampled(const Relation *relation, guint words);

/* Holds the network, which simulates `sample`, to the outputs that it now gives in the care set.
 * Borrows all three. NULL if the gates' BDDs take more than `work_limit`. */
Prover *prover_new(Network *network, Patterns *sample, const Relation *relation, gint64 work_limit);
void prover_free(Prover *prover);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Prover, prover_free)

/* Whether `lit` is proved able to replace the focus, as it then must. Patterns that show that it
 * cannot go into the sample. The `new_gates` before the focus were added since the last call. */
bool prover_accepts(Prover *prover, Lit lit, guint new_gates);

#endif
