#include "dispatch/agenda.h"

#include "support/clock.h"
#include "worker/packed_job.h"

#include <math.h>

/* With no time to go by, longer files tend to take longer. */
static double bulk_of(const Task *task)
{
    double bytes = 1;
    for (const SpecFile *const *file = task->of->specs; *file; file++)
        bytes += (double)(*file)->size;
    return bytes * task_size(task);
}

static GArray *lanes_for(const Plan *plan)
{
    GArray *lanes = g_array_new(FALSE, FALSE, sizeof(Lane));
    for (guint i = 0; i < plan->tasks->len; i++) {
        guint cores = task_cores(plan->tasks->pdata[i]);
        guint place = 0;
        while (place < lanes->len && g_array_index(lanes, Lane, place).cores > cores)
            place++;
        if (place == lanes->len || g_array_index(lanes, Lane, place).cores != cores)
            g_array_insert_vals(lanes, place, &(Lane){cores, scheduler_new(plan->tasks->len)}, 1);
    }
    return lanes;
}

static Scheduler *scheduler_of(const Agenda *agenda, const Task *task)
{
    const Lane *lane = &g_array_index(agenda->lanes, Lane, 0);
    while (lane->cores != task_cores(task))
        lane++;
    return lane->scheduler;
}

static void count_settled(Agenda *agenda, const Task *task, guint count)
{
    g_assert(count <= agenda->progress[task->index].unsettled);
    agenda->progress[task->index].unsettled -= count;
    agenda->unsettled -= count;
}

static void drop_if_needless(Agenda *agenda, const Task *task)
{
    if (needs_no_more(agenda->store, task))
        count_settled(agenda, task, scheduler_drop(scheduler_of(agenda, task), task->index));
}

static void open_task(Agenda *agenda, const Task *task)
{
    const Store *store = agenda->store;
    agenda->progress[task->index].is_open = true;
    agenda->held -= agenda->progress[task->index].unsettled;
    scheduler_add(scheduler_of(agenda, task), task->index, store->tallies[task->index].results,
                  agenda->progress[task->index].unsettled, store->earlier_seconds[task->index],
                  bulk_of(task));
    drop_if_needless(agenda, task);
}

/* Whether no job of this run can change whether the task's median hits a limit. */
static bool is_decided(const Agenda *agenda, const Task *task)
{
    const Tally *tally = &agenda->store->tallies[task->index];
    return agenda->progress[task->index].unsettled == 0 || has_hit_limit(agenda->store, task) ||
           2 * (tally->results - tally->at_limit) > task->options->repeat;
}

/* From an open task, up its frontier's line. */
static void open_larger(Agenda *agenda, const Task *task)
{
    for (;
         task->larger && !agenda->progress[task->larger->index].is_open && is_decided(agenda, task);
         task = task->larger)
        open_task(agenda, task->larger);
}

static void add_task(Agenda *agenda, const Task *task, const bool *is_chosen)
{
    const Store *store = agenda->store;
    for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++) {
        bool is_ours = !is_chosen || is_chosen[job];
        agenda->is_waiting[job] = is_ours && !store->rows[job] && !needs_no_more(store, task);
        agenda->chosen += is_ours;
        agenda->progress[task->index].unsettled += agenda->is_waiting[job];
    }
    agenda->unsettled += agenda->progress[task->index].unsettled;
    agenda->held += agenda->progress[task->index].unsettled;
}

Agenda agenda_of(const Store *store, const bool *is_chosen, guint ranks)
{
    const Plan *plan = store->plan;
    Agenda agenda = {.store = store,
                     .lanes = lanes_for(plan),
                     .ranks = ranks,
                     .assignments = g_new0(Assignment, ranks),
                     .is_waiting = g_new0(bool, plan->job_count),
                     .progress = g_new0(TaskProgress, plan->tasks->len)};
    for (guint i = 0; i < plan->tasks->len; i++)
        add_task(&agenda, plan->tasks->pdata[i], is_chosen);
    for (guint i = 0; i < plan->tasks->len; i++) {
        const Task *task = plan->tasks->pdata[i];
        if (task->smaller)
            continue;
        open_task(&agenda, task);
        open_larger(&agenda, task);
    }
    return agenda;
}

void agenda_clear(Agenda *agenda)
{
    for (guint i = 0; i < agenda->lanes->len; i++)
        scheduler_free(g_array_index(agenda->lanes, Lane, i).scheduler);
    g_array_unref(agenda->lanes);
    g_free(agenda->assignments);
    g_free(agenda->is_waiting);
    g_free(agenda->progress);
}

