#include "results/standing.h"

#include "results/meta.h"
#include "results/records.h"
#include "support/columns.h"
#include "support/quantity.h"
#include "worker/ending.h"
#include "worker/named_files.h"
#include "worker/rereading.h"

#include <math.h>

/* How a solver's jobs left one of the files that its command names. */
typedef struct {
    guint written;
    guint unchanged;
    char *fingerprint; /* of the file as it is now; NULL until it is needed */
} FileUse;

struct PastRuns {
    const char *folder;
    guint most_ranks;
    GHashTable *files; /* the solver's name, a line end and the file's name -> FileUse */
    /* Release 2 did not record how a result was read, but its meta.yaml has the configuration. */
    char *configuration;
    YamlTree *parsed;
    bool is_in_journal;
    bool has_helped;
};

static void free_use(void *use)
{
    g_free(((FileUse *)use)->fingerprint);
    g_free(use);
}

PastRuns *past_runs_new(const char *folder)
{
    PastRuns *past = g_new0(PastRuns, 1);
    past->folder = folder;
    past->files = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_use);
    return past;
}

void past_runs_free(PastRuns *past)
{
    g_hash_table_unref(past->files);
    g_free(past->configuration);
    g_clear_pointer(&past->parsed, yaml_tree_free);
    g_free(past);
}

static FileUse *use_of(PastRuns *past, char **record, const char *file)
{
    g_autofree char *key = g_strconcat(record_get(record, "solver"), "\n", file, NULL);
    if (!g_hash_table_contains(past->files, key))
        g_hash_table_insert(past->files, g_strdup(key), g_new0(FileUse, 1));
    return g_hash_table_lookup(past->files, key);
}

void past_runs_add(PastRuns *past, char **record)
{
    if (g_str_equal(record[0], "run"))
        past->most_ranks = MAX(past->most_ranks, (guint)record_number(record, "ranks"));
    if (g_str_equal(record[0], "configuration") && !past->is_in_journal) {
        past->configuration = g_strdup(record_get(record, "text"));
        past->is_in_journal = true;
    }
    const char *note = record_get(record, EXTRA_PREFIX NOTE_NAMED);
    g_auto(GStrv) files = *note ? parse_named_files(note) : NULL;
    for (char **file = files; file && *file; file += 2) {
        FileUse *use = use_of(past, record, file[1]);
        *(g_str_equal(file[0], WRITTEN) ? &use->written : &use->unchanged) += 1;
    }
}

/* An edit by the user falls into one job on each rank at most, and leaves other jobs alone. */
static bool is_output(const PastRuns *past, const FileUse *use)
{
    return use->written > past->most_ranks || use->unchanged == 0;
}

static bool has_same_inputs(PastRuns *past, char **record, const Program *program)
{
    g_auto(GStrv) files = parse_named_files(record_get(record, EXTRA_PREFIX NOTE_NAMED));
    for (char **file = files; *file; file += 2) {
        FileUse *use = use_of(past, record, file[1]);
        if (is_output(past, use))
            continue;
        if (!use->fingerprint) {
            g_autofree char *path = path_beside(program, file[1]);
            use->fingerprint = fingerprint_of(path);
        }
        if (!g_str_equal(use->fingerprint, file[0]))
            return false;
    }
    return true;
}

static bool has_identity(char **record, const char *key, char *identity)
{
    g_autofree char *owned = identity;
    return g_str_equal(record_get(record, key), owned);
}

static bool replace_row(Row **row, Row *fresh)
{
    if (fresh) {
        g_free(*row);
        *row = fresh;
    }
    return fresh;
}

static GString *log_of(char **record)
{
    gsize size = 0;
    g_autofree guchar *bytes =
        g_base64_decode(record_get(record, record_get(record, "log")), &size);
    return g_string_new_len((const char *)bytes, (gssize)size);
}

/* The solver's mapping in the configuration that release 2 last ran, or NULL. */
static const YamlNode *earlier_solver(PastRuns *past, const char *name)
{
    if (!past->configuration)
        past->configuration = configuration_in_meta(past->folder);
    if (!past->parsed)
        past->parsed = yaml_tree_parse("", past->configuration, NULL);
    return past->parsed ? yaml_lookup(yaml_lookup(past->parsed->root, "solvers"), name) : NULL;
}

