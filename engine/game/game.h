/* The game for a given k. Each node of the monitor has one BDD of the shield's states that win. */
#ifndef GAME_GAME_H
#define GAME_GAME_H

#include "game/goal.h"

typedef struct {
    const Move *move;
    bool must_copy;
    guint source;
    guint target;
} Arc;

/* Fail-safe has no node: there every state wins. */
typedef struct {
    guint belief;
    int recovery; /* c, with 1 standing for 0 too, since the two behave alike */
    Goal winning;
    GArray *outgoing; /* Arc; complete where some state wins */
    GArray *incoming;
    bool is_queued;
} Node;

typedef struct {
    const Arena *arena;
    BeliefGraph *monitor;
    int k;
    GPtrArray *nodes; /* the first is the start */
} Game;

/* The solved game, or NULL where the shield loses. */
Game *game_solve(const Arena *arena, BeliefGraph *monitor, int k);
void game_free(Game *game);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Game, game_free)

/* Shrinks a set of winning states for each node to where the shield can stay inside them. */
void game_confine(const Game *game, BddArray *regions);

/* Does a violation at this node lead to fail-safe? */
bool can_fail_safe(const Game *game, const Node *node);

#endif
