#include "reports/tables/captions.h"

#include "reports/study_facts.h"
#include "reports/wording.h"

#include <math.h>

typedef struct {
    double least;
    double most;
} Extent;

static void extend(Extent *extent, double value)
{
    *extent = (Extent){fmin(extent->least, value), fmax(extent->most, value)};
}

/* "3" or "1 to 3" */
static void append_extent(GString *caption, const char *before, Extent extent, const char *after)
{
    g_autofree char *least = exact(extent.least);
    g_autofree char *most = exact(extent.most);
    bool is_one = g_str_equal(least, most);
    g_string_append_printf(caption, "%s%s%s%s%s", before, is_one ? "" : least, is_one ? "" : " to ",
                           most, after);
}

void append_repetitions(GString *caption, const GPtrArray *tasks)
{
    Extent jobs = {NAN, NAN};
    for (guint i = 0; i < tasks->len; i++) {
        const TaskResult *task = tasks->pdata[i];
        if (is_answer(task->status))
            extend(&jobs, task->summary.jobs);
    }
    if (jobs.most == 1)
        g_string_append(caption, ", time of 1 repetition");
    else if (jobs.most > 1)
        append_extent(caption, ", median time of ", jobs, " repetitions");
    g_string_append_c(caption, '.');
}

void append_verification(GString *caption, const GPtrArray *tasks)
{
    guint circuits = 0;
    guint verified = 0;
    guint stopped = 0;
    for (guint i = 0; i < tasks->len; i++) {
        const TaskResult *task = tasks->pdata[i];
        circuits += !isnan(result_figure(task, "gates")) || task->status == STATUS_WRONG;
        verified += result_is_verified(task) && is_answer(task->status);
        stopped += is_answer(task->status) && g_str_equal(result_text(task, "stage"), "verify");
    }
    if (verified + stopped == 0)
        return;
    if (verified >= circuits)
        g_string_append(caption, circuits == 1 ? " The circuit is verified."
                                               : " All circuits are verified.");
    else if (stopped == 0)
        g_string_append_printf(caption, " Verified: %u of %u circuits.", verified, circuits);
    else
        g_string_append_printf(caption,
                               " Verified: %u of %u circuits; the check of %u hit a limit.",
                               verified, circuits, stopped);
}

/* The limit is the member of TaskResult at that offset. One that is unknown anywhere is left out.
 */
static void append_limit(GString *limits, const GPtrArray *tasks, glong member, const char *unit)
{
    Extent extent = {NAN, NAN};
    bool is_everywhere = true;
    for (guint i = 0; i < tasks->len; i++) {
        double limit = G_STRUCT_MEMBER(double, tasks->pdata[i], member);
        if (isnan(limit))
            return;
        is_everywhere &= isfinite(limit);
        if (isfinite(limit))
            extend(&extent, limit < 100 ? limit : round(limit));
    }
    if (isnan(extent.most))
        return;
    append_extent(limits, limits->len ? ", " : "", extent, unit);
    g_string_append(limits, is_everywhere ? "" : " for some");
}

void append_limits(GString *caption, const GPtrArray *tasks)
{
    g_autoptr(GString) limits = g_string_new(NULL);
    append_limit(limits, tasks, G_STRUCT_OFFSET(TaskResult, limit_s), " s");
    append_limit(limits, tasks, G_STRUCT_OFFSET(TaskResult, cpu_limit_s), " s of CPU");
    append_limit(limits, tasks, G_STRUCT_OFFSET(TaskResult, limit_mb), " MiB");
    if (limits->len > 0)
        g_string_append_printf(caption, " Limits: %s.", limits->str);
}

char *machine_caption(const Study *study)
{
    g_autofree char *processors = study_processors(study);
    GString *caption = g_string_new(processors);
    double ranks = study_figure(study, "ranks");
    if (ranks >= 1) {
        g_autofree char *count = counted((guint)ranks, "rank");
        g_string_append_printf(caption, ", %s", count);
    }
    if (study_count(study, "hosts") > 1)
        g_string_append_printf(caption, " on %u hosts", study_count(study, "hosts"));
    return g_string_free(caption, false);
}

char *outcome_caption(const Study *study)
{
    if (study->tasks->len == 0)
        return g_strdup("No job has a result yet.");
    guint counts[STATUS_COUNT] = {0};
    guint skipped = 0;
    for (guint i = 0; i < study->tasks->len; i++) {
        const TaskResult *task = study->tasks->pdata[i];
        (*(task->is_skipped ? &skipped : &counts[status_from_name(result_outcome(task))]))++;
    }
    g_autofree char *tasks = counted(study->tasks->len, "task");
    GString *caption = g_string_new(tasks);
    const char *separator = " (";
    for (Status status = 0; status < G_N_ELEMENTS(counts); status++) {
        if (counts[status] == 0)
            continue;
        g_string_append_printf(caption, "%s%s: %u", separator, status_name(status), counts[status]);
        separator = ", ";
    }
    if (skipped > 0)
        g_string_append_printf(caption, "%sskipped: %u", separator, skipped);
    g_autofree char *seconds = rounded(study_figure(study, "wall_s"));
    g_autofree char *machine = machine_caption(study);
    g_string_append_c(caption, ')');
    if (seconds)
        g_string_append_printf(caption, " in %s s", seconds);
    g_string_append_printf(caption, " on %s.", machine);
    return g_string_free(caption, false);
}
