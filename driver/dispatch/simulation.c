#include "dispatch/simulation.h"

#include "dispatch/pacing.h"
#include "dispatch/scheduler.h"

#include <math.h>

/* A rank, and the batch that it is working on. */
typedef struct {
    guint rank;
    guint count;
    guint tasks[MOST_IN_BATCH];
    double seconds[MOST_IN_BATCH];
    double free_at;
} Seat;

typedef struct {
    const Workload *workload;
    Scheduler *scheduler;
    guint ranks;
    guint *handed_out; /* by task */
} DispatchSimulation;

static int by_time(const void *a, const void *b, void *data G_GNUC_UNUSED)
{
    const Seat *one = a;
    const Seat *other = b;
    if (one->free_at != other->free_at)
        return one->free_at < other->free_at ? -1 : 1;
    return (one > other) - (one < other);
}

static double noticing_delay(const Seat *seat, double silence)
{
    gint64 pause = seat->rank > 0 ? pause_after_silence((gint64)(silence * G_USEC_PER_SEC)) : 0;
    return (double)pause / 2 / G_USEC_PER_SEC;
}

static Scheduler *scheduler_for(const Workload *workload)
{
    Scheduler *scheduler = scheduler_new(workload->tasks->len);
    for (guint i = 0; i < workload->tasks->len; i++) {
        const GArray *times = workload->tasks->pdata[i];
        scheduler_add(scheduler, i, 0, times->len,
                      workload->knows_times ? g_array_index(times, double, 0) : NAN, 0);
    }
    return scheduler;
}

/* Returns how long the batch takes. The jobs that its rank would hand back return at once. */
static double take_batch(DispatchSimulation *simulation, Seat *seat)
{
    guint taken = scheduler_take(simulation->scheduler, simulation->ranks, seat->tasks);
    double total = 0;
    for (seat->count = 0; seat->count < taken && total < BATCH_S; seat->count++) {
        guint task = seat->tasks[seat->count];
        const GArray *times = simulation->workload->tasks->pdata[task];
        seat->seconds[seat->count] = g_array_index(times, double, simulation->handed_out[task]++);
        total += seat->seconds[seat->count];
    }
    while (taken > seat->count)
        scheduler_take_back(simulation->scheduler, seat->tasks[--taken], false);
    return total;
}

double simulate_wall_seconds(const Workload *workload, guint ranks)
{
    g_autoptr(Scheduler) scheduler = scheduler_for(workload);
    g_autofree guint *handed_out = g_new0(guint, workload->tasks->len);
    DispatchSimulation simulation = {workload, scheduler, ranks, handed_out};
    g_autofree Seat *seats = g_new0(Seat, ranks);
    g_autoptr(GSequence) events = g_sequence_new(NULL);
    for (guint rank = first_working_rank(ranks); rank < ranks; rank++) {
        seats[rank].rank = rank;
        g_sequence_append(events, &seats[rank]);
    }

    double now = 0; /* when rank 0 is next free */
    while (!g_sequence_is_empty(events)) {
        Seat *seat = g_sequence_get(g_sequence_get_begin_iter(events));
        g_sequence_remove(g_sequence_get_begin_iter(events));
        if (seat->free_at > now)
            now = seat->free_at + noticing_delay(seat, seat->free_at - now);
        for (guint i = 0; i < seat->count; i++)
            scheduler_learn(scheduler, seat->tasks[i], seat->seconds[i]);
        now += seat->count * workload->dispatch_s;
        double seconds = take_batch(&simulation, seat);
        if (seat->count == 0)
            continue;
        seat->free_at = now + noticing_delay(seat, now - seat->free_at) + seconds;
        g_sequence_insert_sorted(events, seat, by_time, NULL);
    }
    return now;
}
