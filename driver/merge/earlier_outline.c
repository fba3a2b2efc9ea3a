#include "merge/earlier_outline.h"

#include "reports/earlier_verdicts.h"
#include "results/records.h"
#include "support/csv_table.h"
#include "support/quantity.h"

#include <math.h>

#define PUBLISHED "published_"

/* What the journal adds to a row of runs.csv. */
typedef struct {
    char *question; /* NULL when the journal lacks the row */
    Limits limits;
} Recorded;

typedef struct {
    const SourceFolder *source;
    const YamlNode *meta;
    const YamlNode *configuration; /* may be NULL */
    CsvTable *runs;
    Recorded *recorded;    /* by row */
    GHashTable *rows;      /* a result's key -> its row + 1 */
    GHashTable *builds;    /* a solver's name -> its digest */
    GHashTable *published; /* a case's key -> the fields for its options */
    GString *text;
    const YamlNode *entries; /* of the suite that the next two are about */
    double least_max_k;
    bool has_several_games;
    guint tasks;
    guint skipped; /* the jobs that were needless, and are not yet given to a task */
} Migration;

static const char *text_in(const YamlNode *map, const char *key)
{
    const char *text = yaml_lookup_text(map, key);
    return text ? text : "";
}

static const char *or_default(const char *solver)
{
    return *solver ? solver : DEFAULT_SOLVER;
}

static char *case_key(const CsvTable *table, guint row)
{
    return g_strjoin("\n", csv_table_text(table, row, "suite"), csv_table_text(table, row, "case"),
                     csv_table_text(table, row, "params"), NULL);
}

static char *task_key(const CsvTable *runs, guint row)
{
    g_autofree char *of = case_key(runs, row);
    return g_strjoin("\n", of, csv_table_text(runs, row, "k_asked"),
                     or_default(csv_table_text(runs, row, "solver")), NULL);
}

static bool match_record(char **record, guint number G_GNUC_UNUSED, void *data,
                         GError **error G_GNUC_UNUSED)
{
    Migration *migration = data;
    const char *solver = or_default(record_get(record, "solver"));
    g_autofree char *key = g_strjoin("\n", record_get(record, "suite"), record_get(record, "case"),
                                     record_get(record, "params"), record_get(record, "k_asked"),
                                     solver, record_get(record, "started"), NULL);
    guint row = GPOINTER_TO_UINT(g_hash_table_lookup(migration->rows, key));
    if (row == 0 || migration->recorded[row - 1].question)
        return true;
    const char *build = record_get(record, "build");
    build = *build ? build : text_in(migration->meta, "solver_build");
    g_hash_table_insert(migration->builds, g_strdup(solver), g_strdup(build));
    migration->recorded[row - 1] = (Recorded){
        g_strconcat(build, ":", record_get(record, "identity"), NULL), limits_of_record(record)};
    return true;
}

static bool match_journal(Migration *migration, GError **error)
{
    for (guint row = 0; row < csv_table_rows(migration->runs); row++) {
        g_autofree char *task = task_key(migration->runs, row);
        g_hash_table_insert(
            migration->rows,
            g_strjoin("\n", task, csv_table_text(migration->runs, row, "started"), NULL),
            GUINT_TO_POINTER(row + 1));
    }
    g_autoptr(Journal) journal = source_folder_open_journal(migration->source, error);
    return journal && journal_replay(journal, match_record, migration, &(guint){0}, error);
}

static void append(Migration *migration, GString *record)
{
    g_string_append(migration->text, record_end(record)->str);
    g_string_free(record, TRUE);
}

static void add_mapping(GString *record, const char *prefix, const YamlNode *map)
{
    for (guint i = 0; map && map->kind == YAML_MAP && i < map->count; i++) {
        g_autofree char *key = g_strconcat(prefix, map->keys[i]->text, NULL);
        record_add(record, key, map->items[i]->text ? map->items[i]->text : "");
    }
}

