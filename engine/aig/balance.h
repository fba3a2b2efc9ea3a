/* Shorter paths, for no more gates. */
#ifndef AIG_BALANCE_H
#define AIG_BALANCE_H

#include "aig/aig.h"

/* Rebuilds each unshared conjunction in a graph without latches, joining early signals first. */
Aig *aig_balanced(const Aig *logic);

#endif
