/* The part of a rank that runs jobs: a task goes in, and a measured outcome comes out. */
#ifndef WORKER_WORKER_H
#define WORKER_WORKER_H

#include "worker/outcome.h"
#include "worker/spawner.h"

typedef struct {
    Spawner *spawner;
    char *host;
    char *allowed;    /* the processors that the rank was started with */
    char *processors; /* those that its jobs are bound to; NULL until it is placed, like the rest */
    char *nodes;
    char *model;
    char *warning; /* about the placement, or "" */
    Limits limits; /* of the latest job */
} Worker;

/* Call it while the process is still small and has one thread. */
Worker *worker_new(GError **error);
void worker_free(Worker *worker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Worker, worker_free)

/* Takes the request of place_this_process(). */
bool worker_place(Worker *worker, GVariant *request, GError **error);

bool worker_start(Worker *worker, GVariant *packed, GError **error);

/* Waits for the job to end. Fails only when this rank can run no more jobs. */
Outcome *worker_finish(Worker *worker, GError **error);

/* An outcome with the status, the message and the measurements of an ending. */
Outcome *outcome_of_ending(const Ending *ending, Limits limits, GVariant *answer);

/* 2026-12-21T06:34:18.123Z, from microseconds since 1970. */
char *iso_time(gint64 microseconds);

#endif
