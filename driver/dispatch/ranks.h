/* All the ranks as rank 0 sees them, itself included: places to run one job each. */
#ifndef DISPATCH_RANKS_H
#define DISPATCH_RANKS_H

#include "dispatch/link.h"
#include "worker/worker.h"

typedef struct {
    Link *link;
    Worker *worker; /* rank 0's own */
    GStrv hosts;    /* each distinct one, like the processors' models and the warnings */
    GStrv processors;
    GStrv warnings;
    bool is_dismissed;
} Ranks;

void ranks_clear(Ranks *ranks);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ranks, ranks_clear)

/* Each of these fails when a stop signal has come, or a rank cannot go on. */

/* Has every rank take a core, and fills in the three lists. */
bool ranks_assemble(Ranks *ranks, GError **error);

/* Takes over a floating task. */
bool ranks_assign(Ranks *ranks, int rank, GVariant *packed, GError **error);

typedef struct {
    int rank;
    Outcome *outcome; /* NULL when no job has ended */
    gint64 noticed;   /* when rank 0 stopped waiting */
} Arrival;

/* Waits a short while at most for a job to end. */
bool ranks_collect(Ranks *ranks, Arrival *arrival, GError **error);

/* Ends every job that is still running. A second call does nothing. */
void ranks_dismiss(Ranks *ranks);

/* What a rank tells rank 0 about itself. Both are floating. */
GVariant *hello_of(const Worker *worker);
GVariant *placement_of(const Worker *worker);

#endif
