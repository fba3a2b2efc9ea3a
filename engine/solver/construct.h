/* The two ways to a circuit, and the choice between them: a dense code for the states of a small
 * automaton, or the wrapper around the monitor. Ports are those of smallest_circuit(). */
#ifndef SOLVER_CONSTRUCT_H
#define SOLVER_CONSTRUCT_H

#include "solver/solver.h"
#include "wrapper/wrapper.h"

/* `corrections` is as in Passing. `wrapped` is that shield's drafts, if they are made already, and
 * then the solver need not know the region. */
Aig *construct_passing(Solver *solver, Bdd corrections, Wrappers *wrapped);
Aig *construct_strategy(Solver *solver, const Strategy *strategy);

/* For tests: never try the dense code. */
void force_wrapper(bool is_forced);

#endif
