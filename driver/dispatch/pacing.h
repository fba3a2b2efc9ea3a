/* How long a rank sleeps between looks for a message. MPI's own waiting spins, which would spoil
 * the time of the job on that core. */
#ifndef DISPATCH_PACING_H
#define DISPATCH_PACING_H

#include <glib.h>

enum {
    WORKING_PAUSE_US = 50000 /* during a job, only a dismissal can come */
};

/* Both times are in microseconds. */
gint64 pause_after_silence(gint64 silence);

#endif
