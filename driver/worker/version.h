/* What a program says of its version. */
#ifndef WORKER_VERSION_H
#define WORKER_VERSION_H

#include "worker/spawner.h"

/* Runs the command of `version` as a job, and returns the first line of its standard output, or
 * else of its standard error. Fails, with the cause alone, where it does not exit 0 with a line. */
char *ask_version(Spawner *spawner, const Program *command, GError **error);

#endif
