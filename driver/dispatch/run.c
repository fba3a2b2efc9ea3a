#include "dispatch/run.h"

#include "dispatch/closing_words.h"
#include "dispatch/follower.h"
#include "dispatch/leader.h"
#include "dispatch/notices.h"
#include "dispatch/status_file.h"
#include "dispatch/stopping.h"
#include "dispatch/version_query.h"
#include "merge/reading.h"
#include "merge/reuse.h"
#include "results/resume.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <unistd.h>

static char *shell_word(const char *text)
{
    bool is_plain = true;
    for (const char *at = text; *at; at++)
        is_plain &= g_ascii_isalnum(*at) || strchr("/._+-", *at);
    return is_plain ? g_strdup(text) : g_shell_quote(text);
}

static RunEnd say_how_to_resume(const RunOrder *order, const Store *store, const GError *error)
{
    g_autofree char *configuration = shell_word(order->configuration);
    g_autofree char *folder = shell_word(order->folder);
    g_autofree char *only = order->only ? shell_word(order->only) : NULL;
    g_autofree char *part = g_strdup_printf(" --part %u/%u", order->part.number, order->part.count);
    fprintf(stderr,
            "%s\nshieldbench: %u of %u jobs are finished and saved. To resume, on any number of "
            "ranks:\n    shieldbench run %s -o %s%s%s%s\n",
            error->message, store->finished, store->plan->job_count, configuration, folder,
            order->part.count > 0 ? part : "", only ? " --only " : "", only ? only : "");
    return RUN_INTERRUPTED;
}

static void warn_about_journal(const Store *store, Console *console)
{
    if (store->damaged_records > 0)
        console_notice(console, NOTICE_WARNING,
                       "%s: warning: damaged records in the journal are passed over: %u",
                       store->folder, store->damaged_records);
    report_stale_results(console, store);
}

/* Takes over `reused`, which may be NULL. */
static RunEnd complete_store(const RunOrder *order, Ranks *ranks, Store *store,
                             const bool *is_chosen, SourceFolder *reused)
{
    g_autoptr(GError) error = NULL;
    const char *batch_job = g_getenv("SLURM_JOB_ID");
    Resumption resumption = {order->fresh, is_chosen, batch_job ? batch_job : "",
                             .is_requeued = batch_job && g_getenv("SLURM_RESTART_COUNT")};
    if (reused)
        reuse_results(store, reused, is_chosen, &error);
    g_clear_pointer(&reused, source_folder_free);
    if (error || !store_resume(store, &resumption, &error))
        return say_how_to_resume(order, store, error);
    g_autoptr(Console) console = console_new();
    for (guint i = 0; i < store->plan->warnings->len; i++)
        console_notice(console, NOTICE_WARNING, "%s",
                       (const char *)store->plan->warnings->pdata[i]);
    warn_about_journal(store, console);
    if (!record_versions(store, ranks->worker, console, &error))
        return say_how_to_resume(order, store, error);
    guint kept = store->finished;
    guint failed = lead(ranks, store, is_chosen, console, &error);
    if (error)
        return say_how_to_resume(order, store, error);
    print_run_closing(store, kept, failed);
    return failed > 0 ? RUN_FAILED : RUN_PASSED;
}

/* By job, or NULL for all. */
static bool *choose(const RunOrder *order, const Plan *plan, const bool *is_in_part, GError **error)
{
    if (!order->only)
        return is_in_part ? g_memdup2(is_in_part, plan->job_count) : NULL;
    bool *is_chosen = choose_jobs(plan, order->only, error);
    for (guint job = 0; is_chosen && is_in_part && job < plan->job_count; job++)
        is_chosen[job] &= is_in_part[job];
    return is_chosen;
}

/* The chosen task that takes most cores, or NULL when each takes one. */
static const Task *widest_task(const Plan *plan, const bool *is_chosen)
{
    const Task *widest = NULL;
    for (guint i = 0; i < plan->tasks->len; i++) {
        const Task *task = plan->tasks->pdata[i];
        if (task_cores(task) > (widest ? task_cores(widest) : 1) &&
            (!is_chosen || memchr(is_chosen + task->first_job, true, task->options->repeat)))
            widest = task;
    }
    return widest;
}

static RunEnd end_early(RunEnd end, const GError *error)
{
    fprintf(stderr, "%s\n", error->message);
    return end;
}

static RunEnd conduct(const RunOrder *order, Ranks *ranks, GError **error)
{
    g_autoptr(Plan) plan = *error ? NULL : plan_read(order->configuration, error);
    g_autofree bool *is_in_part = plan && order->part.count ? choose_part(plan, order->part) : NULL;
    g_autofree bool *is_chosen = plan ? choose(order, plan, is_in_part, error) : NULL;
    const Task *widest = !plan || *error ? NULL : widest_task(plan, is_chosen);
    if (widest && !ranks_assemble(ranks, error))
        return end_early(RUN_INTERRUPTED, *error);
    if (widest)
        ranks_check_cores(ranks, widest, error);
    g_autoptr(SourceFolder) reused =
        *error || !order->reused ? NULL : source_folder_read(order->reused, error);
    g_autoptr(Store) store = *error ? NULL : store_open(order->folder, plan, error);
    if (!store)
        return end_early(RUN_REFUSED, *error);
    store->part = order->part;
    store->is_in_part = is_in_part;
    return complete_store(order, ranks, store, is_chosen, g_steal_pointer(&reused));
}

/* The results are in the folder, so a reader of the output that has gone away changes no status. */
static void flush_closing_words(void)
{
    fflush(stdout);
    __fpurge(stdout);
    clearerr(stdout);
}

/* Started with `2>&-`, the run would otherwise print its progress into a file of its own. */
static void fill_standard_descriptors(void)
{
    int descriptor = 0;
    do
        descriptor = open("/dev/null", O_RDWR);
    while (descriptor >= 0 && descriptor <= STDERR_FILENO);
    close(descriptor);
}

static RunEnd lead_study(const RunOrder *order, Link *link, Worker *worker, GError **error)
{
    g_auto(Ranks) ranks = {.link = link, .worker = worker};
    int status_file = order->status_file && !*error
                          ? status_file_open(order->status_file, RUN_INTERRUPTED, error)
                          : -1;
    RunEnd end = conduct(order, &ranks, error);
    flush_closing_words();
    ranks_dismiss(&ranks);
    status_file_write(status_file, (int)end, NULL);
    link_take_leave(link);
    g_auto(GStrv) lost = ranks_lost_hosts(&ranks);
    status_file_write(status_file, (int)end, lost);
    return end;
}

RunEnd run_study(const RunOrder *order)
{
    fill_standard_descriptors();
    g_autoptr(GError) error = NULL;
    Worker *worker = worker_new(&error);
    catch_stop_signals();
    Link link;
    g_autoptr(GError) mismatch = NULL;
    if (!link_open(&link, order->rank_timeout_s, RUN_INTERRUPTED, &mismatch)) {
        g_clear_pointer(&worker, worker_free);
        fprintf(stderr, "%s\n", mismatch->message);
        return RUN_REFUSED;
    }
    RunEnd end = RUN_PASSED;
    if (link.rank == 0)
        end = lead_study(order, &link, worker, &error);
    else
        follow(&link, worker, g_steal_pointer(&error));
    link_close(&link, link.rank == 0 ? (int)end : RUN_INTERRUPTED);
    return end;
}
