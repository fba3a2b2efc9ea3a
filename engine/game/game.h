/* The safety game for a given k.
 *
 * Its positions (d, u, q) are kept as one region Z[d] for each d. Here d is the number of proper
 * letters that the shield may still change: the paper's c - 1, or 0. Fail-safe needs no region,
 * since every state wins there. */
#ifndef GAME_GAME_H
#define GAME_GAME_H

#include "game/beliefs.h"

typedef struct {
    const Beliefs *beliefs; /* all explored */
    int k;
    BddArray *winning; /* by d */
} Game;

/* The solved game, or NULL where the shield loses. A loss may leave beliefs unexplored. */
Game *game_solve(Beliefs *beliefs, int k);
void game_free(Game *game);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Game, game_free)

/* By d, where the shield wins even if it must be in `settled` whenever d is 0. That is a region of
 * covering positions. */
BddArray *game_confined(const Game *game, Bdd settled);

#endif
