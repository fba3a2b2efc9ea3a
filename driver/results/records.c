#include "results/records.h"

#include "results/folder.h"
#include "results/record.h"
#include "support/columns.h"
#include "support/quantity.h"

#include <math.h>

/* These follow the plan, and the record has the limits in full precision instead. */
static const char *const limit_columns[] = {"limit_s", "cpu_limit_s", "limit_mb", NULL};

GString *fresh_record(const char *batch_job)
{
    GString *record = record_new("fresh");
    record_add(record, "batch_job", batch_job);
    return record_end(record);
}

void record_add_task(GString *record, const Task *task)
{
    record_add(record, "suite", task->of->suite->name);
    record_add(record, "case", task->of->name);
    record_add(record, "params", task->of->params);
    record_add(record, "k_asked", task->k);
    record_add(record, "solver", task->solver->name);
}

GString *again_record(Job job, const char *batch_job)
{
    GString *record = record_new("again");
    record_add_task(record, job.task);
    record_add_number(record, "repetition", job.repetition + 1);
    record_add(record, "batch_job", batch_job);
    return record_end(record);
}

void record_add_limits(GString *record, Limits limits)
{
    record_add_number(record, "limit_s", limits.seconds);
    record_add_number(record, "limit_bytes", limits.bytes);
    record_add_number(record, "limit_cpu_s", limits.cpu_seconds);
}

static double limit_on_record(char **record, const char *key)
{
    return *record_get(record, key) ? record_number(record, key) : INFINITY;
}

Limits limits_of_record(char **record)
{
    return (Limits){limit_on_record(record, "limit_s"), limit_on_record(record, "limit_bytes"),
                    limit_on_record(record, "limit_cpu_s")};
}

/* Our engine gives the same circuit every time, so its repetitions share one. */
static char *path_of_file(Job job, const char *extension)
{
    const StudySolver *solver = job.task->solver;
    GString *path = g_string_new(g_str_equal(extension, LOG_EXTENSION) ? "logs" : "shields");
    g_string_append_printf(path, "/%s/", job.task->of->suite->file_name);
    if (!g_str_equal(solver->name, DEFAULT_SOLVER))
        g_string_append_printf(path, "%s/", solver->file_name);
    if (solver->program && job.repetition > 0)
        g_string_append_printf(path, "@%u/", job.repetition + 1);
    g_string_append_printf(path, "%s.%s", job.task->file_name, extension);
    return g_string_free(path, FALSE);
}

void set_limits(Row **row, Limits limits)
{
    double values[] = {limits.seconds, limits.cpu_seconds, limits.bytes / MEBIBYTE};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        if (isfinite(values[i]))
            row_set(row, limit_columns[i], "%.10g", values[i]);
        else if (*row_get(*row, limit_columns[i]))
            row_set(row, limit_columns[i], "%s", "");
}

static void name_job(Outcome *outcome, Job job, int rank)
{
    const Case *of = job.task->of;
    row_set(&outcome->row, "suite", "%s", of->suite->name);
    row_set(&outcome->row, "case", "%s", of->name);
    row_set(&outcome->row, "params", "%s", of->params);
    row_set(&outcome->row, "k_asked", "%s", job.task->k);
    row_set(&outcome->row, "repetition", "%u", job.repetition + 1);
    row_set(&outcome->row, "solver", "%s", job.task->solver->name);
    row_set(&outcome->row, "rank", "%d", rank);
    for (guint i = 0; i < outcome->files->len; i++) {
        const char *extension = g_array_index(outcome->files, JobFile, i).extension;
        g_autofree char *path = path_of_file(job, extension);
        if (g_str_equal(extension, "aag") || g_str_equal(extension, LOG_EXTENSION))
            row_set(&outcome->row, g_str_equal(extension, "aag") ? "shield" : "log", "%s", path);
    }
}

