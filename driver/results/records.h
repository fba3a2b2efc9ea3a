/* The journal's three kinds of record: "run" starts a run, "result" ends a job, and "fresh" sets
 * aside all results before it. */
#ifndef RESULTS_RECORDS_H
#define RESULTS_RECORDS_H

#include "results/store.h"

GString *run_record(const Run *run);
Run *run_from_record(char **record);
void free_run(Run *run);

/* The result with its circuits, so that shields/ can be restored. */
GString *result_record(Job job, const Outcome *outcome, const Run *run);

/* The path from the result folder of one of a task's circuit files. */
char *circuit_path(const Task *task, const char *extension);

/* Fills the store from its journal. Afterwards shields/ holds the circuits of the results that
 * stand, and none of the others. */
bool replay_records(Store *store, bool fresh, GError **error);

#endif