static bool reread_release_2(PastRuns *past, char **record, const Task *task, Row **row)
{
    const YamlNode *solver = earlier_solver(past, task->solver->name);
    if (!solver || !has_identity(record, "identity", identity_with_reading(task, solver)))
        return false;
    g_autoptr(GString) log = log_of(record);
    bool is_read = replace_row(row, reread_own_columns(*row, task, solver, log));
    past->has_helped |= is_read;
    return is_read;
}

static Staleness staleness_of_program(PastRuns *past, char **record, const Task *task, Row **row)
{
    const Program *program = task->solver->program;
    if (!*record_get(record, "start")) {
        if (has_identity(record, "identity", task_identity(task)) ||
            reread_release_2(past, record, task, row))
            return NOT_STALE;
        return g_str_equal(program->digest, record_get(record, "build")) ? STALE_TASK
                                                                         : STALE_PROGRAM;
    }
    if (!has_identity(record, "start", start_identity(task)))
        return g_str_equal(program->start_digest, record_get(record, "start_build"))
                   ? STALE_TASK
                   : STALE_PROGRAM;
    if (!has_same_inputs(past, record, program))
        return STALE_PROGRAM;
    if (g_str_equal(record_get(record, "reading"), program->reading_digest))
        return NOT_STALE;
    g_autoptr(GString) log = log_of(record);
    return replace_row(row, reread_row(*row, task, log)) ? NOT_STALE : STALE_READING;
}

static Staleness staleness_of_engine(char **record, const Task *task)
{
    if (has_identity(record, "identity", task_identity(task)))
        return NOT_STALE;
    return g_str_equal(solver_digest(task->solver), record_get(record, "build")) ? STALE_TASK
                                                                                 : STALE_BUILD;
}

/* A changed limit affects the jobs that hit the old one, and those that would hit the new one. */
static bool would_end_alike(char **record, const Row *row, const Task *task)
{
    Limits limits = task->options->limits;
    Limits old = limits_of_record(record);
    Status status = row_status(row);
    bool hit_time = status == STATUS_TIMEOUT || was_cut_short(row);
    bool hit_memory = status == STATUS_MEMOUT || was_cut_short(row);
    const Program *program = task->solver->program;
    if (program && status == STATUS_TIMEOUT && record_number(record, "grace_s") != program->grace_s)
        return false;
    return (old.seconds == limits.seconds ||
            (!hit_time && row_number(row, "wall_s") <= limits.seconds)) &&
           (old.cpu_seconds == limits.cpu_seconds ||
            (!hit_time && row_number(row, "cpu_s") <= limits.cpu_seconds)) &&
           (old.bytes == limits.bytes ||
            (!hit_memory && row_number(row, "peak_rss_mb") * MEBIBYTE <= limits.bytes));
}

/* Other work on its core cannot make a job use up its CPU time. */
static bool is_disturbed_timeout(const Row *row, Limits limits)
{
    return row_status(row) == STATUS_TIMEOUT && *row_get(row, "disturbed") &&
           !(row_number(row, "cpu_s") >= limits.cpu_seconds);
}

Staleness staleness_of_ending(char **record, const Row *row, const Task *task)
{
    Status status = row_status(row);
    if (status == STATUS_ERROR || status == STATUS_CRASHED)
        return STALE_FAILURE;
    if (status == STATUS_MEMOUT && isinf(limits_of_record(record).bytes))
        return STALE_SHORTAGE;
    if (!would_end_alike(record, row, task))
        return STALE_LIMITS;
    return is_disturbed_timeout(row, task->options->limits) ? STALE_DISTURBANCE : NOT_STALE;
}

Staleness staleness_of(PastRuns *past, char **record, const Task *task, Row **row)
{
    Staleness why = task->solver->program ? staleness_of_program(past, record, task, row)
                                          : staleness_of_engine(record, task);
    forget_bulky_notes(row);
    return why != NOT_STALE ? why : staleness_of_ending(record, *row, task);
}

GString *past_runs_record(const PastRuns *past)
{
    if (!past->has_helped || past->is_in_journal)
        return NULL;
    GString *record = record_new("configuration");
    record_add(record, "text", past->configuration);
    return record_end(record);
}