static void append_study(Migration *migration)
{
    const YamlNode *configuration = yaml_lookup(migration->meta, "configuration");
    GString *record = record_new("study");
    for (const char *const *key =
             (const char *[]){"name", "version", "commit", "solver_build", "jobs", NULL};
         *key; key++)
        record_add(record, *key, text_in(migration->meta, *key));
    record_add_number(record, "tasks", UNKNOWN_PLACE);
    record_add_number(record, "journal_size", (double)(G_MAXINT64 / 2));
    record_add(record, "path", text_in(configuration, "path"));
    record_add(record, "text", text_in(configuration, "text"));
    append(migration, record);
}

static const YamlNode *configured_solver(const Migration *migration, const char *name)
{
    return yaml_lookup(yaml_lookup(migration->configuration, "solvers"), name);
}

/* `solver` is NULL for release 1, which had one. */
static void append_solver(Migration *migration, const YamlNode *solver)
{
    const char *name = or_default(text_in(solver, "name"));
    const char *build = g_hash_table_lookup(migration->builds, name);
    const YamlNode *configured = configured_solver(migration, name);
    const YamlNode *command = yaml_lookup(solver, "command");
    GString *record = record_new("solver");
    record_add(record, "name", name);
    record_add_number(record, "is_listed", configured != NULL);
    add_mapping(record, "setting:", yaml_lookup(solver, "settings"));
    for (guint i = 0; command && i < command->count; i++)
        record_add(record, "command", command->items[i]->text ? command->items[i]->text : "");
    record_add(record, "placeholder", "circuit"); /* `verify` is set only where that is so */
    add_mapping(record, "exit:", yaml_lookup(configured, "exit"));
    add_mapping(record, "read:", yaml_lookup(configured, "read"));
    record_add(record, "file_digest", text_in(solver, "digest"));
    record_add(record, "digest", build ? build : "");
    append(migration, record);
}

static void note_published(Migration *migration, const CsvTable *table, guint row)
{
    GString *fields = g_string_new(NULL);
    for (guint i = 0; i < table->header->len; i++) {
        const char *column = table->header->pdata[i];
        if (!g_str_has_prefix(column, PUBLISHED) || !*csv_table_text(table, row, column))
            continue;
        g_autofree char *key = g_strconcat("published:", column + strlen(PUBLISHED), NULL);
        record_add(fields, key, csv_table_text(table, row, column));
    }
    g_hash_table_insert(migration->published, case_key(table, row), g_string_free(fields, FALSE));
}

static bool append_suite(Migration *migration, const YamlNode *suite, GError **error)
{
    g_autofree char *file_name = g_path_get_basename(text_in(suite, "table"));
    g_autofree char *path = g_build_filename(migration->source->folder, "tables", file_name, NULL);
    g_autoptr(CsvTable) table =
        csv_table_read(path, (const char *[]){"suite", "case", "params", NULL}, error);
    if (!table)
        return false;
    for (guint row = 0; row < csv_table_rows(table); row++)
        note_published(migration, table, row);
    if (g_str_has_suffix(file_name, ".csv"))
        file_name[strlen(file_name) - strlen(".csv")] = '\0';
    GString *record = record_new("suite");
    record_add(record, "file_name", file_name);
    for (const char *const *key = (const char *[]){"name", "cases", "jobs", NULL}; *key; key++)
        record_add(record, *key, text_in(suite, *key));
    append(migration, record);
    return true;
}

static guint count_in_meta(const Migration *migration, const char *key)
{
    return (guint)g_ascii_strtoull(text_in(migration->meta, key), NULL, 10);
}

/* A task's `repeat` is not on record. One whose median was a time-out may have had more. */
static guint guess_repeat(Migration *migration, guint first, guint end)
{
    guint last = 1;
    guint timeouts = 0;
    for (guint row = first; row < end; row++) {
        const char *repetition = csv_table_text(migration->runs, row, "repetition");
        last = MAX(last, (guint)g_ascii_strtoull(repetition, NULL, 10));
        timeouts += g_str_equal(csv_table_text(migration->runs, row, "status"), "timeout");
    }
    guint most = MIN(2 * timeouts, count_in_meta(migration, "repetitions"));
    guint more = MIN(most - MIN(most, last), migration->skipped);
    migration->skipped -= more;
    return last + more;
}

