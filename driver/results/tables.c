#include "results/tables.h"

#include "results/folder.h"
#include "results/summary.h"
#include "support/columns.h"
#include "support/csv.h"

#include <math.h>

enum {
    AS_TEXT = -1
};

typedef struct {
    const char *name;
    int decimals;
} SummaryColumn;

static const SummaryColumn FIRST_COLUMNS[] = {
    {"suite", AS_TEXT},
    {"case", AS_TEXT},
    {"params", AS_TEXT},
    {"status", AS_TEXT},
    {"k", AS_TEXT},
    {"states", AS_TEXT},
    {"winning_states", AS_TEXT},
    {"inputs", AS_TEXT},
    {"outputs", AS_TEXT},
    {"latches", AS_TEXT},
    {"gates", AS_TEXT},
    {"depth", AS_TEXT},
    {"verified", AS_TEXT},
    {"repetitions", 0},
    {"solve_s", 6},
    {"solve_min_s", 6},
    {"solve_max_s", 6},
    {"peak_rss_mb", 1},
    {NULL, 0},
};

/* These follow a suite's published figures, so that every column keeps its place of release 1. */
static const SummaryColumn LAST_COLUMNS[] = {
    {"solver", AS_TEXT},    {"jobs", 0}, {"finished", 0}, {"limit_s", AS_TEXT},
    {"disturbed", AS_TEXT}, {NULL, 0},
};

char *table_path(const Suite *suite)
{
    return g_strdup_printf("tables/%s.csv", suite->file_name);
}

/* The column's name when there is no summary. */
static char *cell_of(const Summary *summary, SummaryColumn column)
{
    if (!summary)
        return g_strdup(column.name);
    if (column.decimals == AS_TEXT)
        return g_strdup(summary_text(summary, column.name));
    double figure = summary_figure(summary, column.name);
    return isnan(figure) ? NULL : g_strdup_printf("%.*f", column.decimals, figure);
}

/* The header when there is no summary. `published` are cells, and may be NULL for none. */
static void append_row(GString *text, const Store *store, const Summary *summary,
                       const GPtrArray *published)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    for (const SummaryColumn *column = FIRST_COLUMNS; column->name; column++)
        g_ptr_array_add(cells, cell_of(summary, *column));
    for (guint i = 0; published && i < published->len; i++)
        g_ptr_array_add(cells, g_strdup(published->pdata[i]));
    for (const SummaryColumn *column = LAST_COLUMNS; column->name; column++)
        g_ptr_array_add(cells, cell_of(summary, *column));
    for (guint i = 0; i < store->read_columns->len; i++)
        g_ptr_array_add(cells,
                        cell_of(summary, (SummaryColumn){store->read_columns->pdata[i], AS_TEXT}));
    g_ptr_array_add(cells, summary ? g_strdup(verdict_names[summary->verdict])
                                   : late_heading("verdict",
                                                  (const char *const *)store->read_columns->pdata,
                                                  store->read_columns->len));
    csv_append_row(text, (const char *const *)cells->pdata, cells->len);
}

/* Adds a column's name for each published figure, and returns each key's place among them. */
static GHashTable *name_published(GPtrArray *names, const Suite *suite)
{
    GHashTable *places = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *of = suite->cases->pdata[i];
        for (const Task *task = of->tasks; task; task = task->next)
            for (const Pair *const *figure = task->options->published; *figure; figure++)
                if (!g_hash_table_contains(places, (*figure)->key)) {
                    g_hash_table_insert(places, (void *)(*figure)->key,
                                        GUINT_TO_POINTER(names->len));
                    g_ptr_array_add(names, g_strconcat("published_", (*figure)->key, NULL));
                }
    }
    return places;
}

static GPtrArray *published_cells(const Case *of, GHashTable *places)
{
    GPtrArray *cells = g_ptr_array_new();
    g_ptr_array_set_size(cells, (int)g_hash_table_size(places));
    for (const Task *task = of->tasks; task; task = task->next)
        for (const Pair *const *figure = task->options->published; *figure; figure++) {
            guint place = GPOINTER_TO_UINT(g_hash_table_lookup(places, (*figure)->key));
            if (!cells->pdata[place])
                cells->pdata[place] = (void *)(*figure)->value;
        }
    return cells;
}

/* That of the task which speaks for the case, among the solver's. A wrong verdict on any of its
 * jobs stands for the whole case. */
static Summary case_summary(const Store *store, const Judgement *judgements, const Case *of,
                            const StudySolver *solver)
{
    Summary best = {0};
    bool has_wrong = false;
    for (const Task *task = of->tasks; task; task = task->next) {
        if (task->solver != solver)
            continue;
        Summary summary = summary_of(store->rows + task->first_job, task->options->repeat);
        for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++) {
            has_wrong |= judgements[job].verdict == VERDICT_WRONG;
            if (store->rows[job] == summary.shown)
                summary.verdict = judgements[job].verdict;
        }
        if (summary.shown && (!best.shown || speaks_before(summary.shown, best.shown)))
            best = summary;
    }
    best.verdict = has_wrong ? VERDICT_WRONG : best.verdict;
    return best;
}

static bool write_suite(const Store *store, const Judgement *judgements, const Suite *suite,
                        GString *all, GError **error)
{
    g_autoptr(GString) table = g_string_new(NULL);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) places = name_published(names, suite);
    append_row(table, store, NULL, names);
    for (guint i = 0; i < suite->cases->len; i++) {
        g_autoptr(GPtrArray) published = published_cells(suite->cases->pdata[i], places);
        for (guint s = 0; s < store->plan->solvers->len; s++) {
            Summary summary = case_summary(store, judgements, suite->cases->pdata[i],
                                           store->plan->solvers->pdata[s]);
            if (!summary.shown)
                continue;
            append_row(all, store, &summary, NULL);
            append_row(table, store, &summary, published);
        }
    }
    g_autofree char *path = table_path(suite);
    return folder_write(store->folder, path, table->str, table->len, error);
}

bool write_summaries(const Store *store, const Judgement *judgements, GError **error)
{
    g_autoptr(GString) all = g_string_new(NULL);
    append_row(all, store, NULL, NULL);
    for (guint i = 0; i < store->plan->suites->len; i++)
        if (!write_suite(store, judgements, store->plan->suites->pdata[i], all, error))
            return false;
    return folder_write(store->folder, "summary.csv", all->str, all->len, error);
}
