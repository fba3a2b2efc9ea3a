/* Which corrections are nearest to what the user prefers. */
#ifndef STRATEGY_PREFERENCES_H
#define STRATEGY_PREFERENCES_H

#include "automaton/alphabet.h"
#include "support/promise.h"

/* Narrows a relation between a step and the shield's outputs to the moves whose value is nearest to
 * the preference's goal. Two that are equally near both stay. The work grows with the bits. */
void prefer_nearest(const Alphabet *alphabet, Preference preference, Bdd *moves);

/* The moves that are nearest to the design's outputs, with each bus as a number, port by port. */
Bdd nearest_to_design(const Alphabet *alphabet, Bdd moves);

#endif
