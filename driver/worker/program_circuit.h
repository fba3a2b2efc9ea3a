/* The circuit that a program leaves, which we count and check ourselves. */
#ifndef WORKER_PROGRAM_CIRCUIT_H
#define WORKER_PROGRAM_CIRCUIT_H

#include "worker/exchange.h"

/* Amends the program's outcome by the circuit in the current folder, if there is one. The
 * exchange's draft holds what is known, in case this process is stopped. */
void take_circuit(Outcome *outcome, const Task *task, Exchange *exchange);

#endif
