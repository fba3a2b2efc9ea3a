/* Our own count and check of what a program answers. */
#ifndef WORKER_PROGRAM_CIRCUIT_H
#define WORKER_PROGRAM_CIRCUIT_H

#include "worker/exchange.h"

/* Amends the program's outcome by the circuit in the current folder, if there is one, or by the
 * checker's own game. The exchange's draft holds what is known, in case this process is stopped. */
void check_answer(Outcome *outcome, const Task *task, Exchange *exchange);

#endif
