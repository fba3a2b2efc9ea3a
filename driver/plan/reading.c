/* The keys that say what a program's ending and output mean: `exit`, `output` and `read`. */
#include "plan/building.h"
#include "support/columns.h"
#include "support/digest.h"
#include "support/status.h"

enum {
    MOST_EXIT_STATUS = 255
};

static bool need_status(PlanBuilder *builder, const YamlNode *node)
{
    return need_scalar(builder, node, "a status") &&
           need_known(builder, node, "status", status_names());
}

static GRegex *compile(PlanBuilder *builder, const YamlNode *node)
{
    if (!need_scalar(builder, node, "a pattern"))
        return NULL;
    g_autoptr(GError) cause = NULL;
    GRegex *pattern = g_regex_new(node->text, 0, 0, &cause);
    if (!pattern)
        refuse(builder, node, "%s", cause->message);
    return pattern;
}

static bool check_exit(PlanBuilder *builder, const YamlNode *key, const YamlNode *value)
{
    bool is_plain = key->text[0] != '0' || !key->text[1];
    if (!is_plain || !g_ascii_string_to_unsigned(key->text, 10, 0, MOST_EXIT_STATUS, NULL, NULL))
        return refuse(builder, key, "an exit status is a number from 0 to %d, not '%s'",
                      MOST_EXIT_STATUS, key->text);
    return need_status(builder, value);
}

static bool check_output(PlanBuilder *builder, const YamlNode *key, const YamlNode *value)
{
    g_autoptr(GRegex) pattern = compile(builder, key);
    return pattern && need_status(builder, value);
}

static bool check_pattern(PlanBuilder *builder, const YamlNode *key, const YamlNode *value)
{
    const char *objection = why_not_readable(key->text);
    if (objection)
        return refuse(builder, key, "'%s' cannot be read from a program: %s", key->text, objection);
    g_autoptr(GRegex) pattern = compile(builder, value);
    return pattern &&
           (g_regex_get_capture_count(pattern) == 1 ||
            refuse(builder, value, "a pattern needs one group, as in 'rounds=(\\d+)', and has %d",
                   g_regex_get_capture_count(pattern)));
}

/* `node` is a mapping, or anything else for no pairs. */
static bool read_pairs(PlanBuilder *builder, const YamlNode *node,
                       bool (*check)(PlanBuilder *, const YamlNode *, const YamlNode *),
                       const Pair *const **list)
{
    g_autoptr(GPtrArray) pairs = g_ptr_array_new();
    for (guint i = 0; node && i < node->count; i++) {
        if (!check(builder, node->keys[i], node->items[i]))
            return false;
        g_ptr_array_add(pairs,
                        plan_keep_pair(builder->plan, node->keys[i]->text, node->items[i]->text));
    }
    *list = plan_keep_list(builder->plan, pairs);
    return true;
}

bool read_reading(PlanBuilder *builder, const YamlNode *mapping, Reading *reading)
{
    const YamlNode *exits = yaml_lookup(mapping, "exit");
    const YamlNode *output = yaml_lookup(mapping, "output");
    const YamlNode *read = yaml_lookup(mapping, "read");
    reading->reads_json = read && g_strcmp0(read->text, "json") == 0;
    return (!exits || need_mapping(builder, exits, "exit", "{10: done, 20: unrealizable}")) &&
           (!output ||
            need_mapping(builder, output, "output", "{'^UNREALIZABLE': unrealizable}")) &&
           (!read || reading->reads_json ||
            need_mapping(builder, read, "read", "{rounds: 'rounds=(\\d+)'}, or the word json")) &&
           read_pairs(builder, exits, check_exit, &reading->exits) &&
           read_pairs(builder, output, check_output, &reading->outputs) &&
           read_pairs(builder, read, check_pattern, &reading->patterns);
}

static void digest_pairs(GChecksum *digest, const YamlNode *node)
{
    digest_text(digest, node && node->text ? node->text : "");
    for (guint i = 0; node && node->kind == YAML_MAP && i < node->count; i++) {
        digest_text(digest, node->keys[i]->text);
        digest_text(digest, node->items[i]->text ? node->items[i]->text : "");
    }
}

/* A key that release 2 lacked adds nothing while it is absent, so that its results still stand. */
char *digest_with_reading(const char *const *texts, const YamlNode *mapping)
{
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    for (; *texts; texts++)
        digest_text(digest, *texts);
    digest_pairs(digest, yaml_lookup(mapping, "exit"));
    digest_pairs(digest, yaml_lookup(mapping, "read"));
    if (yaml_lookup(mapping, "output"))
        digest_pairs(digest, yaml_lookup(mapping, "output"));
    return g_strdup(g_checksum_get_string(digest));
}
