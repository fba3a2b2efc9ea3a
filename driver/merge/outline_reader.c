#include "merge/outline_reader.h"

#include "plan/building.h"
#include "results/outline.h"
#include "results/records.h"
#include "support/failure.h"

typedef struct {
    SourceFolder *source;
    Plan *plan;
    GPtrArray *options;
    GHashTable *suites; /* by name */
    GHashTable *cases;
    guint tasks; /* of the whole study */
    bool has_ended;
} OutlineReader;

static const char *keep(OutlineReader *reader, char **record, const char *key)
{
    return plan_keep_text(reader->plan, record_get(record, key));
}

static guint count_in(char **record, const char *key)
{
    return (guint)g_ascii_strtoull(record_get(record, key), NULL, 10);
}

static const void *keep_pairs(OutlineReader *reader, char **record, const char *prefix)
{
    g_autoptr(GPtrArray) pairs = g_ptr_array_new();
    for (char **pair = record + 1; *pair; pair += 2)
        if (g_str_has_prefix(pair[0], prefix))
            g_ptr_array_add(pairs, plan_keep_pair(reader->plan, pair[0] + strlen(prefix), pair[1]));
    return plan_keep_list(reader->plan, pairs);
}

static const char *const *keep_texts(OutlineReader *reader, char **record, const char *key)
{
    g_autoptr(GPtrArray) texts = g_ptr_array_new();
    for (char **pair = record + 1; *pair; pair += 2)
        if (g_str_equal(pair[0], key))
            g_ptr_array_add(texts, (void *)plan_keep_text(reader->plan, pair[1]));
    return plan_keep_list(reader->plan, texts);
}

static bool read_study(OutlineReader *reader, char **record)
{
    SourceFolder *source = reader->source;
    Plan *plan = reader->plan;
    if (source->text)
        return false;
    plan->name = keep(reader, record, "name");
    plan->path = keep(reader, record, "path");
    plan->build = (Build){keep(reader, record, "version"), keep(reader, record, "commit"),
                          keep(reader, record, "solver_build")};
    source->text = g_ref_string_new_intern(record_get(record, "text"));
    source->jobs = count_in(record, "jobs");
    source->part = (Part){count_in(record, "part"), count_in(record, "parts")};
    source->outlined = (off_t)g_ascii_strtoll(record_get(record, "journal_size"), NULL, 10);
    reader->tasks = count_in(record, "tasks");
    return source->jobs <= PLAN_MAX_JOBS;
}

static const Program *keep_program(OutlineReader *reader, char **record)
{
    Plan *plan = reader->plan;
    const Pair *files[] = {plan_keep_pair(plan, "", record_get(record, "file_digest")), NULL};
    Program version = {.start_digest = keep(reader, record, "version_digest")};
    Program program = {
        .command = keep_texts(reader, record, "command"),
        .placeholders = keep_texts(reader, record, "placeholder"),
        .files = plan_keep(plan, files, sizeof files),
        .grace_s = record_number(record, "grace_s"),
        .reading = {keep_pairs(reader, record, "exit:"), keep_pairs(reader, record, "output:"),
                    keep_pairs(reader, record, "read:")},
        .version = *version.start_digest ? plan_keep(plan, &version, sizeof version) : NULL,
        .digest = keep(reader, record, "digest"),
        .start_digest = keep(reader, record, "start_digest"),
    };
    return plan_keep(plan, &program, sizeof program);
}

static bool read_solver(OutlineReader *reader, char **record)
{
    StudySolver solver = {
        .name = keep(reader, record, "name"),
        .settings = keep_pairs(reader, record, "setting:"),
        .program = *record_get(record, "command") ? keep_program(reader, record) : NULL,
        .index = reader->plan->solvers->len,
        .is_listed = count_in(record, "is_listed"),
    };
    g_ptr_array_add(reader->plan->solvers, plan_keep(reader->plan, &solver, sizeof solver));
    return solver.index < PLAN_MAX_SOLVERS;
}

/* Until its tasks are read, all of its cases are unlisted. */
static bool read_suite(OutlineReader *reader, char **record)
{
    Suite made = {keep(reader, record, "name"), keep(reader, record, "file_name"),
                  g_ptr_array_new(), count_in(record, "jobs"), count_in(record, "cases")};
    Suite *suite = plan_keep(reader->plan, &made, sizeof made);
    g_ptr_array_add(reader->plan->suites, suite);
    g_hash_table_insert(reader->suites, (void *)suite->name, suite);
    return !strchr(suite->file_name, '/');
}