static void add_cells(GString *record, const Row *row)
{
    g_autofree const char **cells = g_new(const char *, column_count());
    row_cells(row, cells);
    for (size_t i = 0; i < column_count(); i++)
        if (*cells[i])
            record_add(record, column_names()[i], cells[i]);
    for (const char *name = NULL; (name = row_next_extra(row, name));) {
        g_autofree char *key = g_strconcat(EXTRA_PREFIX, name, NULL);
        record_add(record, key, row_get(row, name));
    }
}

GString *row_record(const char *kind, const Row *row)
{
    GString *record = record_new(kind);
    add_cells(record, row);
    return record_end(record);
}

static void add_program(GString *record, const Task *task)
{
    const Program *program = task->solver->program;
    g_autofree char *start = start_identity(task);
    record_add(record, "start", start);
    record_add(record, "start_build", program->start_digest);
    record_add(record, "reading", program->reading_digest);
    if (program->grace_s > 0)
        record_add_number(record, "grace_s", program->grace_s);
}

void forget_bulky_notes(Row **row)
{
    for (const char *const *note = (const char *[]){NOTE_SPANS, NOTE_NAMED, NULL}; *note; note++)
        if (*row_get(*row, *note))
            row_set(row, *note, "%s", "");
}

void seal_outcome(Outcome *outcome, Job job, int rank)
{
    Limits limits = job.task->options->limits;
    g_autofree char *identity = task_identity(job.task);
    name_job(outcome, job, rank);
    GString *record = record_new("result");
    add_cells(record, outcome->row);
    record_add(record, "identity", identity);
    record_add(record, "build", solver_digest(job.task->solver));
    if (job.task->solver->program)
        add_program(record, job.task);
    record_add_limits(record, limits);
    for (guint i = 0; i < outcome->files->len; i++) {
        const JobFile *file = &g_array_index(outcome->files, JobFile, i);
        g_autofree char *path = path_of_file(job, file->extension);
        g_autofree char *text =
            g_base64_encode(g_bytes_get_data(file->bytes, NULL), g_bytes_get_size(file->bytes));
        record_add(record, path, text);
    }
    set_limits(&outcome->row, limits);
    forget_bulky_notes(&outcome->row);
    g_array_set_size(outcome->files, 0);
    g_string_free(outcome->record, TRUE);
    outcome->record = record_end(record);
}

Job job_of_record(const Plan *plan, char **record)
{
    const char *solver = record_get(record, "solver");
    return (Job){plan_find(plan, record_get(record, "suite"), record_get(record, "case"),
                           record_get(record, "params"), record_get(record, "k_asked"),
                           *solver ? solver : DEFAULT_SOLVER),
                 (guint)g_ascii_strtoull(record_get(record, "repetition"), NULL, 10) - 1};
}

Row *row_of_record(char **record, const Task *task)
{
    guint most = g_strv_length(record) / 2;
    g_autofree const char **names = g_new(const char *, most);
    g_autofree const char **cells = g_new(const char *, most);
    guint count = 0;
    for (char **pair = record + 1; *pair; pair += 2) {
        bool is_extra = g_str_has_prefix(pair[0], EXTRA_PREFIX);
        if (is_extra ||
            (column_index(pair[0]) < column_count() && !g_strv_contains(limit_columns, pair[0]))) {
            names[count] = pair[0] + (is_extra ? strlen(EXTRA_PREFIX) : 0);
            cells[count++] = pair[1];
        }
    }
    Row *row = row_new(names, cells, count);
    if (!*row_get(row, "solver"))
        row_set(&row, "solver", DEFAULT_SOLVER);
    set_limits(&row, task->options->limits);
    return row;
}

bool is_file_key(const char *key)
{
    return is_name_within(key, "shields") || is_name_within(key, "logs");
}

bool restore_file(const char *folder, const char *key, const char *value, GError **error)
{
    gsize size = 0;
    g_autofree guchar *bytes = g_base64_decode(value, &size);
    return folder_write(folder, key, bytes, size, error);
}
