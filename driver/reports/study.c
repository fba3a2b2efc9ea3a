#include "reports/study.h"

#include "support/failure.h"
#include "support/quantity.h"

#include <glib/gstdio.h>
#include <math.h>

enum {
    NEWEST_FORMAT = 1
};

double study_figure(const Study *study, const char *key)
{
    const char *text = yaml_lookup_text(study->meta->root, key);
    double figure;
    return text && parse_number(text, &figure) && figure >= 0 && figure < G_MAXINT ? figure : NAN;
}

static bool check_folder(const Study *study, const char *meta_path, GError **error)
{
    if (!g_file_test(study->folder, G_FILE_TEST_IS_DIR))
        return fail_in(error, study->folder,
                       "%s; give the folder that 'shieldbench run' wrote with -o",
                       g_file_test(study->folder, G_FILE_TEST_EXISTS) ? "this is not a folder"
                                                                      : "there is no such folder");
    if (!g_file_test(meta_path, G_FILE_TEST_EXISTS) && g_access(study->folder, X_OK) == 0)
        return fail_in(error, study->folder,
                       "this is not a result folder, since it has no meta.yaml; give the folder "
                       "that 'shieldbench run' wrote with -o");
    return true;
}

static bool check_format(const Study *study, GError **error)
{
    double format = study_figure(study, "format");
    if (format > NEWEST_FORMAT)
        return yaml_blame(study->meta, yaml_lookup(study->meta->root, "format"), error,
                          "a later shieldbench wrote this folder, in format %s; this one reads "
                          "format %d, so upgrade it",
                          yaml_lookup_text(study->meta->root, "format"), NEWEST_FORMAT);
    return format == NEWEST_FORMAT ||
           fail_in(error, study->meta->path,
                   "this file has no line 'format: %d', so it is not shieldbench's", NEWEST_FORMAT);
}

static Sheet *read_sheet(Study *study, const char *file, const char *const *required,
                         GError **error)
{
    g_autofree char *path = g_build_filename(study->folder, file, NULL);
    Sheet *sheet = sheet_read(path, required, error);
    study->was_cut |= sheet && sheet->was_cut;
    return sheet;
}

Study *study_read(const char *folder, GError **error)
{
    static const char *const required[] = {"suite", "case",    "params", "k_asked", "status",
                                           "k",     "latches", "gates",  "solve_s", NULL};
    g_autoptr(Study) study = g_new0(Study, 1);
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);
    study->folder = g_strdup(folder);
    study->label = g_path_get_basename(absolute);
    study->strings = g_string_chunk_new(4096);
    g_autofree char *path = g_build_filename(folder, "meta.yaml", NULL);
    study->meta = check_folder(study, path, error) ? yaml_tree_read(path, error) : NULL;
    if (!study->meta || !check_format(study, error))
        return NULL;
    g_autoptr(Sheet) sheet = read_sheet(study, "runs.csv", required, error);
    study->runs = sheet ? records_read(sheet, study->strings, error) : NULL;
    if (!study->runs)
        return NULL;
    study->jobs = records_merge_repetitions(study->runs);
    return g_steal_pointer(&study);
}

static void suite_free(gpointer data)
{
    StudySuite *suite = data;
    g_ptr_array_unref(suite->cases);
    g_ptr_array_unref(suite->published_keys);
    g_free(suite);
}

static const char *const SUMMARY_COLUMNS[] = {"suite", "case", "params", "status", NULL};

static bool read_summary(Study *study, GError **error)
{
    g_autoptr(Sheet) sheet = read_sheet(study, "summary.csv", SUMMARY_COLUMNS, error);
    g_autoptr(GPtrArray) cases = sheet ? records_read(sheet, study->strings, error) : NULL;
    if (!cases)
        return false;
    g_autoptr(GHashTable) named = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < cases->len; i++) {
        Record *record = cases->pdata[i];
        StudySuite *suite = g_hash_table_lookup(named, record->suite);
        if (!suite) {
            suite = g_new(StudySuite, 1);
            *suite = (StudySuite){record->suite, records_new(), g_ptr_array_new()};
            g_hash_table_insert(named, (gpointer)suite->name, suite);
            g_ptr_array_add(study->suites, suite);
        }
        g_ptr_array_add(suite->cases, record);
    }
    g_ptr_array_set_free_func(cases, NULL);
    return true;
}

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

