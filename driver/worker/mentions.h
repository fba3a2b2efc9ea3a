/* The files and folders beside the configuration that a command mentions. */
#ifndef WORKER_MENTIONS_H
#define WORKER_MENTIONS_H

#include "worker/job_folder.h"

typedef struct {
    char *name;     /* absolute, or from the configuration's folder */
    bool is_shared; /* the program is to get the thing itself, and not a copy */
} Mention;

/* Each Mention once, a folder before what it holds. The job's own files, which are in the current
 * folder, are not among them. */
GArray *find_mentions(const Program *program, const FilledCommand *command);

/* How many folders a relative name climbs at its start. */
guint levels_up(const char *name);

/* Where the thing of that name is. */
char *path_beside(const Program *program, const char *name);

#endif
