#include "reports/reach.h"

#include "plan/frontier.h"
#include "reports/ordering.h"
#include "support/quantity.h"

static void reach_free(void *data)
{
    Reach *reach = data;
    g_free(reach->title);
    g_array_unref(reach->rungs);
    g_free(reach);
}

/* `lines` has for each line's key its Reach by solver, and `order` has those arrays in turn. */
static void add_rung(const Study *study, const TaskResult *task, GHashTable *lines,
                     GPtrArray *order)
{
    g_autofree char *others = NULL;
    g_autofree char *size = split_parameter(task->params, task->frontier, &others);
    Rung rung = {.task = task};
    if (!size || !parse_number(size, &rung.size))
        return;
    g_autofree char *key = g_strjoin("\n", task->k_asked, task->frontier, others, task->name, NULL);
    if (!g_hash_table_contains(lines, key)) {
        g_ptr_array_add(order, g_new0(Reach *, study->solvers->len));
        g_hash_table_insert(lines, g_strdup(key), order->pdata[order->len - 1]);
    }
    guint solver = 0;
    g_ptr_array_find_with_equal_func(study->solvers, task->solver, g_str_equal, &solver);
    Reach **reach = (Reach **)g_hash_table_lookup(lines, key) + solver;
    if (!*reach) {
        TaskResult line = *task;
        line.params = others;
        line.names_solver = false;
        *reach = g_new(Reach, 1);
        **reach = (Reach){task, result_title(&line), g_array_new(FALSE, FALSE, sizeof(Rung))};
    }
    g_array_append_val((*reach)->rungs, rung);
}

static int by_size(const void *a, const void *b)
{
    return compare_doubles(&((const Rung *)a)->size, &((const Rung *)b)->size);
}

GPtrArray *reaches_of(const Study *study, const SuiteResult *suite)
{
    g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) order = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) tasks = tasks_on(study, suite->instances);
    for (guint i = 0; i < tasks->len; i++)
        if (((const TaskResult *)tasks->pdata[i])->frontier)
            add_rung(study, tasks->pdata[i], lines, order);
    GPtrArray *reaches = g_ptr_array_new_with_free_func(reach_free);
    for (guint i = 0; i < order->len; i++)
        for (guint solver = 0; solver < study->solvers->len; solver++) {
            Reach *reach = ((Reach **)order->pdata[i])[solver];
            if (!reach)
                continue;
            g_array_sort(reach->rungs, by_size);
            g_ptr_array_add(reaches, reach);
        }
    return reaches;
}

const Rung *largest_solved(const Reach *reach)
{
    for (guint i = reach->rungs->len; i-- > 0;)
        if (result_is_solved(g_array_index(reach->rungs, Rung, i).task))
            return &g_array_index(reach->rungs, Rung, i);
    return NULL;
}

const Rung *first_at_limit(const Reach *reach)
{
    for (guint i = 0; i < reach->rungs->len; i++) {
        const Rung *rung = &g_array_index(reach->rungs, Rung, i);
        if (is_at_limit(rung->task->status) && !rung->task->is_skipped)
            return rung;
    }
    return NULL;
}

guint count_skipped_rungs(const Reach *reach)
{
    guint count = 0;
    for (guint i = 0; i < reach->rungs->len; i++)
        count += g_array_index(reach->rungs, Rung, i).task->is_skipped;
    return count;
}
