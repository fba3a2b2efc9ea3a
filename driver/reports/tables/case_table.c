/* A suite's cases laid out like the paper's tables, with each published figure beside ours. */
#include "reports/published.h"
#include "reports/tables/captions.h"
#include "reports/tables/case_columns.h"
#include "reports/tables/cells.h"
#include "reports/tables/notes.h"
#include "reports/tables/pairings.h"
#include "reports/tables/study_tables.h"
#include "reports/wording.h"

/* A shield shows in its k, and a time-out in its time. */
static bool needs_status(const TaskResult *task)
{
    return result_is_wrong(task) ||
           (task->status != STATUS_SHIELD && task->status != STATUS_TIMEOUT);
}

static void add_figure_columns(Table *table, const GArray *pairings)
{
    for (guint i = 0; i < pairings->len; i++) {
        const Pairing *pairing = &g_array_index(pairings, Pairing, i);
        if (pairing->column)
            table_add_column(table, pairing->heading, pairing->key ? "ours" : NULL, TABLE_FIGURE);
        if (pairing->key)
            table_add_column(table, pairing->heading, "publ.", TABLE_REFERENCE);
    }
}

static void add_figure_cells(Table *table, const CaseResult *of, const TaskResult *task,
                             const GArray *pairings)
{
    for (guint i = 0; i < pairings->len; i++) {
        const Pairing *pairing = &g_array_index(pairings, Pairing, i);
        if (g_strcmp0(pairing->column, "k") == 0 && is_at_limit(task->status))
            table_add_text(table, "?");
        else if (pairing->column)
            cell_figure(table, task, pairing->column);
        if (pairing->key)
            cell_as_written(table, published_figure(of, pairing->key));
    }
}

static void describe(Table *table, const Study *study, const GPtrArray *tasks)
{
    g_autofree char *cases = counted(tasks->len, "case");
    GString *caption = g_string_new(cases);
    append_repetitions(caption, tasks);
    append_verification(caption, tasks);
    table->caption = g_string_free(caption, false);
    table_add_note(table, "|Q|: states, |I|: inputs, |O|: outputs, k: steps that the shield may "
                          "take to recover.");
    add_time_notes(table, tasks);
    add_study_notes(table, study);
}

Table *case_table(const Study *study, const SuiteResult *suite)
{
    g_autoptr(GPtrArray) tasks = g_ptr_array_new();
    for (guint i = 0; i < suite->cases->len; i++)
        g_ptr_array_add(tasks,
                        (gpointer)case_speaker(suite->cases->pdata[i], study->solvers->pdata[0]));
    bool shows_status = any_result(tasks, needs_status);
    bool shows_finished = any_result(tasks, finished_in_part);
    g_autoptr(GArray) pairings = pair_figures(suite->published_keys);

    Table *table = table_new(suite->name);
    g_autoptr(GPtrArray) parameters = add_case_columns(table, tasks);
    if (shows_status)
        table_add_column(table, "status", NULL, TABLE_TEXT);
    add_figure_columns(table, pairings);
    if (shows_finished)
        table_add_column(table, "finished", NULL, TABLE_FIGURE);

    for (guint i = 0; i < tasks->len; i++) {
        const TaskResult *task = tasks->pdata[i];
        add_case_cells(table, task, parameters);
        if (shows_status)
            table_add_text(table, result_outcome(task));
        add_figure_cells(table, suite->cases->pdata[i], task, pairings);
        if (shows_finished)
            table_take_cell(table, finished_share(task), task->summary.finished);
    }
    describe(table, study, tasks);
    return table;
}
