/* The processors that this process is bound to, and so its jobs. */
#ifndef WORKER_OWN_CORES_H
#define WORKER_OWN_CORES_H

#include <glib.h>

guint own_processor_count(void);

/* How long they have been idle since the machine started, summed over them; 0 if unknown. */
double own_idle_seconds(void);

#endif
