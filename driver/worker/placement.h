/* Binding a process to a core and to that core's memory. */
#ifndef WORKER_PLACEMENT_H
#define WORKER_PLACEMENT_H

#include <glib.h>

/* The processors that the kernel lets this process use, as in "0-3,8". */
char *allowed_processors(void);

/* Binds this process, and so its later children. The request, "(asu)", has allowed_processors() of
 * each rank on this host, and this rank's index among them. The floating answer, "(ssss)", has the
 * processors and NUMA nodes that the kernel then reports, the processor's model, and a warning or
 * "". */
GVariant *place_this_process(GVariant *request);

#endif
