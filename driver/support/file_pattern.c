#include "support/file_pattern.h"

#include "support/failure.h"

#include <errno.h>
#include <glob.h>
#include <stdint.h>
#include <sys/stat.h>

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(glob_t, globfree)

typedef struct {
    GPtrArray *files;
    GHashTable *seen; /* the files' paths, and each folder that a ** has been through */
    GError **error;
} FileSearch;

static bool search_from(FileSearch *search, const char *base, const char *pattern);

static int is_unreadable(const char *path G_GNUC_UNUSED, int cause)
{
    return cause != ENOENT && cause != ENOTDIR && cause != ELOOP;
}

/* Folders end in a slash. */
static bool match(FileSearch *search, const char *base, const char *pattern, glob_t *matches)
{
    g_autoptr(GString) whole = g_string_new(NULL);
    for (const char *at = base; *at; at++)
        g_string_append_printf(whole, "%s%c", strchr("*?[]{},\\", *at) ? "\\" : "", *at);
    g_string_append(whole, pattern);
    return glob(whole->str, GLOB_BRACE | GLOB_MARK, is_unreadable, matches) != GLOB_ABORTED ||
           fail_with_message(search->error,
                             g_strdup_printf("a folder of %s%s cannot be read", base, pattern));
}

/* Links are followed, but never back to a folder that has been searched for the same pattern. */
static bool search_at_any_depth(FileSearch *search, const char *folder, const char *pattern)
{
    struct stat status;
    if (stat(*folder ? folder : ".", &status) != 0 ||
        !g_hash_table_add(search->seen, g_strdup_printf("%ju %ju %s/", (uintmax_t)status.st_dev,
                                                        (uintmax_t)status.st_ino, pattern)))
        return true;
    g_auto(glob_t) inner = {0};
    bool is_searched = search_from(search, folder, pattern) && match(search, folder, "*/", &inner);
    for (size_t i = 0; is_searched && i < inner.gl_pathc; i++)
        if (g_str_has_suffix(inner.gl_pathv[i], "/"))
            is_searched = search_at_any_depth(search, inner.gl_pathv[i], pattern);
    return is_searched;
}

static bool search_from(FileSearch *search, const char *base, const char *pattern)
{
    const char *stars = strstr(pattern, "**");
    if (stars && ((stars > pattern && stars[-1] != '/') || (stars[2] && stars[2] != '/')))
        return fail_with_message(
            search->error,
            g_strdup("** stands for folders, between slashes, as in specs/**/*.aag"));
    const char *rest = stars && stars[2] ? stars + 3 : "*";
    if (stars == pattern)
        return search_at_any_depth(search, base, rest);
    g_autofree char *start =
        stars ? g_strndup(pattern, (gsize)(stars - pattern)) : g_strdup(pattern);
    g_auto(glob_t) matches = {0};
    bool is_searched = match(search, base, start, &matches);
    for (size_t i = 0; is_searched && i < matches.gl_pathc; i++) {
        const char *path = matches.gl_pathv[i];
        bool is_folder = g_str_has_suffix(path, "/");
        if (stars && is_folder)
            is_searched = search_at_any_depth(search, path, rest);
        else if (!stars && !is_folder && g_hash_table_add(search->seen, g_strdup(path)))
            g_ptr_array_add(search->files, g_strdup(path));
    }
    return is_searched;
}

GPtrArray *files_matching(const char *base, const char *pattern, GError **error)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return search_from(&(FileSearch){files, seen, error}, base, pattern) ? g_steal_pointer(&files)
                                                                         : NULL;
}
