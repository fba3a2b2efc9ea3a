/* From a strategy to first gates, around two copies of its monitor. One tests the design's outputs,
 * and the other steps the latches on the shield's. */
#ifndef CIRCUIT_DRAFTING_H
#define CIRCUIT_DRAFTING_H

#include "aig/draft.h"
#include "strategy/strategy.h"

/* Returns Drafts, which differ in how they choose a move, and hold no BDDs. There is at least one.
 * Their inputs are the signals, and their outputs NAME_shield for each of the design's. */
GPtrArray *draft_strategy(const Strategy *strategy);

#endif
