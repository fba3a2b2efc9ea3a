/* From a won game to the strategies that are worth trying, and the best of their circuits. */
#ifndef STRATEGY_CHOOSE_H
#define STRATEGY_CHOOSE_H

#include "game/decision.h"
#include "strategy/circuit.h"

/* At least one Strategy, the most promising first. The search must have found a k. */
GPtrArray *winning_strategies(const Decision *decision);

/* The same for the shield that is always safe, and passes whatever is still safe. */
GPtrArray *best_effort_strategies(const Specification *specification);

/* The circuit with the fewest latches, and then gates, that any of them gives. */
Aig *smallest_circuit(const GPtrArray *strategies, int effort);

#endif
