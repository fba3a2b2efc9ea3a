/* From a won game to the strategies that are worth trying. */
#ifndef STRATEGY_CHOOSE_H
#define STRATEGY_CHOOSE_H

#include "game/decision.h"
#include "strategy/strategy.h"

/* At least one Strategy, the most promising first. The search must have found a k. */
GPtrArray *winning_strategies(const Decision *decision);

/* The same for the shield that is always safe, and passes whatever is still safe. */
GPtrArray *best_effort_strategies(const Specification *specification);

#endif
