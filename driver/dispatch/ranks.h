/* All the ranks as rank 0 sees them, itself included: places to run jobs. */
#ifndef DISPATCH_RANKS_H
#define DISPATCH_RANKS_H

#include "dispatch/own_jobs.h"

typedef struct {
    Link *link;
    Worker *worker; /* rank 0's own */
    OwnJobs *own;   /* once they are assembled */
    GStrv hosts;    /* each distinct one, like the processors' models and the warnings */
    GStrv processors;
    GStrv warnings;
    bool is_dismissed;
} Ranks;

void ranks_clear(Ranks *ranks);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ranks, ranks_clear)

/* Has every rank take a core, and fills in the three lists. Like ranks_collect(), it fails when a
 * stop signal has come, or a rank cannot go on. */
bool ranks_assemble(Ranks *ranks, GError **error);

/* Takes over a batch. */
void ranks_assign(Ranks *ranks, int rank, GString *jobs);

/* Waits a short while at most for a report. `noticed` is when rank 0 stopped waiting. */
bool ranks_collect(Ranks *ranks, Message *report, gint64 *noticed, GError **error);

/* Ends every job that is still running. A second call does nothing. */
void ranks_dismiss(Ranks *ranks);

/* What a rank tells rank 0 about itself. */
GString *hello_of(const Worker *worker);
GString *placement_of(const Worker *worker);

#endif