static Job take_waiting(Agenda *agenda, guint index)
{
    Job job = {agenda->store->plan->tasks->pdata[index], agenda->progress[index].next_repetition};
    while (!agenda->is_waiting[job_index(job)])
        job.repetition++;
    agenda->is_waiting[job_index(job)] = false;
    agenda->progress[index].next_repetition = job.repetition + 1;
    return job;
}

bool agenda_has_waiting(const Agenda *agenda)
{
    for (guint i = 0; i < agenda->lanes->len; i++)
        if (scheduler_has_waiting(g_array_index(agenda->lanes, Lane, i).scheduler))
            return true;
    return false;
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
    pack_text(packed, seats_move(agenda->seats, rank));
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

static GString *assign_from(Agenda *agenda, guint rank, const Lane *lane)
{
    guint tasks[MOST_IN_BATCH];
    Job jobs[MOST_IN_BATCH];
    guint count = scheduler_take(lane->scheduler, MAX(agenda->ranks / lane->cores, 1), tasks);
    for (guint i = 0; i < count; i++)
        jobs[i] = take_waiting(agenda, tasks[i]);
    return assign(agenda, rank, jobs, count);
}

/* Wide jobs go first, since the cores that narrow ones leave are scattered. */
GString *agenda_assign(Agenda *agenda, guint rank)
{
    for (guint i = 0; i < agenda->lanes->len; i++) {
        const Lane *lane = &g_array_index(agenda->lanes, Lane, i);
        if (scheduler_has_waiting(lane->scheduler) && seats_take(agenda->seats, rank, lane->cores))
            return assign_from(agenda, rank, lane);
    }
    return NULL;
}

GString *agenda_assign_again(Agenda *agenda, guint rank, Job job)
{
    return seats_take(agenda->seats, rank, task_cores(job.task)) ? assign(agenda, rank, &job, 1)
                                                                 : NULL;
}

/* After a job has left the rank's assignment. */
static void free_if_idle(Agenda *agenda, guint rank)
{
    if (!agenda_is_idle(agenda, rank))
        return;
    agenda->running--;
    seats_release(agenda->seats, rank);
}

Job agenda_take_ended(Agenda *agenda, guint rank)
{
    g_assert(!agenda_is_idle(agenda, rank));
    Assignment *assignment = &agenda->assignments[rank];
    Job job = assignment->jobs[assignment->first++];
    free_if_idle(agenda, rank);
    return job;
}

void agenda_settle(Agenda *agenda, Job job)
{
    count_settled(agenda, job.task, 1);
    drop_if_needless(agenda, job.task);
    open_larger(agenda, job.task);
}

static void put_back(Agenda *agenda, Job job, bool was_begun)
{
    guint *next = &agenda->progress[job.task->index].next_repetition;
    *next = MIN(*next, job.repetition);
    agenda->is_waiting[job_index(job)] = true;
    scheduler_take_back(scheduler_of(agenda, job.task), job.task->index, was_begun);
    drop_if_needless(agenda, job.task);
    open_larger(agenda, job.task);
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
        free_if_idle(agenda, rank);
    }
}

void agenda_learn(Agenda *agenda, const Task *task, double seconds)
{
    scheduler_learn(scheduler_of(agenda, task), task->index, seconds);
}

double agenda_seconds_left(const Agenda *agenda)
{
    double work = 0;
    for (guint i = 0; i < agenda->lanes->len; i++) {
        const Lane *lane = &g_array_index(agenda->lanes, Lane, i);
        work += MIN(lane->cores, agenda->ranks) * scheduler_waiting_seconds(lane->scheduler);
    }
    double longest = 0;
    for (guint rank = 0; rank < agenda->ranks; rank++) {
        const Assignment *assignment = &agenda->assignments[rank];
        if (assignment->first == assignment->end)
            continue;
        const Task *task = assignment->jobs[assignment->first].task;
        double spent = seconds_since(assignment->since);
        double expected = scheduler_expected_seconds(scheduler_of(agenda, task), task->index);
        if (isnan(expected))
            return NAN;
        /* A job that is overdue is given as long again. */
        double left = MIN(expected > spent ? expected - spent : spent,
                          MAX(task->options->limits.seconds - spent, 0));
        work += left;
        longest = MAX(longest, left);
    }
    return isnan(work) || agenda->held > 0 ? NAN : MAX(work / agenda->ranks, longest);
}
