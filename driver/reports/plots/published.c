#include "reports/plots/study_plots.h"
#include "reports/tables/cells.h"

#include <math.h>

typedef struct {
    const char *name;
    const char *title;
    const char *caption;
    const char *unit;
    AxisScale scale;
    Figure figure;
} Subject;

static const Subject SUBJECTS[] = {
    {"gates", "Gates", "Two-input AND gates of each shield, on a logarithmic scale.", "AND gates",
     AXIS_LOG, FIGURE_GATES},
    {"latches", "Latches", "Latches of each shield.", "latches", AXIS_COUNT, FIGURE_LATCHES},
    {"time", "Time", "Published times come from another machine.", "time [s]", AXIS_LOG,
     FIGURE_SOLVE_S},
};

typedef struct {
    Plot *plot;
    Series *links;
    Series *ours;
    Series *published;
} Chart;

static void add_row(const Chart *chart, const Record *record, Figure figure, bool names_suite)
{
    const char *published = record_published(record, figure_name(figure));
    if (figure == FIGURE_SOLVE_S && record_published(record, "seconds"))
        published = record_published(record, "seconds");
    double theirs = written_value(published);
    double ours = figure_value(record, figure);
    bool is_broken_count = figure < FIGURE_SOLVE_S && theirs > floor(theirs); /* as in 13.140 */
    if (!(theirs >= 0) || is_broken_count || isnan(ours))
        return;

    double row = chart->plot->row_names->len;
    g_autofree char *title = record_title(record);
    g_ptr_array_add(chart->plot->row_names,
                    names_suite ? g_strconcat(record->suite, "/", title, NULL) : g_strdup(title));
    series_add_span(chart->links, ours, theirs, row);
    series_add(chart->ours, ours, row);
    series_add(chart->published, theirs, row);
    g_autofree char *text = figure_text(record, figure);
    plot_add_label(chart->plot, text, ours, row, ours <= theirs);
    plot_add_label(chart->plot, published, theirs, row, ours > theirs);
}

static Plot *plot_subject(const Study *study, const Subject *subject)
{
    g_autofree char *name = g_strconcat(subject->name, "-published", NULL);
    Chart chart;
    chart.plot =
        plot_new(name, subject->title, axis(subject->unit, subject->scale), axis(NULL, AXIS_ROWS));
    chart.plot->caption = g_strdup(subject->caption);
    chart.links = plot_add_series(chart.plot, NULL, SERIES_LINKS, COLOUR_FAINT);
    chart.ours = plot_add_series(chart.plot, "ours", SERIES_DOTS, COLOUR_BLUE);
    chart.published = plot_add_series(chart.plot, "published", SERIES_RINGS, COLOUR_RED);
    for (guint i = 0; i < study->suites->len; i++) {
        const StudySuite *suite = study->suites->pdata[i];
        for (guint c = 0; c < suite->cases->len; c++)
            add_row(&chart, suite->cases->pdata[c], subject->figure, study->suites->len > 1);
    }
    if (chart.plot->row_names->len > PLOT_NAMED_ROWS)
        g_array_set_size(chart.plot->labels, 0);
    return chart.plot;
}

void plot_published(const Study *study, GPtrArray *plots)
{
    for (size_t i = 0; i < G_N_ELEMENTS(SUBJECTS); i++)
        plots_take(plots, plot_subject(study, &SUBJECTS[i]));
}
