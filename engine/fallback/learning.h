/* Learns a region and fallbacks from the steps that they fail on, after Bloem, Könighofer and Seidl
 * (VMCAI 2014). Where some output is safe in such a step, a fallback is taught to give one. Where
 * none is, the state is losing, and a clause takes it and its like out of the region. So the region
 * is exact once no step is left. */
#ifndef FALLBACK_LEARNING_H
#define FALLBACK_LEARNING_H

#include "fallback/induction.h"
#include "support/attempt.h"

/* Tells whether the start is winning. It is undecided where the fallbacks or the work do not
 * suffice. */
Decided learn_fallbacks(Fallbacks *fallbacks, Induction *induction);

#endif
