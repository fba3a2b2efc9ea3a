/* The keys that say what a case's figures should be, or were for others. */
#include "plan/building.h"
#include "support/columns.h"

static bool read_choice(PlanBuilder *builder, const char *column, const YamlNode *node,
                        GPtrArray *choices)
{
    if (!node->text)
        return need_scalar(builder, node, "an expected value");
    const char *choice = node->kind == YAML_NULL ? "" : node->text;
    g_autofree char *fault = expectation_fault(column, choice);
    g_ptr_array_add(choices, (void *)plan_keep_text(builder->plan, choice));
    return !fault || refuse(builder, node, "%s", fault);
}

/* Which columns a program's JSON has is not known before it runs. */
static bool is_read_from_program(const Plan *plan, const char *column)
{
    for (guint i = 0; i < plan->solvers->len; i++) {
        const Program *program = ((const StudySolver *)plan->solvers->pdata[i])->program;
        if (program &&
            (program->reading.reads_json ? !why_not_readable(column)
                                         : pair_value(program->reading.patterns, column) != NULL))
            return true;
    }
    return false;
}

bool read_expect(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    if (!need_mapping(builder, node, "expect", "{status: shield, k: 1}"))
        return false;
    g_autoptr(GPtrArray) expectations = g_ptr_array_new();
    for (guint i = 0; i < node->count; i++) {
        if (!is_read_from_program(builder->plan, node->keys[i]->text) &&
            !note_behind(node->keys[i]->text) &&
            !need_known(builder, node->keys[i], "column", column_names()))
            return false;
        const char *column = plan_keep_text(builder->plan, node->keys[i]->text);
        const YamlNode *value = node->items[i];
        if (value->kind == YAML_LIST && !need_items(builder, value, column))
            return false;
        g_autoptr(GPtrArray) choices = g_ptr_array_new();
        for (guint j = 0; j < MAX(item_count(value), 1); j++)
            if (!read_choice(builder, column, item_at(value, j), choices))
                return false;
        Expectation expectation = {column, plan_keep_list(builder->plan, choices)};
        g_ptr_array_add(expectations, plan_keep(builder->plan, &expectation, sizeof expectation));
    }
    entry->options.expect = plan_keep_list(builder->plan, expectations);
    return true;
}

bool read_published(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    if (!need_mapping(builder, node, "published", "{seconds: 34, gates: 890}"))
        return false;
    g_autoptr(GPtrArray) figures = g_ptr_array_new();
    for (guint i = 0; i < node->count; i++) {
        const YamlNode *key = node->keys[i];
        const YamlNode *value = node->items[i];
        if (value->kind == YAML_NULL && strchr(key->text, ':'))
            return refuse(builder, key, "put a space after the colon");
        if (value->kind == YAML_NULL && g_ascii_isdigit(key->text[0]))
            return refuse(builder, key,
                          "a comma ends a value here; write numbers like 13140 and 0.1");
        if (!value->text)
            return need_scalar(builder, value, "a published figure");
        if (value->kind == YAML_NULL)
            continue;
        g_ptr_array_add(figures, plan_keep_pair(builder->plan, key->text, value->text));
    }
    entry->options.published = plan_keep_list(builder->plan, figures);
    return true;
}
