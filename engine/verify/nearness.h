/* Preferences as gates. */
#ifndef VERIFY_NEARNESS_H
#define VERIFY_NEARNESS_H

#include "aig/aig.h"
#include "support/promise.h"

/* That the outputs `rival` are preferred to `given`, where the design has proposed `design`. Each
 * of the three has a literal for each output. */
Lit is_preferred(Aig *aig, Promise promise, const Lit *rival, const Lit *given, const Lit *design);

#endif