/* Release 1 had no columns for them. */
static Limits limits_of_row(const Migration *migration, guint row)
{
    if (!csv_table_has(migration->runs, "limit_s"))
        return migration->recorded[row].limits;
    static const char *const columns[] = {"limit_s", "limit_mb", "cpu_limit_s"};
    double limits[G_N_ELEMENTS(columns)];
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++) {
        g_autofree char *figure = csv_table_figure(migration->runs, row, columns[i]);
        if (!parse_number(figure, &limits[i]))
            limits[i] = INFINITY;
    }
    return (Limits){limits[0], limits[1] * MEBIBYTE, limits[2]};
}

static const YamlNode *entries_of(const Migration *migration, guint row)
{
    const YamlNode *entries = yaml_lookup(yaml_lookup(migration->configuration, "suites"),
                                          csv_table_text(migration->runs, row, "suite"));
    return entries && entries->kind == YAML_LIST ? entries : NULL;
}

static double max_k_in(const YamlNode *mapping)
{
    double max_k = INFINITY;
    return parse_number(text_in(mapping, "max_k"), &max_k) ? max_k : INFINITY;
}

static bool changes_game(const YamlNode *mapping)
{
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (size_t i = 0; i < count; i++)
        if (settings[i].bears_on_check && yaml_lookup(mapping, settings[i].key))
            return true;
    return yaml_lookup(mapping, "valid");
}

/* Once for each suite. */
static void survey_entries(Migration *migration, const YamlNode *entries)
{
    if (entries && entries == migration->entries)
        return;
    migration->entries = entries;
    migration->least_max_k = max_k_in(yaml_lookup(migration->configuration, "defaults"));
    migration->has_several_games = false;
    for (guint i = 0; entries && i < entries->count; i++) {
        migration->least_max_k = MIN(migration->least_max_k, max_k_in(entries->items[i]));
        migration->has_several_games |= entries->count > 1 && changes_game(entries->items[i]);
    }
}

/* Which entry made a task is not on record, and a guess must not make an answer wrong. So the task
 * gets the least max_k that it may have had. Where its game may differ from the others', it gets
 * one of its own, unless runs.csv says that it contradicts them. */
static void add_settings(Migration *migration, GString *record, guint row)
{
    const YamlNode *solver =
        configured_solver(migration, or_default(csv_table_text(migration->runs, row, "solver")));
    survey_entries(migration, entries_of(migration, row));
    double max_k = yaml_lookup(solver, "max_k") ? max_k_in(solver) : migration->least_max_k;
    if (isfinite(max_k))
        record_add_number(record, "setting:max_k", max_k);
    if ((migration->has_several_games || changes_game(solver)) &&
        !*csv_table_text(migration->runs, row, "contradicts"))
        record_add(record, "valid", migration->recorded[row].question);
}

static bool has_lacked_circuit(const Migration *migration, guint row)
{
    static const char *const columns[] = {"suite",    "case",  "status",
                                          "verified", "stage", "message"};
    const char *cells[G_N_ELEMENTS(columns)];
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++)
        cells[i] = csv_table_text(migration->runs, row, columns[i]);
    g_autofree Row *job = row_new(columns, cells, G_N_ELEMENTS(columns));
    const YamlNode *solvers = yaml_lookup(migration->meta, "solvers");
    for (guint i = 0; solvers && i < solvers->count; i++)
        if (g_str_equal(text_in(solvers->items[i], "name"),
                        csv_table_text(migration->runs, row, "solver")))
            return lacked_circuit(job, solvers->items[i], migration->configuration);
    return false;
}

static void append_options(Migration *migration, guint first, guint end)
{
    g_autofree char *of = case_key(migration->runs, first);
    const char *published = g_hash_table_lookup(migration->published, of);
    GString *record = record_new("options");
    record_add_number(record, "repeat", guess_repeat(migration, first, end));
    record_add_limits(record, limits_of_row(migration, first));
    add_settings(migration, record, first);
    while (first < end && !has_lacked_circuit(migration, first))
        first++;
    if (first < end)
        record_add(record, "setting:verify", "true");
    append(migration, g_string_append(record, published ? published : ""));
}

