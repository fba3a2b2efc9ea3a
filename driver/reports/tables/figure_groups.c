#include "reports/tables/figure_groups.h"

#include "reports/published.h"
#include "reports/study_facts.h"
#include "reports/tables/cells.h"
#include "reports/wording.h"

#include <math.h>

static char *time_text(const TaskResult *task, const char *column)
{
    if (is_answer(task->status) && task->summary.verdict == VERDICT_NONE)
        return g_strdup("no answer");
    bool has_time =
        !result_is_wrong(task) && (is_answer(task->status) || task->status == STATUS_TIMEOUT);
    return has_time ? figure_text(task, column) : g_strdup(result_outcome(task));
}

/* Where a repetition did not finish, the spread has no bound. */
static char *spread_text(const TaskResult *task, G_GNUC_UNUSED const char *column)
{
    if (finished_in_part(task))
        return finished_share(task);
    const Summary *times = &task->summary;
    double percent = 100 * (times->most_s - times->least_s) / times->median_s;
    return times->jobs > 1 && percent < 1e9 ? with_decimals(percent, 0) : NULL;
}

static char *own_answer_text(const TaskResult *task, G_GNUC_UNUSED const char *column)
{
    return is_answer(task->status) || task->status == STATUS_WRONG ? answer_text(task) : NULL;
}

static char *text_as_read(const TaskResult *task, const char *column)
{
    return *result_text(task, column) ? g_strdup(result_text(task, column)) : NULL;
}

static void add_group(GArray *groups, FigureGroup group)
{
    g_array_append_val(groups, group);
}

void add_cost_groups(GArray *groups)
{
    add_group(groups, (FigureGroup){"time [s]", "solve_s", time_text, true});
    add_group(groups, (FigureGroup){"spread [%]", NULL, spread_text, false});
    add_group(groups, (FigureGroup){"memory [MiB]", "peak_rss_mb", figure_text, true});
}

static GPtrArray *distinct_answers(const Study *study, const Instance *instance, bool with_wrong)
{
    GPtrArray *answers = g_ptr_array_new_with_free_func(g_free);
    bool any_done = false;
    for (guint i = 0; i < study->solvers->len; i++) {
        const TaskResult *task = instance->by_solver[i];
        if (!task || !row_has_answer(task->summary.shown) || (result_is_wrong(task) && !with_wrong))
            continue;
        any_done |= task->status == STATUS_DONE;
        if (task->status == STATUS_DONE)
            continue;
        g_autofree char *answer = answer_text(task);
        if (!g_ptr_array_find_with_equal_func(answers, answer, g_str_equal, NULL))
            g_ptr_array_add(answers, g_steal_pointer(&answer));
    }
    if (any_done && answers->len == 0)
        g_ptr_array_add(answers, g_strdup(status_name(STATUS_DONE)));
    return answers;
}

char *instance_answer(const Study *study, const Instance *instance)
{
    for (guint i = 0; i < study->solvers->len; i++)
        if (instance->by_solver[i] && instance->by_solver[i]->is_disputed)
            return g_strdup("CONTRADICTION");
    g_autoptr(GPtrArray) answers = distinct_answers(study, instance, false);
    g_ptr_array_add(answers, NULL);
    return g_strjoinv(" / ", (char **)answers->pdata);
}

static bool answers_differ(const Study *study, const GPtrArray *instances)
{
    for (guint i = 0; i < instances->len; i++) {
        g_autoptr(GPtrArray) answers = distinct_answers(study, instances->pdata[i], true);
        if (answers->len > 1)
            return true;
    }
    return false;
}

static void add_only_published(GArray *groups, const GPtrArray *keys)
{
    static const char *const paired[] = {"solve_s", "peak_rss_mb", "latches", "gates"};
    for (guint i = 0; i < keys->len; i++) {
        bool is_paired = false;
        for (size_t p = 0; p < G_N_ELEMENTS(paired); p++)
            is_paired |= published_key_for(keys, paired[p]) == keys->pdata[i];
        if (!is_paired)
            add_group(groups, (FigureGroup){keys->pdata[i], keys->pdata[i], NULL, false});
    }
}

void add_circuit_groups(GArray *groups, const Study *study, const GPtrArray *published_keys,
                        const GPtrArray *instances)
{
    if (answers_differ(study, instances))
        add_group(groups, (FigureGroup){"answer", NULL, own_answer_text, false});
    add_group(groups, (FigureGroup){"latches", "latches", figure_text, true});
    add_group(groups, (FigureGroup){"gates", "gates", figure_text, true});
    g_autofree const char **read_columns = study_read_columns(study);
    for (const char **column = read_columns; *column; column++)
        add_group(groups, (FigureGroup){*column, *column, text_as_read, false});
    add_only_published(groups, published_keys);
}
