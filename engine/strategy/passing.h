/* The shields that remember Q's state alone: those of best effort, and those for k = 1 without
 * valid properties. They pass what is safe, and otherwise take a correction. */
#ifndef STRATEGY_PASSING_H
#define STRATEGY_PASSING_H

#include "strategy/strategy.h"
#include "support/promise.h"
#include "support/statistics.h"

/* `states` lies within the region, and holds every reachable state. `corrections` is over state,
 * inputs and the shield's outputs. They are safe, and there is one wherever the design can make a
 * violation. NO_BDD stands for every safe output. */
Strategy *passing_strategy(const Layout *layout, const Region *region, Bdd states, Bdd corrections,
                           Promise promise, Statistics *statistics);

#endif
