/* From a relation to gates, one choice after another.
 *
 * `moves` relates a step to the shield's outputs and to `next_mode`, whose Variables may be NULL.
 * Steps without a move do not matter. Both ways return a literal for each output, and then for each
 * bit of the mode. Where `passing` is true, the outputs are the design's instead. */
#ifndef WRAPPER_CHOICES_H
#define WRAPPER_CHOICES_H

#include "strategy/strategy.h"
#include "wrapper/draft.h"

/* One choice alone, which `possible` relates to the step. */
Lit choose_bit(Draft *draft, Bdd possible, Variable choice);

typedef Lit *Chooser(Draft *draft, Bdd moves, const GArray *next_mode, Lit passing);

/* Each output is the design's, unless the outputs before it leave no move with that value. So no
 * output is changed without need, and a held word costs a multiplexer for each bit. */
Lit *choose_by_copying(Draft *draft, Bdd moves, const GArray *next_mode, Lit passing);

/* The same outputs, from gates that follow the BDD of `moves`. They are seldom as few, but the work
 * is linear in the outputs, where cutting out a function for each is quadratic. */
Lit *choose_along_a_path(Draft *draft, Bdd moves, const GArray *next_mode, Lit passing);

/* Each is a constant where one will do, and otherwise the simplest function that leaves a move. */
Lit *choose_freely(Draft *draft, Bdd moves, const GArray *next_mode, Lit passing);

/* For a closed draft of a strategy that adopts states: gives other gates to each latch that cannot
 * keep the monitor's own. */
void choose_next_state(Draft *draft, const Strategy *strategy, const Lit *choices);

#endif
