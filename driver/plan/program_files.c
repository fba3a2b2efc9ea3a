/* A program's command, and the files that it is made of. */
#include "plan/building.h"
#include "support/digest.h"
#include "support/file_name.h"
#include "support/file_pattern.h"

#include <errno.h>
#include <unistd.h>

enum {
    MOST_ARGUMENT_BYTES = 1 << 17 /* the kernel's limit */
};

char *absolute_path(const PlanBuilder *builder, const char *text)
{
    g_autofree char *path = path_in_configuration(builder, text);
    g_autofree char *here = g_get_current_dir();
    return g_path_is_absolute(path) ? g_steal_pointer(&path) : g_build_filename(here, path, NULL);
}

static char *find_program(PlanBuilder *builder, const YamlNode *node)
{
    g_autofree char *beside = absolute_path(builder, node->text);
    bool is_beside = g_file_test(beside, G_FILE_TEST_IS_REGULAR);
    if (!strchr(node->text, '/')) {
        char *found = g_find_program_in_path(node->text);
        if (!found)
            refuse(builder, node, "there is no program '%s' on PATH%s", node->text,
                   is_beside                 ? "; put ./ before one beside the configuration"
                   : strchr(node->text, ' ') ? "; write a command as a list, such as [abc, -q]"
                                             : "");
        return found;
    }
    if (is_beside && access(beside, X_OK) == 0)
        return g_steal_pointer(&beside);
    refuse(builder, node,
           is_beside ? "%s is not executable"
                     : "there is no program %s; paths are relative to the configuration file",
           beside);
    return NULL;
}

/* The file that an argument such as ./rival.py names, or NULL. */
static char *file_named_by(const PlanBuilder *builder, const char *text)
{
    if (text[0] != '/' && !g_str_has_prefix(text, "./") && !g_str_has_prefix(text, "../"))
        return NULL;
    g_autofree char *path = absolute_path(builder, text);
    return g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_steal_pointer(&path) : NULL;
}

static bool need_argument(PlanBuilder *builder, const YamlNode *node)
{
    if (!node->text)
        return need_scalar(builder, node, "an argument");
    return strlen(node->text) < MOST_ARGUMENT_BYTES ||
           refuse(builder, node, "an argument is over the limit of %d bytes", MOST_ARGUMENT_BYTES);
}

/* A data file's bytes are no part of the start's digest, since the program may write them. */
static bool add_file(PlanBuilder *builder, const YamlNode *node, const char *path, bool is_data,
                     ProgramDraft *draft)
{
    g_autofree char *content = digest_of_file(path);
    if (!content)
        return refuse(builder, node, "cannot read %s: %s", path, g_strerror(errno));
    g_ptr_array_add(is_data ? draft->data_files : draft->files,
                    plan_keep_pair(builder->plan, path, content));
    g_ptr_array_add(draft->digested, (void *)plan_keep_text(builder->plan, content));
    digest_text(draft->start_digest, is_data ? "" : content);
    return true;
}

void add_to_digests(PlanBuilder *builder, ProgramDraft *draft, const char *text)
{
    g_ptr_array_add(draft->digested, (void *)plan_keep_text(builder->plan, text));
    digest_text(draft->start_digest, text);
}

/* Release 2 took no bare name for a file, so it stays out of the digests. A job's result notes the
 * script that it found, and this is what the run compares that with. */
static void note_bare_script(PlanBuilder *builder, const char *text, ProgramDraft *draft)
{
    g_autofree char *path = absolute_path(builder, text);
    g_autofree char *content =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) && is_script(path) ? digest_of_file(path) : NULL;
    if (content)
        g_ptr_array_add(draft->data_files, plan_keep_pair(builder->plan, path, content));
}

bool read_command(PlanBuilder *builder, const YamlNode *node, const char *key, ProgramDraft *draft)
{
    if (!need_items(builder, node, key) || !need_scalar(builder, item_at(node, 0), "a program"))
        return false;
    g_autoptr(GPtrArray) command = g_ptr_array_new();
    for (guint i = 0; i < item_count(node); i++) {
        const YamlNode *item = item_at(node, i);
        if (!need_argument(builder, item))
            return false;
        g_autofree char *path =
            i == 0 ? find_program(builder, item) : file_named_by(builder, item->text);
        add_to_digests(builder, draft, item->text);
        if (path ? !add_file(builder, item, path, i > 0 && !is_script(path), draft) : i == 0)
            return false;
        if (!path) {
            add_to_digests(builder, draft, "");
            note_bare_script(builder, item->text, draft);
        }
        g_ptr_array_add(command, (void *)plan_keep_text(builder->plan, path ? path : item->text));
    }
    draft->program.command = plan_keep_list(builder->plan, command);
    return true;
}

static bool add_folder(PlanBuilder *builder, const YamlNode *node, const char *path,
                       ProgramDraft *draft)
{
    g_autofree char *base = g_strconcat(path, g_str_has_suffix(path, "/") ? "" : "/", NULL);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GPtrArray) paths = files_matching(base, "**", &cause);
    if (!paths)
        return refuse(builder, node, "%s", cause->message);
    for (guint i = 0; i < paths->len; i++) {
        const char *inner = paths->pdata[i];
        /* Python writes these by itself when the program first runs. */
        if (strstr(inner, "/__pycache__/") || !g_file_test(inner, G_FILE_TEST_IS_REGULAR))
            continue;
        add_to_digests(builder, draft, inner + strlen(base));
        if (!add_file(builder, node, inner, false, draft))
            return false;
    }
    return true;
}

bool read_listed_files(PlanBuilder *builder, const YamlNode *node, ProgramDraft *draft)
{
    g_autoptr(GPtrArray) listed = g_ptr_array_new();
    for (guint i = 0; node && i < item_count(node); i++) {
        const YamlNode *item = item_at(node, i);
        if (!need_scalar(builder, item, "a path"))
            return false;
        g_autofree char *path = absolute_path(builder, item->text);
        bool is_folder = g_file_test(path, G_FILE_TEST_IS_DIR);
        if (!is_folder && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return refuse(
                builder, item,
                "there is no file or folder %s; paths are relative to the configuration file",
                path);
        add_to_digests(builder, draft, item->text);
        if (!(is_folder ? add_folder(builder, item, path, draft)
                        : add_file(builder, item, path, false, draft)))
            return false;
        g_ptr_array_add(listed, (void *)plan_keep_text(builder->plan, item->text));
    }
    draft->program.listed = plan_keep_list(builder->plan, listed);
    return true;
}
