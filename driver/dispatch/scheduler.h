/* Which task a free rank should take next: the one expected to take longest.
 *
 * A task with no time on record might be the longest of all, so each is tried once before any
 * other work, and its time then places its other repetitions. The scheduler has no clock and does
 * no input or output, so that a run can be replayed through it. */
#ifndef DISPATCH_SCHEDULER_H
#define DISPATCH_SCHEDULER_H

#include <glib.h>
#include <stdbool.h>

typedef struct Scheduler Scheduler;

/* For tasks numbered below `count`. */
Scheduler *scheduler_new(guint count);
void scheduler_free(Scheduler *scheduler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scheduler, scheduler_free)

/* Once for each task. `seconds` is NAN when no time is on record, and then a greater `bulk`
 * goes first. */
void scheduler_add(Scheduler *scheduler, guint task, guint jobs, double seconds, double bulk);

/* Hands out one job of a task; false when none is waiting. */
bool scheduler_take(Scheduler *scheduler, guint *task);

void scheduler_learn(Scheduler *scheduler, guint task, double seconds);

/* The task's time on record, else the mean of those learnt, else NAN. */
double scheduler_expected_seconds(const Scheduler *scheduler, guint task);

/* The sum of that over the waiting jobs. */
double scheduler_waiting_seconds(const Scheduler *scheduler);

#endif
