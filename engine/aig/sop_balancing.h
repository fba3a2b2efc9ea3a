/* SOP balancing (Mishchenko, Brayton, Jang and Kravets, ICCAD 2011): shorter paths for more gates.
 */
#ifndef AIG_SOP_BALANCING_H
#define AIG_SOP_BALANCING_H

#include "aig/aig.h"

/* A graph with the same functions as `logic`, which has no latches, and no greater depth. */
Aig *aig_sop_balanced(const Aig *logic);

#endif
