/* Binding a process to a core and to that core's memory. */
#ifndef WORKER_PLACEMENT_H
#define WORKER_PLACEMENT_H

#include "support/packing.h"

/* The processors that the kernel lets this process use, as in "0-3,8". */
char *allowed_processors(void);

/* The texts of the answer, in order. */
typedef enum {
    PLACEMENT_PROCESSORS, /* as the kernel then reports them, like the NUMA nodes */
    PLACEMENT_NODES,
    PLACEMENT_MODEL,
    PLACEMENT_WARNING, /* or "" */
} PlacementPart;

/* Binds this process, and so its later children. The request has allowed_processors() of each rank
 * on this host, and this rank's index among them. Returns the node that its memory comes from, or
 * -1 where there is no other to spill to. */
int place_this_process(Unpacker *request, GString *answer);

#endif
