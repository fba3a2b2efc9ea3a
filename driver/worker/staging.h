/* Brings what a command mentions into the job's folder, under the names that the command uses. */
#ifndef WORKER_STAGING_H
#define WORKER_STAGING_H

#include "worker/mentions.h"

/* The job's folder is the current one, at the path `folder`. For names that start with ../ it is
 * moved further down, and stays the current one. What is shared, large or a program is linked. The
 * rest is copied, so that jobs cannot change it for each other or for the user. */
bool stage_mentions(const Program *program, const GArray *mentions, const char *folder,
                    GError **error);

#endif
