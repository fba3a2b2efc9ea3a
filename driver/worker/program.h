/* A job that another program answers. */
#ifndef WORKER_PROGRAM_H
#define WORKER_PROGRAM_H

#include "worker/exchange.h"
#include "worker/watch.h"

/* Runs the exchange's job in three processes, so that only the second is measured: one writes its
 * files, one is the program, and one reads and checks what that left. Returns the program's
 * ending. The outcome is the exchange's answer, or its draft where the check did not finish.
 * `cgroup` is as in a Watch. */
Ending watch_program(const Watch *watch, const char *cgroup, Exchange *exchange);

#endif
