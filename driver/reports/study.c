#include "reports/study.h"

#include "reports/cpu_time.h"
#include "reports/earlier_verdicts.h"
#include "reports/job_rows.h"
#include "reports/skipped_tasks.h"
#include "reports/study_facts.h"
#include "reports/task_limits.h"
#include "results/frontier_table.h"
#include "support/failure.h"

#include <glib/gstdio.h>
#include <unistd.h>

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
    if (format > RESULTS_FORMAT)
        return yaml_blame(study->meta, yaml_lookup(study->meta->root, "format"), error,
                          "a later shieldbench wrote this folder, in format %s; this one reads "
                          "format %d, so upgrade it",
                          yaml_lookup_text(study->meta->root, "format"), RESULTS_FORMAT);
    return format == RESULTS_FORMAT ||
           fail_in(error, study->meta->path,
                   "this file has no line 'format: %d', so it is not shieldbench's",
                   RESULTS_FORMAT);
}

CsvTable *study_read_csv(Study *study, const char *file, const char *const *required,
                         GError **error)
{
    g_autofree char *path = g_build_filename(study->folder, file, NULL);
    CsvTable *table = csv_table_read(path, required, error);
    study->was_cut |= table && table->was_cut;
    return table;
}

static GPtrArray *solvers_with_results(const Study *study)
{
    g_autoptr(GHashTable) unlisted = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < study->tasks->len; i++)
        g_hash_table_add(unlisted, (gpointer)((const TaskResult *)study->tasks->pdata[i])->solver);
    GPtrArray *solvers = g_ptr_array_new();
    const YamlNode *configured = yaml_lookup(study->meta->root, "solvers");
    for (guint i = 0; configured && i < configured->count; i++) {
        const char *name = yaml_lookup_text(configured->items[i], "name");
        if (name && g_hash_table_remove(unlisted, name))
            g_ptr_array_add(solvers, (gpointer)name);
    }
    for (guint i = 0; i < study->tasks->len; i++) {
        const TaskResult *task = study->tasks->pdata[i];
        if (g_hash_table_remove(unlisted, task->solver))
            g_ptr_array_add(solvers, (gpointer)task->solver);
    }
    return solvers;
}

static bool read_frontiers(Study *study, GError **error)
{
    static const char *const required[] = {"suite",  "case",      "params",        "k_asked",
                                           "solver", "parameter", "skipped_after", NULL};
    if (!(study_figure(study, "frontier_tasks") > 0))
        return true;
    study->frontiers = study_read_csv(study, FRONTIER_TABLE, required, error);
    study->skipped = g_ptr_array_new_with_free_func(g_free);
    if (study->frontiers)
        add_skipped_tasks(study->tasks, study->frontiers, study->skipped);
    return study->frontiers;
}

static bool read_runs(Study *study, GError **error)
{
    static const char *const required[] = {"suite", "case",    "params", "k_asked", "status",
                                           "k",     "latches", "gates",  "solve_s", NULL};
    g_autoptr(CsvTable) table = study_read_csv(study, "runs.csv", required, error);
    g_autofree const char **read_columns = study_read_columns(study);
    study->jobs = table ? job_rows_read(table, read_columns, error) : NULL;
    if (!study->jobs)
        return false;
    if (!has_verdicts(table, read_columns))
        add_earlier_verdicts(study);
    if (study->clock == CLOCK_CPU && !csv_table_has(table, "cpu_s"))
        return fail_in(error, table->path, "the first row names no column 'cpu_s'");
    if (study->clock == CLOCK_CPU)
        put_cpu_times_in_place(study);
    study->tasks = task_results_of(study->jobs, study->folder, study->clock);
    if (!read_frontiers(study, error))
        return false;
    study->solvers = solvers_with_results(study);
    if (csv_table_has(table, "limit_s"))
        limits_from_columns(study->tasks);
    else
        limits_from_configuration(study->tasks, study_configuration(study));
    return true;
}

Study *study_read(const char *folder, Clock clock, GError **error)
{
    g_autoptr(Study) study = g_new0(Study, 1);
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);
    study->folder = g_strdup(folder);
    study->clock = clock;
    study->label = g_path_get_basename(absolute);
    g_autofree char *path = g_build_filename(folder, "meta.yaml", NULL);
    study->meta = check_folder(study, path, error) ? yaml_tree_read(path, error) : NULL;
    bool is_read = study->meta && check_format(study, error) && read_runs(study, error);
    return is_read ? g_steal_pointer(&study) : NULL;
}

void study_free(Study *study)
{
    g_free(study->folder);
    g_free(study->label);
    g_clear_pointer(&study->meta, yaml_tree_free);
    g_clear_pointer(&study->suites, g_ptr_array_unref);
    g_clear_pointer(&study->solvers, g_ptr_array_unref);
    g_clear_pointer(&study->tasks, g_ptr_array_unref);
    g_clear_pointer(&study->jobs, g_ptr_array_unref);
    g_clear_pointer(&study->skipped, g_ptr_array_unref);
    g_clear_pointer(&study->frontiers, csv_table_free);
    g_free(study);
}

bool study_names_solvers(const Study *study)
{
    return study->tasks->len > 0 && ((const TaskResult *)study->tasks->pdata[0])->names_solver;
}
