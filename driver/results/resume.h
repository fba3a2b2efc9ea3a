/* Opens a result folder for a run, and takes up what it holds. */
#ifndef RESULTS_RESUME_H
#define RESULTS_RESUME_H

#include "results/replay.h"

/* Claims the folder, or refuses it and changes nothing. */
Store *store_open(const char *folder, const Plan *plan, GError **error);

/* Takes up the journal's results that still stand, and makes the folder's files agree. */
bool store_resume(Store *store, const Resumption *resumption, GError **error);

#endif
