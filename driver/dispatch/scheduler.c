#include "dispatch/scheduler.h"

#include <math.h>

typedef enum {
    UNTRIED,
    ON_TRIAL, /* its first job is still running, which is a sign of a long one */
    TIMED,
} Knowledge;

typedef struct {
    Knowledge knowledge;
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

static void update(Scheduler *scheduler, Item *item, Knowledge knowledge, guint waiting,
                   double length)
{
    count_waiting(scheduler, item, -1);
    g_clear_pointer(&item->place, g_sequence_remove);
    *item = (Item){knowledge, waiting, length, NULL};
    if (waiting > 0)
        item->place = g_sequence_insert_sorted(scheduler->queue, item, by_urgency, NULL);
    count_waiting(scheduler, item, 1);
}

void scheduler_add(Scheduler *scheduler, guint task, guint jobs, double seconds, double bulk)
{
    bool is_timed = !isnan(seconds);
    update(scheduler, &scheduler->items[task], is_timed ? TIMED : UNTRIED, jobs,
           is_timed ? seconds : bulk);
}

bool scheduler_take(Scheduler *scheduler, guint *task)
{
    if (g_sequence_is_empty(scheduler->queue))
        return false;
    Item *item = g_sequence_get(g_sequence_get_begin_iter(scheduler->queue));
    update(scheduler, item, MAX(item->knowledge, ON_TRIAL), item->waiting - 1, item->length);
    *task = (guint)(item - scheduler->items);
    return true;
}

void scheduler_learn(Scheduler *scheduler, guint task, double seconds)
{
    Item *item = &scheduler->items[task];
    update(scheduler, item, TIMED, item->waiting, seconds);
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
