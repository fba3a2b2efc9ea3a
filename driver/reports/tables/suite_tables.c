#include "reports/tables/suite_tables.h"

#include "reports/tables/captions.h"
#include "reports/tables/cells.h"

enum {
    MOST_PARAMETER_COLUMNS = 4
};

static const struct {
    const char *heading;
    Figure figure;
    bool only_beside_published;
} FIGURES[] = {
    {"|Q|", FIGURE_STATES, false},
    {"winning", FIGURE_WINNING_STATES, true},
    {"|I|", FIGURE_INPUTS, false},
    {"|O|", FIGURE_OUTPUTS, false},
    {"k", FIGURE_K, false},
    {"time [s]", FIGURE_SOLVE_S, false},
    {"latches", FIGURE_LATCHES, false},
    {"gates", FIGURE_GATES, false},
    {"depth", FIGURE_DEPTH, true},
    {"memory [MiB]", FIGURE_PEAK_RSS_MB, true},
};

/* One of our figures, a published one, or the two side by side. */
typedef struct {
    const char *heading;
    Figure figure;   /* FIGURE_COUNT for none */
    const char *key; /* of the published figure, or NULL */
} Pairing;

static bool has_text(GPtrArray *texts, const char *text)
{
    return g_ptr_array_find_with_equal_func(texts, text, g_str_equal, NULL);
}

static const char *take_key(GPtrArray *keys, const char *key)
{
    guint index;
    bool found = g_ptr_array_find_with_equal_func(keys, key, g_str_equal, &index);
    return found ? g_ptr_array_remove_index(keys, index) : NULL;
}

static GArray *pair_figures(GPtrArray *published_keys)
{
    g_autoptr(GPtrArray) keys = g_ptr_array_copy(published_keys, NULL, NULL);
    GArray *pairings = g_array_new(false, false, sizeof(Pairing));
    for (size_t i = 0; i < G_N_ELEMENTS(FIGURES); i++) {
        Figure figure = FIGURES[i].figure;
        bool is_seconds = figure == FIGURE_SOLVE_S && has_text(keys, "seconds");
        Pairing pairing = {FIGURES[i].heading, figure,
                           take_key(keys, is_seconds ? "seconds" : figure_name(figure))};
        if (pairing.key || !FIGURES[i].only_beside_published)
            g_array_append_val(pairings, pairing);
    }
    for (guint i = 0; i < keys->len; i++) {
        Pairing pairing = {keys->pdata[i], FIGURE_COUNT, keys->pdata[i]};
        g_array_append_val(pairings, pairing);
    }
    return pairings;
}

/* NULL when there are too many for a column each. */
static GPtrArray *parameter_names(const GPtrArray *cases)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < cases->len; i++) {
        g_auto(GStrv) params = record_params(cases->pdata[i]);
        for (char **name = params; *name; name += 2)
            if (!has_text(names, *name))
                g_ptr_array_add(names, g_strdup(*name));
        if (names->len > MOST_PARAMETER_COLUMNS)
            return NULL;
    }
    return g_steal_pointer(&names);
}

static void add_parameter_cells(Table *table, const Record *record, const GPtrArray *names)
{
    g_auto(GStrv) params = record_params(record);
    for (guint i = 0; i < names->len; i++) {
        char **name = params;
        while (*name && !g_str_equal(*name, names->pdata[i]))
            name += 2;
        cell_as_written(table, *name ? name[1] : NULL);
    }
}

/* A shield shows in its k, and a time-out in its time. */
static bool needs_status_column(const GPtrArray *cases)
{
    for (guint i = 0; i < cases->len; i++) {
        ShieldsynthStatus status = ((const Record *)cases->pdata[i])->status;
        if (status != SHIELDSYNTH_SHIELD && status != SHIELDSYNTH_TIMEOUT)
            return true;
    }
    return false;
}

static void add_figure_cells(Table *table, const Record *record, const GArray *pairings,
                             bool marks_open_k)
{
    for (guint i = 0; i < pairings->len; i++) {
        const Pairing *pairing = &g_array_index(pairings, Pairing, i);
        if (marks_open_k && pairing->figure == FIGURE_K && record_hit_limit(record))
            table_add_text(table, "?");
        else if (pairing->figure != FIGURE_COUNT)
            cell_figure(table, record, pairing->figure);
        if (pairing->key)
            cell_as_written(table, record_published(record, pairing->key));
    }
}

