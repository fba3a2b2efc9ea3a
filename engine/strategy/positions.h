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

/* What a shield sees of h when it chooses its answer. */
typedef enum {
    SEES_NOTHING,
    SEES_VIOLATIONS, /* only whether the present letter is one */
    SEES_ALL,
} Sight;

typedef struct {
    const Tracker *tracker;
    Sight sight;
    bool adopts;
    Bdd told;    /* a literal that stands for "violation", where that is what it sees; else true */
    Bdd telling; /* over h, the letter and `told`: it says the truth */
    Register *timer; /* t; it may have no bits */
    Register *bits;  /* t and h */
    Bdd reached;     /* q is a representative */
    Bdd entered;     /* with those from which the shield adopts a state */
    /* Over a position, a tracked letter and the shield's outputs: those that lose, or are not
     * acceptable. The tie-breaks have no part in this. */
    Bdd refused;
} Positions;

/* The shield may have a timer. While that is 0 it copies what it can, and a correction sets it to
 * `steps`; by rank, every correction does. Each answer must suit every h that occurs with what the
 * shield sees. NULL where that leaves none, which never happens to a shield that sees all. */
Positions *positions_reached(const Tracker *tracker, Sight sight, guint steps, bool adopts);

void positions_free(Positions *positions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Positions, positions_free)

#endif
