#include "support/columns.h"

#include <glib.h>
#include <shieldsynth.h>

static const char *const job_columns[] = {"suite", "case", "params", "k_asked", "repetition"};
static const char *const measured_columns[] = {
    "shield",    "started", "wall_s",      "cpu_s",    "peak_rss_mb", "host",
    "rank",      "cpu",     "numa_node",   "solver",   "stage",       "limit_s",
    "disturbed", "log",     "cpu_limit_s", "limit_mb", "contradicts",
};

static GPtrArray *names;
static GHashTable *indexes;

static void add_column(const char *name)
{
    g_hash_table_insert(indexes, (void *)name, GUINT_TO_POINTER(names->len));
    g_ptr_array_add(names, (void *)name);
}

const char *const *column_names(void)
{
    if (!names) {
        names = g_ptr_array_new();
        indexes = g_hash_table_new(g_str_hash, g_str_equal);
        size_t count = 0;
        const ShieldsynthColumn *engine_columns = shieldsynth_columns(&count);
        for (size_t i = 0; i < G_N_ELEMENTS(job_columns); i++)
            add_column(job_columns[i]);
        for (size_t i = 0; i < count; i++)
            add_column(engine_columns[i].name);
        for (size_t i = 0; i < G_N_ELEMENTS(measured_columns); i++)
            add_column(measured_columns[i]);
        g_ptr_array_add(names, NULL);
    }
    return (const char *const *)names->pdata;
}

size_t column_count(void)
{
    column_names();
    return names->len - 1;
}

size_t column_index(const char *name)
{
    size_t count = column_count();
    void *index = NULL;
    return g_hash_table_lookup_extended(indexes, name, NULL, &index) ? GPOINTER_TO_UINT(index)
                                                                     : count;
}
