/* From a strategy to the smallest circuit that follows it. */
#ifndef CIRCUIT_CIRCUIT_H
#define CIRCUIT_CIRCUIT_H

#include "aig/aig.h"
#include "strategy/strategy.h"

/* The circuit's inputs are the alphabet's inputs and then its outputs, under their names; its
 * outputs are NAME_shield, in the alphabet's order. `effort`, from 0 to 9, trades time for size.
 * NULL if the budget is spent, or the first draft has more than `most_gates`. */
Aig *smallest_circuit(const Strategy *strategy, guint most_gates, int effort);

#endif
