/* The memory that a shield needs beside its own state. */
#ifndef STRATEGY_MODES_H
#define STRATEGY_MODES_H

#include "strategy/positions.h"
#include "strategy/strategy.h"

/* Sorts the monitor's nodes into few modes. Nodes can share one if, in each state that they have
 * in common, one answer and one next mode suit them all. */
Strategy *strategy_with_modes(Positions *positions);

/* The letters that keep the valid properties in some state of theirs. */
Bdd letters_ever_owed(const Specification *specification);

#endif
