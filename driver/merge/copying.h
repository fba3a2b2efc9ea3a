/* Results from other folders' journals into a store's. */
#ifndef MERGE_COPYING_H
#define MERGE_COPYING_H

#include "merge/source.h"

typedef struct {
    const Found *const *found; /* by job of the store's plan; NULL for a job that gets none */
    const bool *replaces;      /* by job: its results in the store are set aside; may be NULL */
    bool heeds_fresh;          /* a job whose results have ever been set aside gets none */
} Copying;

/* Appends those that the journal lacks, with their runs and the sources' notes. It only appends, so
 * it can be killed and repeated. The store must not have been resumed yet. */
bool copy_results(Store *store, const GPtrArray *sources, Copying copying, GError **error);

#endif
