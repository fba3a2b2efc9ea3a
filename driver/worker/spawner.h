/* A small process that starts and watches a rank's jobs, one at a time.
 *
 * It is forked before MPI starts and the plan is read, so a job inherits neither their memory nor
 * their sockets and handlers; and it does nothing else, so limits hold while its rank is busy. */
#ifndef WORKER_SPAWNER_H
#define WORKER_SPAWNER_H

#include "worker/watch.h"

typedef struct Spawner Spawner;

/* Returns a floating value. */
typedef GVariant *(*Work)(GVariant *request);

/* `preparation` runs in the spawner itself, and each `job` in a fresh child of it. */
Spawner *spawner_new(Work preparation, Work job, GError **error);

/* Kills a running job, and returns when no process is left. */
void spawner_free(Spawner *spawner);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Spawner, spawner_free)

/* These two take over a floating request. */
GVariant *spawner_prepare(Spawner *spawner, GVariant *request, GError **error);
bool spawner_start(Spawner *spawner, GVariant *request, Limits limits, GError **error);

/* Whether spawner_finish() would return at once. A signal cuts the wait short. */
bool spawner_wait(const Spawner *spawner, gint64 microseconds);

/* Stores the job's answer if it ENDED_WITH_ANSWER. Fails when the spawner cannot run jobs. */
bool spawner_finish(Spawner *spawner, Ending *ending, GVariant **answer, GError **error);

#endif
