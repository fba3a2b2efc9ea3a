/* The Büchi game of the paper's appendix: is there a shield for any k?
 *
 * The shield ends each recovery when it chooses, and must end every one. So a position is either
 * settled (d <= 1) or recovering (d = 2). */
#ifndef GAME_BUCHI_H
#define GAME_BUCHI_H

#include "game/goal.h"

/* A winning set as it was from some time on. */
typedef struct {
    guint time;
    Bdd states;
} Version;

/* A belief's winning sets, which only shrink. Their Versions rank the losing positions. */
typedef struct {
    Goal settled;
    Goal recovering;
    GArray *settled_versions;
    GArray *recovering_versions;
} Standing;

typedef struct {
    int k;                /* that the winning strategy achieves; 0 where the shield loses */
    GPtrArray *standings; /* by belief */
} Buchi;

Buchi *buchi_solve(const Arena *arena, BeliefGraph *monitor);
void buchi_free(Buchi *buchi);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Buchi, buchi_free)

#endif
