#include "plan/building.h"
#include "support/build_identity.h"

enum {
    IDENTITY_DIGITS = 32
};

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
    return case_hash(named->of) * 1000003U + g_str_hash(named->k);
}

static gboolean task_equal(const void *a, const void *b)
{
    const Task *one = a;
    const Task *other = b;
    return g_str_equal(one->k, other->k) && case_equal(one->of, other->of);
}

static void clear_suite(void *suite)
{
    g_ptr_array_unref(((Suite *)suite)->cases);
}

Plan *plan_new(void)
{
    Plan *plan = g_new0(Plan, 1);
    plan->suites = g_ptr_array_new_with_free_func(clear_suite);
    static Solver ours = {"default"};
    plan->solvers = g_ptr_array_new();
    g_ptr_array_add(plan->solvers, &ours);
    plan->tasks = g_ptr_array_new();
    plan->task_set = g_hash_table_new(task_hash, task_equal);
    plan->strings = g_string_chunk_new(4096);
    return plan;
}

void plan_free(Plan *plan)
{
    g_ptr_array_unref(plan->suites);
    g_ptr_array_unref(plan->solvers);
    g_ptr_array_unref(plan->tasks);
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

guint list_length(const void *list)
{
    guint length = 0;
    while (((const void *const *)list)[length])
        length++;
    return length;
}

const Task *plan_find(const Plan *plan, const char *suite, const char *name, const char *params,
                      const char *k)
{
    Case named = {.suite = &(Suite){.name = suite}, .name = name, .params = params};
    return g_hash_table_lookup(plan->task_set, &(Task){.of = &named, .k = k});
}

char *task_title(const Task *task)
{
    const Case *of = task->of;
    char *title = g_strdup_printf("%s/%s%s%s k=%s", of->suite->name, of->name,
                                  *of->params ? " " : "", of->params, task->k);
    for (char *at = title; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    return title;
}

static void digest_text(GChecksum *digest, const char *text)
{
    g_checksum_update(digest, (const guchar *)text, (gssize)strlen(text) + 1);
}

static void digest_files(GChecksum *digest, const char *role, const SpecFile *const *files)
{
    digest_text(digest, role);
    for (; *files; files++)
        digest_text(digest, (*files)->digest);
}

char *task_identity(const Task *task)
{
    const Case *of = task->of;
    const char *names[] = {solver_build, of->suite->name, of->suite->file_name, of->name,
                           of->params,   task->k,         task->file_name};
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        digest_text(digest, names[i]);
    for (const Pair *const *setting = task->options->settings; *setting; setting++) {
        digest_text(digest, (*setting)->key);
        digest_text(digest, (*setting)->value);
    }
    digest_files(digest, "specs", of->specs);
    digest_files(digest, "valid", task->options->valid);
    for (const char *const *format = task->options->formats; *format; format++)
        digest_text(digest, *format);
    return g_strndup(g_checksum_get_string(digest), IDENTITY_DIGITS);
}
