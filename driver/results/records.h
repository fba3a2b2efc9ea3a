/* The journal's records about jobs. "result" ends a job. "fresh" sets aside all results before it,
 * and "again" one job's. "merge" comes before results that were copied from other folders. */
#ifndef RESULTS_RECORDS_H
#define RESULTS_RECORDS_H

#include "plan/plan.h"
#include "worker/outcome.h"

/* Before the name of a note, or of a column that a program added. */
#define EXTRA_PREFIX "read:"

/* Each returns a whole line. `batch_job` names the SLURM job that asked, or is "". */
GString *fresh_record(const char *batch_job);
GString *again_record(Job job, const char *batch_job);
GString *row_record(const char *kind, const Row *row);

/* Adds the names by which job_of_record() finds the task. */
void record_add_task(GString *record, const Task *task);

/* A limit that a record does not name was not set. */
void record_add_limits(GString *record, Limits limits);
Limits limits_of_record(char **record);

/* Completes the outcome's row, and turns it and the files into the outcome's record. This is done
 * on the rank that ran the job, so that rank 0 has only to append it. */
void seal_outcome(Outcome *outcome, Job job, int rank);

/* The job that a record names. Its task is NULL when the plan has none such, and its repetition
 * may be beyond the task's. */
Job job_of_record(const Plan *plan, char **record);

/* With the limits that the task has now. */
Row *row_of_record(char **record, const Task *task);

void set_limits(Row **row, Limits limits);

/* Drops the notes that only a replay needs, since rank 0 holds every row. */
void forget_bulky_notes(Row **row);

/* Whether a result's key is the path of one of its files. The value then has the bytes. */
bool is_file_key(const char *key);
bool restore_file(const char *folder, const char *key, const char *value, GError **error);

#endif
