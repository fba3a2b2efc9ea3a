/* A row for each answer that is wrong, and for each that another solver's excludes. */
#include "reports/tables/cells.h"
#include "reports/tables/study_tables.h"
#include "support/columns.h"

#include <math.h>

static void add_answer_cells(Table *table, const TaskResult *task)
{
    TaskResult unnamed = *task;
    unnamed.names_solver = false;
    table_add_text(table, task->suite);
    table_take_cell(table, result_title(&unnamed), NAN);
    table_add_text(table, task->solver);
    table_take_cell(table, answer_text(task), NAN);
    link_last_cell(table, task, "status");
}

static Table *list_answers(const Study *study, const char *title,
                           bool (*is_listed)(const TaskResult *), const char *const *headings,
                           const char *const *columns)
{
    Table *table = table_new(title);
    for (const char *const *heading = (const char *[]){"suite", "case", "solver", "answer", NULL};
         *heading; heading++)
        table_add_column(table, *heading, NULL, TABLE_TEXT);
    for (; *headings; headings++)
        table_add_column(table, *headings, NULL, TABLE_TEXT);
    table->key_columns = 3;
    g_autoptr(GPtrArray) instances = study_instances(study);
    g_autoptr(GPtrArray) tasks = tasks_on(study, instances);
    for (guint i = 0; i < tasks->len; i++) {
        if (!is_listed(tasks->pdata[i]))
            continue;
        add_answer_cells(table, tasks->pdata[i]);
        for (const char *const *column = columns; *column; column++)
            table_add_text(table, result_text(tasks->pdata[i], *column));
    }
    return table;
}

Table *wrong_answers_table(const Study *study)
{
    Table *table = list_answers(study, "Wrong answers", result_is_wrong, (const char *[]){NULL},
                                (const char *[]){NULL});
    table->caption =
        g_strdup("Our check, a proved answer or a known one excludes each of these, or it "
                 "came without the circuit that was to be verified.");
    return table;
}

Table *contradictions_table(const Study *study)
{
    Table *table = list_answers(study, "Contradictions", result_is_contradicted,
                                (const char *[]){"verdict", "contradicted by", NULL},
                                (const char *[]){NOTE_VERDICT, "contradicts", NULL});
    table->caption = g_strdup(
        "These answers cannot all be right. Two that are unconfirmed both count as failed.");
    return table;
}
