#include "worker/worker.h"

#include "support/quantity.h"
#include "worker/placement.h"
#include "worker/task.h"

#include <time.h>

Worker *worker_new(GError **error)
{
    Spawner *spawner = spawner_new(place_this_process, task_solve, error);
    if (!spawner)
        return NULL;
    Worker *worker = g_new0(Worker, 1);
    worker->spawner = spawner;
    worker->host = g_utf8_make_valid(g_get_host_name(), -1);
    worker->allowed = allowed_processors();
    return worker;
}

void worker_free(Worker *worker)
{
    spawner_free(worker->spawner);
    g_free(worker->host);
    g_free(worker->allowed);
    g_free(worker->processors);
    g_free(worker->nodes);
    g_free(worker->model);
    g_free(worker->warning);
    g_free(worker);
}

bool worker_place(Worker *worker, GVariant *request, GError **error)
{
    g_autoptr(GVariant) answer = spawner_prepare(worker->spawner, request, error);
    if (answer)
        g_variant_get(answer, "(ssss)", &worker->processors, &worker->nodes, &worker->model,
                      &worker->warning);
    return answer;
}

bool worker_start(Worker *worker, GVariant *packed, GError **error)
{
    worker->limits = task_limits(packed);
    return spawner_start(worker->spawner, packed, worker->limits, error);
}

char *iso_time(gint64 microseconds)
{
    time_t seconds = microseconds / G_USEC_PER_SEC;
    struct tm parts;
    char text[sizeof "-2147483648-12-21T06:34:18"];
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%S", gmtime_r(&seconds, &parts));
    return g_strdup_printf("%s.%03dZ", text, (int)(microseconds % G_USEC_PER_SEC / 1000));
}

G_GNUC_PRINTF(2, 3)
static Outcome *unanswered(ShieldsynthStatus status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    ShieldsynthResult *result = shieldsynth_result_new(status, message);
    Outcome *outcome = outcome_new(result);
    shieldsynth_result_free(result);
    return outcome;
}

static Outcome *unmeasured_outcome(const Ending *ending, Limits limits, GVariant *answer)
{
    switch (ending->kind) {
    case ENDED_WITH_ANSWER:
        return outcome_from_value(answer);
    case ENDED_OVER_TIME:
        return unanswered(SHIELDSYNTH_TIMEOUT, "over the time limit of %.10g s", limits.seconds);
    case ENDED_OVER_MEMORY:
        return unanswered(SHIELDSYNTH_MEMOUT, "over the memory limit of %g MiB",
                          limits.bytes / MEBIBYTE);
    case ENDED_WITHOUT_MEMORY:
        return unanswered(SHIELDSYNTH_MEMOUT, "the solver could get no more memory");
    case ENDED_BY_OOM_KILLER:
        return unanswered(SHIELDSYNTH_MEMOUT, "killed by the kernel for lack of memory");
    case ENDED_BY_SIGNAL:
        return unanswered(SHIELDSYNTH_CRASHED, "killed by signal %d (SIG%s, %s)", ending->detail,
                          sigabbrev_np(ending->detail) ? sigabbrev_np(ending->detail) : "RT",
                          g_strsignal(ending->detail));
    default:
        return unanswered(SHIELDSYNTH_CRASHED, "exited with status %d and no answer",
                          ending->detail);
    }
}

Outcome *outcome_of_ending(const Ending *ending, Limits limits, GVariant *answer)
{
    Outcome *outcome = unmeasured_outcome(ending, limits, answer);
    g_autofree char *started = iso_time(ending->started);
    outcome_set(outcome, "started", "%s", started);
    outcome_set(outcome, "wall_s", "%.6f", ending->wall_s);
    outcome_set(outcome, "cpu_s", "%.6f", ending->cpu_s);
    outcome_set(outcome, "peak_rss_mb", "%.1f", ending->peak_bytes / MEBIBYTE);
    return outcome;
}

Outcome *worker_finish(Worker *worker, GError **error)
{
    Ending ending;
    g_autoptr(GVariant) answer = NULL;
    if (!spawner_finish(worker->spawner, &ending, &answer, error))
        return NULL;
    Outcome *outcome = outcome_of_ending(&ending, worker->limits, answer);
    outcome_set(outcome, "host", "%s", worker->host);
    outcome_set(outcome, "cpu", "%s", worker->processors);
    outcome_set(outcome, "numa_node", "%s", worker->nodes);
    return outcome;
}
