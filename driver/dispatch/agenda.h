/* Where each of a run's jobs is: held behind a frontier, waiting, with a rank, or settled. */
#ifndef DISPATCH_AGENDA_H
#define DISPATCH_AGENDA_H

#include "dispatch/scheduler.h"
#include "dispatch/seats.h"
#include "results/store.h"

typedef struct {
    Job jobs[MOST_IN_BATCH];
    guint first; /* the one that is running */
    guint end;
    gint64 since;
} Assignment;

/* The jobs that take a certain number of cores. */
typedef struct {
    guint cores;
    Scheduler *scheduler;
} Lane;

typedef struct {
    guint next_repetition; /* none before it is waiting */
    guint unsettled;
    bool is_open; /* its jobs are no longer held */
} TaskProgress;

typedef struct {
    const Store *store;
    Seats *seats;  /* to be set before the first assignment */
    GArray *lanes; /* Lane, the widest first */
    guint ranks;
    Assignment *assignments; /* by rank */
    bool *is_waiting;        /* by job */
    TaskProgress *progress;  /* by task */
    guint chosen;
    guint unsettled;
    guint held; /* those of them that are behind a frontier */
    guint running;
} Agenda;

/* `is_chosen` is by job, or NULL for all. */
Agenda agenda_of(const Store *store, const bool *is_chosen, guint ranks);
void agenda_clear(Agenda *agenda);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Agenda, agenda_clear)

bool agenda_has_waiting(const Agenda *agenda);

/* The packed batch for an idle rank; NULL when no waiting job finds its cores free. */
GString *agenda_assign(Agenda *agenda, guint rank);

/* The same for a job that was taken from a rank and is not settled. */
GString *agenda_assign_again(Agenda *agenda, guint rank, Job job);

bool agenda_is_idle(const Agenda *agenda, guint rank);

/* Takes the rank's first job from it. That is to be settled, repeated or assigned again. */
Job agenda_take_ended(Agenda *agenda, guint rank);

/* The job has its result in the store, or will get none. Jobs that this makes needless are settled
 * with it, and those that it held wait from now on. */
void agenda_settle(Agenda *agenda, Job job);

/* The job waits once more. */
void agenda_repeat(Agenda *agenda, Job job);

/* The rank will not end its last jobs: that many, or all for G_MAXUINT. */
void agenda_take_back(Agenda *agenda, guint rank, guint count);

void agenda_learn(Agenda *agenda, const Task *task, double seconds);

/* NAN when there is nothing to go by, as while nobody knows where a frontier lies. */
double agenda_seconds_left(const Agenda *agenda);

#endif
