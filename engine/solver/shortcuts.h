/* Answers that come before the reachable states are known, or even the monitor's BDDs. */
#ifndef SOLVER_SHORTCUTS_H
#define SOLVER_SHORTCUTS_H

#include "solver/solver.h"

/* Solves with the monitor's cut points as free inputs. A multiplier then needs no BDD, and its
 * gates serve as the correction. The best-effort shield of that region keeps the promise, for k = 1
 * if it is a stabilizing one. NULL where the cut points leave that in doubt. */
Solver *solve_by_cut_points(const Monitor *monitor, Promise promise, Statistics *statistics);

/* A cheap proof that the best-effort shield is one for k = 1. `reachable` may be NULL. */
bool best_effort_is_stabilizing(const Solver *solver, const Specification *reachable);

/* The corrections for k = 1, or BDD_FALSE. `whole` has more states than are reachable, so a win
 * counts, but a loss proves nothing. It must have no valid properties. */
Bdd corrections_for_k_1(const Specification *whole, Promise promise);

#endif
