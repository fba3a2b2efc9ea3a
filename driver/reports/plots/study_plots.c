#include "reports/plots/study_plots.h"

#include "reports/tables/cells.h"

char *point_name(const TaskResult *task, const char *column)
{
    g_autofree char *title = result_title(task);
    g_autofree char *figure = figure_text(task, column);
    return g_strdup_printf("%s/%s: %s", task->suite, title, figure ? figure : result_outcome(task));
}
