/* A monitor in a BDD table of its own, with what the stages of one solve share. */
#ifndef SOLVER_SOLVER_H
#define SOLVER_SOLVER_H

#include "automaton/specification.h"
#include "strategy/strategy.h"
#include "support/attempt.h"
#include "support/promise.h"
#include "support/statistics.h"

typedef struct {
    Promise promise;
    Statistics *statistics;
    gint64 nodes_before; /* dd_nodes_made() at its start */
    Layout *layout;
    Region *region; /* Q's, once find_region() has won it */
    /* The step relation of the delays, which are the latches that read signals alone; or NULL.
     * Nothing reads it. Sifting that did not see it would pull those latches away from their
     * signals, and the games would build a far larger one. */
    BddArray *anchors;
} Solver;

/* Opens a fresh BDD table, with sifting on. */
Solver *solver_new(const Monitor *monitor, Promise promise, Statistics *statistics);
void solver_free(Solver *solver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solver, solver_free)

/* Tells whether the start is winning. */
Decided find_region(Solver *solver, gint64 work);

/* Fills in `anchors`, if that takes little work. */
void anchor_delays(Solver *solver);

/* The budget for a step that the answer does not need. */
gint64 spare_work(const Solver *solver);

/* What is reachable inside the region; NULL if that takes more than `work`. */
Specification *reachable_within(const Solver *solver, gint64 work);

/* Has Q find its classes of equivalent states, which it keeps. Tells whether `work` was enough. */
bool find_classes(const Specification *reachable, gint64 work);

/* The shield that passes whatever is safe. `reachable` may be NULL. */
Strategy *best_effort_strategy(const Solver *solver, const Specification *reachable);

#endif
