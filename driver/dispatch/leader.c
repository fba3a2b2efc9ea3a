#include "dispatch/leader.h"

#include "dispatch/scheduler.h"
#include "dispatch/verdict.h"
#include "worker/task.h"

#include <math.h>

enum {
    PUBLISH_INTERVAL_US = G_USEC_PER_SEC,
    PUBLISH_SHARE = 50, /* the tables get one part in this many of rank 0's time, at most */
};

typedef struct {
    Job job; /* its task is NULL while the rank is idle */
    gint64 since;
} Assignment;

typedef struct {
    Ranks *ranks;
    Store *store;
    Console *console;
    Scheduler *scheduler;
    guint *next_repetition;  /* by task */
    Assignment *assignments; /* by rank */
    guint running;
    guint failed;
    gint64 start;
    gint64 busy;     /* without the tables, whose cost goes by the clock and not by the job */
    guint published; /* how many results the tables have */
    gint64 publish_due;
} Leader;

static double in_seconds(gint64 microseconds)
{
    return (double)microseconds / G_USEC_PER_SEC;
}

/* With no time to go by: longer files, larger parameters and a larger k tend to take longer. */
static double bulk_of(const Task *task)
{
    double bulk = 0;
    for (const SpecFile *const *file = task->of->specs; *file; file++)
        bulk += (double)(*file)->size;
    for (const char *at = task->of->params; (at = strchr(at, '=')); at++)
        bulk *= 1 + g_ascii_strtod(at + 1, NULL);
    return bulk * MAX(g_ascii_strtod(task->k, NULL), 1);
}

static void take_stock(Leader *leader)
{
    const Store *store = leader->store;
    for (guint index = 0; index < store->plan->tasks->len; index++) {
        const Task *task = store->plan->tasks->pdata[index];
        guint missing = 0;
        for (guint i = 0; i < task->options->repeat; i++) {
            const Row *row = store->rows[task->first_job + i];
            missing += !row;
            leader->failed += row && report_failure(leader->console, task, row, "");
        }
        scheduler_add(leader->scheduler, index, missing, store->earlier_seconds[index],
                      bulk_of(task));
    }
}

static bool give_work(Leader *leader, int rank, GError **error)
{
    guint index = 0;
    if (!scheduler_take(leader->scheduler, &index))
        return true;
    const Task *task = leader->store->plan->tasks->pdata[index];
    guint *next = &leader->next_repetition[index];
    while (leader->store->rows[task->first_job + *next])
        ++*next;
    leader->assignments[rank] = (Assignment){{task, (*next)++}, g_get_monotonic_time()};
    leader->running++;
    return ranks_assign(leader->ranks, rank, task_pack(task), error);
}

static bool take_result(Leader *leader, const Arrival *arrival, GError **error)
{
    Job job = leader->assignments[arrival->rank].job;
    leader->assignments[arrival->rank].job.task = NULL;
    leader->running--;
    outcome_set(arrival->outcome, "rank", "%d", arrival->rank);
    gint64 now = g_get_monotonic_time();
    if (!store_add(leader->store, job, arrival->outcome, in_seconds(now - leader->start),
                   in_seconds(leader->busy + now - arrival->noticed), error))
        return false;
    const Row *row = leader->store->rows[job.task->first_job + job.repetition];
    scheduler_learn(leader->scheduler, job.task->index, row_number(row, "wall_s"));
    if (arrival->outcome->warnings->len > 0)
        console_notice(leader->console, NOTICE_WARNING, "%s", arrival->outcome->warnings->str);
    leader->failed += report_failure(leader->console, job.task, row, arrival->outcome->explanation);
    return true;
}

static double seconds_left(const Leader *leader)
{
    double work = scheduler_waiting_seconds(leader->scheduler);
    double longest = 0;
    for (int rank = 0; rank < leader->ranks->link->size; rank++) {
        const Assignment *assignment = &leader->assignments[rank];
        const Task *task = assignment->job.task;
        if (!task)
            continue;
        double spent = in_seconds(g_get_monotonic_time() - assignment->since);
        double expected = scheduler_expected_seconds(leader->scheduler, task->index);
        if (isnan(expected))
            return NAN;
        /* A job that is overdue is given as long again. */
        double left = MIN(expected > spent ? expected - spent : spent,
                          MAX(task->options->limits.seconds - spent, 0));
        work += left;
        longest = MAX(longest, left);
    }
    return isnan(work) ? NAN : MAX(work / leader->ranks->link->size, longest);
}

static bool publish_when_due(Leader *leader, GError **error)
{
    gint64 before = g_get_monotonic_time();
    if (before < leader->publish_due || leader->published == leader->store->finished)
        return true;
    bool is_published = store_publish(leader->store, error);
    gint64 cost = g_get_monotonic_time() - before;
    leader->published = leader->store->finished;
    leader->publish_due = before + MAX(PUBLISH_INTERVAL_US, PUBLISH_SHARE * cost);
    return is_published;
}

static bool take_turn(Leader *leader, GError **error)
{
    if (console_is_due(leader->console))
        console_show(leader->console,
                     &(Progress){leader->store->plan->job_count, leader->store->finished,
                                 leader->running, leader->failed, seconds_left(leader)});
    Arrival arrival;
    if (!publish_when_due(leader, error) || !ranks_collect(leader->ranks, &arrival, error))
        return false;
    g_autoptr(Outcome) outcome = arrival.outcome;
    if (!outcome)
        return true;
    bool goes_on = take_result(leader, &arrival, error) && give_work(leader, arrival.rank, error);
    leader->busy += g_get_monotonic_time() - arrival.noticed;
    return goes_on;
}

static bool run_missing_jobs(Leader *leader, GError **error)
{
    Ranks *ranks = leader->ranks;
    if (!ranks_assemble(ranks, error) || !store_begin_run(leader->store, (guint)ranks->link->size,
                                                          ranks->hosts, ranks->processors, error))
        return false;
    for (char **warning = ranks->warnings; *warning; warning++)
        console_notice(leader->console, NOTICE_WARNING, "shieldbench: warning: %s", *warning);
    leader->start = g_get_monotonic_time();
    leader->publish_due = leader->start + PUBLISH_INTERVAL_US;
    for (int rank = 0; rank < ranks->link->size; rank++)
        if (!give_work(leader, rank, error))
            return false;
    while (leader->running > 0)
        if (!take_turn(leader, error))
            return false;
    return true;
}

guint lead(Ranks *ranks, Store *store, Console *console, GError **error)
{
    g_autoptr(Scheduler) scheduler = scheduler_new(store->plan->tasks->len);
    g_autofree guint *next_repetition = g_new0(guint, store->plan->tasks->len);
    g_autofree Assignment *assignments = g_new0(Assignment, (gsize)ranks->link->size);
    Leader leader = {.ranks = ranks,
                     .store = store,
                     .console = console,
                     .scheduler = scheduler,
                     .next_repetition = next_repetition,
                     .assignments = assignments,
                     .published = store->finished};
    take_stock(&leader);
    if (store->finished < store->plan->job_count)
        run_missing_jobs(&leader, error);
    console_clear(console);
    return leader.failed;
}
