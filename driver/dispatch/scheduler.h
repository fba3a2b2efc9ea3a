/* Which tasks a free rank should take next.
 *
 * Repetitions go round by round, so that a machine's drift meets all tasks alike. Within a round,
 * the task expected to take longest goes first, and one with no time on record might be the longest
 * of all. The scheduler has no clock and does no input or output, so that a run can be replayed
 * through it. */
#ifndef DISPATCH_SCHEDULER_H
#define DISPATCH_SCHEDULER_H

#include <glib.h>
#include <stdbool.h>

#define BATCH_S 0.05 /* the longest that a finished job's result waits on its rank */

enum {
    MOST_IN_BATCH = 32,
    RANKS_FOR_A_FREE_LEADER = 128,
};

/* Among many ranks, rank 0 needs its core, and a job there would be disturbed. */
guint first_working_rank(guint ranks);

typedef struct Scheduler Scheduler;

/* For tasks numbered below `count`. */
Scheduler *scheduler_new(guint count);
void scheduler_free(Scheduler *scheduler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Scheduler, scheduler_free)

/* Once for each task, which has had `round` jobs and needs `jobs` more. `seconds` is NAN when no
 * time is on record, and then a greater `bulk` goes first. */
void scheduler_add(Scheduler *scheduler, guint task, guint round, guint jobs, double seconds,
                   double bulk);

bool scheduler_has_waiting(const Scheduler *scheduler);

/* Hands out one job of each of the tasks that it stores, and returns their number: 0 when none is
 * waiting, and more than 1 for short jobs while there is enough left for all the ranks. */
guint scheduler_take(Scheduler *scheduler, guint ranks, guint tasks[MOST_IN_BATCH]);

/* A job that was handed out is waiting again. One that was begun waits for the next round. */
void scheduler_take_back(Scheduler *scheduler, guint task, bool was_begun);

/* Gives up the task's waiting jobs, and returns their number. */
guint scheduler_drop(Scheduler *scheduler, guint task);

void scheduler_learn(Scheduler *scheduler, guint task, double seconds);

/* The task's time on record, else the mean of those learnt, else NAN. */
double scheduler_expected_seconds(const Scheduler *scheduler, guint task);

/* The sum of that over the waiting jobs. */
double scheduler_waiting_seconds(const Scheduler *scheduler);

#endif
