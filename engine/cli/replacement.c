#include "replacement.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40,
    NEW_FILE_MODE = 0666,
};

static bool cannot_write(const Replacement *replacement, const char *cause, char **error)
{
    *error = g_strdup_printf("%s: error: cannot write this file: %s", replacement->path, cause);
    return false;
}

/* realpath() alone would fail for a file that is yet to be made. NULL, with errno, on failure. */
static char *place_of(const char *path, int links_left)
{
    g_autofree char *written_folder = g_path_get_dirname(path);
    g_autofree char *folder = realpath(written_folder, NULL);
    if (!folder)
        return NULL;
    g_autofree char *target = links_left ? g_file_read_link(path, NULL) : NULL;
    g_autofree char *name = g_path_get_basename(path);
    if (!target)
        return g_build_filename(folder, name, NULL);
    g_autofree char *beside = g_build_filename(folder, target, NULL);
    return place_of(g_path_is_absolute(target) ? target : beside, links_left - 1);
}

/* As in /tmp, where a backup of it could be made but never removed. */
static bool only_its_owner_may_replace(const struct stat *file, const char *folder_path)
{
    struct stat folder;
    uid_t user = geteuid();
    return stat(folder_path, &folder) == 0 && (folder.st_mode & S_ISVTX) && user != 0 &&
           user != file->st_uid && user != folder.st_uid;
}

/* Why no file can be put at `place`, or NULL. */
static const char *obstacle_at(const char *place)
{
    struct stat file;
    bool exists = stat(place, &file) == 0;
    if (!exists && errno != ENOENT)
        return strerror(errno);
    if (exists && !S_ISREG(file.st_mode))
        return S_ISDIR(file.st_mode) ? "it is a folder" : "it is not a regular file";
    g_autofree char *folder = g_path_get_dirname(place);
    if ((exists && access(place, W_OK) != 0) || access(folder, W_OK) != 0)
        return strerror(errno);
    return exists && only_its_owner_may_replace(&file, folder) ? "it belongs to another user"
                                                               : NULL;
}

Replacement *replacement_new(const char *path, char **error)
{
    g_autoptr(Replacement) replacement = g_new0(Replacement, 1);
    replacement->path = g_strdup(path);
    replacement->place = place_of(path, MOST_LINKS);
    const char *obstacle = replacement->place ? obstacle_at(replacement->place)
                           : errno == ENOENT  ? "its folder does not exist"
                                              : strerror(errno);
    if (!obstacle)
        return g_steal_pointer(&replacement);
    cannot_write(replacement, obstacle, error);
    return NULL;
}

static bool write_all(int descriptor, GBytes *contents)
{
    gsize size = 0;
    const char *bytes = g_bytes_get_data(contents, &size);
    for (gsize done = 0; done < size;) {
        ssize_t written = write(descriptor, bytes + done, size - done);
        if (written < 0)
            return false;
        done += (gsize)written;
    }
    return true;
}

bool replacement_write(Replacement *replacement, char **error)
{
    g_autofree char *folder = g_path_get_dirname(replacement->place);
    g_autofree char *draft = g_build_filename(folder, ".shieldsynth-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(draft, O_WRONLY, NEW_FILE_MODE);
    if (descriptor < 0)
        return cannot_write(replacement, strerror(errno), error);
    replacement->draft = g_steal_pointer(&draft);
    struct stat old;
    if (stat(replacement->place, &old) == 0)
        fchmod(descriptor, old.st_mode & ACCESSPERMS);
    int failure = write_all(descriptor, replacement->contents) ? 0 : errno;
    if (close(descriptor) != 0 && !failure)
        failure = errno;
    return !failure || cannot_write(replacement, strerror(failure), error);
}

bool replacement_swap_in(Replacement *replacement, char **error)
{
    const char *place = replacement->place;
    g_autofree char *backup = g_strconcat(replacement->draft, ".old", NULL);
    /* A second name keeps the file in place meanwhile, where the file system has such links. */
    if (link(place, backup) == 0 || (errno != ENOENT && rename(place, backup) == 0))
        replacement->backup = g_steal_pointer(&backup);
    else if (errno != ENOENT)
        return cannot_write(replacement, strerror(errno), error);
    if (rename(replacement->draft, place) != 0)
        return cannot_write(replacement, strerror(errno), error);
    g_clear_pointer(&replacement->draft, g_free);
    replacement->is_swapped = true;
    return true;
}

void replacement_keep(Replacement *replacement)
{
    if (replacement->backup)
        unlink(replacement->backup);
    g_clear_pointer(&replacement->backup, g_free);
    replacement->is_swapped = false;
}

void replacement_free(Replacement *replacement)
{
    /* rename() succeeds and does nothing when both names are of one file. */
    if (replacement->backup && rename(replacement->backup, replacement->place) == 0)
        unlink(replacement->backup);
    if (!replacement->backup && replacement->is_swapped)
        unlink(replacement->place);
    if (replacement->draft)
        unlink(replacement->draft);
    g_clear_pointer(&replacement->contents, g_bytes_unref);
    g_free(replacement->path);
    g_free(replacement->place);
    g_free(replacement->draft);
    g_free(replacement->backup);
    g_free(replacement);
}
