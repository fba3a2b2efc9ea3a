/* Recorded job times, replayed through the scheduler on ranks that need not exist. */
#ifndef DISPATCH_SIMULATION_H
#define DISPATCH_SIMULATION_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GPtrArray *tasks;  /* for each, a GArray of its repetitions' seconds; none is empty */
    double dispatch_s; /* rank 0's cost for each job, which it pays for one job at a time */
    bool knows_times;  /* as a second run does; a first run takes tasks in the given order */
} Workload;

/* Seconds from the first job's start to the last result. Ranks notice a message as late as their
 * pacing makes them on average. The network and the file system add nothing more. */
double simulate_wall_seconds(const Workload *workload, guint ranks);

#endif
