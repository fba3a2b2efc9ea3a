#include "results/folder.h"

#include "results/lock.h"
#include "support/failure.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    WRITE_ATTEMPTS = 5,
    FIRST_PAUSE_US = 20000,
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DIR, closedir)

/* A run that was killed at its very start leaves an empty journal, but then nothing else. A job
 * array keeps its parts in the folder that they are merged into. */
static bool check_ownership(const char *folder, const char *journal_path, GError **error)
{
    struct stat status;
    if (stat(journal_path, &status) == 0 && status.st_size > 0)
        return true;
    g_autoptr(DIR) listing = opendir(folder);
    if (!listing)
        return fail_with_errno(error, folder, "read the folder");
    const char *const harmless[] = {".", "..", "journal", LOCK_NAME, "parts", "lost+found", NULL};
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (!g_strv_contains(harmless, entry->d_name))
            return fail_in(error, folder,
                           "the folder holds '%s' but no journal of shieldbench's, so it is left "
                           "alone; choose a new or empty folder",
                           entry->d_name);
    return true;
}

Journal *folder_claim(const char *folder, GError **error)
{
    if (g_mkdir_with_parents(folder, 0777) != 0) {
        fail_with_errno(error, folder, "make the folder");
        return NULL;
    }
    g_autofree char *path = g_build_filename(folder, "journal", NULL);
    return check_ownership(folder, path, error) ? journal_open(path, error) : NULL;
}

static bool holds_already(const char *path, const void *bytes, size_t size)
{
    struct stat status;
    g_autofree char *held = NULL;
    gsize held_size = 0;
    return stat(path, &status) == 0 && (size_t)status.st_size == size &&
           g_file_get_contents(path, &held, &held_size, NULL) && held_size == size &&
           (size == 0 || memcmp(held, bytes, size) == 0);
}

static bool write_whole(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "we");
    if (!file)
        return false;
    bool is_written = size == 0 || fwrite(bytes, size, 1, file) == 1;
    return fclose(file) == 0 && is_written;
}

/* The draft is beside the file, whose folder may be a link to another file system. */
static bool replace_file(const char *path, const void *bytes, size_t size)
{
    g_autofree char *parent = g_path_get_dirname(path);
    g_autofree char *draft = g_build_filename(parent, ".writing", NULL);
    bool is_drafted = write_whole(draft, bytes, size) ||
                      (errno == ENOENT && g_mkdir_with_parents(parent, 0777) == 0 &&
                       write_whole(draft, bytes, size));
    if (is_drafted && rename(draft, path) == 0)
        return true;
    int cause = errno;
    unlink(draft);
    errno = cause;
    return false;
}

/* What a network file system reports while its server is away, or has moved a file. */
static bool may_pass(int cause)
{
    return cause == ESTALE || cause == EIO || cause == ETIMEDOUT || cause == EAGAIN ||
           cause == EINTR || cause == EBUSY || cause == ENOENT;
}

/* g_file_set_contents() would wait for the disk each time, and a kill would leave its randomly
 * named files behind. These files need no such care, since the journal restores them. */
bool folder_write(const char *folder, const char *name, const void *bytes, size_t size,
                  GError **error)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    for (guint attempt = 1; !holds_already(path, bytes, size) && !replace_file(path, bytes, size);
         attempt++) {
        if (attempt == WRITE_ATTEMPTS || !may_pass(errno))
            return fail_with_errno(error, path, "write");
        g_usleep((gulong)FIRST_PAUSE_US << attempt);
    }
    return true;
}

bool is_name_within(const char *name, const char *subfolder)
{
    return g_str_has_prefix(name, subfolder) && name[strlen(subfolder)] == '/' &&
           !strstr(name, "/..");
}

void folder_remove(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    const char *top_end = strchr(path + strlen(path) - strlen(name), '/');
    bool is_removed = unlink(path) == 0;
    for (char *slash; is_removed && (slash = strrchr(path, '/')) > top_end;) {
        *slash = '\0';
        is_removed = rmdir(path) == 0;
    }
}
