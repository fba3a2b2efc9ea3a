/* Which of the journal's results still stand. */
#ifndef RESULTS_REPLAY_H
#define RESULTS_REPLAY_H

#include "results/store.h"

/* Fills the store from its journal. Afterwards the folder holds the circuits and logs of the
 * results that stand, and none of the others. */
bool replay_records(Store *store, const Resumption *resumption, GError **error);

#endif
