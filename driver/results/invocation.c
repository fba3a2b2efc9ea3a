#include "results/invocation.h"

#include "results/record.h"

GString *run_record(const Run *run)
{
    g_autofree char *hosts = g_strjoinv("\n", run->hosts);
    g_autofree char *processors = g_strjoinv("\n", run->processors);
    g_autofree char *machines = g_strjoinv("\n", run->machines);
    GString *record = record_new("run");
    record_add(record, "started", run->started);
    record_add_number(record, "ranks", run->ranks);
    record_add(record, "hosts", hosts);
    record_add(record, "processors", processors);
    record_add(record, "machines", machines);
    record_add(record, "id", run->id);
    return record_end(record);
}

GString *times_record(const Run *run)
{
    GString *record = record_new("times");
    record_add_number(record, "run_wall_s", run->wall_s);
    record_add_number(record, "run_busy_s", run->busy_s);
    return record_end(record);
}

const char *fate_name(HostFate fate)
{
    return fate == HOST_RETIRED ? "retired" : "lost";
}

GString *host_record(const DroppedHost *dropped)
{
    GString *record = record_new(fate_name(dropped->fate));
    record_add(record, "host", dropped->host);
    record_add(record, "reason", dropped->reason);
    return record_end(record);
}

void run_drop_host(Run *run, HostFate fate, const char *host, const char *reason)
{
    for (const GSList *item = run->dropped; item; item = item->next)
        if (((const DroppedHost *)item->data)->fate == fate &&
            g_str_equal(((const DroppedHost *)item->data)->host, host))
            return;
    DroppedHost dropped = {fate, g_strdup(host), g_utf8_make_valid(reason, -1)};
    run->dropped = g_slist_prepend(run->dropped, g_memdup2(&dropped, sizeof dropped));
}

/* Release 1 kept the times in the records of results. A merge may bring earlier ones again. */
void run_take_record(Run *run, char **record)
{
    if (record_number(record, "run_wall_s") >= run->wall_s && *record_get(record, "run_wall_s")) {
        run->wall_s = record_number(record, "run_wall_s");
        run->busy_s = record_number(record, "run_busy_s");
    }
    for (HostFate fate = 0; fate < HOST_FATES; fate++)
        if (g_str_equal(record[0], fate_name(fate)))
            run_drop_host(run, fate, record_get(record, "host"), record_get(record, "reason"));
}

/* Releases 1 and 2 gave a run no id. */
static char *id_of(char **record)
{
    if (*record_get(record, "id"))
        return g_strdup(record_get(record, "id"));
    g_autoptr(GString) line = record_line(record);
    return g_compute_checksum_for_string(G_CHECKSUM_MD5, line->str, -1);
}

Run *run_of_record(GPtrArray *runs, GHashTable *by_id, char **record)
{
    g_autofree char *id = id_of(record);
    Run *run = g_hash_table_lookup(by_id, id);
    if (run)
        return run;
    run = g_new0(Run, 1);
    run->id = g_steal_pointer(&id);
    g_ptr_array_add(runs, run);
    g_hash_table_insert(by_id, run->id, run);
    run->started = g_strdup(record_get(record, "started"));
    run->ranks = (guint)g_ascii_strtoull(record_get(record, "ranks"), NULL, 10);
    run->hosts = g_strsplit(record_get(record, "hosts"), "\n", -1);
    run->processors = g_strsplit(record_get(record, "processors"), "\n", -1);
    run->machines = g_strsplit(record_get(record, "machines"), "\n", -1);
    return run;
}

static void free_dropped(void *data)
{
    DroppedHost *dropped = data;
    g_free(dropped->host);
    g_free(dropped->reason);
    g_free(dropped);
}

void free_run(Run *run)
{
    g_slist_free_full(run->dropped, free_dropped);
    g_free(run->id);
    g_free(run->started);
    g_strfreev(run->hosts);
    g_strfreev(run->processors);
    g_strfreev(run->machines);
    g_free(run);
}
