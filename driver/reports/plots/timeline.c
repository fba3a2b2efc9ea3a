#include "reports/ordering.h"
#include "reports/plots/study_plots.h"
#include "reports/study_facts.h"
#include "support/columns.h"

#include <math.h>

enum {
    MOST_RANKS = 1 << 20,
    MOST_BARS = 20000, /* about; neighbours too short to tell apart become one bar */
    FINEST_SLICES = 400,
};

#define CLOCK_SLACK_S 0.002 /* a start is given in whole milliseconds */

typedef enum {
    SOLVED,
    SOLVED_NEXT, /* in another shade, so that neighbours can be told apart */
    NO_SHIELD,
    AT_LIMIT,
    FAILED,
    WRONG,
    SHADES,
} Shade;

typedef struct {
    double start;
    double end;
    guint rank;
    Shade shade;
} Bar;

static int compare_starts(gconstpointer a, gconstpointer b)
{
    return compare_doubles(&((const Bar *)a)->start, &((const Bar *)b)->start);
}

/* Seconds since 1970, or NAN. */
static double start_of(const Row *job)
{
    g_autoptr(GTimeZone) utc = g_time_zone_new_utc();
    g_autoptr(GDateTime) moment = g_date_time_new_from_iso8601(row_get(job, "started"), utc);
    return moment ? (double)g_date_time_to_unix(moment) + g_date_time_get_microsecond(moment) / 1e6
                  : NAN;
}

static Shade shade_of(const Row *job)
{
    Status status = row_status(job);
    if (verdict_from_name(row_get(job, NOTE_VERDICT)) == VERDICT_WRONG)
        return WRONG;
    if (row_has_answer(job))
        return is_negative(status) ? NO_SHIELD : SOLVED;
    return is_at_limit(status) ? AT_LIMIT : FAILED;
}

static GArray *bars_in_order(const GPtrArray *jobs)
{
    GArray *bars = g_array_new(false, false, sizeof(Bar));
    for (guint i = 0; i < jobs->len; i++) {
        const Row *job = jobs->pdata[i];
        double start = start_of(job);
        double end = start + row_number(job, "wall_s");
        double rank = row_number(job, "rank");
        if (isnan(end) || !(rank < MOST_RANKS))
            continue;
        Bar bar = {start, end, (guint)rank, shade_of(job)};
        g_array_append_val(bars, bar);
    }
    g_array_sort(bars, compare_starts);
    return bars;
}

/* Makes the first bar start at 0, and returns when the last one ends. */
static double start_from_zero(GArray *bars, bool closes_gaps)
{
    double origin = bars->len > 0 ? g_array_index(bars, Bar, 0).start : 0;
    double busy_until = 0;
    for (guint i = 0; i < bars->len; i++) {
        Bar *bar = &g_array_index(bars, Bar, i);
        if (closes_gaps)
            origin = fmax(origin, bar->start - busy_until);
        bar->start -= origin;
        bar->end -= origin;
        busy_until = fmax(busy_until, bar->end);
    }
    return busy_until;
}

/* Parts that ran side by side each had a rank of the same number. Moves a bar that would cover
 * another down by a multiple of `ranks`, and returns the number of rows. */
static guint separate_parts(GArray *bars, guint ranks)
{
    g_autoptr(GArray) ends = g_array_new(false, true, sizeof(double));
    g_array_set_size(ends, ranks);
    for (guint i = 0; i < bars->len; i++) {
        Bar *bar = &g_array_index(bars, Bar, i);
        while (bar->rank < ends->len && bar->rank + ranks < MOST_RANKS &&
               g_array_index(ends, double, bar->rank) > bar->start + CLOCK_SLACK_S)
            bar->rank += ranks;
        g_array_set_size(ends, MAX(ends->len, bar->rank + 1));
        g_array_index(ends, double, bar->rank) = bar->end;
    }
    return ends->len;
}

static void draw_bars(Plot *plot, const GArray *bars, guint ranks, double slice)
{
    Series *series[SHADES];
    series[SOLVED] = plot_add_series(plot, "solved", SERIES_BARS, COLOUR_BLUE);
    series[SOLVED_NEXT] = plot_add_series(plot, NULL, SERIES_BARS, COLOUR_SKY);
    series[NO_SHIELD] = plot_add_series(plot, "no shield", SERIES_BARS, COLOUR_GREY);
    series[AT_LIMIT] = plot_add_series(plot, "at a limit", SERIES_BARS, COLOUR_ORANGE);
    series[FAILED] = plot_add_series(plot, "failed", SERIES_BARS, COLOUR_RED);
    series[WRONG] = plot_add_series(plot, "wrong", SERIES_BARS, COLOUR_PINK);
    g_autofree struct {
        Shade shade;
        guint count; /* of its series' points, up to it; 0 before a rank's first bar */
    } *latest = g_malloc0_n(ranks, sizeof *latest);

    for (guint i = 0; i < bars->len; i++) {
        const Bar *bar = &g_array_index(bars, Bar, i);
        Shade before = latest[bar->rank].shade;
        guint count = latest[bar->rank].count;
        Point *last = count ? &g_array_index(series[before]->points, Point, count - 1) : NULL;
        bool is_alike = last && (before == SOLVED_NEXT ? SOLVED : before) == bar->shade;
        if (is_alike && bar->end - last->x < slice) {
            last->x_end = bar->end;
            continue;
        }
        Shade shade = is_alike && before == SOLVED ? SOLVED_NEXT : bar->shade;
        series_add_span(series[shade], bar->start, bar->end, bar->rank);
        latest[bar->rank].shade = shade;
        latest[bar->rank].count = series[shade]->points->len;
    }
}

void plot_timeline(const Study *study, GPtrArray *plots)
{
    g_autoptr(GArray) bars = bars_in_order(study->jobs);
    bool was_resumed = study_count(study, "runs") > 1;
    double duration = start_from_zero(bars, was_resumed);
    guint ranks = (guint)fmin(fmax(study_figure(study, "ranks"), 1), MOST_RANKS);
    for (guint i = 0; i < bars->len; i++)
        ranks = MAX(ranks, g_array_index(bars, Bar, i).rank + 1);
    guint rows = was_resumed ? separate_parts(bars, ranks) : ranks;

    Plot *plot = plot_new("timeline", "Timeline", axis("time since the start [s]", AXIS_AMOUNT),
                          axis("rank", AXIS_ROWS));
    plot->caption =
        g_strconcat("A bar for each job, verification included.",
                    rows > ranks  ? " Parts that ran side by side have rows of their own, "
                                    "and times when no rank worked are left out."
                    : was_resumed ? " The study was resumed, so the times when no rank "
                                    "worked are left out."
                                  : "",
                    NULL);
    for (guint row = 0; row < rows; row++)
        g_ptr_array_add(plot->row_names, g_strdup_printf("%u", row % ranks));
    draw_bars(plot, bars, rows, duration / CLAMP((double)MOST_BARS / rows, 10, FINEST_SLICES));
    plots_take(plots, plot);
}
