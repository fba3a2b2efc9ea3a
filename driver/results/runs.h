/* runs.csv: a row for each job that has a result. */
#ifndef RESULTS_RUNS_H
#define RESULTS_RUNS_H

#include "results/store.h"

bool write_runs(const Store *store, GError **error);

#endif
