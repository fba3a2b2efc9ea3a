/* The empty folder in which a program runs, and the job's files in it. */
#ifndef WORKER_JOB_FOLDER_H
#define WORKER_JOB_FOLDER_H

#include "plan/plan.h"

#define CIRCUIT_NAME "shield.aag"

/* Writes the task's files into the current folder, and returns the program's arguments, which end
 * in NULL. */
GPtrArray *prepare_command(const Task *task, GError **error);

/* With all that a program has left in it. Links are not followed. */
void remove_job_folder(const char *path);

#endif
