#include "reports/published.h"

#include <string.h>

static const char PREFIX[] = "published_";

/* Always a file in tables/, whatever meta.yaml says. */
static char *table_file(const Study *study, const char *suite)
{
    const YamlNode *suites = yaml_lookup(study->meta->root, "suites");
    const char *listed = NULL;
    for (guint i = 0; suites && !listed && i < suites->count; i++)
        if (g_strcmp0(yaml_lookup_text(suites->items[i], "name"), suite) == 0)
            listed = yaml_lookup_text(suites->items[i], "table");
    g_autofree char *file = listed ? g_strdup(listed) : g_strconcat(suite, ".csv", NULL);
    g_autofree char *name = g_path_get_basename(file);
    return g_build_filename("tables", name, NULL);
}

static void read_figures(CaseResult *of, const CsvTable *table, guint row, const GPtrArray *keys)
{
    for (guint i = 0; i < keys->len; i++) {
        g_autofree char *column = g_strconcat(PREFIX, keys->pdata[i], NULL);
        if (!*csv_table_text(table, row, column))
            continue;
        if (!of->published)
            of->published = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
        g_hash_table_insert(of->published, keys->pdata[i], csv_table_figure(table, row, column));
    }
}

bool published_read(Study *study, SuiteResult *suite, GHashTable *cases, GError **error)
{
    static const char *const required[] = {"case", "params", NULL};
    g_autofree char *file = table_file(study, suite->name);
    g_autofree char *path = g_build_filename(study->folder, file, NULL);
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return true;
    g_autoptr(CsvTable) table = study_read_csv(study, file, required, error);
    if (!table)
        return false;
    for (guint i = 0; i < table->header->len; i++) {
        const char *column = table->header->pdata[i];
        if (g_str_has_prefix(column, PREFIX))
            g_ptr_array_add(suite->published_keys, g_strdup(column + strlen(PREFIX)));
    }
    for (guint row = 0; row < csv_table_rows(table); row++) {
        TaskResult named = {.suite = suite->name,
                            .name = csv_table_text(table, row, "case"),
                            .params = csv_table_text(table, row, "params")};
        CaseResult *of = g_hash_table_lookup(cases, &named);
        if (of)
            read_figures(of, table, row, suite->published_keys);
    }
    return true;
}

const char *published_figure(const CaseResult *of, const char *key)
{
    return of->published && key ? g_hash_table_lookup(of->published, key) : NULL;
}

const char *published_key_for(const GPtrArray *keys, const char *column)
{
    const char *key = NULL;
    for (guint i = 0; i < keys->len; i++) {
        if (g_str_equal(column, "solve_s") && g_str_equal(keys->pdata[i], "seconds"))
            return keys->pdata[i];
        if (g_str_equal(column, keys->pdata[i]))
            key = keys->pdata[i];
    }
    return key;
}
