#include "plan/building.h"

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

static guint task_hash(const void *task)
{
    const Task *named = task;
    return (case_hash(named->of) * 1000003U + g_str_hash(named->k)) * 1000003U +
           g_str_hash(named->solver->name);
}

static gboolean task_equal(const void *a, const void *b)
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
