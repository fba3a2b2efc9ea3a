#include "dispatch/simulation.h"

#include "dispatch/pacing.h"
#include "dispatch/scheduler.h"

#include <math.h>

typedef struct {
    guint rank;
    guint task;
    double seconds; /* NAN while the rank has had no job */
    double free_at;
} Seat;

static int by_time(const void *a, const void *b, void *data G_GNUC_UNUSED)
{
    const Seat *one = a;
    const Seat *other = b;
    if (one->free_at != other->free_at)
        return one->free_at < other->free_at ? -1 : 1;
    return (one > other) - (one < other);
}

static double noticing_delay(double silence)
{
    return (double)pause_after_silence((gint64)(silence * G_USEC_PER_SEC)) / 2 / G_USEC_PER_SEC;
}

static Scheduler *scheduler_for(const Workload *workload)
{
    Scheduler *scheduler = scheduler_new(workload->tasks->len);
    for (guint i = 0; i < workload->tasks->len; i++) {
        const GArray *times = workload->tasks->pdata[i];
        scheduler_add(scheduler, i, times->len,
                      workload->knows_times ? g_array_index(times, double, 0) : NAN, 0);
    }
    return scheduler;
}

double simulate_wall_seconds(const Workload *workload, guint ranks)
{
    g_autoptr(Scheduler) scheduler = scheduler_for(workload);
    g_autofree guint *handed_out = g_new0(guint, workload->tasks->len);
    g_autofree Seat *seats = g_new(Seat, ranks);
    g_autoptr(GSequence) events = g_sequence_new(NULL);
    for (guint rank = 0; rank < ranks; rank++) {
        seats[rank] = (Seat){.rank = rank, .seconds = NAN};
        g_sequence_append(events, &seats[rank]);
    }

    double now = 0; /* when rank 0 is next free */
    while (!g_sequence_is_empty(events)) {
        Seat *seat = g_sequence_get(g_sequence_get_begin_iter(events));
        g_sequence_remove(g_sequence_get_begin_iter(events));
        bool is_remote = seat->rank > 0;
        if (seat->free_at > now)
            now = seat->free_at + (is_remote ? noticing_delay(seat->free_at - now) : 0);
        if (!isnan(seat->seconds)) {
            scheduler_learn(scheduler, seat->task, seat->seconds);
            now += workload->dispatch_s;
        }
        if (!scheduler_take(scheduler, &seat->task))
            continue;
        const GArray *times = workload->tasks->pdata[seat->task];
        seat->seconds = g_array_index(times, double, handed_out[seat->task]++);
        seat->free_at = now + (is_remote ? noticing_delay(now - seat->free_at) : 0) + seat->seconds;
        g_sequence_insert_sorted(events, seat, by_time, NULL);
    }
    return now;
}
