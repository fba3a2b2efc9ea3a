#include "support/statistics.h"

#include "support/bdds.h"

struct Statistics {
    gint64 started_us;
    gint64 stage_started_us;
    long nodes_before_stage;
    GString *table;
};

Statistics *statistics_new(void)
{
    Statistics *statistics = g_new(Statistics, 1);
    gint64 now = g_get_monotonic_time();
    *statistics = (Statistics){now, now, dd_nodes_made(), g_string_new(NULL)};
    g_string_printf(statistics->table, "%10s %12s %12s  %s\n", "seconds", "nodes made",
                    "peak nodes", "stage");
    return statistics;
}

void statistics_free(Statistics *statistics)
{
    g_string_free(statistics->table, TRUE);
    g_free(statistics);
}

void stage_done(Statistics *statistics, const char *format, ...)
{
    if (!statistics)
        return;
    gint64 now = g_get_monotonic_time();
    long spent_us = (long)(now - statistics->stage_started_us);
    g_string_append_printf(statistics->table, "%5ld.%04ld %12ld %12ld  ", spent_us / G_USEC_PER_SEC,
                           spent_us % G_USEC_PER_SEC / 100,
                           dd_nodes_made() - statistics->nodes_before_stage, dd_peak_nodes());
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(statistics->table, format, arguments);
    va_end(arguments);
    g_string_append_c(statistics->table, '\n');
    statistics->stage_started_us = now;
    statistics->nodes_before_stage = dd_nodes_made();
}

double statistics_seconds(const Statistics *statistics)
{
    return (double)(g_get_monotonic_time() - statistics->started_us) / G_USEC_PER_SEC;
}

char *statistics_table(const Statistics *statistics)
{
    return g_strdup(statistics->table->str);
}
