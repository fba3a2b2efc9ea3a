/* What a run says about results that are not what the study wanted. */
#ifndef DISPATCH_NOTICES_H
#define DISPATCH_NOTICES_H

#include "dispatch/console.h"
#include "results/store.h"

/* Whether the job ended in error, crashed or wrong, or missed its `expect`; if so, says why.
 * What depends on the other jobs is left for report_verdicts(). */
bool report_failure(Console *console, const Task *task, const Row *row, const char *explanation);

/* The job's own, and that it was disturbed or cut short. */
void report_warnings(Console *console, const Task *task, const Row *row, const char *warnings);

/* Each returns the number of the chosen jobs that it finds failed. `is_chosen` may be NULL. */
guint report_earlier_failures(Console *console, const Store *store, const bool *is_chosen);

/* Those that have failed otherwise are not counted again. */
guint report_verdicts(Console *console, const Store *store, const bool *is_chosen);

/* Says why results that the folder has do not count. */
void report_stale_results(Console *console, const Store *store);

#endif
