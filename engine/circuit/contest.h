/* The drafts of one shield compete, and the best is optimised in full. */
#ifndef CIRCUIT_CONTEST_H
#define CIRCUIT_CONTEST_H

#include "aig/draft.h"
#include "strategy/strategy.h"
#include "support/statistics.h"

/* It holds no BDDs, so its drafts may come from several tables. */
typedef struct Contest Contest;

/* `effort`, from 0 to 9, trades time for size. */
Contest *contest_new(int effort, Statistics *statistics);
void contest_free(Contest *contest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Contest, contest_free)

/* Adds nothing if drafting takes more than `work`. */
void contest_add(Contest *contest, const Strategy *strategy, gint64 work);

/* Adds the same strategy with other codes for its states, if they are few. `combined` is the
 * reachable part of Q, and knows its representatives. Some strategy must have been added before. */
void contest_add_recoded(Contest *contest, const Strategy *strategy, const Automaton *combined);

/* Its inputs are the signals, and its outputs NAME_shield for each of the design's. */
Aig *contest_winner(Contest *contest, Goal goal);

#endif
