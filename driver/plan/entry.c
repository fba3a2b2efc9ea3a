/* The keys of a case. */
#include "plan/building.h"
#include "support/quantity.h"

#include <math.h>

CaseEntry entry_with_nothing_set(void)
{
    static const void *const nothing[] = {NULL};
    static const char *const least_k[] = {"min", NULL};
    static const char *const aiger[] = {"aag", NULL};
    const void *empty = nothing;
    return (CaseEntry){
        .specs = empty,
        .params = empty,
        .ks = least_k,
        .solvers = G_MAXUINT64,
        .options = {.settings = empty,
                    .valid = empty,
                    .formats = aiger,
                    .limits = {INFINITY, INFINITY, INFINITY},
                    .repeat = 1,
                    .expect = empty,
                    .published = empty},
    };
}

static bool read_name(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    if (!need_scalar(builder, node, "a case's name"))
        return false;
    entry->name = plan_keep_text(builder->plan, node->text);
    return true;
}

static bool read_limit(PlanBuilder *builder, const YamlNode *node, const char *key,
                       const char *(*parse)(const char *, double *), double *limit)
{
    *limit = INFINITY;
    if (node->kind == YAML_NULL || (node->text && g_ascii_strcasecmp(node->text, "none") == 0))
        return true;
    if (!need_scalar(builder, node, key))
        return false;
    const char *advice = parse(node->text, limit);
    return !advice || refuse(builder, node, "%s cannot be '%s': %s", key, node->text, advice);
}

static bool read_timeout(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    return read_limit(builder, node, "timeout", parse_seconds, &entry->options.limits.seconds);
}

static bool read_cpu_limit(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    return read_limit(builder, node, "cpu_limit", parse_seconds,
                      &entry->options.limits.cpu_seconds);
}

static bool read_memory(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    return read_limit(builder, node, "memory", parse_bytes, &entry->options.limits.bytes);
}

static bool read_repeat(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    return read_count(builder, node, "repeat", G_MAXUINT, &entry->options.repeat);
}

static bool read_emit(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    g_autoptr(GHashTable) wanted = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < item_count(node); i++) {
        const YamlNode *item = item_at(node, i);
        if (!need_scalar(builder, item, "a format") ||
            !need_known(builder, item, "format", shieldsynth_formats()))
            return false;
        g_hash_table_add(wanted, (void *)item->text);
    }
    g_autoptr(GPtrArray) formats = g_ptr_array_new();
    for (const char *const *format = shieldsynth_formats(); *format; format++)
        if (g_hash_table_contains(wanted, *format))
            g_ptr_array_add(formats, (void *)*format);
    entry->options.formats = plan_keep_list(builder->plan, formats);
    return true;
}

/* Besides these, each of the engine's settings is a key. */
static const struct {
    const char *key;
    bool (*read)(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
} keys[] = {
    {"case", read_name},           {"specs", read_specs},           {"each", read_each},
    {"subsets", read_subsets},     {"valid", read_valid},           {"params", read_params},
    {"frontier", read_frontier},   {"solvers", read_solver_choice}, {"emit", read_emit},
    {"timeout", read_timeout},     {"cpu_limit", read_cpu_limit},   {"memory", read_memory},
    {"repeat", read_repeat},       {"expect", read_expect},         {"answers", read_answers},
    {"published", read_published},
};

static bool read_key(PlanBuilder *builder, const YamlNode *key, const YamlNode *value,
                     CaseEntry *entry)
{
    const char *names[G_N_ELEMENTS(keys) + 1] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (g_str_equal(key->text, keys[i].key))
            return keys[i].read(builder, value, entry);
        names[i] = keys[i].key;
    }
    return read_setting(builder, key, value, names, entry);
}

bool read_entry(PlanBuilder *builder, const YamlNode *mapping, CaseEntry *entry)
{
    for (guint i = 0; i < mapping->count; i++)
        if (!read_key(builder, mapping->keys[i], mapping->items[i], entry))
            return false;
    return true;
}
