/* Keeps a second run out of a folder.
 *
 * flock() does that at once and ends with its process, but a shared file system may lack it, or
 * keep it within each host. So the holder also rewrites the file .lock every second, and a run that
 * finds that file watches whether it still changes. */
#ifndef RESULTS_LOCK_H
#define RESULTS_LOCK_H

#include <glib.h>
#include <stdbool.h>

#define LOCK_NAME ".lock"

typedef struct FolderLock FolderLock;

/* `file` is an open file of the folder's, for flock(). */
FolderLock *lock_take(const char *folder, int file, GError **error);
void lock_release(FolderLock *lock);

/* Fails once another run has taken the folder, as it may while this one is suspended. */
bool lock_check(FolderLock *lock, GError **error);

#endif
