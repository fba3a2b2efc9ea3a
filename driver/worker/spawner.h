/* A small process that starts and watches a rank's jobs, one at a time.
 *
 * It is forked before MPI starts and the plan is read, so a job inherits neither their memory nor
 * their sockets and handlers; and it does nothing else, so limits hold while its rank is busy. */
#ifndef WORKER_SPAWNER_H
#define WORKER_SPAWNER_H

#include "worker/exchange.h"
#include "worker/watch.h"

typedef struct Spawner Spawner;

typedef enum {
    ORDER_PLACE,   /* place_this_process(), in the spawner itself */
    ORDER_SOLVE,   /* in a fresh child of it */
    ORDER_PROGRAM, /* watch_program() */
} OrderKind;

/* `solve` takes the exchange's request, and puts an outcome as the answer. */
Spawner *spawner_new(void (*solve)(Exchange *exchange), GError **error);

/* Kills a running job, and returns when none of its processes is left. */
void spawner_free(Spawner *spawner);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Spawner, spawner_free)

const Exchange *spawner_exchange(const Spawner *spawner);

/* Whether a cgroup counts the CPU time of its programs. */
bool spawner_has_cgroup(const Spawner *spawner);

bool spawner_start(Spawner *spawner, OrderKind kind, const GString *request, Limits limits,
                   GError **error);

/* Whether spawner_finish() would return at once. A signal cuts the wait short. */
bool spawner_wait(const Spawner *spawner, gint64 microseconds);

/* The answer is then in the exchange. Fails when the spawner cannot run jobs. */
bool spawner_finish(Spawner *spawner, Ending *ending, GError **error);

#endif
