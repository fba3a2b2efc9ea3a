/* The search for k. The methods that can settle it take turns, with ever more work. */
#ifndef SOLVER_SEARCH_H
#define SOLVER_SEARCH_H

#include "game/refutation.h"
#include "solver/solver.h"

typedef struct {
    Strategy *strategy; /* the caller's; NULL where there is no shield */
    int k;              /* that it achieves */
    Refutation
        *refutation; /* the caller's, where there is no k at all; it may borrow `*reachable` */
} Outcome;

/* Looks for the least k up to `most`, which may be ANY_NUMBER. With `takes_any`, which needs
 * ANY_NUMBER, a larger k will do. `*reachable` may come as NULL, and is filled in if it is found on
 * the way. */
Outcome search_for_k(const Solver *solver, Specification **reachable, int most, bool takes_any);

#endif
