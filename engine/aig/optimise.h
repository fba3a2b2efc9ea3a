/* Making a draft smaller or shallower, by a list of passes. None of them uses BDDs. */
#ifndef AIG_OPTIMISE_H
#define AIG_OPTIMISE_H

#include "aig/draft.h"
#include "support/statistics.h"

/* The work that a draft of this size deserves. */
gint64 optimising_work(const Draft *draft, int effort);

/* Whether the draft has at most one gate and one latch, so that no search is worth starting. */
bool is_tiny(const Draft *draft);

/* Runs the passes in rounds, until they stall or have taken `work`. Gains earn work back, up to
 * what the smaller draft then deserves. The draft's area never rises, though its depth may, and a
 * later call goes on from there. Returns the work done. */
gint64 optimise(Draft *draft, gint64 work, Statistics *statistics);

/* Optimises the draft for the goal with all the work that it deserves, and returns its circuit. */
Aig *optimised_circuit(Draft *draft, Goal goal, int effort, Statistics *statistics);

#endif
