/* The positions (t, h, q) that occur when the shield keeps to its tie-breaks. A shield that took
 * just any winning answer would stray into many more, and need memory to tell them apart.
 *
 * Among the answers that win and are acceptable, it prefers in turn those that are `rejoining`
 * and `following`: in the design's own state, it has nothing else to remember.
 *
 * Where no answer leads there, a shield can still *adopt* that state. Once the belief is one state
 * that q includes, it forgets q and remembers that one. All that it then allows, q allows too. */
#ifndef STRATEGY_POSITIONS_H
#define STRATEGY_POSITIONS_H

#include "strategy/tracker.h"

typedef struct {
    const Tracker *tracker;
    bool adopts;
    Register *timer; /* t; it may have no bits */
    Register *bits;  /* t and h */
    Bdd reached;     /* q is a representative */
    Bdd entered;     /* with those from which the shield adopts a state */
    /* Over a position, a tracked letter and the shield's outputs: those that lose, or are not
     * acceptable. The tie-breaks have no part in this. */
    Bdd refused;
} Positions;

/* For a shield that sees h. */
Positions *positions_tracking(const Tracker *tracker, bool adopts);

/* For a shield that is blind to h, and has a timer instead. While that is 0 it copies what it can,
 * and a correction sets it to `steps`. Each answer must suit every h that occurs with t and q.
 * NULL where that leaves none. */
Positions *positions_blind(const Tracker *tracker, guint steps, bool adopts);

void positions_free(Positions *positions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Positions, positions_free)

#endif
