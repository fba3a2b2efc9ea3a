/* Asking the programs for their versions, before any job runs. */
#ifndef DISPATCH_VERSION_QUERY_H
#define DISPATCH_VERSION_QUERY_H

#include "dispatch/console.h"
#include "results/store.h"
#include "worker/worker.h"

/* Asks on rank 0, and saves what is new. A program that does not answer costs only a warning. */
bool record_versions(Store *store, Worker *worker, Console *console, GError **error);

#endif
