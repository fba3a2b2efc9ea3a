/* Fallbacks for each group of outputs that keep a promise, and their Strategy. */
#ifndef FALLBACK_SHIELD_H
#define FALLBACK_SHIELD_H

#include "strategy/strategy.h"
#include "support/attempt.h"
#include "support/promise.h"
#include "support/statistics.h"

/* Tells whether the start is winning. Gives `*found`, an array of Fallbacks, only if they keep the
 * promise: for k = 1 if it is a stabilizing one. It must not be a resilient one. */
Decided find_fallbacks(const Monitor *monitor, Promise promise, gint64 work, Statistics *statistics,
                       GPtrArray **found);

Strategy *fallback_strategy(const Layout *layout, const GPtrArray *found);

#endif
