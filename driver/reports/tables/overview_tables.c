#include "reports/tables/overview_tables.h"

#include "reports/study_facts.h"
#include "reports/tables/captions.h"
#include "reports/tables/cells.h"
#include "reports/wording.h"
#include "support/columns.h"

#include <math.h>

Table *folders_table(const GPtrArray *studies)
{
    Table *table = table_new("Result folders");
    table_add_column(table, "folder", NULL, TABLE_TEXT);
    table_add_column(table, "tasks", NULL, TABLE_FIGURE);
    table_add_column(table, "solved", NULL, TABLE_FIGURE);
    table_add_column(table, "wrong", NULL, TABLE_FIGURE);
    table_add_column(table, "wall time [s]", NULL, TABLE_FIGURE);
    table_add_column(table, "machine", NULL, TABLE_TEXT);
    table_add_column(table, "version", NULL, TABLE_TEXT);
    for (guint i = 0; i < studies->len; i++) {
        const Study *study = studies->pdata[i];
        guint solved = 0;
        guint wrong = 0;
        for (guint j = 0; j < study->tasks->len; j++) {
            solved += result_is_solved(study->tasks->pdata[j]);
            wrong += result_is_wrong(study->tasks->pdata[j]);
        }
        double seconds = study_figure(study, "wall_s");
        table_add_text(table, study->label);
        cell_count(table, study->tasks->len);
        cell_count(table, solved);
        cell_count(table, wrong);
        table_take_cell(table, rounded(seconds), seconds);
        table_take_cell(table, machine_caption(study), NAN);
        table_take_cell(table, study_version(study), NAN);
    }
    return table;
}

static const struct {
    const char *heading;
    const char *subheading;
    const char *column;
    TableColumnKind kind;
} TASK_COLUMNS[] = {
    {"status", NULL, "status", TABLE_TEXT},
    {"k", NULL, "k", TABLE_FIGURE},
    {"latches", NULL, "latches", TABLE_FIGURE},
    {"gates", NULL, "gates", TABLE_FIGURE},
    {"depth", NULL, "depth", TABLE_FIGURE},
    {"time [s]", "median", "solve_s", TABLE_FIGURE},
    {"time [s]", "least", "solve_min_s", TABLE_FIGURE},
    {"time [s]", "most", "solve_max_s", TABLE_FIGURE},
    {"jobs", "run", "jobs", TABLE_FIGURE},
    {"jobs", "finished", "finished", TABLE_FIGURE},
    {"MiB", NULL, "peak_rss_mb", TABLE_FIGURE},
    {"verified", NULL, "verified", TABLE_TEXT},
    {"verdict", NULL, NOTE_VERDICT, TABLE_TEXT},
    {"check [s]", NULL, NOTE_CHECK_S, TABLE_FIGURE},
    {"message", NULL, "message", TABLE_TEXT},
    {"disturbed", NULL, "disturbed", TABLE_TEXT},
};

Table *tasks_table(const Study *study)
{
    Table *table = table_new("Tasks");
    GString *caption =
        g_string_new("A task is one solver on one case and k. Each repetition is a job.");
    append_limits(caption, study->tasks);
    table->caption = g_string_free(caption, false);
    table_add_column(table, "suite", NULL, TABLE_TEXT);
    table_add_column(table, "task", NULL, TABLE_TEXT);
    for (size_t i = 0; i < G_N_ELEMENTS(TASK_COLUMNS); i++)
        table_add_column(table, TASK_COLUMNS[i].heading, TASK_COLUMNS[i].subheading,
                         TASK_COLUMNS[i].kind);
    for (guint t = 0; t < study->tasks->len; t++) {
        const TaskResult *task = study->tasks->pdata[t];
        table_add_text(table, task->suite);
        mark_agreement(table, task);
        table_take_cell(table, result_title(task), NAN);
        for (size_t i = 0; i < G_N_ELEMENTS(TASK_COLUMNS); i++) {
            if (TASK_COLUMNS[i].kind == TABLE_FIGURE)
                cell_figure(table, task, TASK_COLUMNS[i].column);
            else
                table_add_text(table, result_text(task, TASK_COLUMNS[i].column));
            link_last_cell(table, task, TASK_COLUMNS[i].column);
        }
    }
    return table;
}
