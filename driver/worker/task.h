/* A task with all that is needed to answer it, its files' contents included. */
#ifndef WORKER_TASK_H
#define WORKER_TASK_H

#include "plan/plan.h"

/* Floating. */
GVariant *task_pack(const Task *task);

Limits task_limits(GVariant *packed);

/* Runs the engine in this process, and returns an outcome's value, floating. */
GVariant *task_solve(GVariant *packed);

#endif
