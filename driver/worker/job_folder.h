/* The empty folder in which a program runs, and the job's files in it. */
#ifndef WORKER_JOB_FOLDER_H
#define WORKER_JOB_FOLDER_H

#include "plan/plan.h"

#define CIRCUIT_NAME "shield.aag"

/* With its placeholders filled in. */
typedef struct {
    GStrv arguments;
    GStrv variables; /* NAME=VALUE */
} FilledCommand;

/* Writes the task's files into the current folder. */
bool prepare_command(Job job, FilledCommand *command, GError **error);

/* With all that a program has left in it. Links are not followed. */
void remove_job_folder(const char *path);

/* Removes all that it holds, but for the folder `kept` in it, which is only emptied.
 * Says whether all is gone. */
bool empty_job_folder(const char *path, const char *kept);

#endif
