#include "results/tables.h"

#include "results/folder.h"
#include "results/summary.h"
#include "support/columns.h"
#include "support/csv.h"

char *table_path(const Suite *suite)
{
    return g_strdup_printf("tables/%s.csv", suite->file_name);
}

static void append_cells(GString *text, const GPtrArray *cells)
{
    csv_append_row(text, (const char *const *)cells->pdata, cells->len);
}

/* Adds a name to the header for each published figure, and returns each key's place there. */
static GHashTable *add_published_names(GPtrArray *header, const Suite *suite)
{
    GHashTable *places = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *of = suite->cases->pdata[i];
        for (const Task *task = of->tasks; task; task = task->next)
            for (const Pair *const *figure = task->options->published; *figure; figure++)
                if (!g_hash_table_contains(places, (*figure)->key)) {
                    g_hash_table_insert(places, (void *)(*figure)->key,
                                        GUINT_TO_POINTER(header->len));
                    g_ptr_array_add(header, g_strconcat("published_", (*figure)->key, NULL));
                }
    }
    return places;
}

static void add_published(GPtrArray *cells, const Case *of, GHashTable *places)
{
    g_ptr_array_set_size(cells, (int)(cells->len + g_hash_table_size(places)));
    for (const Task *task = of->tasks; task; task = task->next)
        for (const Pair *const *figure = task->options->published; *figure; figure++) {
            guint place = GPOINTER_TO_UINT(g_hash_table_lookup(places, (*figure)->key));
            if (!cells->pdata[place])
                cells->pdata[place] = g_strdup((*figure)->value);
        }
}

static bool write_suite(const Store *store, const Suite *suite, GString *summary, GError **error)
{
    g_autoptr(GString) table = g_string_new(NULL);
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    add_summary_names(cells);
    g_autoptr(GHashTable) places = add_published_names(cells, suite);
    append_cells(table, cells);
    for (guint i = 0; i < suite->cases->len; i++) {
        g_ptr_array_set_size(cells, 0);
        if (!add_summary(cells, suite->cases->pdata[i], store->rows))
            continue;
        append_cells(summary, cells);
        add_published(cells, suite->cases->pdata[i], places);
        append_cells(table, cells);
    }
    g_autofree char *path = table_path(suite);
    return folder_write(store->folder, path, table->str, table->len, error);
}

bool write_summaries(const Store *store, GError **error)
{
    g_autoptr(GString) summary = g_string_new(NULL);
    g_autoptr(GPtrArray) header = g_ptr_array_new_with_free_func(g_free);
    add_summary_names(header);
    append_cells(summary, header);
    for (guint i = 0; i < store->plan->suites->len; i++)
        if (!write_suite(store, store->plan->suites->pdata[i], summary, error))
            return false;
    return folder_write(store->folder, "summary.csv", summary->str, summary->len, error);
}
