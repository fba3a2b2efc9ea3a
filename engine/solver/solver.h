/* A monitor in a BDD table of its own, with what the stages of one solve share. */
#ifndef SOLVER_SOLVER_H
#define SOLVER_SOLVER_H

#include "automaton/specification.h"
#include "strategy/strategy.h"
#include "support/promise.h"
#include "support/statistics.h"

/* No stage changes it. */
typedef struct {
    Promise promise;
    Statistics *statistics;
    gint64 nodes_before; /* dd_nodes_made() at its start */
    Layout *layout;
    /* Q's. It is NULL if the start is losing, if it was not found within the work, and for a
     * resilient shield, which has a game of its own. */
    Region *region;
} Solver;

/* Opens a fresh BDD table, with sifting on. `cuts` is as for layout_new(). */
Solver *solver_new(const Monitor *monitor, const bool *cuts, Promise promise, gint64 work,
                   Statistics *statistics);
void solver_free(Solver *solver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solver, solver_free)

bool has_valid_parts(const Solver *solver);

/* The budget for a step that the answer does not need. */
gint64 spare_work(const Solver *solver);

/* What is reachable inside the region; NULL if that takes more than `work`. */
Specification *reachable_within(const Solver *solver, gint64 work);

/* Has Q find its classes of equivalent states, which it keeps. Tells whether `work` was enough. */
bool find_classes(const Specification *reachable, gint64 work);

/* The shield that passes whatever is safe. `reachable` may be NULL. */
Strategy *best_effort_strategy(const Solver *solver, const Specification *reachable);

#endif
