/* A plan's results, in memory and in their folder. Only rank 0 has one. */
#ifndef RESULTS_STORE_H
#define RESULTS_STORE_H

#include "plan/plan.h"
#include "results/journal.h"
#include "support/row.h"
#include "worker/outcome.h"

/* One invocation of `shieldbench run`. */
typedef struct {
    char *started;
    guint ranks;
    GStrv hosts;
    GStrv processors;
    guint jobs;
    double wall_s; /* up to its last result */
    double busy_s; /* how much of that rank 0 spent on results and on handing out jobs */
    bool has_rows; /* some of its results are the plan's */
} Run;

typedef struct {
    const Plan *plan;
    char *folder;
    Journal *journal;
    guint damaged_records;
    Row **rows; /* by job; NULL while it has no result */
    guint finished;
    double *earlier_seconds; /* by task: the latest time on record, stale or not; else NAN */
    GPtrArray *runs;
    GPtrArray *read_columns; /* the names of the columns that programs add */
} Store;

/* Claims the folder, or refuses it and changes nothing. */
Store *store_open(const char *folder, const Plan *plan, GError **error);
void store_close(Store *store);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Store, store_close)

/* Takes up the journal's results that still stand, or, when `fresh`, sets them all aside for good.
 * Then makes the folder's files agree. */
bool store_resume(Store *store, bool fresh, GError **error);

bool store_begin_run(Store *store, guint ranks, GStrv hosts, GStrv processors, GError **error);

typedef struct {
    const Task *task;
    guint repetition; /* from 0 */
} Job;

/* Fills in the cells that name the job, and saves the outcome with the run's times so far. */
bool store_add(Store *store, Job job, Outcome *outcome, double wall_s, double busy_s,
               GError **error);

/* Brings runs.csv, summary.csv, tables/ and meta.yaml up to date. */
bool store_publish(Store *store, GError **error);

#endif
