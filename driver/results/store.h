/* A plan's results, in memory and in their folder. Only rank 0 has one. */
#ifndef RESULTS_STORE_H
#define RESULTS_STORE_H

#include "plan/parts.h"
#include "results/invocation.h"
#include "results/journal.h"
#include "results/versions.h"
#include "worker/outcome.h"

/* Why a job's latest result does not stand. */
typedef enum {
    NOT_STALE,
    STALE_BUILD,
    STALE_PROGRAM,
    STALE_READING,
    STALE_TASK,
    STALE_LIMITS,
    STALE_FAILURE,
    STALE_SHORTAGE,
    STALE_DISTURBANCE,
    STALENESS_COUNT,
} Staleness;

/* Of a task's results. */
typedef struct {
    guint results;
    guint timeouts;
    guint at_limit;         /* time-outs and memouts */
    const Task *stopped_by; /* a smaller task on its frontier's line whose median hit a limit */
} Tally;

/* The result that a merge has chosen for a job. */
typedef struct {
    const char *started;     /* NULL for none */
    const Row *reread;       /* what stands for the journal's row, or NULL */
    const char *other_build; /* of its solver, or NULL for the plan's */
} Choice;

typedef struct {
    const Plan *plan;
    Part part;
    const bool *is_in_part; /* by job; NULL for a study that is not split */
    const Choice *choices;  /* by job; NULL but in a merge, where they decide what stands */
    char *folder;
    Journal *journal;
    guint damaged_records;
    Staleness *staleness;    /* by job, as it was found on resuming */
    bool *is_reread;         /* by job: its row may differ from the journal's */
    double *earlier_seconds; /* by task: the latest time on record, stale or not; else NAN */
    guint pattern_columns;   /* how many of the read columns the plan names */
    Versions *versions;      /* changed only before a run begins */
    gint64 times_due;        /* when the run's times should next go into the journal */
    GMutex mutex;            /* for changing the rest, or reading it in another thread */
    Row **rows;              /* by job; NULL while it has no result, and then never changed */
    guint finished;
    Tally *tallies; /* by task */
    GPtrArray *runs;
    GPtrArray *read_columns; /* the names of the columns that programs add */
} Store;

/* Has no results yet. Takes over the journal, which is the folder's. */
Store *store_new(const char *folder, const Plan *plan, Journal *journal);
void store_close(Store *store);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Store, store_close)

bool store_begin_run(Store *store, guint ranks, GStrv hosts, GStrv processors, GStrv machines,
                     GError **error);

typedef struct {
    Job job;
    Outcome *outcome; /* sealed */
} EndedJob;

/* Appends their records to the journal in one write, and then takes their rows. The records
 * are used up. */
bool store_add(Store *store, const EndedJob *ended, guint count, GError **error);

/* The latest run's. They reach the journal once a second, and when `is_last`. */
bool store_note_times(Store *store, double wall_s, double busy_s, bool is_last, GError **error);

/* Of the latest run. If the journal cannot take it, the next result will fail too. */
void store_note_host(Store *store, HostFate fate, const char *host, const char *reason);

/* Takes over a row that is in the journal. */
void store_keep_row(Store *store, Job job, Row *row);

/* Whether its median is a time-out or a memout, whatever its other repetitions do. */
bool has_hit_limit(const Store *store, const Task *task);

/* Whether its median is a time-out, or it lies beyond its frontier. */
bool needs_no_more(const Store *store, const Task *task);

/* The jobs that have no result, and need none for those reasons. */
guint count_skipped(const Store *store);
guint count_beyond_frontier(const Store *store);

/* By solver, how many results a merge has taken from another build than the plan's. */
guint *count_other_builds(const Store *store);

#endif
