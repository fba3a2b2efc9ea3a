/* A case's parameters: lists and ranges of values. */
#include "plan/building.h"

#include <shieldsynth.h>

static bool read_value(PlanBuilder *builder, const char *name, const YamlNode *node, gint64 *value)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    g_autofree char *cause = NULL;
    if (!need_scalar(builder, node, "a parameter's value"))
        return false;
    *value = g_ascii_strtoll(node->text, NULL, 10);
    return shieldsynth_request_set_parameter(request, name, node->text, &cause) ||
           refuse(builder, node, "%s", cause);
}

static bool read_list(PlanBuilder *builder, const YamlNode *node, Sweep *sweep)
{
    sweep->count = item_count(node);
    gint64 *values = block_pool_take(&builder->plan->objects, (sweep->count + 1) * sizeof *values);
    sweep->values = values;
    for (guint i = 0; i < sweep->count; i++)
        if (!read_value(builder, sweep->name, item_at(node, i), &values[i]))
            return false;
    return need_items(builder, node, "a parameter");
}

static guint64 count_range(const Sweep *sweep, gint64 last)
{
    if (sweep->times == 1)
        return (guint64)(last - sweep->first) / sweep->step + 1;
    guint64 count = 1;
    for (gint64 value = sweep->first; value <= last / sweep->times; value *= sweep->times)
        count++;
    return count;
}

static bool read_range(PlanBuilder *builder, const YamlNode *node, Sweep *sweep)
{
    static const char *const keys[] = {"from", "to", "step", "times", NULL};
    for (guint i = 0; i < node->count; i++)
        if (!need_known(builder, node->keys[i], "key", keys))
            return false;
    const YamlNode *from = yaml_lookup(node, "from");
    const YamlNode *to = yaml_lookup(node, "to");
    const YamlNode *step = yaml_lookup(node, "step");
    const YamlNode *times = yaml_lookup(node, "times");
    if (!from || !to || (step && times))
        return refuse(builder, node,
                      "a range is {from: 2, to: 64}, with 'step' or 'times' or neither");
    gint64 last = 0;
    if (!read_value(builder, sweep->name, from, &sweep->first) ||
        !read_value(builder, sweep->name, to, &last) ||
        (step && !read_count(builder, step, "step", G_MAXINT, &sweep->step)) ||
        (times && !read_count(builder, times, "times", G_MAXINT, &sweep->times)))
        return false;
    if (last < sweep->first)
        return refuse(builder, to, "a range counts upwards, so 'to' cannot be below 'from'");
    if (times && (sweep->times < 2 || sweep->first < 1))
        return refuse(builder, times,
                      "this range never grows; 'times' starts at 2, and 'from' at 1");
    sweep->count = count_range(sweep, last);
    return true;
}

gint64 sweep_value(const Sweep *sweep, guint64 index)
{
    if (sweep->values)
        return sweep->values[index];
    if (sweep->times == 1)
        return sweep->first + (gint64)(index * sweep->step);
    gint64 value = sweep->first;
    for (; index > 0; index--)
        value *= sweep->times;
    return value;
}

bool read_params(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    if (!need_mapping(builder, node, "params", "{b: [4, 8]}"))
        return false;
    if (node->count > PLAN_MAX_PARAMS)
        return refuse(builder, node, "%u parameters are over the limit of %d", node->count,
                      PLAN_MAX_PARAMS);
    g_autoptr(GPtrArray) sweeps = g_ptr_array_new();
    for (guint i = 0; i < node->count; i++) {
        const YamlNode *name = node->keys[i];
        if (!*name->text || strpbrk(name->text, "=: \t\n"))
            return refuse(builder, name, "a parameter is written as 'b: 4' or 'b: [4, 8]'");
        Sweep sweep = {plan_keep_text(builder->plan, name->text), name, .step = 1, .times = 1};
        if (!(node->items[i]->kind == YAML_MAP ? read_range : read_list)(builder, node->items[i],
                                                                         &sweep))
            return false;
        g_ptr_array_add(sweeps, plan_keep(builder->plan, &sweep, sizeof sweep));
    }
    entry->params = plan_keep_list(builder->plan, sweeps);
    return true;
}
