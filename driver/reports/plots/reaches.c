/* A row for each solver on each frontier, with a mark for each size. */
#include "reports/plots/study_plots.h"
#include "reports/reach.h"

typedef struct {
    Series *solved;
    Series *unsolved;
    Series *wrong;
    Series *skipped;
} RungMarks;

static void draw_row(Plot *plot, const RungMarks *marks, const Reach *reach)
{
    const TaskResult *first = reach->first;
    guint row = plot->row_names->len;
    g_ptr_array_add(plot->row_names, g_strdup_printf("%s: %s%s%s", reach->title, first->frontier,
                                                     first->names_solver ? ", " : "",
                                                     first->names_solver ? first->solver : ""));
    for (guint i = 0; i < reach->rungs->len; i++) {
        const Rung *rung = &g_array_index(reach->rungs, Rung, i);
        series_add(rung->task->is_skipped         ? marks->skipped
                   : result_is_solved(rung->task) ? marks->solved
                   : result_is_wrong(rung->task)  ? marks->wrong
                                                  : marks->unsolved,
                   rung->size, row);
        g_autofree char *title = result_title(rung->task);
        plot_name_point(plot, g_strdup_printf("%s: %s", title, result_outcome(rung->task)),
                        rung->size, row);
    }
}

static Plot *plot_suite(const Study *study, const SuiteResult *suite)
{
    g_autofree char *name = g_strconcat("frontier-", suite->name, NULL);
    g_autofree char *title = g_strconcat(suite->name, ": how far each solver gets", NULL);
    Plot *plot = plot_new(name, title, axis("size", AXIS_SWEPT), axis(NULL, AXIS_ROWS));
    plot->caption = g_strdup("The last dot of a row is the largest size that was solved.");
    RungMarks marks;
    marks.solved = plot_add_series(plot, "solved", SERIES_DOTS, COLOUR_BLUE);
    marks.unsolved = plot_add_series(plot, "unsolved", SERIES_CROSSES, COLOUR_RED);
    marks.wrong = plot_add_series(plot, "wrong", SERIES_SQUARES, COLOUR_PINK);
    marks.skipped = plot_add_series(plot, "skipped", SERIES_DIAMONDS, COLOUR_GREY);
    g_autoptr(GPtrArray) reaches = reaches_of(study, suite);
    for (guint i = 0; i < reaches->len; i++)
        draw_row(plot, &marks, reaches->pdata[i]);
    return plot;
}

void plot_reaches(const Study *study, GPtrArray *plots)
{
    for (guint i = 0; i < study->suites->len; i++)
        plots_take(plots, plot_suite(study, study->suites->pdata[i]));
}
