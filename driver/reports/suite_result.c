#include "reports/suite_result.h"

#include "reports/published.h"

#include <math.h>

static void case_free(gpointer data)
{
    CaseResult *of = data;
    g_ptr_array_unref(of->tasks);
    g_clear_pointer(&of->published, g_hash_table_unref);
    g_free(of);
}

static void suite_free(gpointer data)
{
    SuiteResult *suite = data;
    g_ptr_array_unref(suite->cases);
    g_ptr_array_unref(suite->instances);
    g_ptr_array_unref(suite->published_keys);
    g_free(suite);
}

static SuiteResult *suite_named(Study *study, GHashTable *suites, const char *name)
{
    SuiteResult *suite = g_hash_table_lookup(suites, name);
    if (!suite) {
        suite = g_new(SuiteResult, 1);
        *suite = (SuiteResult){name, g_ptr_array_new_with_free_func(case_free),
                               g_ptr_array_new_with_free_func(g_free),
                               g_ptr_array_new_with_free_func(g_free)};
        g_hash_table_insert(suites, (gpointer)name, suite);
        g_ptr_array_add(study->suites, suite);
    }
    return suite;
}

static void add_task(SuiteResult *suite, GHashTable *cases, TaskResult *task)
{
    CaseResult *of = g_hash_table_lookup(cases, task);
    if (!of) {
        of = g_new(CaseResult, 1);
        *of = (CaseResult){.tasks = g_ptr_array_new()};
        g_hash_table_insert(cases, task, of);
        g_ptr_array_add(suite->cases, of);
    }
    g_ptr_array_add(of->tasks, task);
}

static bool sweeps_k(const CaseResult *of)
{
    g_autoptr(GHashTable) solvers = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < of->tasks->len; i++)
        g_hash_table_add(solvers, (gpointer)((const TaskResult *)of->tasks->pdata[i])->solver);
    return g_hash_table_size(solvers) < of->tasks->len;
}

/* A program that is merely `done` differs from nobody. */
static bool differ(const TaskResult *a, const TaskResult *b)
{
    bool both_say = is_answer(a->status) && is_answer(b->status) && a->status != STATUS_DONE &&
                    b->status != STATUS_DONE;
    return result_is_contradicted(a) || result_is_wrong(a) ||
           (both_say && (a->status != b->status ||
                         islessgreater(result_figure(a, "k"), result_figure(b, "k"))));
}

static bool is_contested(const Study *study, const Instance *instance)
{
    for (guint a = 0; a < study->solvers->len; a++)
        for (guint b = 0; instance->by_solver[a] && b < study->solvers->len; b++)
            if (a != b && instance->by_solver[b] &&
                differ(instance->by_solver[a], instance->by_solver[b]))
                return true;
    return false;
}

static void add_instances(const Study *study, SuiteResult *suite, const CaseResult *of)
{
    bool is_swept = sweeps_k(of);
    g_autoptr(GHashTable) by_k = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < of->tasks->len; i++) {
        const TaskResult *task = of->tasks->pdata[i];
        const char *k = is_swept ? task->k_asked : "";
        Instance *instance = g_hash_table_lookup(by_k, k);
        if (!instance) {
            instance = g_malloc0(sizeof *instance + study->solvers->len * sizeof(gpointer));
            *instance = (Instance){of, task, is_swept};
            g_hash_table_insert(by_k, (gpointer)k, instance);
            g_ptr_array_add(suite->instances, instance);
        }
        guint solver = 0;
        g_ptr_array_find_with_equal_func(study->solvers, task->solver, g_str_equal, &solver);
        instance->by_solver[solver] = task;
    }
    for (guint i = 0; i < of->tasks->len; i++) {
        TaskResult *task = of->tasks->pdata[i];
        task->is_contested =
            is_contested(study, g_hash_table_lookup(by_k, is_swept ? task->k_asked : ""));
    }
}

Study *study_read_with_suites(const char *folder, Clock clock, GError **error)
{
    g_autoptr(Study) study = study_read(folder, clock, error);
    if (!study)
        return NULL;
    study->suites = g_ptr_array_new_with_free_func(suite_free);
    g_autoptr(GHashTable) suites = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) cases = case_set_new();
    for (guint i = 0; i < study->tasks->len; i++) {
        TaskResult *task = study->tasks->pdata[i];
        add_task(suite_named(study, suites, task->suite), cases, task);
    }
    for (guint i = 0; i < study->suites->len; i++) {
        SuiteResult *suite = study->suites->pdata[i];
        for (guint c = 0; c < suite->cases->len; c++)
            add_instances(study, suite, suite->cases->pdata[c]);
        if (!published_read(study, suite, cases, error))
            return NULL;
    }
    return g_steal_pointer(&study);
}

GPtrArray *study_instances(const Study *study)
{
    GPtrArray *instances = g_ptr_array_new();
    for (guint i = 0; i < study->suites->len; i++)
        g_ptr_array_extend(instances, ((SuiteResult *)study->suites->pdata[i])->instances, NULL,
                           NULL);
    return instances;
}

GPtrArray *tasks_on(const Study *study, const GPtrArray *instances)
{
    GPtrArray *tasks = g_ptr_array_new();
    for (guint i = 0; i < instances->len; i++) {
        const Instance *instance = instances->pdata[i];
        for (guint solver = 0; solver < study->solvers->len; solver++)
            if (instance->by_solver[solver])
                g_ptr_array_add(tasks, (gpointer)instance->by_solver[solver]);
    }
    return tasks;
}

GArray *solvers_on(const Study *study, const GPtrArray *instances)
{
    GArray *solvers = g_array_new(false, false, sizeof(guint));
    for (guint solver = 0; solver < study->solvers->len; solver++) {
        bool has_result = false;
        for (guint i = 0; i < instances->len && !has_result; i++)
            has_result = ((const Instance *)instances->pdata[i])->by_solver[solver];
        if (has_result)
            g_array_append_val(solvers, solver);
    }
    return solvers;
}

const TaskResult *case_speaker(const CaseResult *of, const char *solver)
{
    const TaskResult *speaker = NULL;
    for (guint i = 0; i < of->tasks->len; i++) {
        const TaskResult *task = of->tasks->pdata[i];
        if (g_str_equal(task->solver, solver) &&
            (!speaker || (result_is_wrong(task) != result_is_wrong(speaker)
                              ? result_is_wrong(task)
                              : speaks_before(task->summary.shown, speaker->summary.shown))))
            speaker = task;
    }
    return speaker;
}
