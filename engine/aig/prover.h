/* Proving that a change which suits the sample suits the whole care set. */
#ifndef AIG_PROVER_H
#define AIG_PROVER_H

#include "aig/simulation.h"

typedef struct Prover Prover;

/* Borrows both. The simulation runs on that sample. */
Prover *prover_new(Simulation *simulation, Sample *sample);
void prover_free(Prover *prover);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Prover, prover_free)

/* Whether `lit` is proved able to replace the focus, as it then must. Patterns that show that it
 * cannot go into the sample. The `new_gates` before the focus were added for it. */
bool prover_accepts(Prover *prover, Lit lit, guint new_gates);

#endif
