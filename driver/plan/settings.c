/* The keys that are the engine's settings. */
#include "plan/building.h"

char *setting_text(const YamlNode *node)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < item_count(node); i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "\n" : "", item_at(node, i)->text);
    return g_string_free(text, FALSE);
}

static bool is_list_setting(const char *key)
{
    const char *value_name = setting_of(key)->value_name;
    return value_name && g_str_has_suffix(value_name, "...");
}

static bool set_from(PlanBuilder *builder, ShieldsynthRequest *request, const char *key,
                     const YamlNode *node)
{
    bool is_list = node->kind == YAML_LIST && is_list_setting(key);
    for (guint i = 0; i < (is_list ? node->count : 1); i++)
        if (!need_scalar(builder, is_list ? node->items[i] : node, key))
            return false;
    g_autofree char *text = setting_text(node);
    g_autofree char *cause = NULL;
    return shieldsynth_request_set(request, key, text, &cause) ||
           refuse(builder, node, "%s", cause);
}

static bool read_ks(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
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
static bool change_setting(PlanBuilder *builder, const char *key, const YamlNode *node,
                           CaseEntry *entry)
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
        g_ptr_array_add(changed, plan_keep_pair(builder->plan, settings[i].key, value));
    }
    entry->options.settings = plan_keep_list(builder->plan, changed);
    return true;
}

bool read_setting(PlanBuilder *builder, const YamlNode *key, const YamlNode *value,
                  const char *const *other_keys, CaseEntry *entry)
{
    if (g_str_equal(key->text, "k"))
        return read_ks(builder, value, entry);
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (; *other_keys; other_keys++)
        g_ptr_array_add(known, (void *)*other_keys);
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (size_t i = 0; i < count; i++)
        g_ptr_array_add(known, (void *)settings[i].key);
    g_ptr_array_add(known, NULL);
    return need_known(builder, key, "key", (const char *const *)known->pdata) &&
           change_setting(builder, key->text, value, entry);
}
