/* A row for each answer that another solver's excludes. */
#include "reports/tables/cells.h"
#include "reports/tables/study_tables.h"

#include <math.h>

static void add_row(Table *table, const TaskResult *task)
{
    TaskResult unnamed = *task;
    unnamed.names_solver = false;
    table_add_text(table, task->suite);
    table_take_cell(table, result_title(&unnamed), NAN);
    table_add_text(table, task->solver);
    table_take_cell(table, answer_text(task), NAN);
    table_add_text(table, result_is_verified(task) ? "yes" : "no");
    table_add_text(table, result_text(task, "contradicts"));
}

Table *contradictions_table(const Study *study)
{
    static const char *const headings[] = {"suite",  "case",     "solver",
                                           "answer", "verified", "contradicted by"};
    Table *table = table_new("Contradictions");
    table->caption = g_strdup("These answers cannot all be right. Each counts as failed, unless "
                              "its circuit is verified.");
    for (size_t i = 0; i < G_N_ELEMENTS(headings); i++)
        table_add_column(table, headings[i], NULL, TABLE_TEXT);
    table->key_columns = 3;
    g_autoptr(GPtrArray) instances = study_instances(study);
    g_autoptr(GPtrArray) tasks = tasks_on(study, instances);
    for (guint i = 0; i < tasks->len; i++)
        if (result_is_contradicted(tasks->pdata[i]))
            add_row(table, tasks->pdata[i]);
    return table;
}
