/* Answers that come before the reachable states are known, or even the monitor's BDDs. */
#ifndef SOLVER_SHORTCUTS_H
#define SOLVER_SHORTCUTS_H

#include "solver/solver.h"

/* Solves with the monitor's cut points as free inputs. A multiplier then needs no BDD, and its
 * gates serve as the correction. The best-effort shield of that region keeps the promise, for k = 1
 * if it is a stabilizing one. NULL where the cut points leave that in doubt. */
Solver *solve_by_cut_points(const Monitor *monitor, Promise promise, Statistics *statistics);

/* Looks for a proof that k is 1. Returns the shield, or else NULL. `*reachable` may come as NULL;
 * the search for it then takes turns with the proof, and has succeeded if the proof has not. */
Strategy *strategy_for_k_1(const Solver *solver, Specification **reachable);

#endif
