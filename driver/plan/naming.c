/* How tasks and jobs are named, to people and to the journal. */
#include "plan/building.h"
#include "plan/job_values.h"
#include "support/build_identity.h"
#include "support/digest.h"
#include "support/failure.h"
#include "support/quantity.h"

#include <math.h>

enum {
    IDENTITY_DIGITS = 32
};

static char *on_one_line(GString *text)
{
    for (char *at = text->str; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    return g_string_free(text, FALSE);
}

static GString *title_of(const Task *task)
{
    const Case *of = task->of;
    GString *title = g_string_new(NULL);
    g_string_printf(title, "%s/%s%s%s k=%s", of->suite->name, of->name, *of->params ? " " : "",
                    of->params, task->k);
    if (!g_str_equal(task->solver->name, DEFAULT_SOLVER))
        g_string_append_printf(title, " by %s", task->solver->name);
    return title;
}

char *task_title(const Task *task)
{
    return on_one_line(title_of(task));
}

static void add_limits(GString *line, Limits limits)
{
    if (isfinite(limits.seconds))
        g_string_append_printf(line, " timeout=%.10gs", limits.seconds);
    if (isfinite(limits.cpu_seconds))
        g_string_append_printf(line, " cpu_limit=%.10gs", limits.cpu_seconds);
    if (isfinite(limits.bytes))
        g_string_append_printf(line, " memory=%gMiB", limits.bytes / MEBIBYTE);
}

char *job_line(Job job)
{
    const Options *options = job.task->options;
    GString *line = title_of(job.task);
    g_string_append_printf(line, " #%u:", job.repetition + 1);
    for (const SpecFile *const *file = job.task->of->specs; *file; file++)
        g_string_append_printf(line, " %s", (*file)->path);
    for (const SpecFile *const *file = options->valid; *file; file++)
        g_string_append_printf(line, " valid=%s", (*file)->path);
    for (const Pair *const *setting = options->settings; *setting; setting++)
        g_string_append_printf(line, " %s=%s", (*setting)->key, (*setting)->value);
    add_limits(line, options->limits);
    if (job.task->solver->is_listed)
        g_string_append_printf(line, " solver=%s", job.task->solver->name);
    return on_one_line(line);
}

bool *choose_jobs(const Plan *plan, const char *pattern, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, &cause);
    g_autofree bool *is_chosen = g_new0(bool, plan->job_count);
    bool has_match = false;
    for (guint i = 0; i < plan->tasks->len; i++)
        for (Job job = {plan->tasks->pdata[i], 0}; job.repetition < job.task->options->repeat;
             job.repetition++) {
            g_autofree char *line = job_line(job);
            is_chosen[job_index(job)] =
                strstr(line, pattern) || (regex && g_regex_match(regex, line, 0, NULL));
            has_match |= is_chosen[job_index(job)];
        }
    if (has_match)
        return g_steal_pointer(&is_chosen);
    fail_in(error, "shieldbench", "--only '%s' matches no line of 'shieldbench plan'%s%s", pattern,
            cause ? ". " : "", cause ? cause->message : "");
    return NULL;
}

const char *solver_digest(const StudySolver *solver)
{
    return solver->program ? solver->program->digest : solver_build;
}

const char *solver_build_in(const Plan *plan, const StudySolver *solver)
{
    return solver->program ? solver->program->digest : plan->build.solver;
}

static void digest_files(GChecksum *digest, const char *role, const SpecFile *const *files)
{
    digest_text(digest, role);
    for (; *files; files++)
        digest_text(digest, (*files)->digest);
}

static void digest_told_limits(GChecksum *digest, const Task *task)
{
    for (const char *const *name = task->solver->program->placeholders; *name; name++) {
        g_autofree char *value = has_parameter(task->of, *name)
                                     ? NULL
                                     : limit_placeholder(task->options, task_cores(task), *name);
        if (value)
            digest_text(digest, value);
    }
}

static char *identity_under(const char *solver, const Task *task)
{
    const Case *of = task->of;
    const char *names[] = {solver,     of->suite->name, of->suite->file_name, of->name,
                           of->params, task->k,         task->file_name};
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        digest_text(digest, names[i]);
    if (!g_str_equal(task->solver->name, DEFAULT_SOLVER))
        digest_text(digest, task->solver->file_name);
    for (const Pair *const *setting = task->options->settings; *setting; setting++) {
        digest_text(digest, (*setting)->key);
        digest_text(digest, (*setting)->value);
    }
    digest_files(digest, "specs", of->specs);
    digest_files(digest, "valid", task->options->valid);
    for (const char *const *format = task->options->formats; *format; format++)
        digest_text(digest, *format);
    if (task->solver->program)
        digest_told_limits(digest, task);
    return g_strndup(g_checksum_get_string(digest), IDENTITY_DIGITS);
}

char *task_identity(const Task *task)
{
    return identity_under(solver_digest(task->solver), task);
}

char *task_question(const Task *task)
{
    const Program *program = task->solver->program;
    g_autofree char *identity = identity_under(program ? program->reading_digest : "", task);
    return g_strconcat("any:", identity, NULL);
}

char *start_identity(const Task *task)
{
    g_assert(task->solver->program);
    return identity_under(task->solver->program->start_digest, task);
}

char *identity_with_reading(const Task *task, const YamlNode *mapping)
{
    g_autofree char *digest = digest_with_reading(task->solver->program->digested, mapping);
    return identity_under(digest, task);
}
