/* Rank 0's own jobs. A thread sees to them as another rank would, so that nobody waits for that. */
#ifndef DISPATCH_OWN_JOBS_H
#define DISPATCH_OWN_JOBS_H

#include "dispatch/link.h"
#include "worker/worker.h"

typedef struct OwnJobs OwnJobs;

/* The worker is the thread's until own_jobs_free(), and must be freed right after. */
OwnJobs *own_jobs_new(Worker *worker, GError **error);
void own_jobs_free(OwnJobs *own);

/* Takes over a batch. */
void own_jobs_give(OwnJobs *own, GString *jobs);

/* Waits at most that many microseconds for a report or trouble. */
void own_jobs_receive(OwnJobs *own, gint64 patience, Message *message);

#endif
