/* A case's parameters: lists and ranges of values. */
#include "plan/building.h"
#include "support/plain_text.h"

#include <shieldsynth.h>

/* The length of a range between two such numbers cannot overflow. */
#define LARGEST_DECIMAL G_GINT64_CONSTANT(999999999999999999)

char *parameter_fault(const char *name, const char *value)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    char *cause = NULL;
    return shieldsynth_request_set_parameter(request, name, value, &cause) ? NULL : cause;
}

static bool parse_whole(const char *text, gint64 *value)
{
    g_autofree char *stripped = g_strstrip(g_strdup(text));
    return g_ascii_string_to_signed(stripped, 10, -LARGEST_DECIMAL, LARGEST_DECIMAL, value, NULL);
}

static bool read_value(PlanBuilder *builder, const char *name, const YamlNode *node, gint64 *value)
{
    if (!need_scalar(builder, node, "a parameter's value"))
        return false;
    g_autofree char *cause = parameter_fault(name, node->text);
    if (cause)
        return refuse(builder, node, "%s", cause);
    return parse_whole(node->text, value) ||
           refuse(builder, node, "a range's ends are decimal numbers of up to 18 digits");
}

static bool is_one_word(const char *text)
{
    for (; *text; text = g_utf8_next_char(text))
        if (*text == ' ' || is_steering(g_utf8_get_char(text)))
            return false;
    return true;
}

/* A number that a specification could take gets its plain spelling, and a word stays as it is. */
static const char *read_item(PlanBuilder *builder, const YamlNode *node, Sweep *sweep,
                             gint64 *value)
{
    if (!need_scalar(builder, node, "a parameter's value"))
        return NULL;
    g_autofree char *fault = parameter_fault(sweep->name, node->text);
    if (fault && !sweep->word)
        sweep->word = node;
    g_autofree char *text = parse_whole(node->text, value) && !fault
                                ? g_strdup_printf("%" G_GINT64_FORMAT, *value)
                                : g_strdup(node->text);
    if (is_one_word(text))
        return plan_keep_text(builder->plan, text);
    refuse(builder, node, "a parameter's value is a number or one word, without spaces");
    return NULL;
}

static bool read_list(PlanBuilder *builder, const YamlNode *node, Sweep *sweep)
{
    sweep->count = item_count(node);
    gint64 *values = block_pool_take(&builder->plan->objects, (sweep->count + 1) * sizeof *values);
    const char **texts =
        block_pool_take(&builder->plan->objects, (sweep->count + 1) * sizeof *texts);
    sweep->values = values;
    sweep->texts = texts;
    for (guint i = 0; i < sweep->count; i++) {
        texts[i] = read_item(builder, item_at(node, i), sweep, &values[i]);
        if (!texts[i])
            return false;
    }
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

char *sweep_text(const Sweep *sweep, guint64 index)
{
    return sweep->texts ? g_strdup(sweep->texts[index])
                        : g_strdup_printf("%" G_GINT64_FORMAT, sweep_value(sweep, index));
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
