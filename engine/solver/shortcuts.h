/* Answers that come before the reachable states are known, or even the monitor's BDDs. */
#ifndef SOLVER_SHORTCUTS_H
#define SOLVER_SHORTCUTS_H

#include "solver/solver.h"
#include "wrapper/wrapper.h"

/* The best-effort shield, solved with the monitor's cut points as free inputs. A multiplier then
 * needs no BDD, and its gates serve as the correction. NULL where that leaves the winning region in
 * doubt, or, with `needs_k`, gives no proof that k is 1. */
Wrappers *wrap_by_cut_points(const Monitor *monitor, bool needs_k, Rules rules,
                             Statistics *statistics);

/* Looks for a proof that k is 1, and for the reachable states, with growing budgets. Returns true
 * and the corrections, as in Passing; or false, and then the reachable states are known. */
bool prove_k_is_1(Solver *solver, Bdd *corrections);

#endif
