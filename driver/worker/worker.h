/* The part of a rank that runs jobs: a job goes in, and a measured outcome comes out. */
#ifndef WORKER_WORKER_H
#define WORKER_WORKER_H

#include "worker/placement.h"
#include "worker/spawner.h"

typedef struct {
    Spawner *spawner;
    gint64 start; /* microseconds since 1970 */
    char *host;
    char *allowed;        /* the processors that the rank was started with */
    GStrv placement;      /* by PlacementPart; NULL until it is placed */
    GHashTable *programs; /* the states of programs' files whose digests have been found right */
    Job job;              /* the latest */
} Worker;

/* Call it while the process is still small and has one thread. */
Worker *worker_new(GError **error);
void worker_free(Worker *worker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Worker, worker_free)

/* Takes the request of place_this_process(). */
bool worker_place(Worker *worker, const GString *request, GError **error);

/* The job's task must last until it is finished. Both fail only when this rank can run no more. */
bool worker_start(Worker *worker, Job job, GError **error);
Outcome *worker_finish(Worker *worker, GError **error);

#endif
