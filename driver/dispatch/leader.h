/* Rank 0's loop: jobs out, results in. */
#ifndef DISPATCH_LEADER_H
#define DISPATCH_LEADER_H

#include "dispatch/console.h"
#include "dispatch/crew.h"
#include "results/store.h"

/* Runs every job that has no result, and counts the plan's failures, old and new. Fails when the
 * run was cut short; jobs may then still be running. */
bool lead(Crew *crew, Store *store, Console *console, guint *failed, GError **error);

#endif
