/* A cheap proof that k is 1, which needs neither reachable states nor pairs of states. */
#ifndef GAME_EVIDENCE_H
#define GAME_EVIDENCE_H

#include "automaton/winning.h"
#include "support/promise.h"

/* In each of `states`, on each input that admits a violation, do all safe outputs lead to the same
 * state? Then the design can mean nothing else. */
bool has_one_way_on(const Layout *layout, const Region *region, Bdd states);

/* Does that make the best-effort shield 1-stabilizing? */
bool may_pass_for_k_1(const Monitor *monitor, Promise promise);

#endif
