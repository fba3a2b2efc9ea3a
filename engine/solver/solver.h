/* One solve in hand: what has been found so far, for its later steps to use. */
#ifndef SOLVER_SOLVER_H
#define SOLVER_SOLVER_H

#include "strategy/passing.h"
#include "support/statistics.h"

typedef struct {
    Rules rules;
    int effort;
    Statistics *statistics;
    gint64 work_before, nodes_before; /* dd_work() and dd_nodes_made() at its start */
    Layout *layout;
    Region *region;           /* Q's; NULL until it is found */
    Specification *reachable; /* likewise */
    gint64 work_on_reachable; /* the largest budget that was too small for it */
    gint64 work_on_classes;   /* the largest that was tried for them */
    bool knows_classes;       /* Q's equivalent states */
} Solver;

/* Lays the monitor out in a fresh BDD table, with sifting on. `cuts` is as for layout_new(). */
Solver *solver_new(const Monitor *monitor, const bool *cuts, Rules rules, int effort,
                   Statistics *statistics);
void solver_free(Solver *solver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solver, solver_free)

/* The budget for a step that the answer does not need. */
gint64 spare_work(const Solver *solver);

/* Each tells whether the thing is known, after trying for it within `work`. */
bool find_region(Solver *solver, gint64 work);
bool find_reachable(Solver *solver, gint64 work);
bool find_classes(Solver *solver, gint64 work); /* and as much for the reachable states */

/* The passing shield with these corrections, as Passing has them. */
Passing solver_passing(const Solver *solver, Bdd corrections);

#endif
