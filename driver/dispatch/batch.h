/* The jobs that a rank was given at once, and its report on them.
 *
 * Short jobs come in batches, which saves messages. A batch that is not done in BATCH_S was
 * misjudged: the rank reports what it has, and hands back the jobs that it has not begun. */
#ifndef DISPATCH_BATCH_H
#define DISPATCH_BATCH_H

#include "dispatch/pacing.h"
#include "worker/worker.h"

typedef struct {
    Worker *worker;
    int rank;
    GString *jobs; /* packed one after the other; NULL while the rank is idle */
    Unpacker unstarted;
    BlockPool pool;
    GString *outcomes; /* that are not reported yet */
    gint64 deadline;
} Batch;

void batch_clear(Batch *batch);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Batch, batch_clear)

/* Both fail when the rank cannot go on. */

/* Takes over the jobs, which follow the seats_move() for them. The last batch must have been
 * reported in full. */
bool batch_begin(Batch *batch, GString *jobs, GError **error);

/* Waits for the running job, at most that many microseconds, and may then have a report: the
 * number of jobs handed back from the batch's end, and sealed outcomes from its start. */
bool batch_go_on(Batch *batch, gint64 patience, GString **report, GError **error);

#endif
