/* The shapes that a configuration's values can be asked to have. */
#include "plan/building.h"
#include "support/failure.h"

guint item_count(const YamlNode *node)
{
    return node->kind == YAML_LIST ? node->count : node->kind != YAML_NULL;
}

const YamlNode *item_at(const YamlNode *node, guint index)
{
    return node->kind == YAML_LIST ? node->items[index] : node;
}

bool need_scalar(PlanBuilder *builder, const YamlNode *node, const char *what)
{
    if (node->kind == YAML_LIST)
        return refuse(builder, node, "%s is one value, not a list", what);
    if (node->kind == YAML_MAP)
        return refuse(builder, node,
                      "%s is one value, not a mapping; put quotes around text with { or : in it",
                      what);
    return (node->kind == YAML_SCALAR && *node->text) || refuse(builder, node, "%s is empty", what);
}

bool need_items(PlanBuilder *builder, const YamlNode *node, const char *what)
{
    return item_count(node) > 0 || refuse(builder, node, "%s needs at least one value", what);
}

bool need_mapping(PlanBuilder *builder, const YamlNode *node, const char *what, const char *example)
{
    return node->kind == YAML_MAP || node->kind == YAML_NULL ||
           refuse(builder, node, "%s is a mapping, such as %s", what, example);
}

bool need_known(PlanBuilder *builder, const YamlNode *node, const char *what,
                const char *const *words)
{
    if (g_strv_contains(words, node->text))
        return true;
    g_autofree char *suggestion = strchr(node->text, ':') ? g_strdup("put a space after the colon")
                                                          : suggest_word(node->text, words);
    return refuse(builder, node, "unknown %s '%s'; %s", what, node->text, suggestion);
}

bool read_count(PlanBuilder *builder, const YamlNode *node, const char *what, guint most,
                guint *count)
{
    if (!need_scalar(builder, node, what))
        return false;
    g_autofree char *text = g_strstrip(g_strdup(node->text));
    guint64 number = 0;
    if (!g_ascii_string_to_unsigned(text, 10, 1, most, &number, NULL))
        return refuse(builder, node, "%s must be a whole number from 1 to %u, not '%s'", what, most,
                      text);
    *count = (guint)number;
    return true;
}
