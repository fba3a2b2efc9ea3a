/* The keys of a solver that is another program: `command`, `exit` and `read`. */
#include "plan/building.h"
#include "support/columns.h"
#include "support/digest.h"
#include "support/status.h"

#include <errno.h>
#include <unistd.h>

enum {
    MOST_EXIT_STATUS = 255,
    MOST_ARGUMENT_BYTES = 1 << 17, /* the kernel's limit */
};

static char *absolute_path(const PlanBuilder *builder, const char *text)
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

static bool read_command(PlanBuilder *builder, const YamlNode *node, Program *program,
                         GChecksum *digest)
{
    if (!need_items(builder, node, "command") ||
        !need_scalar(builder, item_at(node, 0), "a program"))
        return false;
    g_autoptr(GPtrArray) command = g_ptr_array_new();
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    for (guint i = 0; i < item_count(node); i++) {
        const YamlNode *item = item_at(node, i);
        if (!need_argument(builder, item))
            return false;
        g_autofree char *path =
            i == 0 ? find_program(builder, item) : file_named_by(builder, item->text);
        if (i == 0 && !path)
            return false;
        g_autofree char *content = path ? digest_of_file(path) : NULL;
        if (path && !content)
            return refuse(builder, item, "cannot read %s: %s", path, g_strerror(errno));
        if (path)
            g_ptr_array_add(files, plan_keep_pair(builder->plan, path, content));
        g_ptr_array_add(command, (void *)plan_keep_text(builder->plan, path ? path : item->text));
        digest_text(digest, item->text);
        digest_text(digest, path ? content : "");
    }
    program->command = plan_keep_list(builder->plan, command);
    program->files = plan_keep_list(builder->plan, files);
    return true;
}

static bool check_exit(PlanBuilder *builder, const YamlNode *key, const YamlNode *value)
{
    bool is_plain = key->text[0] != '0' || !key->text[1];
    if (!is_plain || !g_ascii_string_to_unsigned(key->text, 10, 0, MOST_EXIT_STATUS, NULL, NULL))
        return refuse(builder, key, "an exit status is a number from 0 to %d, not '%s'",
                      MOST_EXIT_STATUS, key->text);
    return need_scalar(builder, value, "a status") &&
           need_known(builder, value, "status", status_names());
}

static bool check_pattern(PlanBuilder *builder, const YamlNode *key, const YamlNode *value)
{
    const char *objection = why_not_readable(key->text);
    if (objection)
        return refuse(builder, key, "'%s' cannot be read from a program: %s", key->text, objection);
    if (!need_scalar(builder, value, "a pattern"))
        return false;
    g_autoptr(GError) cause = NULL;
    g_autoptr(GRegex) pattern = g_regex_new(value->text, 0, 0, &cause);
    if (!pattern)
        return refuse(builder, value, "%s", cause->message);
    return g_regex_get_capture_count(pattern) == 1 ||
           refuse(builder, value, "a pattern needs one group, as in 'rounds=(\\d+)', and has %d",
                  g_regex_get_capture_count(pattern));
}

/* `node` is a mapping, or anything else for no pairs. */
static const Pair *const *read_pairs(PlanBuilder *builder, const YamlNode *node, GChecksum *digest,
                                     bool (*check)(PlanBuilder *, const YamlNode *,
                                                   const YamlNode *))
{
    g_autoptr(GPtrArray) pairs = g_ptr_array_new();
    digest_text(digest, node && node->text ? node->text : "");
    for (guint i = 0; node && i < node->count; i++) {
        if (!check(builder, node->keys[i], node->items[i]))
            return NULL;
        g_ptr_array_add(pairs,
                        plan_keep_pair(builder->plan, node->keys[i]->text, node->items[i]->text));
        digest_text(digest, node->keys[i]->text);
        digest_text(digest, node->items[i]->text);
    }
    return plan_keep_list(builder->plan, pairs);
}

const Program *read_program(PlanBuilder *builder, const YamlNode *mapping)
{
    const YamlNode *exits = yaml_lookup(mapping, "exit");
    const YamlNode *read = yaml_lookup(mapping, "read");
    Program program = {.reads_json = read && g_strcmp0(read->text, "json") == 0};
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    if ((exits && !need_mapping(builder, exits, "exit", "{10: done, 20: unrealizable}")) ||
        (read && !program.reads_json &&
         !need_mapping(builder, read, "read", "{rounds: 'rounds=(\\d+)'}, or the word json")) ||
        !read_command(builder, yaml_lookup(mapping, "command"), &program, digest))
        return NULL;
    program.exits = read_pairs(builder, exits, digest, check_exit);
    program.patterns = program.exits ? read_pairs(builder, read, digest, check_pattern) : NULL;
    program.digest = plan_keep_text(builder->plan, g_checksum_get_string(digest));
    return program.patterns ? plan_keep(builder->plan, &program, sizeof program) : NULL;
}
