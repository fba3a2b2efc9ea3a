/* From a won game to the strategies that are worth trying. */
#ifndef STRATEGY_CHOOSE_H
#define STRATEGY_CHOOSE_H

#include "game/decision.h"
#include "strategy/strategy.h"

/* At least one Strategy, the most promising first. The decision must hold a won game. */
GPtrArray *winning_strategies(const Decision *decision);

#endif
