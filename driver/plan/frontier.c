#include "plan/frontier.h"

#include "plan/building.h"
#include "support/quantity.h"

char *split_parameter(const char *params, const char *name, char **others)
{
    g_auto(GStrv) pairs = g_strsplit(params, " ", -1);
    g_autoptr(GString) rest = g_string_new(NULL);
    char *value = NULL;
    for (char **pair = pairs; *pair; pair++)
        if (!value && g_str_has_prefix(*pair, name) && (*pair)[strlen(name)] == '=')
            value = g_strdup(*pair + strlen(name) + 1);
        else
            g_string_append_printf(rest, "%s%s", rest->len ? " " : "", *pair);
    if (value && others)
        *others = g_strdup(rest->str);
    return value;
}

bool read_frontier(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    bool is_undone = node->kind == YAML_NULL;
    if (!is_undone && !need_scalar(builder, node, "a frontier's parameter"))
        return false;
    entry->frontier = is_undone ? NULL : node;
    entry->options.frontier = is_undone ? NULL : plan_keep_text(builder->plan, node->text);
    return true;
}

static bool check_sizes(PlanBuilder *builder, const Sweep *sweep)
{
    for (guint64 i = 0; sweep->texts && i < sweep->count; i++)
        if (!parse_number(sweep->texts[i], &(double){0}))
            return refuse(builder, sweep->node,
                          "a frontier's values are decimal numbers, and '%s' is none",
                          sweep->texts[i]);
    return true;
}

bool check_frontier(PlanBuilder *builder, const CaseEntry *entry)
{
    if (!entry->frontier)
        return true;
    const char *names[PLAN_MAX_PARAMS + 1] = {0};
    for (guint i = 0; entry->params[i]; i++) {
        names[i] = entry->params[i]->name;
        if (g_str_equal(names[i], entry->options.frontier))
            return check_sizes(builder, entry->params[i]);
    }
    if (!names[0])
        return refuse(builder, entry->frontier,
                      "a frontier is one of the case's 'params', and the case on line %u has none",
                      entry->node->line);
    return need_known(builder, entry->frontier, "parameter", names);
}

typedef struct {
    Task *task;
    double size;
} Step;

static int by_size(const void *a, const void *b)
{
    const Step *one = a;
    const Step *other = b;
    return (one->size > other->size) - (one->size < other->size);
}

static void add_step(GHashTable *lines, Task *task)
{
    g_autofree char *others = NULL;
    g_autofree char *size = split_parameter(task->of->params, task->options->frontier, &others);
    if (!size)
        return;
    g_autofree char *key =
        g_strdup_printf("%p %u %s %s %s\n%s", (const void *)task->of->suite, task->solver->index,
                        task->k, task->options->frontier, others, task->of->name);
    if (!g_hash_table_contains(lines, key))
        g_hash_table_insert(lines, g_strdup(key), g_array_new(FALSE, FALSE, sizeof(Step)));
    Step step = {task, g_ascii_strtod(size, NULL)};
    g_array_append_val((GArray *)g_hash_table_lookup(lines, key), step);
}

void link_frontiers(Plan *plan)
{
    g_autoptr(GHashTable) lines =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref);
    for (guint i = 0; i < plan->tasks->len; i++)
        if (((const Task *)plan->tasks->pdata[i])->options->frontier)
            add_step(lines, plan->tasks->pdata[i]);
    GHashTableIter each;
    g_hash_table_iter_init(&each, lines);
    for (GArray *line; g_hash_table_iter_next(&each, NULL, (void **)&line);) {
        g_array_sort(line, by_size);
        for (guint i = 1; i < line->len; i++) {
            Task *smaller = g_array_index(line, Step, i - 1).task;
            Task *larger = g_array_index(line, Step, i).task;
            smaller->larger = larger;
            larger->smaller = smaller;
        }
    }
}
