#include "reports/task_result.h"

#include "plan/solver.h"

#include <math.h>
#include <string.h>

const char *time_label(Clock clock)
{
    return clock == CLOCK_CPU ? "CPU time [s]" : "time [s]";
}

static guint hash_case(gconstpointer data)
{
    const TaskResult *task = data;
    return (g_str_hash(task->suite) * 8191 + g_str_hash(task->name)) * 8191 +
           g_str_hash(task->params);
}

static gboolean is_same_case(gconstpointer first, gconstpointer second)
{
    const TaskResult *a = first;
    const TaskResult *b = second;
    return g_str_equal(a->suite, b->suite) && g_str_equal(a->name, b->name) &&
           g_str_equal(a->params, b->params);
}

static guint hash_task(gconstpointer data)
{
    const TaskResult *task = data;
    return (hash_case(task) * 8191 + g_str_hash(task->k_asked)) * 8191 + g_str_hash(task->solver);
}

static gboolean is_same_task(gconstpointer first, gconstpointer second)
{
    const TaskResult *a = first;
    const TaskResult *b = second;
    return is_same_case(a, b) && g_str_equal(a->k_asked, b->k_asked) &&
           g_str_equal(a->solver, b->solver);
}

GHashTable *case_set_new(void)
{
    return g_hash_table_new(hash_case, is_same_case);
}

GHashTable *task_set_new(void)
{
    return g_hash_table_new(hash_task, is_same_task);
}

static void task_result_free(gpointer data)
{
    TaskResult *task = data;
    g_ptr_array_unref(task->jobs);
    g_free(task);
}

static TaskResult *task_of(const Row *job, GHashTable *known, GPtrArray *tasks)
{
    const char *solver = row_get(job, "solver");
    TaskResult named = {.suite = row_get(job, "suite"),
                        .name = row_get(job, "case"),
                        .params = row_get(job, "params"),
                        .k_asked = row_get(job, "k_asked"),
                        .solver = *solver ? solver : DEFAULT_SOLVER};
    TaskResult *task = g_hash_table_lookup(known, &named);
    if (!task) {
        task = g_memdup2(&named, sizeof named);
        task->jobs = g_ptr_array_new();
        g_hash_table_add(known, task);
        g_ptr_array_add(tasks, task);
    }
    return task;
}

bool is_contradicted_by(const Row *job, const char *solver)
{
    g_autofree char *list = g_strconcat(", ", row_get(job, "contradicts"), ", ", NULL);
    g_autofree char *item = g_strconcat(", ", solver, ", ", NULL);
    return *solver && strstr(list, item);
}

static void find_disputes(const GPtrArray *tasks)
{
    g_autoptr(GHashTable) doubted =
        g_hash_table_new_full(hash_case, is_same_case, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < tasks->len; i++) {
        TaskResult *task = tasks->pdata[i];
        if (task->summary.verdict != VERDICT_UNCONFIRMED || !result_is_contradicted(task))
            continue;
        if (!g_hash_table_contains(doubted, task))
            g_hash_table_insert(doubted, task, g_ptr_array_new());
        GPtrArray *others = g_hash_table_lookup(doubted, task);
        for (guint o = 0; o < others->len; o++) {
            TaskResult *other = others->pdata[o];
            if (is_contradicted_by(task->summary.shown, other->solver))
                task->is_disputed = true;
            if (is_contradicted_by(other->summary.shown, task->solver))
                other->is_disputed = true;
        }
        g_ptr_array_add(others, task);
    }
}

GPtrArray *task_results_of(const GPtrArray *jobs, const char *folder, Clock clock)
{
    g_autoptr(GHashTable) known = task_set_new();
    GPtrArray *tasks = g_ptr_array_new_with_free_func(task_result_free);
    bool names_solvers = false;
    for (guint i = 0; i < jobs->len; i++) {
        TaskResult *task = task_of(jobs->pdata[i], known, tasks);
        g_ptr_array_add(task->jobs, jobs->pdata[i]);
        names_solvers |= !g_str_equal(task->solver, DEFAULT_SOLVER);
    }
    for (guint i = 0; i < tasks->len; i++) {
        TaskResult *task = tasks->pdata[i];
        task->summary = summary_of((Row *const *)task->jobs->pdata, task->jobs->len);
        task->names_solver = names_solvers;
        task->status = row_status(task->summary.shown);
        task->folder = folder;
        task->clock = clock;
    }
    find_disputes(tasks);
    return tasks;
}

