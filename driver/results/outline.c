#include "results/outline.h"

#include "results/folder.h"
#include "results/records.h"

typedef struct {
    const Store *store;
    GString *text;
    GHashTable *numbers;    /* the line of a set of options -> its number */
    GHashTable *numbers_at; /* the same by Options, which many tasks share */
} Writing;

static void append(Writing *writing, GString *line)
{
    g_string_append_len(writing->text, line->str, (gssize)line->len);
    g_string_free(line, TRUE);
}

static void add_pairs(GString *record, const char *prefix, const Pair *const *pairs)
{
    for (; *pairs; pairs++) {
        g_autofree char *key = g_strconcat(prefix, (*pairs)->key, NULL);
        record_add(record, key, (*pairs)->value);
    }
}

static void add_texts(GString *record, const char *key, const char *const *texts)
{
    for (; *texts; texts++)
        record_add(record, key, *texts);
}

static GString *study_record(const Store *store)
{
    const Plan *plan = store->plan;
    GString *record = record_new("study");
    record_add(record, "name", plan->name);
    record_add(record, "version", plan->build.version);
    record_add(record, "commit", plan->build.commit);
    record_add(record, "solver_build", plan->build.solver);
    record_add_number(record, "jobs", plan->job_count);
    record_add_number(record, "tasks", plan->tasks->len + plan->unlisted_tasks);
    record_add_number(record, "part", store->part.number);
    record_add_number(record, "parts", store->part.count);
    record_add_number(record, "journal_size", (double)journal_size(store->journal));
    record_add(record, "path", plan->path);
    record_add(record, "text", plan->text);
    return record_end(record);
}

static GString *solver_record(const StudySolver *solver)
{
    const Program *program = solver->program;
    GString *record = record_new("solver");
    record_add(record, "name", solver->name);
    record_add_number(record, "is_listed", solver->is_listed);
    add_pairs(record, "setting:", solver->settings);
    if (!program)
        return record_end(record);
    add_texts(record, "command", program->command);
    add_texts(record, "placeholder", program->placeholders);
    add_pairs(record, "exit:", program->reading.exits);
    add_pairs(record, "output:", program->reading.outputs);
    add_pairs(record, "read:", program->reading.patterns);
    record_add_number(record, "grace_s", program->grace_s);
    record_add(record, "file_digest", program->files[0]->value);
    record_add(record, "digest", program->digest);
    record_add(record, "start_digest", program->start_digest);
    if (program->version)
        record_add(record, "version_digest", program->version->start_digest);
    return record_end(record);
}

static GString *suite_record(const Suite *suite)
{
    GString *record = record_new("suite");
    record_add(record, "name", suite->name);
    record_add(record, "file_name", suite->file_name);
    record_add_number(record, "cases", suite->cases->len + suite->unlisted_cases);
    record_add_number(record, "jobs", suite->job_count);
    return record_end(record);
}

static GString *options_record(const Options *options)
{
    GString *record = record_new("options");
    record_add_number(record, "repeat", options->repeat);
    record_add_limits(record, options->limits);
    if (options->frontier)
        record_add(record, "frontier", options->frontier);
    add_pairs(record, "setting:", options->settings);
    add_pairs(record, "published:", options->published);
    for (const SpecFile *const *file = options->valid; *file; file++)
        record_add(record, "valid", (*file)->digest);
    return record_end(record);
}

/* Counts from 1, and writes the options unless equal ones have been. */
static guint number_options(Writing *writing, const Options *options)
{
    void *number = g_hash_table_lookup(writing->numbers_at, options);
    if (number)
        return GPOINTER_TO_UINT(number);
    g_autoptr(GString) line = options_record(options);
    number = g_hash_table_lookup(writing->numbers, line->str);
    if (!number) {
        number = GUINT_TO_POINTER(g_hash_table_size(writing->numbers) + 1);
        g_hash_table_insert(writing->numbers, g_strdup(line->str), number);
        g_string_append(writing->text, line->str);
    }
    g_hash_table_insert(writing->numbers_at, (void *)options, number);
    return GPOINTER_TO_UINT(number);
}

static void add_origin(GString *record, const Task *task)
{
    g_autofree char *question = task->origin ? NULL : task_question(task);
    record_add(record, "question", task->origin ? task->origin->question : question);
    record_add_number(record, "place", task->origin ? task->origin->place : task->index);
}

/* "REPETITION STARTED", and then the solver's build where a merge has kept that. */
static void add_standing(GString *record, const Store *store, Job job)
{
    const char *build = store->choices ? store->choices[job_index(job)].other_build : NULL;
    g_autofree char *text = g_strdup_printf("%u %s%s%s", job.repetition + 1,
                                            row_get(store->rows[job_index(job)], "started"),
                                            build ? " " : "", build ? build : "");
    record_add(record, "stands", text);
}

static void append_task(Writing *writing, const Task *task)
{
    const Store *store = writing->store;
    guint options = number_options(writing, task->options);
    GString *record = record_new("task");
    record_add_task(record, task);
    record_add_number(record, "options", options);
    add_origin(record, task);
    if (task->known) {
        record_add_number(record, "is_realizable", task->known->is_realizable);
        record_add_number(record, "known_k", task->known->k);
        record_add(record, "known_at", task->known->place);
    }
    for (Job job = {task, 0}; job.repetition < task->options->repeat; job.repetition++)
        if (store->rows[job_index(job)])
            add_standing(record, store, job);
    append(writing, record_end(record));
    for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++)
        if (store->is_reread[job])
            append(writing, row_record("reread", store->rows[job]));
}

bool write_outline(const Store *store, GError **error)
{
    const Plan *plan = store->plan;
    g_autoptr(GString) text = study_record(store);
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) numbers_at = g_hash_table_new(NULL, NULL);
    Writing writing = {store, text, numbers, numbers_at};
    for (guint i = 0; i < plan->solvers->len; i++)
        append(&writing, solver_record(plan->solvers->pdata[i]));
    for (guint i = 0; i < plan->suites->len; i++)
        append(&writing, suite_record(plan->suites->pdata[i]));
    for (guint i = 0; i < plan->tasks->len; i++) {
        const Task *task = plan->tasks->pdata[i];
        if (!store->is_in_part || store->is_in_part[task->first_job] ||
            store->tallies[i].results > 0)
            append_task(&writing, task);
    }
    append(&writing, record_end(record_new("end")));
    return folder_write(store->folder, OUTLINE_NAME, text->str, text->len, error);
}
