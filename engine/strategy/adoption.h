/* The next state of a shield that adopts the design's, as positions.h describes. */
#ifndef STRATEGY_ADOPTION_H
#define STRATEGY_ADOPTION_H

#include "strategy/positions.h"
#include "strategy/strategy.h"

/* A Strategy's `adopted`: as few bits as a greedy search finds. */
Bdd adopted_bits(const Positions *positions);

/* Over a position, a move and the adopted bits: the values that lead out of the positions, or to a
 * state that the true successor does not include. */
Bdd wrong_states(const Strategy *strategy, const Positions *positions);

/* `next_states` is right on the `tracked` steps. Makes it right on those into fail-safe too, and
 * lets it read as few variables as it can. */
void settle_next_states(Strategy *strategy, const Positions *positions, Bdd tracked);

#endif
