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

/* How it was proved that there is no k. */
typedef enum {
    NOT_REFUTED,
    BY_FIRST_VIOLATION,
    BY_BUCHI_GAME,
    BY_WITNESS,
} Refutation;

/* The games that were played; the others are NULL. */
typedef struct {
    Arena *arena;
    Statistics *statistics; /* borrowed; may be NULL */
    int k;                  /* 0 where no shield was found */
    Refutation refutation;
    FirstViolation *first_violation;
    Beliefs *beliefs;
    Buchi *buchi;
    Game *game; /* won for k; not needed where first_violation gives a shield for k = 1 */
} Decision;

/* The least k up to `most`, which may be ANY_NUMBER. */
Decision *decide_least_k(const Specification *specification, Promise promise, int most,
                         Statistics *statistics);

/* The k that the Büchi game's strategy achieves. */
Decision *decide_any_k(const Specification *specification, Promise promise, Statistics *statistics);

void decision_free(Decision *decision);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Decision, decision_free)

#endif
