/* A question with all that is needed to answer it, its files' contents included. */
#ifndef WORKER_TASK_H
#define WORKER_TASK_H

#include "plan/plan.h"

/* Floating. */
GVariant *task_new(const Question *question);

Limits task_limits(GVariant *task);

/* Runs the engine in this process, and returns an outcome's value, floating. */
GVariant *task_solve(GVariant *task);

#endif
