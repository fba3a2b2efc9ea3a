#include "worker/staging.h"

#include "support/file_name.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_COPIED_BYTES = 16 << 20,
    BYTES_PER_ENTRY = 16 << 10, /* so that a folder of a thousand files counts as large too */
};

static bool fail_on(GError **error, const char *path)
{
    int cause = errno;
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(cause), "%s: %s", path,
                g_strerror(cause));
    return false;
}

static bool descend(const char *folder, GError **error)
{
    g_autofree char *above = g_strconcat(folder, ".new", NULL);
    g_autofree char *below = g_build_filename(above, ".job", NULL);
    return (mkdir(above, S_IRWXU) == 0 && rename(folder, below) == 0 &&
            rename(above, folder) == 0) ||
           fail_on(error, folder);
}

/* Takes the size of all that is at the path from `room`, and gives up when that is spent. */
static bool fits(const char *path, gint64 *room)
{
    struct stat status;
    *room -= BYTES_PER_ENTRY + (stat(path, &status) == 0 ? status.st_size : 0);
    g_autoptr(GDir) listing = g_dir_open(path, 0, NULL);
    for (const char *name; *room >= 0 && listing && (name = g_dir_read_name(listing));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        fits(inner, room);
    }
    return *room >= 0;
}

static bool link_to(const char *source, const char *target, GError **error)
{
    return symlink(source, target) == 0 || errno == EEXIST || fail_on(error, target);
}

/* A program is linked, since it may look for its other files beside its real path. */
static bool copy(const char *source, const char *target, GError **error)
{
    g_autoptr(GDir) listing = g_dir_open(source, 0, NULL);
    if (!listing) {
        g_autofree char *bytes = NULL;
        gsize size = 0;
        if (!g_file_test(source, G_FILE_TEST_IS_REGULAR) ||
            g_file_test(source, G_FILE_TEST_IS_EXECUTABLE) || is_script(source) ||
            !g_file_get_contents(source, &bytes, &size, NULL))
            return link_to(source, target, error);
        return g_file_set_contents_full(target, bytes, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0666,
                                        error);
    }
    if (mkdir(target, 0777) != 0)
        return fail_on(error, target);
    for (const char *name; (name = g_dir_read_name(listing));) {
        g_autofree char *inner_source = g_build_filename(source, name, NULL);
        g_autofree char *inner_target = g_build_filename(target, name, NULL);
        if (!copy(inner_source, inner_target, error))
            return false;
    }
    return true;
}

static bool stage(const Program *program, const Mention *mention, GError **error)
{
    if (g_path_is_absolute(mention->name) || access(mention->name, F_OK) == 0)
        return true;
    g_autofree char *source = path_beside(program, mention->name);
    g_autofree char *parent = g_path_get_dirname(mention->name);
    if (g_mkdir_with_parents(parent, 0777) != 0)
        return fail_on(error, parent);
    bool is_copied = !mention->is_shared && fits(source, &(gint64){MOST_COPIED_BYTES});
    return (is_copied ? copy : link_to)(source, mention->name, error);
}

bool stage_mentions(const Program *program, const GArray *mentions, const char *folder,
                    GError **error)
{
    for (guint i = 0, depth = 0; i < mentions->len; i++) {
        const Mention *mention = &g_array_index(mentions, Mention, i);
        for (; depth < levels_up(mention->name); depth++)
            if (!descend(folder, error))
                return false;
    }
    for (guint i = 0; i < mentions->len; i++)
        if (!stage(program, &g_array_index(mentions, Mention, i), error))
            return false;
    return true;
}
