/* The resilient shield: it passes what is permitted, and otherwise gives a preferred correction. */
#ifndef STRATEGY_RESILIENT_H
#define STRATEGY_RESILIENT_H

#include "game/resilient.h"
#include "strategy/strategy.h"

/* No BDD or gate that its outputs come from reads a late input. */
Strategy *resilient_strategy(const Layout *layout, const ResilientGame *game, Promise promise);

/* Adds to a copy of the monitor that the guarantee does not cover this step. */
Lit uncovered_gates(Aig *copy, const Layout *layout, const ResilientGame *game);

#endif