/* Its rows are those from `first` up to `end`. */
static void append_task(Migration *migration, guint first, guint end)
{
    const CsvTable *runs = migration->runs;
    while (first < end && !migration->recorded[first].question)
        first++;
    if (first == end)
        return;
    append_options(migration, first, end);
    GString *record = record_new("task");
    for (const char *const *key = (const char *[]){"suite", "case", "params", "k_asked", NULL};
         *key; key++)
        record_add(record, *key, csv_table_text(runs, first, *key));
    record_add(record, "solver", or_default(csv_table_text(runs, first, "solver")));
    record_add_number(record, "options", ++migration->tasks);
    record_add(record, "question", migration->recorded[first].question);
    record_add_number(record, "place", UNKNOWN_PLACE);
    for (guint row = first; row < end; row++) {
        g_autofree char *stands = g_strconcat(csv_table_text(runs, row, "repetition"), " ",
                                              csv_table_text(runs, row, "started"), NULL);
        record_add(record, "stands", stands);
    }
    append(migration, record);
}

static void append_tasks(Migration *migration)
{
    guint count = csv_table_rows(migration->runs);
    for (guint first = 0, end = 0; first < count; first = end) {
        g_autofree char *task = task_key(migration->runs, first);
        for (end = first + 1; end < count; end++) {
            g_autofree char *next = task_key(migration->runs, end);
            if (!g_str_equal(task, next))
                break;
        }
        append_task(migration, first, end);
    }
}

static bool migrate(Migration *migration, GError **error)
{
    const YamlNode *solvers = yaml_lookup(migration->meta, "solvers");
    const YamlNode *suites = yaml_lookup(migration->meta, "suites");
    if (!match_journal(migration, error))
        return false;
    migration->skipped = count_in_meta(migration, "skipped");
    append_study(migration);
    for (guint i = 0; i < (solvers ? solvers->count : 1); i++)
        append_solver(migration, solvers ? solvers->items[i] : NULL);
    for (guint i = 0; suites && i < suites->count; i++)
        if (!append_suite(migration, suites->items[i], error))
            return false;
    append_tasks(migration);
    append(migration, record_new("end"));
    return true;
}

static GHashTable *texts_by_text(GDestroyNotify free_value)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_value);
}

char *outline_of_earlier_release(const SourceFolder *source, GError **error)
{
    static const char *const required[] = {"suite",      "case",   "params",  "k_asked",
                                           "repetition", "status", "started", NULL};
    g_autofree char *meta_path = g_build_filename(source->folder, "meta.yaml", NULL);
    g_autofree char *runs_path = g_build_filename(source->folder, "runs.csv", NULL);
    g_autoptr(YamlTree) meta = yaml_tree_read(meta_path, error);
    g_autoptr(CsvTable) runs = meta ? csv_table_read(runs_path, required, error) : NULL;
    if (!runs)
        return NULL;
    g_autoptr(YamlTree) configuration =
        yaml_tree_parse("", text_in(yaml_lookup(meta->root, "configuration"), "text"), NULL);
    g_autofree Recorded *recorded = g_new0(Recorded, csv_table_rows(runs));
    g_autoptr(GHashTable) rows = texts_by_text(NULL);
    g_autoptr(GHashTable) builds = texts_by_text(g_free);
    g_autoptr(GHashTable) published = texts_by_text(g_free);
    g_autoptr(GString) text = g_string_new(NULL);
    Migration migration = {source, meta->root, configuration ? configuration->root : NULL,
                           runs,   recorded,   rows,
                           builds, published,  .text = text};
    bool is_made = migrate(&migration, error);
    for (guint row = 0; row < csv_table_rows(runs); row++)
        g_free(recorded[row].question);
    return is_made ? g_string_free(g_steal_pointer(&text), FALSE) : NULL;
}
