/* Rank 0's loop: jobs out, results in. */
#ifndef DISPATCH_LEADER_H
#define DISPATCH_LEADER_H

#include "dispatch/console.h"
#include "dispatch/ranks.h"
#include "results/store.h"

/* Runs every job that has no result, and returns how many of the plan's jobs have failed, earlier
 * ones included. Sets the error when the run was cut short; jobs may then still be running. */
guint lead(Ranks *ranks, Store *store, Console *console, GError **error);

#endif
