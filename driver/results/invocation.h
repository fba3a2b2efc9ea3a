/* One invocation of `shieldbench run`, and its records in the journal: "run" starts it, and "times"
 * says how long it has taken so far. */
#ifndef RESULTS_INVOCATION_H
#define RESULTS_INVOCATION_H

#include <glib.h>
#include <stdbool.h>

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

Run *run_from_record(char **record);
void free_run(Run *run);

/* Each returns a whole line. */
GString *run_record(const Run *run);
GString *times_record(const Run *run);

#endif
