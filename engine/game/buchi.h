/* The Büchi game of the paper's appendix: is there a shield for any k?
 *
 * The shield ends each recovery when it chooses, and must end every one. So a position is either
 * settled (the appendix's phases 0 and 1) or recovering (phase 2). */
#ifndef GAME_BUCHI_H
#define GAME_BUCHI_H

#include "game/beliefs.h"

/* The two winning regions as they were after each round. They only shrink, and the round that
 * loses a position is its rank in the design's winning strategy. */
typedef struct {
    int k; /* that the shield's winning strategy achieves; 0 where it loses */
    BddArray *settled;
    BddArray *recovering;
} Buchi;

/* Explores all beliefs. */
Buchi *buchi_solve(Beliefs *beliefs);
void buchi_free(Buchi *buchi);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Buchi, buchi_free)

#endif
