#include "results/invocation.h"

#include "results/record.h"

GString *run_record(const Run *run)
{
    g_autofree char *hosts = g_strjoinv("\n", run->hosts);
    g_autofree char *processors = g_strjoinv("\n", run->processors);
    GString *record = record_new("run");
    record_add(record, "started", run->started);
    record_add_number(record, "ranks", run->ranks);
    record_add(record, "hosts", hosts);
    record_add(record, "processors", processors);
    return record_end(record);
}

GString *times_record(const Run *run)
{
    GString *record = record_new("times");
    record_add_number(record, "run_wall_s", run->wall_s);
    record_add_number(record, "run_busy_s", run->busy_s);
    return record_end(record);
}

Run *run_from_record(char **record)
{
    Run *run = g_new0(Run, 1);
    run->started = g_strdup(record_get(record, "started"));
    run->ranks = (guint)g_ascii_strtoull(record_get(record, "ranks"), NULL, 10);
    run->hosts = g_strsplit(record_get(record, "hosts"), "\n", -1);
    run->processors = g_strsplit(record_get(record, "processors"), "\n", -1);
    return run;
}

void free_run(Run *run)
{
    g_free(run->started);
    g_strfreev(run->hosts);
    g_strfreev(run->processors);
    g_free(run);
}