double result_figure(const TaskResult *task, const char *column)
{
    return summary_figure(&task->summary, column);
}

const char *result_text(const TaskResult *task, const char *column)
{
    if (task->is_skipped && g_str_equal(column, "status"))
        return result_outcome(task);
    return g_str_equal(column, "solver") ? task->solver : summary_text(&task->summary, column);
}

bool any_result(const GPtrArray *tasks, bool (*test)(const TaskResult *))
{
    for (guint i = 0; i < tasks->len; i++)
        if (test(tasks->pdata[i]))
            return true;
    return false;
}

bool result_is_disturbed(const TaskResult *task)
{
    return *task->summary.disturbed;
}

bool result_is_verified(const TaskResult *task)
{
    return g_str_equal(result_text(task, "verified"), "true");
}

bool result_is_contradicted(const TaskResult *task)
{
    return *result_text(task, "contradicts");
}

bool result_is_wrong(const TaskResult *task)
{
    return task->summary.verdict == VERDICT_WRONG || task->status == STATUS_WRONG;
}

bool result_is_solved(const TaskResult *task)
{
    return is_answer(task->status) && task->summary.verdict != VERDICT_NONE &&
           !result_is_wrong(task) && !task->is_disputed;
}

const char *result_outcome(const TaskResult *task)
{
    return task->is_skipped ? "skipped"
                            : status_name(result_is_wrong(task) ? STATUS_WRONG : task->status);
}

double result_time_limit(const TaskResult *task)
{
    return task->clock == CLOCK_CPU && isfinite(task->cpu_limit_s)
               ? task->cpu_limit_s
               : fmin(task->limit_s, task->cpu_limit_s);
}

/* A program that slept until its wall time ran out has used little CPU time, and was not quick. */
double result_time_out_place(const TaskResult *task)
{
    double limit_s = result_time_limit(task);
    bool is_at_cpu_limit = task->clock == CLOCK_CPU && task->status == STATUS_TIMEOUT &&
                           !task->is_skipped && isfinite(limit_s);
    return is_at_cpu_limit ? limit_s : task->timed_out_s;
}

char *result_title(const TaskResult *task)
{
    GString *title = g_string_new(task->name);
    if (*task->params)
        g_string_append_printf(title, " %s", task->params);
    if (*task->k_asked && !g_str_equal(task->k_asked, "min"))
        g_string_append_printf(title, " k=%s", task->k_asked);
    if (task->names_solver)
        g_string_append_printf(title, " by %s", task->solver);
    return g_string_free(title, false);
}

char *instance_title(const TaskResult *task)
{
    TaskResult unnamed = *task;
    unnamed.names_solver = false;
    g_autofree char *title = result_title(&unnamed);
    return g_strconcat(task->suite, "/", title, NULL);
}

GStrv result_params(const TaskResult *task)
{
    g_autoptr(GStrvBuilder) parts = g_strv_builder_new();
    g_auto(GStrv) pairs = g_strsplit(task->params, " ", -1);
    for (char **pair = pairs; *pair; pair++) {
        size_t length = strcspn(*pair, "=");
        g_autofree char *name = g_strndup(*pair, length);
        g_strv_builder_add(parts, name);
        g_strv_builder_add(parts, *pair + length + ((*pair)[length] == '='));
    }
    return g_strv_builder_end(parts);
}

bool is_negative(Status status)
{
    return is_answer(status) && !may_have_circuit(status);
}

bool is_at_limit(Status status)
{
    return status == STATUS_TIMEOUT || status == STATUS_MEMOUT;
}
