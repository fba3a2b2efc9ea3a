/* When the signals of a graph without latches settle, counted in gates. */
#ifndef AIG_TIMING_H
#define AIG_TIMING_H

#include "aig/network.h"

/* By node, its tail: the most gates after it on a path to an output. */
guint *aig_tails(const Aig *logic);

/* The paths of a larger graph that run through a slice of it. */
typedef struct {
    const guint *levels; /* of the slice's inputs */
    const guint *tails;  /* of its outputs */
    guint depth;         /* of the larger graph */
} Surroundings;

typedef struct {
    Network *network;
    const Surroundings *surroundings;
    guint *levels, *tails; /* by node */
    guint depth;
} Timing;

/* Borrows both. A network that is a whole graph has no surroundings. */
Timing *timing_new(Network *network, const Surroundings *surroundings);
void timing_free(Timing *timing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Timing, timing_free)

/* Times a gate that was just added, and that nothing reads yet. */
void timing_add(Timing *timing, guint gate);
/* Times the whole network again, after a change. */
void timing_update(Timing *timing);

/* By how many levels a node may be later before the depth grows. */
static inline guint slack_of(const Timing *timing, guint node)
{
    return timing->depth - timing->levels[node] - timing->tails[node];
}

#endif
