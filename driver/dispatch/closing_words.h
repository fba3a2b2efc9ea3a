/* What a run or a merge prints on standard output at its end. */
#ifndef DISPATCH_CLOSING_WORDS_H
#define DISPATCH_CLOSING_WORDS_H

#include "results/store.h"

/* `kept` results were there before the run. */
void print_run_closing(const Store *store, guint kept, guint failed);

/* `overlaps` results were left out for another of the same job. */
void print_merge_closing(const Store *store, guint overlaps);

#endif
