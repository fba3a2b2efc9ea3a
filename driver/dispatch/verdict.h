/* Whether a result is what the study wanted, and what a run has to say at its end. */
#ifndef DISPATCH_VERDICT_H
#define DISPATCH_VERDICT_H

#include "dispatch/console.h"
#include "results/store.h"

/* Whether the job ended in error, crashed or wrong, or missed its `expect`; if so, says why. */
bool report_failure(Console *console, const Task *task, const Row *row, const char *explanation);

/* Prints on standard output how the jobs ended and where the results are. */
void print_closing_words(const Store *store, guint kept, guint failed);

#endif
