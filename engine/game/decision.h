/* The search for k, which plays the cheapest game that settles the question. */
#ifndef GAME_DECISION_H
#define GAME_DECISION_H

#include "game/buchi.h"
#include "game/first_violation.h"
#include "game/game.h"
#include "support/statistics.h"

enum {
    ANY_NUMBER = G_MAXINT - 1
};

/* The games that were played; the others are NULL. */
typedef struct {
    Arena *arena;
    Statistics *statistics; /* borrowed; may be NULL */
    int most;               /* the largest k that is of use */
    bool is_open;           /* the games on beliefs are still to be played */
    int k;                  /* 0 where no shield was found */
    bool is_refuted;        /* there is no k at all */
    FirstViolation *first_violation;
    Beliefs *beliefs;
    Buchi *buchi;
    Game *game; /* won for k; not needed where first_violation gives a shield for k = 1 */
} Decision;

/* Plays the game of the first violation, which often settles it. `most` may be ANY_NUMBER. */
Decision *decision_begin(const Specification *specification, Promise promise, int most,
                         Statistics *statistics);

/* Finds the least k, or with `takes_any` the one that the Büchi game's strategy achieves. In an
 * attempt that runs out of work, the decision stays open. */
void decision_finish(Decision *decision, bool takes_any);

void decision_free(Decision *decision);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Decision, decision_free)

#endif
