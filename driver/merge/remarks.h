/* What a user should know about a merged folder before trusting its figures. */
#ifndef MERGE_REMARKS_H
#define MERGE_REMARKS_H

#include "merge/merge.h"

/* Adds to the warnings of a merge that has been written: on configurations, builds and hardware
 * that differ, on results that were left out, and on those that failed or are missing. */
void remark_on_merge(Merge *merge);

#endif
