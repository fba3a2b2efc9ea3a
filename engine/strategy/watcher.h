/* The design's belief as two copies of the monitor, for a shield that need only see violations.
 *
 * A belief's code takes its updates from BDDs, and those grow fast with the counters in it. Often a
 * violation can have meant just two states, and one of them is left or includes the other before
 * the next violation counts. The monitor's own gates can then follow both. */
#ifndef STRATEGY_WATCHER_H
#define STRATEGY_WATCHER_H

#include "automaton/winning.h"
#include "game/arena.h"

/* A circuit on the signals, whose one output says that the letter is a violation. It is right for
 * as long as each violation finds a belief of one state. NULL if some violation can have meant more
 * than two, and where the design may mean more than its outputs can tell. */
Aig *watcher_of_two_states(const Layout *layout, const Region *region, const Arena *arena);

#endif
