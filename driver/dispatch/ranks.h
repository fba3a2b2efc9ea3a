/* All the ranks as rank 0 sees them, itself included: places to run jobs. */
#ifndef DISPATCH_RANKS_H
#define DISPATCH_RANKS_H

#include "dispatch/own_jobs.h"
#include "dispatch/seats.h"

typedef struct {
    Link *link;
    Worker *worker; /* rank 0's own */
    OwnJobs *own;   /* once they have begun */
    Seats *seats;   /* once they are assembled */
    GStrv hosts;    /* each distinct one, like the processors' models and the warnings */
    guint *host_of; /* by rank: its place among those */
    GStrv machines;
    GStrv processors;
    GStrv warnings;
    bool is_dismissed;
} Ranks;

void ranks_clear(Ranks *ranks);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ranks, ranks_clear)

/* Has every rank take a core, and fills in the lists. Fails when a stop signal has come, or a rank
 * is lost or cannot go on. A second call does nothing. */
bool ranks_assemble(Ranks *ranks, GError **error);

/* Fails when no assembled rank could ever give the task its cores. */
bool ranks_check_cores(const Ranks *ranks, const Task *task, GError **error);

/* Assembles them, and makes rank 0 ready for jobs. */
bool ranks_begin(Ranks *ranks, GError **error);

/* Takes over a batch. */
void ranks_assign(Ranks *ranks, int rank, GString *jobs);

/* Waits a short while at most for a report, or for a rank's trouble. `noticed` is when rank 0
 * stopped waiting. Fails when a stop signal has come, or a rank is lost. */
bool ranks_collect(Ranks *ranks, Message *report, gint64 *noticed, GError **error);

/* Fails with the text of a message that tells of trouble or a stop. */
bool fail_for_rank(const Message *message, GError **error);

/* The hosts of the ranks that the link has lost, once the ranks are assembled. */
GStrv ranks_lost_hosts(const Ranks *ranks);

/* Ends every job that is still running. A second call does nothing. */
void ranks_dismiss(Ranks *ranks);

/* What a rank tells rank 0 about itself. */
GString *hello_of(const Worker *worker);
GString *placement_of(const Worker *worker);

#endif
