/* Making a circuit smaller. */
#ifndef AIG_MINIMISE_H
#define AIG_MINIMISE_H

#include "aig/aig.h"

/* A circuit with the same inputs, outputs and names, and no more gates or latches. From the initial
 * state it gives the same outputs, for as long as `care` has been true in every step, the present
 * one included. `care` is a literal of `circuit`, LIT_TRUE for none.
 *
 * Gates that nothing reads, such as those of `care`, are offered as resubstitution candidates, and
 * are dropped unless they serve. Effort 0 only drops what nothing reads. It uses no BDDs. */
Aig *aig_minimise(const Aig *circuit, Lit care, int effort);

#endif
