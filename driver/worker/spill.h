/* Whether a job's memory has spilled from its own NUMA node to others. */
#ifndef WORKER_SPILL_H
#define WORKER_SPILL_H

#include "worker/process_tree.h"

typedef struct {
    const char *root; /* what comes before /proc and /sys */
    int node;         /* -1 where memory has nowhere to spill */
    double misses;    /* pages that were meant for the node, by anyone, and went elsewhere */
} SpillWatch;

/* Call it at the start of each job. */
void spill_watch_reset(SpillWatch *watch);

/* Reads the processes' maps, which is slow, only if the node has turned pages away since. */
bool has_spilled(SpillWatch *watch, const GArray *processes);

#endif
