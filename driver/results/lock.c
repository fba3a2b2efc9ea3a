#include "results/lock.h"

#include "support/descriptor.h"
#include "support/failure.h"
#include "support/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

enum {
    PAUSE_US = 50000,
    FLOCK_ATTEMPTS = 40, /* ranks outlive a killed mpirun by a second, and hold the lock so long */
    BEAT_US = G_USEC_PER_SEC,
    LOOKS_AT_HOLDER = 5 * BEAT_US / PAUSE_US,
    TRUST_US = 3 * BEAT_US, /* less than a newcomer waits */
};

struct FolderLock {
    char *folder;
    char *path;
    char *mark; /* the file's first line: the host, and a name for this run */
    GThread *beater;
    GMutex mutex;
    GCond released;
    bool is_released;
    _Atomic gint64 confirmed; /* when the file was last seen to be ours */
    _Atomic bool is_lost;
};

static bool fail_in_use(const FolderLock *lock, GError **error)
{
    return fail_in(error, lock->folder,
                   "the folder is in use by another run; wait for it, or choose another folder%s",
                   g_getenv("SLURM_STEP_ID") ? " (srun needs --mpi=pmix to start one run)" : "");
}

/* "" when there is no such file. */
static char *read_lock(const FolderLock *lock)
{
    char *text = NULL;
    return g_file_get_contents(lock->path, &text, NULL, NULL) ? text : g_strdup("");
}

static bool write_lock(const FolderLock *lock, int flags)
{
    g_autofree char *text =
        g_strdup_printf("%s%" G_GINT64_FORMAT "\n", lock->mark, g_get_real_time());
    int file = open(lock->path, O_WRONLY | O_CREAT | O_CLOEXEC | flags, 0666);
    bool is_written = file >= 0 && write_at(file, text, strlen(text), 0);
    return file >= 0 && close(file) == 0 && is_written;
}

static bool is_still_ours(FolderLock *lock)
{
    gint64 now = g_get_monotonic_time();
    g_autofree char *text = read_lock(lock);
    if (*text && !g_str_has_prefix(text, lock->mark))
        lock->is_lost = true;
    lock->confirmed = now;
    return !lock->is_lost;
}

static void *beat(void *data)
{
    FolderLock *lock = data;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock->mutex);
    while (!lock->is_released)
        if (!g_cond_wait_until(&lock->released, &lock->mutex, g_get_monotonic_time() + BEAT_US) &&
            is_still_ours(lock))
            write_lock(lock, 0);
    return NULL;
}

/* Returns 0, or the errno of the last attempt. */
static int try_flock(int file)
{
    for (int attempt = 0; attempt < FLOCK_ATTEMPTS; attempt++) {
        if (flock(file, LOCK_EX | LOCK_NB) == 0)
            return 0;
        if (errno != EWOULDBLOCK)
            return errno;
        g_usleep(PAUSE_US);
    }
    return EWOULDBLOCK;
}

/* Clocks differ between hosts, so what counts is change, and not the time in the file. */
static bool is_holder_alive(const FolderLock *lock, bool has_flock)
{
    g_autofree char *first = read_lock(lock);
    g_autofree char *own_host = g_strconcat(g_get_host_name(), " ", NULL);
    if (has_flock && (!*first || g_str_has_prefix(first, own_host)))
        return false;
    for (int look = 0; look < LOOKS_AT_HOLDER; look++) {
        g_usleep(PAUSE_US);
        g_autofree char *latest = read_lock(lock);
        if (!g_str_equal(first, latest))
            return true;
    }
    return false;
}

static bool claim(FolderLock *lock, int file, GError **error)
{
    int trouble = try_flock(file);
    if (trouble == EWOULDBLOCK)
        return fail_in_use(lock, error);
    if (write_lock(lock, O_EXCL))
        return true;
    if (errno == EEXIST && is_holder_alive(lock, trouble == 0))
        return fail_in_use(lock, error);
    if (!write_lock(lock, O_TRUNC))
        return fail_with_errno(error, lock->path, "write");
    g_usleep(trouble ? BEAT_US : PAUSE_US); /* of two that take over together, the later stays */
    return is_still_ours(lock) || fail_in_use(lock, error);
}

FolderLock *lock_take(const char *folder, int file, GError **error)
{
    g_autofree char *name = g_uuid_string_random();
    FolderLock *lock = g_new0(FolderLock, 1);
    lock->folder = g_strdup(folder);
    lock->path = g_build_filename(folder, LOCK_NAME, NULL);
    lock->mark = g_strdup_printf("%s %s\n", g_get_host_name(), name);
    if (claim(lock, file, error)) {
        lock->beater = thread_without_signals("lock", beat, lock);
        if (lock->beater)
            return lock;
        fail_in(error, "shieldbench", "cannot start a thread; is a ulimit too low?");
    }
    lock_release(lock);
    return NULL;
}

void lock_release(FolderLock *lock)
{
    g_mutex_lock(&lock->mutex);
    lock->is_released = true;
    g_cond_signal(&lock->released);
    g_mutex_unlock(&lock->mutex);
    if (lock->beater)
        g_thread_join(lock->beater);
    g_autofree char *text = read_lock(lock);
    if (g_str_has_prefix(text, lock->mark))
        unlink(lock->path);
    g_free(lock->folder);
    g_free(lock->path);
    g_free(lock->mark);
    g_free(lock);
}

bool lock_check(FolderLock *lock, GError **error)
{
    bool is_trusted = !lock->is_lost && g_get_monotonic_time() - lock->confirmed < TRUST_US;
    return is_trusted || is_still_ours(lock) ||
           fail_in(error, lock->folder,
                   "another run has taken the folder while this one stood still");
}
