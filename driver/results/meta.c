#include "results/meta.h"

#include "results/folder.h"
#include "results/tables.h"
#include "support/failure.h"
#include "support/yaml_tree.h"
#include "support/yaml_writer.h"

/* The runs that measured the present rows. */
static GPtrArray *runs_to_describe(const Store *store)
{
    GPtrArray *runs = g_ptr_array_new();
    for (guint i = 0; i < store->runs->len; i++)
        if (((const Run *)store->runs->pdata[i])->has_rows)
            g_ptr_array_add(runs, store->runs->pdata[i]);
    return runs;
}

static void put_study(YamlWriter *writer, const Store *store)
{
    const Plan *plan = store->plan;
    guint repetitions = 0;
    guint frontier_tasks = 0;
    for (guint i = 0; i < plan->tasks->len; i++) {
        const Options *options = ((const Task *)plan->tasks->pdata[i])->options;
        repetitions = MAX(repetitions, options->repeat);
        frontier_tasks += options->frontier && store->tallies[i].results > 0;
    }
    yaml_put_number_pair(writer, "format", RESULTS_FORMAT, 0);
    yaml_put_text_pair(writer, "name", plan->name);
    yaml_put_text_pair(writer, "version", plan->build.version);
    yaml_put_text_pair(writer, "commit", plan->build.commit);
    yaml_put_text_pair(writer, "solver_build", plan->build.solver);
    g_autofree char *part = g_strdup_printf("%u/%u", store->part.number, store->part.count);
    if (store->part.count > 0)
        yaml_put_text_pair(writer, "part", part);
    yaml_put_number_pair(writer, "jobs", plan->job_count, 0);
    yaml_put_number_pair(writer, "finished", store->finished, 0);
    yaml_put_number_pair(writer, "skipped", count_skipped(store), 0);
    if (frontier_tasks > 0)
        yaml_put_number_pair(writer, "frontier_tasks", frontier_tasks, 0);
    yaml_put_number_pair(writer, "repetitions", repetitions, 0);
}

static void put_totals(YamlWriter *writer, const GPtrArray *runs)
{
    Run total = {0};
    for (guint i = 0; i < runs->len; i++) {
        const Run *run = runs->pdata[i];
        total.ranks = MAX(total.ranks, run->ranks);
        total.jobs += run->jobs;
        total.wall_s += run->wall_s;
        total.busy_s += run->busy_s;
    }
    yaml_put_number_pair(writer, "ranks", total.ranks, 0);
    yaml_put_number_pair(writer, "wall_s", total.wall_s, 6);
    yaml_put_number_pair(writer, "dispatch_s", total.busy_s / MAX(total.jobs, 1), 6);
}

/* Lists the distinct hosts or processors of the runs, and returns their number. */
static guint put_distinct(YamlWriter *writer, const GPtrArray *runs, bool are_hosts)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    yaml_put_text(writer, are_hosts ? "hosts" : "processors");
    yaml_begin_list(writer);
    for (guint i = 0; i < runs->len; i++) {
        const Run *run = runs->pdata[i];
        for (char **name = are_hosts ? run->hosts : run->processors; *name; name++)
            if (g_hash_table_add(seen, *name))
                yaml_put_text(writer, *name);
    }
    yaml_end_list(writer);
    return g_hash_table_size(seen);
}

static void put_machine(YamlWriter *writer, const char *machine)
{
    g_auto(GStrv) facts = g_strsplit(machine, "\t", -1);
    yaml_begin_map(writer);
    for (char **fact = facts; *fact; fact++) {
        g_auto(GStrv) parts = g_strsplit(*fact, "=", 2);
        if (g_strv_length(parts) < 2)
            continue;
        if (g_str_has_suffix(parts[0], "_mb"))
            yaml_put_number_pair(writer, parts[0], g_ascii_strtod(parts[1], NULL), 0);
        else
            yaml_put_text_pair(writer, parts[0], parts[1]);
    }
    yaml_end_map(writer);
}

static void put_machines(YamlWriter *writer, const GPtrArray *runs)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    yaml_put_text(writer, "machines");
    yaml_begin_list(writer);
    for (guint i = 0; i < runs->len; i++)
        for (char **machine = ((const Run *)runs->pdata[i])->machines; *machine; machine++)
            if (g_hash_table_add(seen, *machine))
                put_machine(writer, *machine);
    yaml_end_list(writer);
}

static void put_suites(YamlWriter *writer, const Plan *plan)
{
    yaml_put_text(writer, "suites");
    yaml_begin_list(writer);
    for (guint i = 0; i < plan->suites->len; i++) {
        const Suite *suite = plan->suites->pdata[i];
        g_autofree char *table = table_path(suite);
        yaml_begin_map(writer);
        yaml_put_text_pair(writer, "name", suite->name);
        yaml_put_text_pair(writer, "table", table);
        yaml_put_number_pair(writer, "cases", suite->cases->len + suite->unlisted_cases, 0);
        yaml_put_number_pair(writer, "jobs", suite->job_count, 0);
        yaml_end_map(writer);
    }
    yaml_end_list(writer);
}

static void put_list(YamlWriter *writer, const char *key, const char *const *texts, guint count)
{
    yaml_put_text(writer, key);
    yaml_begin_list(writer);
    for (guint i = 0; i < count; i++)
        yaml_put_text(writer, texts[i]);
    yaml_end_list(writer);
}

