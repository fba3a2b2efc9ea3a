/* One invocation of `shieldbench run`, and its records in the journal: "run" starts it, and "times"
 * says how long it has taken so far. "retired" and "lost" each name a host. */
#ifndef RESULTS_INVOCATION_H
#define RESULTS_INVOCATION_H

#include <glib.h>
#include <stdbool.h>

typedef enum {
    HOST_RETIRED,
    HOST_LOST,
    HOST_FATES,
} HostFate;

/* "retired" or "lost" */
const char *fate_name(HostFate fate);

typedef struct {
    HostFate fate;
    char *host;
    char *reason;
} DroppedHost;

typedef struct {
    char *id; /* by which a merge knows it in several folders */
    char *started;
    guint ranks;
    GStrv hosts;
    GStrv processors;
    GStrv machines;  /* one for each kind of host: its facts as KEY=VALUE, between tabs */
    GSList *dropped; /* DroppedHost, the latest first, so that a copy of the run stays valid */
    guint jobs;
    double wall_s; /* up to its last result */
    double busy_s; /* how much of that rank 0 spent on results and on handing out jobs */
    bool has_rows; /* some of its results are the plan's */
} Run;

/* The run that a "run" record starts, or goes on with after a merge. A new one is added to `runs`,
 * which owns it, and to `by_id`. */
Run *run_of_record(GPtrArray *runs, GHashTable *by_id, char **record);
void free_run(Run *run);

/* Takes what any of the records after the run's first says about it. */
void run_take_record(Run *run, char **record);

void run_drop_host(Run *run, HostFate fate, const char *host, const char *reason);

/* Each returns a whole line. */
GString *run_record(const Run *run);
GString *times_record(const Run *run);
GString *host_record(const DroppedHost *dropped);

#endif
