/* The fewest changes, for a shield that tests whether the design's outputs are safe.
 *
 * A wide word that must lie in a range can be mended by many single changes, and their relation is
 * large. Often one of them, such as valid = 0, does nearly always. The steps that it serves get no
 * other move, and the relation is made for the others alone. It then need not read the comparison,
 * which the monitor's own gates make. */
#ifndef STRATEGY_SIMPLE_CORRECTIONS_H
#define STRATEGY_SIMPLE_CORRECTIONS_H

#include "automaton/alphabet.h"
#include "support/statistics.h"

/* Narrows `moves` as fewest_changes() and then keeping_assumptions() do, and perhaps further. In a
 * step that is `safe`, or has no move, the result may have any moves, and it has at least one
 * wherever `moves` has. */
Bdd fewest_for_unsafe_steps(const Alphabet *alphabet, Bdd safe, Bdd excused, Bdd moves,
                            Statistics *statistics);

#endif
