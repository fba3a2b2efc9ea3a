/* The part of a circuit that some of its outputs depend on, as a symbolic automaton. */
#ifndef READERS_AIGER_CONE_H
#define READERS_AIGER_CONE_H

#include "aig/aig.h"
#include "monitor/description.h"

/* Allows the steps in which all the `conditions` (Lit) hold. `signals` has a DeclaredSignal for
 * each input. */
BddFactor *cone_factor(const Aig *aig, const GPtrArray *signals, const GArray *conditions);

#endif
