#include "reports/tables/case_columns.h"

#include "reports/tables/cells.h"

enum {
    MOST_PARAMETER_COLUMNS = 4
};

static GPtrArray *parameter_names(const GPtrArray *tasks)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < tasks->len; i++) {
        g_auto(GStrv) params = result_params(tasks->pdata[i]);
        for (char **name = params; *name; name += 2)
            if (!g_ptr_array_find_with_equal_func(names, *name, g_str_equal, NULL))
                g_ptr_array_add(names, g_strdup(*name));
        if (names->len > MOST_PARAMETER_COLUMNS)
            return NULL;
    }
    return g_steal_pointer(&names);
}

GPtrArray *add_case_columns(Table *table, const GPtrArray *tasks)
{
    GPtrArray *parameters = parameter_names(tasks);
    table_add_column(table, "case", NULL, TABLE_TEXT);
    if (!parameters)
        table_add_column(table, "params", NULL, TABLE_TEXT);
    for (guint i = 0; parameters && i < parameters->len; i++)
        table_add_column(table, parameters->pdata[i], NULL, TABLE_FIGURE);
    table->key_columns = table->columns->len;
    return parameters;
}

void add_case_cells(Table *table, const TaskResult *task, const GPtrArray *parameters)
{
    table_add_text(table, task->name);
    mark_agreement(table, task);
    if (!parameters)
        table_add_text(table, task->params);
    g_auto(GStrv) params = result_params(task);
    for (guint i = 0; parameters && i < parameters->len; i++) {
        char **name = params;
        while (*name && !g_str_equal(*name, parameters->pdata[i]))
            name += 2;
        cell_as_written(table, *name ? name[1] : NULL);
    }
}
