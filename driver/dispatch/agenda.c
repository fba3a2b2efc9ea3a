#include "dispatch/agenda.h"

#include "support/clock.h"
#include "worker/packed_job.h"

#include <math.h>

/* With no time to go by: longer files, larger parameters and a larger k tend to take longer. */
static double bulk_of(const Task *task)
{
    double bulk = 0;
    for (const SpecFile *const *file = task->of->specs; *file; file++)
        bulk += (double)(*file)->size;
    for (const char *at = task->of->params; (at = strchr(at, '=')); at++)
        bulk *= 1 + fabs((double)g_ascii_strtoll(at + 1, NULL, 10));
    return bulk * MAX(g_ascii_strtod(task->k, NULL), 1);
}

static void add_task(Agenda *agenda, const Task *task, const bool *is_chosen)
{
    const Store *store = agenda->store;
    guint finished = 0;
    guint waiting = 0;
    for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++) {
        bool is_ours = !is_chosen || is_chosen[job];
        agenda->is_waiting[job] = is_ours && !store->rows[job] && !is_median_timeout(store, task);
        agenda->chosen += is_ours;
        finished += store->rows[job] != NULL;
        waiting += agenda->is_waiting[job];
    }
    agenda->unsettled += waiting;
    scheduler_add(agenda->scheduler, task->index, finished, waiting,
                  store->earlier_seconds[task->index], bulk_of(task));
}

Agenda agenda_of(const Store *store, const bool *is_chosen, guint ranks)
{
    const Plan *plan = store->plan;
    Agenda agenda = {.store = store,
                     .scheduler = scheduler_new(plan->tasks->len),
                     .ranks = ranks,
                     .assignments = g_new0(Assignment, ranks),
                     .is_waiting = g_new0(bool, plan->job_count),
                     .next_repetition = g_new0(guint, plan->tasks->len)};
    for (guint i = 0; i < plan->tasks->len; i++)
        add_task(&agenda, plan->tasks->pdata[i], is_chosen);
    return agenda;
}

void agenda_clear(Agenda *agenda)
{
    scheduler_free(agenda->scheduler);
    g_free(agenda->assignments);
    g_free(agenda->is_waiting);
    g_free(agenda->next_repetition);
}

static Job take_waiting(Agenda *agenda, guint index)
{
    Job job = {agenda->store->plan->tasks->pdata[index], agenda->next_repetition[index]};
    while (!agenda->is_waiting[job_index(job)])
        job.repetition++;
    agenda->is_waiting[job_index(job)] = false;
    agenda->next_repetition[index] = job.repetition + 1;
    return job;
}

bool agenda_has_waiting(const Agenda *agenda)
{
    return scheduler_has_waiting(agenda->scheduler);
}

bool agenda_is_idle(const Agenda *agenda, guint rank)
{
    return agenda->assignments[rank].first == agenda->assignments[rank].end;
}

static GString *assign(Agenda *agenda, guint rank, const Job *jobs, guint count)
{
    g_assert(agenda_is_idle(agenda, rank));
    Assignment *assignment = &agenda->assignments[rank];
    GString *packed = g_string_sized_new(4096 * count - 1);
    for (guint i = 0; i < count; i++) {
        assignment->jobs[i] = jobs[i];
        pack_job(packed, jobs[i]);
    }
    assignment->first = 0;
    assignment->end = count;
    assignment->since = g_get_monotonic_time();
    agenda->running++;
    return packed;
}

GString *agenda_assign(Agenda *agenda, guint rank)
{
    guint tasks[MOST_IN_BATCH];
    Job jobs[MOST_IN_BATCH];
    guint count = scheduler_take(agenda->scheduler, agenda->ranks, tasks);
    for (guint i = 0; i < count; i++)
        jobs[i] = take_waiting(agenda, tasks[i]);
    return count > 0 ? assign(agenda, rank, jobs, count) : NULL;
}

GString *agenda_assign_again(Agenda *agenda, guint rank, Job job)
{
    return assign(agenda, rank, &job, 1);
}

Job agenda_take_ended(Agenda *agenda, guint rank)
{
    g_assert(!agenda_is_idle(agenda, rank));
    Assignment *assignment = &agenda->assignments[rank];
    Job job = assignment->jobs[assignment->first++];
    agenda->running -= agenda_is_idle(agenda, rank);
    return job;
}

static void drop_if_needless(Agenda *agenda, const Task *task)
{
    if (is_median_timeout(agenda->store, task))
        agenda->unsettled -= scheduler_drop(agenda->scheduler, task->index);
}

void agenda_settle(Agenda *agenda, Job job)
{
    agenda->unsettled--;
    drop_if_needless(agenda, job.task);
}

static void put_back(Agenda *agenda, Job job, bool was_begun)
{
    guint *next = &agenda->next_repetition[job.task->index];
    *next = MIN(*next, job.repetition);
    agenda->is_waiting[job_index(job)] = true;
    scheduler_take_back(agenda->scheduler, job.task->index, was_begun);
    drop_if_needless(agenda, job.task);
}

void agenda_repeat(Agenda *agenda, Job job)
{
    put_back(agenda, job, true);
}

void agenda_take_back(Agenda *agenda, guint rank, guint count)
{
    Assignment *assignment = &agenda->assignments[rank];
    for (; count > 0 && !agenda_is_idle(agenda, rank); count--) {
        put_back(agenda, assignment->jobs[--assignment->end], false);
        agenda->running -= agenda_is_idle(agenda, rank);
    }
}

double agenda_seconds_left(const Agenda *agenda)
{
    double work = scheduler_waiting_seconds(agenda->scheduler);
    double longest = 0;
    for (guint rank = 0; rank < agenda->ranks; rank++) {
        const Assignment *assignment = &agenda->assignments[rank];
        if (assignment->first == assignment->end)
            continue;
        const Task *task = assignment->jobs[assignment->first].task;
        double spent = seconds_since(assignment->since);
        double expected = scheduler_expected_seconds(agenda->scheduler, task->index);
        if (isnan(expected))
            return NAN;
        /* A job that is overdue is given as long again. */
        double left = MIN(expected > spent ? expected - spent : spent,
                          MAX(task->options->limits.seconds - spent, 0));
        work += left;
        longest = MAX(longest, left);
    }
    return isnan(work) ? NAN : MAX(work / agenda->ranks, longest);
}
