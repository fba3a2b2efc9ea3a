/* A shield that needs no BDD of the monitor, for a plant that may always stand still.
 *
 * To idle is to give some outputs fixed values, such as valid = 0. Suppose that this is allowed at
 * the start and after every allowed step, whatever the other signals are. Then every allowed step
 * stays in the winning region, since the shield can idle for ever after it. So the monitor's own
 * gates tell which steps are safe, and idling corrects the others. A SAT solver finds the values
 * and proves this. */
#ifndef SOLVER_IDLING_H
#define SOLVER_IDLING_H

#include "solver/solver.h"

typedef struct Idling Idling;

/* NULL unless such a shield is found, and keeps the promise: for k = 1 if it is a stabilizing
 * one. */
Idling *find_idling(const Monitor *monitor, Promise promise);
void idling_free(Idling *idling);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Idling, idling_free)

/* The solver need not have found its region. */
Strategy *idling_strategy(const Solver *solver, const Idling *idling);

#endif
