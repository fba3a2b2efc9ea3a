#include "support/statistics.h"

#include "support/attempt.h"

typedef struct {
    const char *name;
    double seconds;
    guint runs;
    gint64 gain;
} PassRow;

struct Statistics {
    Listener listener;
    gint64 started_us;
    const char *stage; /* the last that began */
    bool is_in_stage;
    gint64 stage_started_us;
    long nodes_before_stage;
    GString *notes;
    GArray *passes; /* PassRow, of the stage in hand */
    GString *table;
    int realizable; /* these three are as in ShieldsynthProgress */
    long least_k;
    long most_k;
};

Statistics *statistics_new(Listener listener)
{
    Statistics *statistics = g_new(Statistics, 1);
    *statistics = (Statistics){.listener = listener,
                               .started_us = g_get_monotonic_time(),
                               .notes = g_string_new(NULL),
                               .passes = g_array_new(FALSE, FALSE, sizeof(PassRow)),
                               .table = g_string_new(NULL),
                               .realizable = SHIELDSYNTH_UNKNOWN,
                               .least_k = SHIELDSYNTH_UNKNOWN,
                               .most_k = SHIELDSYNTH_UNKNOWN};
    g_string_printf(statistics->table, "%10s %12s %12s  %s\n", "seconds", "nodes made",
                    "peak nodes", "stage");
    return statistics;
}

void statistics_free(Statistics *statistics)
{
    g_string_free(statistics->notes, TRUE);
    g_array_unref(statistics->passes);
    g_string_free(statistics->table, TRUE);
    g_free(statistics);
}

bool is_awaited(const Statistics *statistics, ShieldsynthEvent event)
{
    return statistics->listener.handler && (statistics->listener.events & event);
}

static double seconds_since(gint64 moment_us)
{
    return (double)(g_get_monotonic_time() - moment_us) / G_USEC_PER_SEC;
}

static void announce(const Statistics *statistics, ShieldsynthEvent event,
                     const ShieldsynthResult *result)
{
    if (!is_awaited(statistics, event))
        return;
    ShieldsynthProgress progress = {
        .event = event,
        .stage = statistics->stage,
        .seconds = statistics_seconds(statistics),
        .stage_seconds = seconds_since(statistics->stage_started_us),
        .stage_bdd_nodes = dd_nodes_made() - statistics->nodes_before_stage,
        .peak_bdd_nodes = dd_peak_nodes(),
        .statistics = statistics->table->str,
        .result = result,
        .realizable = statistics->realizable,
        .least_k = statistics->least_k,
        .most_k = statistics->most_k,
    };
    statistics->listener.handler(&progress, statistics->listener.data);
}

void found_realizable(Statistics *statistics)
{
    if (!statistics || attempt_is_spent() || statistics->realizable == 1)
        return;
    statistics->realizable = 1;
    announce(statistics, SHIELDSYNTH_FINDING, NULL);
}

void found_no_k_below(Statistics *statistics, int k)
{
    if (!statistics || attempt_is_spent() || k <= statistics->least_k)
        return;
    g_assert(statistics->most_k == SHIELDSYNTH_UNKNOWN || k <= statistics->most_k);
    statistics->least_k = k;
    announce(statistics, SHIELDSYNTH_FINDING, NULL);
}

void found_shield_for(Statistics *statistics, int k)
{
    if (!statistics || attempt_is_spent() ||
        (statistics->most_k != SHIELDSYNTH_UNKNOWN && k >= statistics->most_k))
        return;
    found_no_k_below(statistics, 1);
    g_assert(k >= statistics->least_k);
    statistics->most_k = k;
    announce(statistics, SHIELDSYNTH_FINDING, NULL);
}

void offer_result(Statistics *statistics, ShieldsynthEvent event, const ShieldsynthResult *result)
{
    stage_end(statistics);
    announce(statistics, event, result);
}

void stage_begin(Statistics *statistics, const char *name)
{
    if (!statistics)
        return;
    stage_end(statistics);
    statistics->stage = name;
    statistics->is_in_stage = true;
    statistics->stage_started_us = g_get_monotonic_time();
    statistics->nodes_before_stage = dd_nodes_made();
    g_string_truncate(statistics->notes, 0);
    announce(statistics, SHIELDSYNTH_STAGE_BEGINS, NULL);
}

void stage_note(Statistics *statistics, const char *format, ...)
{
    if (!statistics)
        return;
    g_string_append(statistics->notes, statistics->notes->len ? "; " : ": ");
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(statistics->notes, format, arguments);
    va_end(arguments);
}

void statistics_add_pass(Statistics *statistics, const char *name, gint64 started_us, gint64 gain)
{
    if (!statistics)
        return;
    guint i = 0;
    while (i < statistics->passes->len &&
           g_array_index(statistics->passes, PassRow, i).name != name)
        i++;
    if (i == statistics->passes->len)
        g_array_append_val(statistics->passes, (PassRow){.name = name});
    PassRow *row = &g_array_index(statistics->passes, PassRow, i);
    row->seconds += seconds_since(started_us);
    row->runs++;
    row->gain += gain;
}

static void list_passes(Statistics *statistics)
{
    for (guint i = 0; i < statistics->passes->len; i++) {
        PassRow row = g_array_index(statistics->passes, PassRow, i);
        char seconds[G_ASCII_DTOSTR_BUF_SIZE];
        g_ascii_formatd(seconds, sizeof seconds, "%.4f", row.seconds);
        g_string_append_printf(statistics->table,
                               "%10s %12s %12s    pass %s: saved %" G_GINT64_FORMAT
                               " gates in %u runs\n",
                               seconds, "", "", row.name, row.gain, row.runs);
    }
    g_array_set_size(statistics->passes, 0);
}

void stage_end(Statistics *statistics)
{
    if (!statistics || !statistics->is_in_stage)
        return;
    char seconds[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(seconds, sizeof seconds, "%.4f", seconds_since(statistics->stage_started_us));
    g_string_append_printf(statistics->table, "%10s %12ld %12ld  %s%s\n", seconds,
                           dd_nodes_made() - statistics->nodes_before_stage, dd_peak_nodes(),
                           statistics->stage, statistics->notes->str);
    list_passes(statistics);
    announce(statistics, SHIELDSYNTH_STAGE_ENDS, NULL);
    statistics->is_in_stage = false;
}

double statistics_seconds(const Statistics *statistics)
{
    return seconds_since(statistics->started_us);
}

char *statistics_table(const Statistics *statistics)
{
    return g_strdup(statistics->table->str);
}
