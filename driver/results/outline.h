/* The file `outline`, which lets `merge` derive a folder's tables without the study's own files.
 *
 * It has records like the journal's, in this order: the "study"; each "solver" and "suite"; each
 * "task", after any new set of "options" and before its "reread" rows; and the "end". A task names
 * the results that stand, by the times at which they started. Those that were added to the journal
 * after the outline was written stand too, up to a "merge" record. */
#ifndef RESULTS_OUTLINE_H
#define RESULTS_OUTLINE_H

#include "results/store.h"

#define OUTLINE_NAME "outline"

/* A part's outline leaves out the other parts' tasks. */
bool write_outline(const Store *store, GError **error);

#endif
