/* Long delays as shift registers.
 *
 * G(a -> X[20] b) has 2^20 states. Read 20 steps later it is G(a' -> b), where a' is the end of a
 * register that a is shifted through. */
#ifndef LTL_DELAY_H
#define LTL_DELAY_H

#include "ltl/formula.h"

/* Whether f is G of something that looks back once it is read later. */
bool has_delay(const Formula *f);

/* f read later. Adds the registers to `factor`, and to `taps` the DeclaredSignals that stand for
 * their bits in the result. NULL past MAX_TEMPORAL_BITS. */
const Formula *without_delay(Formulas *formulas, const Formula *f, BddFactor *factor,
                             GPtrArray *taps);

/* The letters that satisfy a Boolean formula. */
Bdd letters_of(const Formula *f);

#endif
