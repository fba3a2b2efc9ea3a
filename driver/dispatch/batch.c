#include "dispatch/batch.h"

#include "dispatch/scheduler.h"
#include "dispatch/stopping.h"
#include "results/records.h"
#include "worker/packed_job.h"

void batch_clear(Batch *batch)
{
    if (batch->jobs) {
        g_string_free(batch->jobs, TRUE);
        g_string_free(batch->outcomes, TRUE);
    }
    block_pool_clear(&batch->pool);
    *batch = (Batch){.worker = batch->worker, .rank = batch->rank};
}

static bool start_next(Batch *batch, GError **error)
{
    return worker_start(batch->worker, unpack_job(&batch->unstarted, &batch->pool), error);
}

bool batch_begin(Batch *batch, GString *jobs, GError **error)
{
    g_assert(!batch->jobs);
    batch->jobs = jobs;
    batch->unstarted = unpacker_of(jobs);
    batch->outcomes = g_string_new(NULL);
    batch->deadline = g_get_monotonic_time() + (gint64)(BATCH_S * G_USEC_PER_SEC);
    const char *cores = unpack_text(&batch->unstarted);
    g_autoptr(GString) request = *cores ? request_for_cores(batch->worker->allowed, cores) : NULL;
    return (!request || worker_place(batch->worker, request, error)) && start_next(batch, error);
}

static GString *make_report(Batch *batch)
{
    guint handed_back = 0;
    for (; has_more_to_unpack(&batch->unstarted); handed_back++)
        unpack_job(&batch->unstarted, &batch->pool);
    GString *report = g_string_new(NULL);
    pack_number(report, handed_back);
    g_string_append_len(report, batch->outcomes->str, (gssize)batch->outcomes->len);
    g_string_truncate(batch->outcomes, 0);
    return report;
}

static bool finish_job(Batch *batch, GError **error)
{
    g_autoptr(Outcome) outcome = worker_finish(batch->worker, error);
    if (!outcome || !check_not_stopped(error))
        return false;
    const char *warning = batch->worker->placement[PLACEMENT_WARNING];
    if (*warning && task_cores(batch->worker->job.task) > 1)
        g_string_append_printf(outcome->warnings, "shieldbench: warning: %s\n", warning);
    seal_outcome(outcome, batch->worker->job, batch->rank);
    pack_outcome(batch->outcomes, outcome);
    return true;
}

bool batch_go_on(Batch *batch, gint64 patience, GString **report, GError **error)
{
    bool holds_back =
        batch->jobs && (batch->outcomes->len > 0 || has_more_to_unpack(&batch->unstarted));
    if (holds_back)
        patience = CLAMP(batch->deadline - g_get_monotonic_time(), 0, patience);
    bool has_ended = spawner_wait(batch->worker->spawner, patience);
    if (has_ended && !finish_job(batch, error))
        return false;
    bool is_overdue = g_get_monotonic_time() >= batch->deadline;
    if (has_ended && !is_overdue && has_more_to_unpack(&batch->unstarted))
        return start_next(batch, error);
    if (has_ended || (holds_back && is_overdue))
        *report = make_report(batch);
    if (has_ended)
        batch_clear(batch);
    return true;
}
