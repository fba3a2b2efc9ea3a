/* The paper's monitor of the design as a machine, and what the won game says of each of its steps.
 *
 * Its state h is the game's (d, u): the steps of recovery that are left, and the belief. With
 * `--correct fewest`, (k, 0) is fail-safe.
 *
 * A long recovery goes by rank instead. A position's rank is the least d with which it wins, and
 * each answer to a proper letter must lower it. Then d only says whether a recovery is under way,
 * so nothing here grows with k. A recovery ends no later than the game asks. */
#ifndef STRATEGY_TRACKER_H
#define STRATEGY_TRACKER_H

#include "game/game.h"

typedef struct {
    const Arena *arena;
    const Game *game;
    guint counted;   /* the value that a violation gives d */
    Register *bits;  /* h, and h' a step later; all 0 at the start */
    guint root_bits; /* how many of them lie at the root */
    Bdd steps;       /* over h, the letter and h', and by rank over q; there is none out of V */
    Bdd tracked;     /* over h and the letter: those that have such a step */
    Bdd must_copy;   /* likewise */
    Bdd failing;     /* likewise: the violations that lead to fail-safe, and have no step */
    Bdd unharmed;    /* over h and q: the positions before any violation, by representatives */
    Bdd in_sync;     /* likewise: the belief is q alone */
    Bdd adoptable;   /* likewise: the belief is one state, which q includes */
    Bdd safe;        /* over q, the inputs and the shield's outputs */
    /* Over q, the letter and the shield's outputs: the safe ones that are nearest to the design's.
     * True unless it goes by rank. */
    Bdd chasing;
    /* Over h', q, the inputs and the shield's outputs: the answers after which ... */
    Bdd in_time;   /* the shield wins, if they are safe and the step does not go by rank */
    Bdd rejoining; /* it can end this recovery, and every later one, in a state of the belief */
    Bdd following; /* it is in a state of the belief */
    BddArray *within_rank; /* its rank is at most that index; empty unless it goes by rank */
    Bdd ranked;            /* over h, the letter and h': the steps that go by rank */
} Tracker;

Tracker *tracker_new(const Game *game);
void tracker_free(Tracker *tracker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tracker, tracker_free)

static inline bool goes_by_rank(const Tracker *tracker)
{
    return tracker->counted < (guint)tracker->game->k - 1;
}

/* Of some `steps` from winning positions: safe answers that win, with h' forgotten. */
Bdd winning_answers(const Tracker *tracker, Bdd steps);

#endif
