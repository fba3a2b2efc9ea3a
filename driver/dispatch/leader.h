/* Rank 0's loop: jobs out, results in. */
#ifndef DISPATCH_LEADER_H
#define DISPATCH_LEADER_H

#include "dispatch/console.h"
#include "dispatch/ranks.h"
#include "results/store.h"

/* Runs every chosen job that needs a result, and returns how many of the chosen have failed,
 * earlier ones included. `is_chosen` is by job, or NULL for all. Sets the error when the run was
 * cut short. Afterwards the ranks are dismissed, and the folder's files are up to date. */
guint lead(Ranks *ranks, Store *store, const bool *is_chosen, Console *console, GError **error);

#endif