static void add_notes(Table *table, const Study *study, const StudySuite *suite)
{
    table_take_note(table, g_strdup("|Q|: states, |I|: inputs, |O|: outputs, k: steps that the "
                                    "shield may take to recover."));
    g_autofree char *machine = machine_caption(study);
    g_autofree char *version = study_version(study);
    table_take_note(table, g_strdup_printf("Measured on %s, by shieldbench %s.", machine, version));
    if (suite->published_keys->len > 0)
        table_take_note(table, g_strdup("publ.: the published figure. Published times come from "
                                        "another machine."));
    char *gaps = study_gaps(study);
    if (gaps)
        table_take_note(table, gaps);
}

static Table *suite_table(const Study *study, const StudySuite *suite)
{
    g_autoptr(GPtrArray) parameters = parameter_names(suite->cases);
    g_autoptr(GArray) pairings = pair_figures(suite->published_keys);
    bool shows_status = needs_status_column(suite->cases);
    Table *table = table_new(suite->name);
    table->caption = suite_caption(suite);
    add_notes(table, study, suite);

    table_add_column(table, "case", NULL, TABLE_TEXT);
    if (!parameters)
        table_add_column(table, "params", NULL, TABLE_TEXT);
    for (guint i = 0; parameters && i < parameters->len; i++)
        table_add_column(table, parameters->pdata[i], NULL, TABLE_FIGURE);
    if (shows_status)
        table_add_column(table, "status", NULL, TABLE_TEXT);
    for (guint i = 0; i < pairings->len; i++) {
        const Pairing *pairing = &g_array_index(pairings, Pairing, i);
        if (pairing->figure != FIGURE_COUNT)
            table_add_column(table, pairing->heading, pairing->key ? "ours" : NULL, TABLE_FIGURE);
        if (pairing->key)
            table_add_column(table, pairing->heading, "publ.", TABLE_REFERENCE);
    }

    for (guint i = 0; i < suite->cases->len; i++) {
        const Record *record = suite->cases->pdata[i];
        table_add_text(table, record->name);
        if (parameters)
            add_parameter_cells(table, record, parameters);
        else
            table_add_text(table, record->params);
        if (shows_status)
            table_add_text(table, shieldsynth_status_name(record->status));
        add_figure_cells(table, record, pairings, true);
    }
    return table;
}

GPtrArray *suite_tables(const Study *study)
{
    GPtrArray *tables = tables_new();
    for (guint i = 0; i < study->suites->len; i++)
        g_ptr_array_add(tables, suite_table(study, study->suites->pdata[i]));
    return tables;
}

static GPtrArray *all_published_keys(const GPtrArray *suites)
{
    GPtrArray *keys = g_ptr_array_new();
    for (guint i = 0; i < suites->len; i++) {
        const GPtrArray *own = ((const StudySuite *)suites->pdata[i])->published_keys;
        for (guint k = 0; k < own->len; k++)
            if (!has_text(keys, own->pdata[k]))
                g_ptr_array_add(keys, own->pdata[k]);
    }
    return keys;
}

static void add_flat_row(Table *table, const Record *record, const GArray *pairings)
{
    table_add_text(table, record->suite);
    table_add_text(table, record->name);
    table_add_text(table, record->params);
    table_add_text(table, shieldsynth_status_name(record->status));
    add_figure_cells(table, record, pairings, false);
    cell_verified(table, record);
    cell_figure(table, record, FIGURE_REPETITIONS);
}

GPtrArray *flat_tables(const Study *study)
{
    static const char *const first_columns[] = {"suite", "case", "params", "status"};
    g_autoptr(GPtrArray) keys = all_published_keys(study->suites);
    g_autoptr(GArray) pairings = pair_figures(keys);
    Table *table = table_new(study_name(study));
    for (size_t i = 0; i < G_N_ELEMENTS(first_columns); i++)
        table_add_column(table, first_columns[i], NULL, TABLE_TEXT);
    for (guint i = 0; i < pairings->len; i++) {
        const Pairing *pairing = &g_array_index(pairings, Pairing, i);
        g_autofree char *published = g_strconcat("published_", pairing->key, NULL);
        if (pairing->figure != FIGURE_COUNT)
            table_add_column(table, figure_name(pairing->figure), NULL, TABLE_FIGURE);
        if (pairing->key)
            table_add_column(table, published, NULL, TABLE_REFERENCE);
    }
    table_add_column(table, "verified", NULL, TABLE_TEXT);
    table_add_column(table, figure_name(FIGURE_REPETITIONS), NULL, TABLE_FIGURE);

    for (guint i = 0; i < study->suites->len; i++) {
        const StudySuite *suite = study->suites->pdata[i];
        for (guint c = 0; c < suite->cases->len; c++)
            add_flat_row(table, suite->cases->pdata[c], pairings);
    }
    GPtrArray *tables = tables_new();
    g_ptr_array_add(tables, table);
    return tables;
}
