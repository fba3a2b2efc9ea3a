/* From a won game to a Strategy with little memory.
 *
 * Its mode is the shortest timer with which a blind shield wins, which may be none. Failing that, a
 * watcher may tell it the violations. Otherwise the mode is those bits of the tracker that the
 * shield cannot do without: to find a move, or the next value of another such bit. They keep their
 * meaning, so a deadline that runs for the design but not for the shield stays a counter.
 *
 * Its moves are all that are not refused, and stay among the positions that occur. */
#ifndef STRATEGY_STABILIZING_H
#define STRATEGY_STABILIZING_H

#include "game/game.h"
#include "strategy/strategy.h"

/* `region` is Q's. */
Strategy *stabilizing_strategy(const Layout *layout, const Region *region, const Game *game);

#endif
