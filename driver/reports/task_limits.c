#include "reports/task_limits.h"

#include "support/quantity.h"
#include "support/yaml_tree.h"

#include <math.h>

/* A job is stopped a little after its limit, and limits are round numbers. */
static double round_time_below(double seconds)
{
    for (int power = (int)floor(log10(fmax(seconds, 1e-6))); power >= -6; power--) {
        double round_time = floor(seconds / pow(10, power)) * pow(10, power);
        if (round_time >= 0.95 * seconds)
            return round_time;
    }
    return seconds;
}

/* `limit_s` is the one that stopped it, or NAN. Several threads use up a limit on CPU time in
 * less wall time, and a program that sleeps uses up one on wall time in less CPU time. */
static void set_timed_out(TaskResult *task, double limit_s)
{
    double used_s = result_figure(task, task->clock == CLOCK_CPU ? "cpu_s" : "wall_s");
    bool has_reached = isfinite(limit_s) && !(used_s < limit_s);
    task->timed_out_s = task->status != STATUS_TIMEOUT || task->is_skipped ? NAN
                        : has_reached                                      ? limit_s
                                      : round_time_below(used_s);
}

static double limit_in(const TaskResult *task, const char *column)
{
    return fmin(result_figure(task, column), INFINITY);
}

void limits_from_columns(const GPtrArray *tasks)
{
    for (guint i = 0; i < tasks->len; i++) {
        TaskResult *task = tasks->pdata[i];
        task->limit_s = limit_in(task, "limit_s");
        task->cpu_limit_s = limit_in(task, "cpu_limit_s");
        task->limit_mb = limit_in(task, "limit_mb");
        bool is_out_of_cpu = result_figure(task, "cpu_s") >= task->cpu_limit_s;
        set_timed_out(task, is_out_of_cpu ? task->cpu_limit_s : task->limit_s);
    }
}

typedef const char *QuantityParser(const char *text, double *amount);

/* The distinct values that a suite's entries give to a limit. Which entry made a case is not on
 * record, and cannot be told without the study's files. */
static GArray *configured(const YamlNode *root, const char *suite, const char *key,
                          QuantityParser *parse)
{
    GArray *values = g_array_new(false, false, sizeof(double));
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    const char *by_default = yaml_lookup_text(yaml_lookup(root, "defaults"), key);
    const YamlNode *entries = yaml_lookup(yaml_lookup(root, "suites"), suite);
    for (guint i = 0; entries && entries->kind == YAML_LIST && i < entries->count; i++) {
        const char *own = yaml_lookup_text(entries->items[i], key);
        const char *text = own ? own : by_default ? by_default : "none";
        double value;
        if (parse(text, &value))
            value = INFINITY;
        if (g_hash_table_add(seen, (gpointer)text))
            g_array_append_val(values, value);
    }
    return values;
}

static double only_value(const GArray *values)
{
    return values->len == 1 ? g_array_index(values, double, 0) : NAN;
}

static double greatest_up_to(const GArray *values, double most)
{
    double greatest = NAN;
    for (guint i = 0; i < values->len; i++)
        if (g_array_index(values, double, i) <= most)
            greatest = fmax(greatest, g_array_index(values, double, i));
    return greatest;
}

static void give_limits(TaskResult *task, const GArray *seconds, const GArray *bytes)
{
    task->limit_s = only_value(seconds);
    task->cpu_limit_s = INFINITY;
    task->limit_mb = only_value(bytes) / MEBIBYTE;
    set_timed_out(task, greatest_up_to(seconds, result_figure(task, "wall_s")));
    if (isnan(task->limit_s))
        task->limit_s = task->timed_out_s;
}

void limits_from_configuration(const GPtrArray *tasks, const char *configuration)
{
    g_autoptr(YamlTree) tree = configuration ? yaml_tree_parse("", configuration, NULL) : NULL;
    const YamlNode *root = tree ? tree->root : NULL;
    for (guint i = 0; i < tasks->len;) {
        const char *suite = ((const TaskResult *)tasks->pdata[i])->suite;
        g_autoptr(GArray) seconds = configured(root, suite, "timeout", parse_seconds);
        g_autoptr(GArray) bytes = configured(root, suite, "memory", parse_bytes);
        while (i < tasks->len && g_str_equal(((TaskResult *)tasks->pdata[i])->suite, suite))
            give_limits(tasks->pdata[i++], seconds, bytes);
    }
}
