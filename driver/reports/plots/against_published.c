#include "reports/plots/study_plots.h"
#include "reports/published.h"
#include "reports/tables/cells.h"

#include <math.h>

typedef struct {
    const char *name;
    const char *title;
    const char *caption;
    const char *unit; /* NULL for a time */
    AxisScale scale;
    const char *column;
} Subject;

static const Subject SUBJECTS[] = {
    {"gates", "Gates", "Two-input AND gates of each shield, on a logarithmic scale.", "AND gates",
     AXIS_LOG, "gates"},
    {"latches", "Latches", "Latches of each shield.", "latches", AXIS_COUNT, "latches"},
    {"time", "Time", "Published times come from another machine.", NULL, AXIS_LOG, "solve_s"},
};

typedef struct {
    Plot *plot;
    Series *links;
    Series *ours;
    Series *published;
} PublishedChart;

static void add_row(const PublishedChart *chart, const TaskResult *task, const char *column,
                    const char *published, bool names_suite)
{
    double theirs = written_value(published);
    double ours = figure_value(task, column);
    bool is_broken_count = !g_str_equal(column, "solve_s") && theirs > floor(theirs); /* 13.140 */
    bool has_figure = is_answer(task->status) || g_str_equal(column, "solve_s");
    if (!(theirs >= 0) || is_broken_count || isnan(ours) || !has_figure || result_is_wrong(task))
        return;

    double row = chart->plot->row_names->len;
    TaskResult any_k = *task;
    any_k.k_asked = "";
    g_autofree char *title = result_title(&any_k);
    g_ptr_array_add(chart->plot->row_names,
                    names_suite ? g_strconcat(task->suite, "/", title, NULL) : g_strdup(title));
    series_add_span(chart->links, ours, theirs, row);
    series_add(chart->ours, ours, row);
    plot_name_point(chart->plot, point_name(task, column), ours, row);
    plot_name_point(chart->plot, g_strdup_printf("%s: %s, as published", title, published), theirs,
                    row);
    series_add(chart->published, theirs, row);
    g_autofree char *figure = figure_text(task, column);
    g_autofree char *text =
        g_strjoin(", ", figure, is_negative(task->status) ? status_name(task->status) : NULL, NULL);
    plot_add_label(chart->plot, text, ours, row, ours <= theirs);
    plot_add_label(chart->plot, published, theirs, row, ours > theirs);
}

static void add_suite(const PublishedChart *chart, const Study *study, const SuiteResult *suite,
                      const char *column)
{
    const char *key = published_key_for(suite->published_keys, column);
    for (guint c = 0; c < suite->cases->len; c++)
        for (guint s = 0; s < study->solvers->len; s++) {
            const CaseResult *of = suite->cases->pdata[c];
            const TaskResult *task = case_speaker(of, study->solvers->pdata[s]);
            if (task)
                add_row(chart, task, column, published_figure(of, key), study->suites->len > 1);
        }
}

static Plot *plot_subject(const Study *study, const Subject *subject)
{
    g_autofree char *name = g_strconcat(subject->name, "-published", NULL);
    PublishedChart chart;
    chart.plot =
        plot_new(name, subject->title,
                 axis(subject->unit ? subject->unit : time_label(study->clock), subject->scale),
                 axis(NULL, AXIS_ROWS));
    chart.plot->caption = g_strdup(subject->caption);
    chart.links = plot_add_series(chart.plot, NULL, SERIES_LINKS, COLOUR_FAINT);
    chart.ours = plot_add_series(chart.plot, study_names_solvers(study) ? "measured" : "ours",
                                 SERIES_DOTS, COLOUR_BLUE);
    chart.published = plot_add_series(chart.plot, "published", SERIES_RINGS, COLOUR_RED);
    for (guint i = 0; i < study->suites->len; i++)
        add_suite(&chart, study, study->suites->pdata[i], subject->column);
    if (chart.plot->row_names->len > PLOT_NAMED_ROWS)
        g_array_set_size(chart.plot->labels, 0);
    return chart.plot;
}

void plot_published(const Study *study, GPtrArray *plots)
{
    for (size_t i = 0; i < G_N_ELEMENTS(SUBJECTS); i++)
        plots_take(plots, plot_subject(study, &SUBJECTS[i]));
}