static bool read_options(OutlineReader *reader, char **record)
{
    g_autoptr(GPtrArray) valid = g_ptr_array_new();
    for (const char *const *digest = keep_texts(reader, record, "valid"); *digest; digest++)
        g_ptr_array_add(valid,
                        plan_keep(reader->plan, &(SpecFile){.digest = *digest}, sizeof(SpecFile)));
    Options options = {
        .settings = keep_pairs(reader, record, "setting:"),
        .valid = plan_keep_list(reader->plan, valid),
        .limits = limits_of_record(record),
        .repeat = count_in(record, "repeat"),
        .published = keep_pairs(reader, record, "published:"),
        .frontier = *record_get(record, "frontier") ? keep(reader, record, "frontier") : NULL,
    };
    g_ptr_array_add(reader->options, plan_keep(reader->plan, &options, sizeof options));
    return options.repeat >= 1 && options.repeat <= PLAN_MAX_JOBS;
}

static bool read_standing(OutlineReader *reader, const Task *task, const char *text)
{
    g_auto(GStrv) words = g_strsplit(text, " ", 3);
    guint64 repetition = 0;
    if (g_strv_length(words) < 2 ||
        !g_ascii_string_to_unsigned(words[0], 10, 1, task->options->repeat, &repetition, NULL))
        return false;
    Found *found = &g_array_index(reader->source->found, Found, task->first_job + repetition - 1);
    found->started = plan_keep_text(reader->plan, words[1]);
    found->build = words[2] ? plan_keep_text(reader->plan, words[2]) : NULL;
    return true;
}

static const KnownAnswer *keep_known(OutlineReader *reader, char **record)
{
    if (!*record_get(record, "known_at"))
        return NULL;
    KnownAnswer known = {count_in(record, "is_realizable"), record_number(record, "known_k"),
                         keep(reader, record, "known_at")};
    return plan_keep(reader->plan, &known, sizeof known);
}

static bool read_task(OutlineReader *reader, char **record)
{
    Plan *plan = reader->plan;
    Suite *suite = g_hash_table_lookup(reader->suites, record_get(record, "suite"));
    const StudySolver *solver = plan_find_solver(plan, record_get(record, "solver"));
    guint options = count_in(record, "options");
    if (!suite || !solver || options < 1 || options > reader->options->len ||
        job_of_record(plan, record).task)
        return false;
    TaskOrigin origin = {keep(reader, record, "question"), count_in(record, "place")};
    Task made = {.solver = solver,
                 .k = keep(reader, record, "k_asked"),
                 .options = reader->options->pdata[options - 1],
                 .known = keep_known(reader, record),
                 .origin = plan_keep(plan, &origin, sizeof origin)};
    const Task *task =
        plan_add_task(plan,
                      list_case(plan, reader->cases, suite, record_get(record, "case"),
                                record_get(record, "params")),
                      made);
    if (plan->job_count > PLAN_MAX_JOBS)
        return false;
    g_array_set_size(reader->source->found, plan->job_count);
    for (char **pair = record + 1; *pair; pair += 2)
        if (g_str_equal(pair[0], "stands") && !read_standing(reader, task, pair[1]))
            return false;
    return true;
}

static bool read_reread(OutlineReader *reader, char **record)
{
    Job job = job_of_record(reader->plan, record);
    if (!job.task || job.repetition >= job.task->options->repeat)
        return false;
    Found *found = &g_array_index(reader->source->found, Found, job_index(job));
    g_free(found->reread);
    found->reread = row_of_record(record, job.task);
    return true;
}

static bool read_end(OutlineReader *reader, char **record G_GNUC_UNUSED)
{
    reader->has_ended = true;
    return reader->source->text;
}

/* A kind that a later release adds is passed over. */
static bool read_line(OutlineReader *reader, const char *line, size_t size)
{
    static const struct {
        const char *kind;
        bool (*read)(OutlineReader *reader, char **record);
    } kinds[] = {
        {"study", read_study},     {"solver", read_solver}, {"suite", read_suite},
        {"options", read_options}, {"task", read_task},     {"reread", read_reread},
        {"end", read_end},
    };
    g_auto(GStrv) record = record_parse(line, size);
    for (size_t i = 0; record && i < G_N_ELEMENTS(kinds); i++)
        if (g_str_equal(record[0], kinds[i].kind))
            return kinds[i].read(reader, record);
    return record;
}

bool refuse_outline(const SourceFolder *source, const char *fault, GError **error)
{
    return fail_in(error, source->folder,
                   "its file '" OUTLINE_NAME "' %s; the same 'shieldbench run' as before restores "
                   "it",
                   fault);
}

bool read_outline(SourceFolder *source, char *text, GError **error)
{
    g_autoptr(GPtrArray) options = g_ptr_array_new();
    g_autoptr(GHashTable) suites = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) cases = g_hash_table_new(case_hash, case_equal);
    source->plan = plan_new();
    OutlineReader reader = {source, source->plan, options, suites, .cases = cases};
    for (char *line = text, *end; !reader.has_ended; line = end + 1) {
        end = strchr(line, '\n');
        if (end)
            *end = '\0';
        if (!end || !read_line(&reader, line, (size_t)(end - line)))
            return refuse_outline(source, "is damaged", error);
    }
    source->plan->unlisted_tasks = reader.tasks - MIN(reader.tasks, source->plan->tasks->len);
    return true;
}