static void put_solver(YamlWriter *writer, const Store *store, const StudySolver *solver,
                       guint other_builds)
{
    const Program *program = solver->program;
    yaml_begin_map(writer);
    yaml_put_text_pair(writer, "name", solver->name);
    g_autofree char *version =
        program && program->version ? versions_of(store->versions, program) : NULL;
    if (version || !program)
        yaml_put_text_pair(writer, "version", version ? version : store->plan->build.version);
    if (other_builds > 0)
        yaml_put_number_pair(writer, "results_of_other_builds", other_builds, 0);
    if (program) {
        put_list(writer, "command", program->command, list_length(program->command));
        yaml_put_text_pair(writer, "digest", program->files[0]->value);
    }
    yaml_put_text(writer, "settings");
    yaml_begin_map(writer);
    for (const Pair *const *setting = solver->settings; *setting; setting++)
        yaml_put_text_pair(writer, (*setting)->key, (*setting)->value);
    yaml_end_map(writer);
    yaml_end_map(writer);
}

static void put_solvers(YamlWriter *writer, const Store *store)
{
    g_autofree guint *other_builds = count_other_builds(store);
    yaml_put_text(writer, "solvers");
    yaml_begin_list(writer);
    for (guint i = 0; i < store->plan->solvers->len; i++)
        put_solver(writer, store, store->plan->solvers->pdata[i], other_builds[i]);
    yaml_end_list(writer);
    put_list(writer, "columns", (const char *const *)store->read_columns->pdata,
             store->read_columns->len);
}

static void put_runs(YamlWriter *writer, const GPtrArray *runs)
{
    yaml_put_text(writer, "runs");
    yaml_begin_list(writer);
    for (guint i = 0; i < runs->len; i++) {
        const Run *run = runs->pdata[i];
        yaml_begin_map(writer);
        yaml_put_text_pair(writer, "started", run->started);
        yaml_put_number_pair(writer, "ranks", run->ranks, 0);
        yaml_put_number_pair(writer, "hosts", g_strv_length(run->hosts), 0);
        yaml_put_number_pair(writer, "jobs", run->jobs, 0);
        yaml_put_number_pair(writer, "wall_s", run->wall_s, 6);
        yaml_end_map(writer);
    }
    yaml_end_list(writer);
}

/* Also of runs that left no row. There is no key while there is no such host. */
static void put_dropped_hosts(YamlWriter *writer, const GPtrArray *runs, HostFate fate)
{
    bool is_begun = false;
    for (guint i = 0; i < runs->len; i++) {
        const Run *run = runs->pdata[i];
        for (const GSList *item = run->dropped; item; item = item->next) {
            const DroppedHost *dropped = item->data;
            if (dropped->fate != fate)
                continue;
            if (!is_begun) {
                yaml_put_text(writer, fate_name(fate));
                yaml_begin_list(writer);
            }
            is_begun = true;
            yaml_begin_map(writer);
            yaml_put_text_pair(writer, "host", dropped->host);
            yaml_put_text_pair(writer, "run", run->started);
            yaml_put_text_pair(writer, "reason", dropped->reason);
            yaml_end_map(writer);
        }
    }
    if (is_begun)
        yaml_end_list(writer);
}

bool write_meta(const Store *store, GError **error)
{
    g_autoptr(GPtrArray) runs = runs_to_describe(store);
    g_autoptr(GString) text = g_string_new(NULL);
    YamlWriter *writer = yaml_writer_new(text);
    yaml_begin_map(writer);
    put_study(writer, store);
    put_totals(writer, runs);
    yaml_put_number_pair(writer, "host_count", put_distinct(writer, runs, true), 0);
    put_distinct(writer, runs, false);
    put_machines(writer, runs);
    put_solvers(writer, store);
    put_suites(writer, store->plan);
    put_runs(writer, runs);
    for (HostFate fate = 0; fate < HOST_FATES; fate++)
        put_dropped_hosts(writer, store->runs, fate);
    yaml_put_text(writer, "configuration");
    yaml_begin_map(writer);
    yaml_put_text_pair(writer, "path", store->plan->path);
    yaml_put_text_pair(writer, "text", store->plan->text);
    yaml_end_map(writer);
    yaml_end_map(writer);
    yaml_writer_finish(writer);
    return folder_write(store->folder, "meta.yaml", text->str, text->len, error);
}

/* NULL when it is missing or damaged, which loses nothing: the journal restores it. */
static YamlTree *read_meta(const char *folder)
{
    g_autofree char *path = g_build_filename(folder, "meta.yaml", NULL);
    return g_file_test(path, G_FILE_TEST_IS_REGULAR) ? yaml_tree_read(path, NULL) : NULL;
}

bool check_meta_format(const char *folder, GError **error)
{
    g_autoptr(YamlTree) meta = read_meta(folder);
    const char *format = meta ? yaml_lookup_text(meta->root, "format") : NULL;
    return !format || g_ascii_strtoll(format, NULL, 10) == RESULTS_FORMAT ||
           fail_in(error, meta->path,
                   "the results have format %s, and this version writes format %d; choose another "
                   "folder",
                   format, RESULTS_FORMAT);
}

GHashTable *tables_in_meta(const char *folder)
{
    GHashTable *tables = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(YamlTree) meta = read_meta(folder);
    const YamlNode *suites = meta ? yaml_lookup(meta->root, "suites") : NULL;
    for (guint i = 0; suites && i < suites->count; i++) {
        const char *table = yaml_lookup_text(suites->items[i], "table");
        if (table)
            g_hash_table_add(tables, g_strdup(table));
    }
    return tables;
}

char *configuration_in_meta(const char *folder)
{
    g_autoptr(YamlTree) meta = read_meta(folder);
    const char *text =
        meta ? yaml_lookup_text(yaml_lookup(meta->root, "configuration"), "text") : NULL;
    return g_strdup(text ? text : "");
}
