#include "dispatch/scheduler.h"

#include <math.h>

typedef enum {
    UNTRIED,
    ON_TRIAL, /* its first job is still running, which is a sign of a long one */
    TIMED,
} Knowledge;

typedef struct {
    Knowledge knowledge;
    guint round; /* how many of its jobs have been handed out */
    guint waiting;
    double length;        /* seconds once it is timed, and its bulk before */
    GSequenceIter *place; /* in the queue; NULL when no job is waiting */
} Item;

struct Scheduler {
    Item *items;
    GSequence *queue;
    double timed_seconds; /* of the waiting jobs that are timed */
    double untimed_jobs;  /* the other waiting jobs */
    double learnt_seconds;
    double learnt_jobs;
};

guint first_working_rank(guint ranks)
{
    return ranks >= RANKS_FOR_A_FREE_LEADER;
}

Scheduler *scheduler_new(guint count)
{
    Scheduler *scheduler = g_new0(Scheduler, 1);
    scheduler->items = g_new0(Item, count);
    scheduler->queue = g_sequence_new(NULL);
    return scheduler;
}

void scheduler_free(Scheduler *scheduler)
{
    g_sequence_free(scheduler->queue);
    g_free(scheduler->items);
    g_free(scheduler);
}

static int by_urgency(const void *a, const void *b, void *data G_GNUC_UNUSED)
{
    const Item *one = a;
    const Item *other = b;
    if (one->round != other->round)
        return one->round < other->round ? -1 : 1;
    if (one->knowledge != other->knowledge)
        return one->knowledge < other->knowledge ? -1 : 1;
    if (one->length != other->length)
        return one->length > other->length ? -1 : 1;
    return (one > other) - (one < other);
}

static void count_waiting(Scheduler *scheduler, const Item *item, double sign)
{
    if (item->knowledge == TIMED)
        scheduler->timed_seconds += sign * item->waiting * item->length;
    else
        scheduler->untimed_jobs += sign * item->waiting;
}

static void update(Scheduler *scheduler, guint task, Item changed)
{
    Item *item = &scheduler->items[task];
    count_waiting(scheduler, item, -1);
    g_clear_pointer(&item->place, g_sequence_remove);
    *item = changed;
    item->place = item->waiting > 0
                      ? g_sequence_insert_sorted(scheduler->queue, item, by_urgency, NULL)
                      : NULL;
    count_waiting(scheduler, item, 1);
}

void scheduler_add(Scheduler *scheduler, guint task, guint round, guint jobs, double seconds,
                   double bulk)
{
    bool is_timed = !isnan(seconds);
    update(scheduler, task,
           (Item){is_timed ? TIMED : UNTRIED, round, jobs, is_timed ? seconds : bulk, NULL});
}

bool scheduler_has_waiting(const Scheduler *scheduler)
{
    return !g_sequence_is_empty(scheduler->queue);
}

/* A batch is at most half of a rank's share of what is left, so that the ranks end together. */
guint scheduler_take(Scheduler *scheduler, guint ranks, guint tasks[MOST_IN_BATCH])
{
    double share = scheduler_waiting_seconds(scheduler) / ranks / 2;
    double room = isnan(share) ? 0 : MIN(share, BATCH_S / 2);
    guint count = 0;
    while (count < MOST_IN_BATCH && scheduler_has_waiting(scheduler)) {
        const Item *first = g_sequence_get(g_sequence_get_begin_iter(scheduler->queue));
        guint task = (guint)(first - scheduler->items);
        room -= scheduler_expected_seconds(scheduler, task);
        if (count > 0 && !(room >= 0))
            break;
        update(scheduler, task,
               (Item){MAX(first->knowledge, ON_TRIAL), first->round + 1, first->waiting - 1,
                      first->length, NULL});
        tasks[count++] = task;
    }
    return count;
}

void scheduler_take_back(Scheduler *scheduler, guint task, bool was_begun)
{
    Item item = scheduler->items[task];
    item.waiting++;
    item.round -= !was_begun;
    if (item.round == 0 && item.knowledge == ON_TRIAL)
        item.knowledge = UNTRIED;
    update(scheduler, task, item);
}

guint scheduler_drop(Scheduler *scheduler, guint task)
{
    Item item = scheduler->items[task];
    update(scheduler, task, (Item){item.knowledge, item.round, 0, item.length, NULL});
    return item.waiting;
}

void scheduler_learn(Scheduler *scheduler, guint task, double seconds)
{
    Item item = scheduler->items[task];
    update(scheduler, task, (Item){TIMED, item.round, item.waiting, seconds, NULL});
    scheduler->learnt_seconds += seconds;
    scheduler->learnt_jobs++;
}

static double mean_seconds(const Scheduler *scheduler)
{
    return scheduler->learnt_jobs > 0 ? scheduler->learnt_seconds / scheduler->learnt_jobs : NAN;
}

double scheduler_expected_seconds(const Scheduler *scheduler, guint task)
{
    const Item *item = &scheduler->items[task];
    return item->knowledge == TIMED ? item->length : mean_seconds(scheduler);
}

double scheduler_waiting_seconds(const Scheduler *scheduler)
{
    double untimed =
        scheduler->untimed_jobs > 0 ? scheduler->untimed_jobs * mean_seconds(scheduler) : 0;
    return MAX(scheduler->timed_seconds, 0) + untimed;
}
