/* Binding a process to cores and to their memory. */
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
    PLACEMENT_CORES,   /* describe_cores(), like the model only for a first request */
    PLACEMENT_PARTS,
} PlacementPart;

/* A request for the named cores of those that the rank has described. */
GString *request_for_cores(const char *allowed, const char *names);

/* Binds this process, and so its later children. A first request has allowed_processors() of each
 * rank on this host, and this rank's index among them. Returns the node that its memory comes from,
 * or -1 where it has several, or there is no other to spill to. */
int place_this_process(Unpacker *request, GString *answer);

#endif
