/* The keys of a case. */
#include "plan/building.h"
#include "support/quantity.h"

#include <math.h>
#include <shieldsynth.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShieldsynthRequest, shieldsynth_request_free)

Entry entry_with_nothing_set(void)
{
    static const void *const nothing[] = {NULL};
    static const char *const least_k[] = {"min", NULL};
    static const char *const aiger[] = {"aag", NULL};
    const void *empty = nothing;
    return (Entry){
        .specs = empty,
        .params = empty,
        .ks = least_k,
        .options = {.settings = empty,
                    .valid = empty,
                    .formats = aiger,
                    .limits = {INFINITY, INFINITY},
                    .repeat = 1,
                    .expect = empty,
                    .published = empty},
    };
}

static bool read_name(Builder *builder, const YamlNode *node, Entry *entry)
{
    if (!need_scalar(builder, node, "a case's name"))
        return false;
    entry->name = plan_keep_text(builder->plan, node->text);
    return true;
}

static bool set_from(Builder *builder, ShieldsynthRequest *request, const char *key,
                     const YamlNode *node)
{
    g_autofree char *cause = NULL;
    return need_scalar(builder, node, key) &&
           (shieldsynth_request_set(request, key, node->text, &cause) ||
            refuse(builder, node, "%s", cause));
}

static bool read_ks(Builder *builder, const YamlNode *node, Entry *entry)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    g_autoptr(GPtrArray) ks = g_ptr_array_new();
    for (guint i = 0; i < item_count(node); i++) {
        if (!set_from(builder, request, "k", item_at(node, i)))
            return false;
        const char *k = plan_keep_text(builder->plan, shieldsynth_request_get(request, "k"));
        g_ptr_array_add(ks, (void *)k);
    }
    entry->ks = plan_keep_list(builder->plan, ks);
    return need_items(builder, node, "k");
}

/* Keeps the engine's order and spelling, so that equal settings give equal identities. */
static bool read_setting(Builder *builder, const char *key, const YamlNode *node, Entry *entry)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    for (const Pair *const *earlier = entry->options.settings; *earlier; earlier++)
        if (!g_str_equal((*earlier)->key, key))
            shieldsynth_request_set(request, (*earlier)->key, (*earlier)->value, NULL);
    if (node->kind != YAML_NULL && !set_from(builder, request, key, node))
        return false;

    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    g_autoptr(GPtrArray) changed = g_ptr_array_new();
    for (size_t i = 0; i < count; i++) {
        const char *value = shieldsynth_request_get(request, settings[i].key);
        if (g_strcmp0(value, settings[i].default_value) == 0)
            continue;
        Pair pair = {settings[i].key, plan_keep_text(builder->plan, value)};
        g_ptr_array_add(changed, plan_keep(builder->plan, &pair, sizeof pair));
    }
    entry->options.settings = plan_keep_list(builder->plan, changed);
    return true;
}

static const Sweep *read_sweep(Builder *builder, const YamlNode *name, const YamlNode *node)
{
    if (!*name->text || strpbrk(name->text, "=: \t\n")) {
        refuse(builder, name, "a parameter is written as 'b: 4' or 'b: [4, 8]'");
        return NULL;
    }
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    g_autoptr(GPtrArray) values = g_ptr_array_new();
    for (guint i = 0; i < item_count(node); i++) {
        const YamlNode *item = item_at(node, i);
        g_autofree char *cause = NULL;
        if (!need_scalar(builder, item, "a parameter's value"))
            return NULL;
        if (!shieldsynth_request_set_parameter(request, name->text, item->text, &cause)) {
            refuse(builder, item, "%s", cause);
            return NULL;
        }
        g_autofree char *value =
            g_strdup_printf("%" G_GINT64_FORMAT, g_ascii_strtoll(item->text, NULL, 10));
        g_ptr_array_add(values, (void *)plan_keep_text(builder->plan, value));
    }
    if (!need_items(builder, node, "a parameter"))
        return NULL;
    Sweep sweep = {plan_keep_text(builder->plan, name->text),
                   plan_keep_list(builder->plan, values)};
    return plan_keep(builder->plan, &sweep, sizeof sweep);
}

static bool read_params(Builder *builder, const YamlNode *node, Entry *entry)
{
    if (!need_mapping(builder, node, "params", "{b: [4, 8]}"))
        return false;
    if (node->count > PLAN_MAX_PARAMS)
        return refuse(builder, node, "%u parameters are over the limit of %d", node->count,
                      PLAN_MAX_PARAMS);
    g_autoptr(GPtrArray) sweeps = g_ptr_array_new();
    for (guint i = 0; i < node->count; i++) {
        const Sweep *sweep = read_sweep(builder, node->keys[i], node->items[i]);
        if (!sweep)
            return false;
        g_ptr_array_add(sweeps, (void *)sweep);
    }
    entry->params = plan_keep_list(builder->plan, sweeps);
    return true;
}

static bool read_limit(Builder *builder, const YamlNode *node, const char *key,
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

static bool read_timeout(Builder *builder, const YamlNode *node, Entry *entry)
{
    return read_limit(builder, node, "timeout", parse_seconds, &entry->options.limits.seconds);
}

static bool read_memory(Builder *builder, const YamlNode *node, Entry *entry)
{
    return read_limit(builder, node, "memory", parse_bytes, &entry->options.limits.bytes);
}

static bool read_repeat(Builder *builder, const YamlNode *node, Entry *entry)
{
    return read_count(builder, node, "repeat", G_MAXUINT, &entry->options.repeat);
}

static bool read_emit(Builder *builder, const YamlNode *node, Entry *entry)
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
    bool (*read)(Builder *builder, const YamlNode *node, Entry *entry);
} keys[] = {
    {"case", read_name},
    {"specs", read_specs},
    {"each", read_each},
    {"subsets", read_subsets},
    {"valid", read_valid},
    {"params", read_params},
    {"k", read_ks},
    {"emit", read_emit},
    {"timeout", read_timeout},
    {"memory", read_memory},
    {"repeat", read_repeat},
    {"expect", read_expect},
    {"published", read_published},
};

static bool read_key(Builder *builder, const YamlNode *key, const YamlNode *value, Entry *entry)
{
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (g_str_equal(key->text, keys[i].key))
            return keys[i].read(builder, value, entry);
        g_ptr_array_add(known, (void *)keys[i].key);
    }
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (size_t i = 0; i < count; i++)
        if (!g_str_equal(settings[i].key, "k"))
            g_ptr_array_add(known, (void *)settings[i].key);
    g_ptr_array_add(known, NULL);
    return need_known(builder, key, "key", (const char *const *)known->pdata) &&
           read_setting(builder, key->text, value, entry);
}

bool read_entry(Builder *builder, const YamlNode *mapping, Entry *entry)
{
    for (guint i = 0; i < mapping->count; i++)
        if (!read_key(builder, mapping->keys[i], mapping->items[i], entry))
            return false;
    return true;
}
