/* The file of `run --status-file`, for scripts, since launchers neither all pass a status on nor
 * all end. Its first line is the exit status so far and rank 0's host, and each further line names
 * a lost host. Rank 0 holds flock() on it until it exits. */
#ifndef DISPATCH_STATUS_FILE_H
#define DISPATCH_STATUS_FILE_H

#include <glib.h>
#include <stdbool.h>

/* Returns a descriptor that is never closed, or -1 on failure. */
int status_file_open(const char *path, int status, GError **error);

/* `lost` may be NULL. Does nothing for the descriptor -1. */
bool status_file_write(int file, int status, GStrv lost);

#endif
