#include "reports/ordering.h"
#include "reports/plots/study_plots.h"
#include "reports/study_facts.h"
#include "reports/wording.h"

#include <math.h>

static double ranks_of(const Study *study)
{
    return study_figure(study, "ranks");
}

static int compare_ranks(gconstpointer a, gconstpointer b)
{
    double first = ranks_of(*(const Study *const *)a);
    double second = ranks_of(*(const Study *const *)b);
    return compare_doubles(&first, &second);
}

/* Why the study's wall time cannot be held against the baseline's, which may be NULL; or NULL. */
static const char *objection(const Study *study, const Study *baseline)
{
    if (!study_is_finished(study))
        return "it is not finished";
    if (study_count(study, "runs") > 1)
        return "it was not measured in one piece";
    if (!(study_figure(study, "wall_s") > 0))
        return "it has no wall time";
    if (baseline && !study_repeats(study, baseline))
        return "its configuration or solver is not that of the first row";
    return NULL;
}

static Table *scaling_table(void)
{
    static const char *const figures[] = {"ranks", "wall time [s]", "speed-up", "efficiency"};
    Table *table = table_new("Wall time by number of ranks");
    table_add_column(table, "folder", NULL, TABLE_TEXT);
    for (size_t i = 0; i < G_N_ELEMENTS(figures); i++)
        table_add_column(table, figures[i], NULL, TABLE_FIGURE);
    return table;
}

typedef struct {
    Plot *plot;
    Series *ideal;
    Series *measured;
} ScalingChart;

static ScalingChart new_chart(const char *name, const char *title, AxisScale scale,
                              const char *caption)
{
    ScalingChart chart;
    chart.plot = plot_new(name, title, axis("ranks", AXIS_SWEPT), axis(name, scale));
    chart.plot->caption = g_strdup(caption);
    chart.ideal = plot_add_series(chart.plot, "ideal", SERIES_GUIDE, COLOUR_GREY);
    chart.measured = plot_add_series(chart.plot, "measured", SERIES_LINE, COLOUR_BLUE);
    return chart;
}

static void add_study(const Study *study, const Study *baseline, Table *table,
                      ScalingChart *speed_up, ScalingChart *efficiency)
{
    double ranks = ranks_of(study);
    double seconds = study_figure(study, "wall_s");
    double gain = study_figure(baseline, "wall_s") / seconds;
    double ideal = ranks / ranks_of(baseline);
    series_add(speed_up->ideal, ranks, ideal);
    series_add(speed_up->measured, ranks, gain);
    series_add(efficiency->ideal, ranks, 1);
    series_add(efficiency->measured, ranks, gain / ideal);
    table_add_text(table, study->label);
    table_take_cell(table, exact(ranks), ranks);
    table_take_cell(table, rounded(seconds), seconds);
    table_take_cell(table, with_decimals(gain, 2), gain);
    table_take_cell(table, with_decimals(gain / ideal, 2), gain / ideal);
}

Table *plot_scaling(const GPtrArray *studies, GPtrArray *plots)
{
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    for (guint i = 0; i < studies->len; i++)
        if (ranks_of(studies->pdata[i]) >= 1)
            g_ptr_array_add(sorted, studies->pdata[i]);
    g_ptr_array_sort(sorted, compare_ranks);
    if (sorted->len == 0 || compare_ranks(sorted->pdata, &sorted->pdata[sorted->len - 1]) == 0)
        return NULL;

    Table *table = scaling_table();
    /* On the same kind of scale as the ranks, the ideal is a straight line. */
    bool are_far_apart =
        ranks_of(sorted->pdata[sorted->len - 1]) >= PLOT_FAR_APART * ranks_of(sorted->pdata[0]);
    ScalingChart speed_up =
        new_chart("speed-up", "Speed-up", are_far_apart ? AXIS_LOG : AXIS_AMOUNT,
                  "The wall time on the fewest ranks, divided by each wall time.");
    ScalingChart efficiency = new_chart("efficiency", "Efficiency", AXIS_AMOUNT,
                                        "The speed-up, divided by the ideal one.");
    const Study *baseline = NULL;
    for (guint i = 0; i < sorted->len; i++) {
        const Study *study = sorted->pdata[i];
        const char *reason = objection(study, baseline);
        if (reason) {
            table_take_note(table, g_strdup_printf("%s is left out: %s.", study->label, reason));
            continue;
        }
        baseline = baseline ? baseline : study;
        add_study(study, baseline, table, &speed_up, &efficiency);
    }
    g_autoptr(GPtrArray) dropped = plots_new();
    plots_take(table_rows(table) > 1 ? plots : dropped, speed_up.plot);
    plots_take(table_rows(table) > 1 ? plots : dropped, efficiency.plot);
    return table;
}
