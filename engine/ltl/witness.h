/* Quick evidence that a formula is not safety. */
#ifndef LTL_WITNESS_H
#define LTL_WITNESS_H

#include "ltl/formula.h"

/* Whether a SAT solver finds letters u, v and w such that u v^ω violates f, although u v^n w^ω
 * satisfies it for every n > 0. False proves nothing. */
bool has_liveness_witness(const Formula *f);

#endif
