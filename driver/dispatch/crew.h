/* All the ranks as rank 0 sees them, itself included: places to run one job each. */
#ifndef DISPATCH_CREW_H
#define DISPATCH_CREW_H

#include "dispatch/link.h"
#include "worker/worker.h"

typedef struct {
    Link *link;
    Worker *worker; /* rank 0's own */
    GStrv hosts;    /* each distinct one, like the processors' models and the warnings */
    GStrv processors;
    GStrv warnings;
    bool is_dismissed;
} Crew;

void crew_clear(Crew *crew);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Crew, crew_clear)

/* Each of these fails when a stop signal has come, or a rank cannot go on. */

/* Has every rank take a core, and fills in the three lists. */
bool crew_assemble(Crew *crew, GError **error);

/* Takes over a floating task. */
bool crew_assign(Crew *crew, int rank, GVariant *task, GError **error);

typedef struct {
    int rank;
    Outcome *outcome; /* NULL when no job has ended */
    gint64 noticed;   /* when rank 0 stopped waiting */
} Arrival;

/* Waits a short while at most for a job to end. */
bool crew_collect(Crew *crew, Arrival *arrival, GError **error);

/* Ends every job that is still running. A second call does nothing. */
void crew_dismiss(Crew *crew);

/* What a rank tells rank 0 about itself. Both are floating. */
GVariant *hello_of(const Worker *worker);
GVariant *placement_of(const Worker *worker);

#endif
