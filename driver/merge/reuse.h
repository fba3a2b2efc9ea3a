/* `run --reuse`: another folder's results, so that they need not be measured again. */
#ifndef MERGE_REUSE_H
#define MERGE_REUSE_H

#include "merge/source.h"

/* Appends those of the chosen jobs to the store's journal. Resuming then decides which of them
 * stand. `is_chosen` is by job, or NULL for all. */
bool reuse_results(Store *store, const SourceFolder *source, const bool *is_chosen, GError **error);

#endif
