#include "plan/building.h"
#include "support/build_identity.h"

#include <math.h>

guint case_hash(const void *study_case)
{
    const Case *named = study_case;
    return (g_str_hash(named->suite->name) * 1000003U + g_str_hash(named->name)) * 1000003U +
           g_str_hash(named->params);
}

gboolean case_equal(const void *a, const void *b)
{
    const Case *one = a;
    const Case *other = b;
    return g_str_equal(one->params, other->params) && g_str_equal(one->name, other->name) &&
           g_str_equal(one->suite->name, other->suite->name);
}

guint task_hash(const void *task)
{
    const Task *named = task;
    return (case_hash(named->of) * 1000003U + g_str_hash(named->k)) * 1000003U +
           g_str_hash(named->solver->name);
}

gboolean task_equal(const void *a, const void *b)
{
    const Task *one = a;
    const Task *other = b;
    return g_str_equal(one->k, other->k) && g_str_equal(one->solver->name, other->solver->name) &&
           case_equal(one->of, other->of);
}

static void clear_suite(void *suite)
{
    g_ptr_array_unref(((Suite *)suite)->cases);
}

Plan *plan_new(void)
{
    Plan *plan = g_new0(Plan, 1);
    plan->suites = g_ptr_array_new_with_free_func(clear_suite);
    plan->build = (Build){shieldsynth_version(), source_commit, solver_build};
    plan->solvers = g_ptr_array_new();
    plan->tasks = g_ptr_array_new();
    plan->warnings = g_ptr_array_new_with_free_func(g_free);
    plan->task_set = g_hash_table_new(task_hash, task_equal);
    plan->strings = g_string_chunk_new(4096);
    return plan;
}

void plan_free(Plan *plan)
{
    g_ptr_array_unref(plan->suites);
    g_ptr_array_unref(plan->solvers);
    g_ptr_array_unref(plan->tasks);
    g_ptr_array_unref(plan->warnings);
    g_hash_table_unref(plan->task_set);
    g_string_chunk_free(plan->strings);
    block_pool_clear(&plan->objects);
    g_free(plan->text);
    g_free(plan);
}

const char *plan_keep_text(Plan *plan, const char *text)
{
    return g_string_chunk_insert(plan->strings, text);
}

void *plan_keep(Plan *plan, const void *block, size_t size)
{
    return memcpy(block_pool_take(&plan->objects, size), block, size);
}

const void *plan_keep_list(Plan *plan, const GPtrArray *items)
{
    void **list = block_pool_take(&plan->objects, (items->len + 1) * sizeof *list);
    for (guint i = 0; i < items->len; i++)
        list[i] = items->pdata[i];
    return list;
}

Pair *plan_keep_pair(Plan *plan, const char *key, const char *value)
{
    Pair pair = {plan_keep_text(plan, key), plan_keep_text(plan, value)};
    return plan_keep(plan, &pair, sizeof pair);
}

const char *pair_value(const Pair *const *pairs, const char *key)
{
    while (*pairs && !g_str_equal((*pairs)->key, key))
        pairs++;
    return *pairs ? (*pairs)->value : NULL;
}

bool uses_placeholder(const Program *program, const char *name)
{
    return g_strv_contains(program->placeholders, name);
}

bool same_files(const SpecFile *const *some, const SpecFile *const *others)
{
    while (*some && *others && g_str_equal((*some)->digest, (*others)->digest)) {
        some++;
        others++;
    }
    return !*some && !*others;
}

bool pose_same_game(const Options *one, const Options *other)
{
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (size_t i = 0; i < count && one->settings != other->settings; i++)
        if (settings[i].bears_on_check &&
            g_strcmp0(pair_value(one->settings, settings[i].key),
                      pair_value(other->settings, settings[i].key)) != 0)
            return false;
    return same_files(one->valid, other->valid);
}

guint job_index(Job job)
{
    return job.task->first_job + job.repetition;
}

guint list_length(const void *list)
{
    guint length = 0;
    while (((const void *const *)list)[length])
        length++;
    return length;
}

const Task *plan_find(const Plan *plan, const char *suite, const char *name, const char *params,
                      const char *k, const char *solver)
{
    Case named = {.suite = &(Suite){.name = suite}, .name = name, .params = params};
    return g_hash_table_lookup(
        plan->task_set, &(Task){.of = &named, .solver = &(StudySolver){.name = solver}, .k = k});
}

const Task *plan_add_task(Plan *plan, Case *of, Task made)
{
    made.of = of;
    made.index = plan->tasks->len;
    made.first_job = plan->job_count;
    Task *task = plan_keep(plan, &made, sizeof made);
    *(of->tasks ? &of->last_task->next : &of->tasks) = task;
    of->last_task = task;
    g_ptr_array_add(plan->tasks, task);
    g_hash_table_add(plan->task_set, task);
    plan->job_count += task->options->repeat;
    return task;
}

const StudySolver *plan_find_solver(const Plan *plan, const char *name)
{
    for (guint i = 0; i < plan->solvers->len; i++)
        if (g_str_equal(((const StudySolver *)plan->solvers->pdata[i])->name, name))
            return plan->solvers->pdata[i];
    return NULL;
}

guint task_cores(const Task *task)
{
    return task->solver->program ? task->solver->program->cores : 1;
}

double task_size(const Task *task)
{
    double size = MAX(g_ascii_strtod(task->k, NULL), 1);
    for (const char *at = task->of->params; (at = strchr(at, '=')); at++)
        size *= 1 + fabs((double)g_ascii_strtoll(at + 1, NULL, 10));
    return size;
}