/* A suite's own file has the same rows with the published figures. Without it, the summary does. */
static bool read_suite_table(Study *study, StudySuite *suite, GError **error)
{
    g_autofree char *file = table_file(study, suite->name);
    g_autofree char *path = g_build_filename(study->folder, file, NULL);
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return true;
    g_autoptr(Sheet) sheet = read_sheet(study, file, SUMMARY_COLUMNS, error);
    g_autoptr(GPtrArray) cases = sheet ? records_read(sheet, study->strings, error) : NULL;
    if (!cases || cases->len == 0)
        return cases;
    g_ptr_array_unref(suite->cases);
    suite->cases = g_steal_pointer(&cases);
    for (guint i = 0; i < sheet->header->len; i++) {
        const char *key = published_key(sheet->header->pdata[i]);
        if (key)
            g_ptr_array_add(suite->published_keys,
                            g_string_chunk_insert_const(study->strings, key));
    }
    return true;
}

/* Of several time-outs in one case, the least limit is the one that all of them passed. */
static void give_cases_their_limits(const Study *study)
{
    g_autoptr(GHashTable) cases = case_set_new();
    for (guint i = 0; i < study->suites->len; i++) {
        const StudySuite *suite = study->suites->pdata[i];
        for (guint c = 0; c < suite->cases->len; c++)
            g_hash_table_add(cases, suite->cases->pdata[c]);
    }
    for (guint i = 0; i < study->runs->len; i++) {
        const Record *run = study->runs->pdata[i];
        Record *summary = g_hash_table_lookup(cases, run);
        if (summary)
            summary->time_limit = fmin(summary->time_limit, run->time_limit);
    }
}

Study *study_read_with_suites(const char *folder, GError **error)
{
    g_autoptr(Study) study = study_read(folder, error);
    if (!study)
        return NULL;
    study->suites = g_ptr_array_new_with_free_func(suite_free);
    if (!read_summary(study, error))
        return NULL;
    for (guint i = 0; i < study->suites->len; i++)
        if (!read_suite_table(study, study->suites->pdata[i], error))
            return NULL;
    give_cases_their_limits(study);
    return g_steal_pointer(&study);
}

void study_free(Study *study)
{
    g_free(study->folder);
    g_free(study->label);
    g_clear_pointer(&study->meta, yaml_tree_free);
    g_clear_pointer(&study->runs, g_ptr_array_unref);
    g_clear_pointer(&study->jobs, g_ptr_array_unref);
    g_clear_pointer(&study->suites, g_ptr_array_unref);
    g_string_chunk_free(study->strings);
    g_free(study);
}

const char *study_name(const Study *study)
{
    const char *name = yaml_lookup_text(study->meta->root, "name");
    return name ? name : study->label;
}

guint study_count(const Study *study, const char *key)
{
    const YamlNode *list = yaml_lookup(study->meta->root, key);
    return list ? list->count : 0;
}

char *study_processors(const Study *study)
{
    const YamlNode *list = yaml_lookup(study->meta->root, "processors");
    GString *models = g_string_new(NULL);
    for (guint i = 0; list && i < list->count; i++)
        if (list->items[i]->text)
            g_string_append_printf(models, "%s%s", models->len ? " and " : "",
                                   list->items[i]->text);
    if (models->len == 0)
        g_string_append(models, "an unknown processor");
    return g_string_free(models, false);
}

char *study_version(const Study *study)
{
    const char *version = yaml_lookup_text(study->meta->root, "version");
    const char *commit = yaml_lookup_text(study->meta->root, "commit");
    if (!version || !commit || g_str_equal(commit, "unknown"))
        return g_strdup(version ? version : "of unknown version");
    return g_strdup_printf("%s (commit %s)", version, commit);
}

const char *study_configuration(const Study *study)
{
    return yaml_lookup_text(yaml_lookup(study->meta->root, "configuration"), "text");
}

static bool agree_on(const Study *a, const Study *b, const char *key)
{
    return g_strcmp0(yaml_lookup_text(a->meta->root, key), yaml_lookup_text(b->meta->root, key)) ==
           0;
}

bool study_repeats(const Study *study, const Study *other)
{
    return agree_on(study, other, "solver_build") && agree_on(study, other, "jobs") &&
           study->runs->len == other->runs->len &&
           g_strcmp0(study_configuration(study), study_configuration(other)) == 0;
}

char *study_gaps(const Study *study)
{
    double planned = study_figure(study, "jobs");
    if (study->runs->len < planned)
        return g_strdup_printf("The study is not finished: %u of %u runs have a result.",
                               study->runs->len, (guint)planned);
    return study->was_cut ? g_strdup("A file of the folder ends within a row, which is left out.")
                          : NULL;
}
