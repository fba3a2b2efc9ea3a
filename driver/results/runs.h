/* runs.csv: a row for each job that has a result. */
#ifndef RESULTS_RUNS_H
#define RESULTS_RUNS_H

#include "results/judgement.h"
#include "results/store.h"

bool write_runs(const Store *store, const Judgement *judgements, GError **error);

#endif
