/* Which of the journal's results still stand. */
#ifndef RESULTS_REPLAY_H
#define RESULTS_REPLAY_H

#include "results/store.h"

typedef struct {
    bool is_fresh;         /* the chosen jobs' results are set aside for good */
    const bool *is_chosen; /* by job; NULL for all */
    const char *batch_job; /* the SLURM job, or "" */
    bool is_requeued;      /* so that it has perhaps had its fresh start */
} Resumption;

/* Fills the store from its journal. Afterwards the folder holds the circuits and logs of the
 * results that stand, and none of the others. */
bool replay_records(Store *store, const Resumption *resumption, GError **error);

#endif
