/* Whether a result is what the study wanted, and what a run has to say at its end. */
#ifndef DISPATCH_VERDICT_H
#define DISPATCH_VERDICT_H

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

/* These print on standard output: how the jobs ended, where the results are, and both with what
 * this run did between them. */
void print_tally(const Store *store, guint failed);
void print_whereabouts(const Store *store);
void print_closing_words(const Store *store, guint kept, guint failed);

#endif
